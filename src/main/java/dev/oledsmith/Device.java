package dev.oledsmith;

import dev.oledsmith.design.Design;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.program.DrawRegion;
import dev.oledsmith.render.Playback;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.runtime.Player;
import dev.oledsmith.runtime.State;
import dev.oledsmith.value.FlagValue;
import dev.oledsmith.value.ListValue;
import dev.oledsmith.value.Scalar;
import dev.oledsmith.value.TextValue;
import dev.oledsmith.value.Value;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A project that runs as its firmware would, with keys, menus, events and settings. It uses no bus: give its
 * {@link #frame} to {@link Display#show}. A name that the project lacks, or a value of the wrong type, is an
 * {@link IllegalArgumentException}. Not thread-safe.
 */
public final class Device {
    private final Renderer renderer;
    private final Playback playback;
    private final Player player;

    Device(Renderer renderer) {
        this.renderer = renderer;
        playback = new Playback(renderer);
        player = playback.player();
        State given = renderer.state();
        player.program().values().forEach((name, start) -> {
            if (given.values().containsKey(name) && !given.unknown().contains(name)) {
                player.preset(name, given.current(name, start));
            } else if (start instanceof ListValue) {
                player.preset(name, start.cleared());
            }
        });
    }

    /** Returns what is on show. */
    public Frame frame() {
        return new Frame(renderer.design().panel(), playback.frame());
    }

    public String currentScreen() {
        return player.screen();
    }

    /** Shows a screen, and forgets the way there. */
    public void show(String screen) {
        Design design = renderer.design();
        checked(() -> player.show(design.screens().indexOf(design.screen(screen))));
    }

    public List<String> keyNames() {
        return player.program().flow().keys();
    }

    /** Presses a key and lets it go. */
    public void press(String key) {
        checked(() -> player.press(key));
    }

    /** Takes a key's level, changed or not. {@link #tick} makes long presses and repeats. */
    public void key(String key, boolean isDown) {
        checked(() -> player.key(key, isDown));
    }

    /** Takes an encoder's detents. Positive is the next row, or a higher value. */
    public void turn(int detents) {
        player.turn(detents);
    }

    /** Moves held keys, idle triggers and animations on by the time since the last tick. */
    public void tick(long elapsedMilliseconds) {
        player.tick(Math.max(0, elapsedMilliseconds));
    }

    /** Takes the oldest event. Of more than 8 that wait, the oldest are lost. */
    public Optional<String> nextEvent() {
        return player.nextEvent();
    }

    /**
     * Sets a number as it is shown, or an enum by its option's number, or adds a reading to a series. It is rounded and
     * clamped. NaN clears a value that has a placeholder, and otherwise changes nothing.
     */
    public void set(String name, double number) {
        Scalar value = reading(name, Scalar.class, "a number");
        if (!Double.isNaN(number)) {
            double units = number * value.range().scale();
            player.set(name, value.withSample(value.range().clamped((long) (units + Math.copySign(0.5, units)))));
        } else if (renderer.settings(name).placeholder().isPresent()) {
            player.clear(name);
        }
    }

    public void set(String name, boolean on) {
        player.set(name, reading(name, FlagValue.class, "a bool").withSample(on ? 1 : 0));
    }

    /**
     * Sets a text, cut to its length and with question marks for what it cannot hold. Any other value is written as for
     * {@link Project#withValue(String, String)}.
     */
    public void set(String name, String text) {
        if (reading(name, Value.class, "") instanceof TextValue value) {
            player.set(name, value.fitting(text));
        } else {
            checked(() -> player.set(name, text));
        }
    }

    /** Supplies up to 9,999 items of a list, each fitted as a text is. */
    public void set(String name, List<String> items) {
        ListValue list = reading(name, ListValue.class, "a list");
        player.set(
                name,
                list.withItems(items.stream()
                        .limit(ListValue.MOST_ITEMS)
                        .map(item -> list.item().fitting(item).sample())
                        .toList()));
    }

    /** Makes a value that has a placeholder unknown. Any value is then empty, or at its least. */
    public void clear(String name) {
        reading(name, Value.class, "");
        player.clear(name);
    }

    /** Tells whether a value shows a reading, and not its placeholder. */
    public boolean isKnown(String name) {
        reading(name, Value.class, "");
        return !player.state().unknown().contains(name);
    }

    /** Returns a number as it is shown, a series' newest reading, or the index of an option or of a list's selected item. */
    public double getNumber(String name) {
        Scalar value = reading(name, Scalar.class, "a number");
        return BigDecimal.valueOf(value.sample(), value.range().decimals()).doubleValue();
    }

    public boolean getBoolean(String name) {
        return reading(name, FlagValue.class, "a bool").on();
    }

    /** Returns a text, an option, a list's selected item, or any other value as it is written. */
    public String getText(String name) {
        Value value = reading(name, Value.class, "");
        return value instanceof ListValue list ? list.itemAt(list.sample()) : value.sampleText();
    }

    /** Fills a region from a page array of its size. An empty array empties it. */
    public void fill(String region, byte[] pages) {
        DrawRegion found =
                Project.checked(() -> Words.choose(player.program().regions(), DrawRegion::name, "region", region));
        Box box = found.reach();
        int size = Layout.PAGE.size(box.width(), box.height());
        if (pages.length > 0 && pages.length < size) {
            throw new IllegalArgumentException("The region takes " + size + " bytes, not " + pages.length);
        }
        player.fill(found.name(), Layout.PAGE.unpack(Arrays.copyOf(pages, size), box.width(), box.height()));
    }

    /** Tells whether a stored value differs from what was last saved or loaded, or from its start. */
    public boolean settingsChanged() {
        return player.settingsChanged();
    }

    /** Returns the stored values, in the form that the generated drivers and later versions of the design load. */
    public byte[] save() {
        return player.save();
    }

    /** Returns false for blank or damaged bytes, which change nothing. */
    public boolean load(byte[] bytes) {
        return player.load(bytes);
    }

    private <V extends Value> V reading(String name, Class<V> kind, String wanted) {
        return Project.checked(() -> renderer.withState(player.state()).value(name, kind, wanted));
    }

    private static void checked(Runnable step) {
        try {
            step.run();
        } catch (UserException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }
}
