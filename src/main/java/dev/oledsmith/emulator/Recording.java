package dev.oledsmith.emulator;

import dev.oledsmith.panel.controller.ChipSetting;
import dev.oledsmith.panel.controller.Command;
import dev.oledsmith.panel.controller.CommandEffect;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Clip;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * What the glass shows while a trace plays. A trace with times is filmed. One without is cut into pictures: each ends
 * when the traffic starts to overwrite it, or changes how it is shown.
 */
public final class Recording {
    /** Browsers slow down a GIF whose frames are shorter. */
    private static final int SHUTTER_MILLISECONDS = 20;

    private static final int PICTURE_MILLISECONDS = 250;
    private static final int LAST_PICTURE_MILLISECONDS = 1000;
    private static final int LONGEST_LAP_MILLISECONDS = 20_000;
    private static final int MOST_EXPOSURES = 50_000;

    private final Emulator panel;
    private final List<Clip.TimedFrame> frames = new ArrayList<>();
    private final BitSet writtenForThisPicture = new BitSet();
    private double sinceExposure;
    private int exposures;
    private boolean cutShort;

    /** Plays the trace. A scroll that still runs at its end is followed for one lap. */
    public Recording(Trace trace, Emulator panel) {
        this.panel = panel;
        if (!trace.isTimed()) {
            panel.observe(new FrameSplitter());
        }
        trace.play(this::film, transfer -> transfer.play(panel));
        double lap = panel.whyDark().isEmpty() ? panel.scroll().lap() : 0;
        if (lap > 0) {
            film(Math.min(lap, LONGEST_LAP_MILLISECONDS));
        }
        // The end is always shown, even of a recording that was cut short.
        add(panel.glass(), lap > 0 ? SHUTTER_MILLISECONDS : LAST_PICTURE_MILLISECONDS);
    }

    public Clip clip() {
        return new Clip(frames);
    }

    /** Tells whether there was more to show than a clip can hold. */
    public boolean isCutShort() {
        return cutShort;
    }

    private void film(double milliseconds) {
        double left = milliseconds;
        while (sinceExposure + left >= SHUTTER_MILLISECONDS && !cutShort) {
            // While nothing scrolls, one exposure lasts for the whole pause.
            double step = panel.scroll().isRunning() ? SHUTTER_MILLISECONDS - sinceExposure : left;
            expose((int) Math.min(Clip.LONGEST_DELAY, Math.round(sinceExposure + step)));
            panel.pass(step);
            left -= step;
            sinceExposure = 0;
        }
        panel.pass(left);
        sinceExposure += left;
    }

    private void expose(int milliseconds) {
        // The wait for the first light is left out.
        if (frames.isEmpty() && panel.whyDark().isPresent()) {
            return;
        }
        cutShort |= frames.size() == Clip.MOST_FRAMES - 1 || exposures++ == MOST_EXPOSURES;
        if (!cutShort) {
            add(panel.glass(), milliseconds);
        }
    }

    private void add(Bitmap glass, int milliseconds) {
        int last = frames.size() - 1;
        if (last >= 0 && frames.get(last).pixels().equals(glass)) {
            Clip.TimedFrame same = frames.get(last);
            frames.set(last, same.withDelay(Math.min(Clip.LONGEST_DELAY, same.delay() + milliseconds)));
        } else {
            frames.add(new Clip.TimedFrame(glass, null, milliseconds));
        }
    }

    private final class FrameSplitter implements Emulator.Observer {
        @Override
        public void command(Command command) {
            if (panel.setup()
                    .profile()
                    .controller()
                    .family()
                    .effect(command)
                    .filter(this::changesTheView)
                    .isPresent()) {
                cut();
            }
        }

        @Override
        public void data(int column, int page, byte value) {
            int cell = column * panel.setup().profile().controller().ram().pages() + page;
            if (writtenForThisPicture.get(cell)) {
                cut();
            }
            writtenForThisPicture.set(cell);
        }

        private boolean changesTheView(CommandEffect effect) {
            return switch (effect.setting()) {
                case ALL_ON, INVERSE, DISPLAY_OFFSET, SCROLL_ONCE -> true;
                case DISPLAY_ON -> effect.value() == 0;
                // U8g2 sends the start line before each page, to no effect.
                case START_LINE -> effect.value() != panel.registers().get(ChipSetting.START_LINE);
                default -> false;
            };
        }

        private void cut() {
            expose(PICTURE_MILLISECONDS);
            writtenForThisPicture.clear();
        }
    }
}
