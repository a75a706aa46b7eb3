package dev.oledsmith.render;

import dev.oledsmith.design.Screen;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Clip;
import dev.oledsmith.runtime.KeyScript;
import dev.oledsmith.runtime.Player;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A design that runs as its firmware would: a {@link Player}, its picture, and scripts for it. Not thread-safe. */
public final class Playback {
    /** Keys, detents, repeats and idle triggers. Screens that send each other on could otherwise fill a day's wait. */
    private static final int MOST_STEPS = 100_000;
    /** How long a recording shows what a key or a detent did. The device's clock stands still meanwhile. */
    private static final int KEY_PAUSE = 700;

    private static final int DETENT_PAUSE = 150;
    private static final int MOST_DETENTS_SHOWN = 20;
    /** Of a longer wait on one screen, a recording shows the animations for so long. */
    private static final int LONGEST_MOTION = 5000;
    /** Nobody watches a still picture for longer. */
    private static final int LONGEST_STILL = 3000;

    private final Renderer renderer;
    private final Player player;
    private final List<String> events = new ArrayList<>();
    private @Nullable RunRecorder recorder;
    private int steps;

    /** Takes a design that has no errors. */
    public Playback(Renderer renderer) {
        this.renderer = renderer;
        player = new Player(ProgramCompiler.compile(renderer));
    }

    public Player player() {
        return player;
    }

    /** Returns what is on show, as {@link Renderer#render} gives it. */
    public Bitmap frame() {
        return present().render(screen());
    }

    /** Lists the events of the scripts so far. They are taken after each key and trigger, as firmware's loop would. */
    public List<String> events() {
        return List.copyOf(events);
    }

    public void play(KeyScript script) {
        steps = 0;
        player.tick(0);
        acted(KEY_PAUSE);
        script.moves().forEach(this::play);
    }

    /** Plays a script, and returns its pictures at a pace that a viewer can follow. */
    public Clip record(KeyScript script) {
        var pictures = new RunRecorder(frame(), LONGEST_STILL);
        recorder = pictures;
        try {
            play(script);
            acted(KEY_PAUSE);
        } finally {
            recorder = null;
        }
        return pictures.clip();
    }

    private void play(KeyScript.Move move) {
        if (move instanceof KeyScript.KeyMove press) {
            player.key(press.key(), true);
            pass(press.milliseconds());
            player.key(press.key(), false);
        } else if (move instanceof KeyScript.WaitMove wait) {
            pass(wait.milliseconds());
        } else if (move instanceof KeyScript.SetMove set) {
            player.set(set.value(), set.typed());
        } else if (move instanceof KeyScript.TurnMove turn) {
            for (int detent = 0; detent < Math.abs(turn.detents()); detent++) {
                player.turn(Integer.signum(turn.detents()));
                acted(detent < MOST_DETENTS_SHOWN ? DETENT_PAUSE : 0);
            }
        }
        acted(KEY_PAUSE);
    }

    /** Lets time pass, from each trigger or repeat to the next. */
    private void pass(long milliseconds) {
        acted(0);
        for (long left = milliseconds; left > 0; ) {
            long stretch = Math.min(left, player.untilDue());
            if (recorder != null) {
                watch(recorder, stretch);
            }
            player.tick(stretch);
            acted(0);
            left -= stretch;
        }
    }

    /** Records some time in which only animations move. Half of the frames are kept for keys and triggers. */
    private void watch(RunRecorder pictures, long milliseconds) {
        Renderer start = present();
        long end = start.time() + Math.min(milliseconds, LONGEST_MOTION);
        for (long now = start.time(); now < end; ) {
            long change = pictures.size() < Clip.MOST_FRAMES / 2 ? start.at(now).nextChange(screen()) : end;
            long next = Math.max(now + RunRecorder.SHORTEST_FRAME, Math.min(change, end));
            pictures.show(start.at(now).render(screen()));
            pictures.pass(next - now);
            now = next;
        }
    }

    private void acted(int pause) {
        for (Optional<String> event = player.nextEvent(); event.isPresent(); event = player.nextEvent()) {
            events.add(event.get());
        }
        if (++steps > MOST_STEPS) {
            throw new UserException(
                    "the run has more than " + Words.counted(MOST_STEPS, "step") + " of keys and idle triggers",
                    "Use fewer keys or shorter waits.");
        }
        if (recorder != null && pause > 0) {
            recorder.show(frame());
            recorder.pass(pause);
        }
    }

    private Renderer present() {
        return renderer.withState(player.state());
    }

    private Screen screen() {
        return renderer.design().screens().get(player.screenIndex());
    }
}
