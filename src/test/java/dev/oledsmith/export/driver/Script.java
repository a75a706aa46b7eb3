package dev.oledsmith.export.driver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.DeviceSettings;
import dev.oledsmith.design.Library;
import dev.oledsmith.design.Screen;
import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.emulator.Emulator;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.render.AssetCache;
import dev.oledsmith.render.FlowCompiler;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.testing.RandomDesigns;
import dev.oledsmith.testing.UsedPanels;
import dev.oledsmith.value.FlagValue;
import dev.oledsmith.value.Scalar;
import dev.oledsmith.value.SeriesValue;
import dev.oledsmith.value.TextValue;
import dev.oledsmith.value.Value;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Random;

/** Calls to a generated driver, and what the glass must show after each. The same script runs in C and in Java. */
final class Script {
    /** A call to the driver, or "fail": the bus delivers half of a later transfer and reports an error. */
    record Call(String verb, String subject, Object argument, Bitmap glass, Bitmap frame, int contrast) {}

    record TypedText(String text) {}

    /** A call that is made from inside the bus, once this many more writes have passed. */
    record Meddling(Call call, int afterWrites) {}

    final Design design;
    final List<Call> calls = new ArrayList<>();
    private final AssetCache assets = new AssetCache();
    private Library values;
    private Screen screen;
    private long time;
    private long uptime;
    private int contrast;
    private boolean asleep;

    Script(Design design) {
        this(design, false);
    }

    /** With {@code stepped}, the panel is left to be powered up by steps. */
    Script(Design design, boolean stepped) {
        this.design = design;
        this.values = design.library();
        this.contrast = design.panel().init().contrast();
        if (FlowCompiler.compile(new Renderer(design, assets)).isUsed()) {
            screen = design.screens().get(0);
        }
        if (stepped) {
            silent("begin_async", "", "");
        } else {
            drawing("begin", "", "");
        }
    }

    /** Sets values, lets time pass and changes screens, with a bus error, a refresh or a sleep now and then. */
    static Script random(Design design, Random random, int updates) {
        var script = new Script(design).show(0);
        List<String> names = List.copyOf(design.library().values().keySet());
        for (int i = 0; i < updates; i++) {
            for (int changes = random.nextInt(3); changes > 0 && !names.isEmpty(); changes--) {
                script.change(names.get(random.nextInt(names.size())), random);
            }
            if (random.nextBoolean()) {
                script.tick(random.nextInt(
                        List.of(60, 700, 150_000, Integer.MAX_VALUE).get(random.nextInt(4))));
            }
            switch (random.nextInt(30)) {
                case 0, 1, 2 -> script.show(random.nextInt(design.screens().size()));
                case 3 ->
                    script.fail(random.nextInt(6)).unchecked("update").fail(-1).update();
                case 4 ->
                    script.fail(random.nextInt(40))
                            .unchecked("refresh")
                            .fail(-1)
                            .update();
                case 5 ->
                    script.sleep(random.nextBoolean() ? "sleep" : "power_down")
                            .update()
                            .wake();
                case 6 -> script.update().contrast(random.nextInt(256));
                case 7 -> script.rewind().drawing("render", "", design.screens().indexOf(script.screen));
                case 8, 9 -> script.steps(random.nextInt(6));
                case 10 ->
                    script.showAsync(random.nextInt(design.screens().size())).steps(random.nextInt(60));
                case 11, 12 -> script.drain();
                case 13 ->
                    script.fail(random.nextInt(4))
                            .steps(random.nextInt(50))
                            .fail(-1)
                            .tick(0)
                            .drain();
                case 14, 15 -> script.meddle(names, random);
                default -> script.update();
            }
        }
        return script;
    }

    Script show(int index) {
        screen = design.screens().get(index);
        return drawing("show", "", index);
    }

    Script showAsync(int index) {
        screen = design.screens().get(index);
        return silent("show_async", "", index);
    }

    Script steps(int count) {
        return silent("steps", "", count);
    }

    /** Takes steps for as long as any is pending. */
    Script drain() {
        return drawing("drain", "", "");
    }

    /** Steps through a power-up, which must wait for the supply, and in C for both edges of the reset too. */
    Script lightUp(boolean resetWaits) {
        for (int wait : resetWaits ? new int[] {1, 1, 100} : new int[] {100}) {
            unchecked("drain")
                    .silent("ready", "", false)
                    .tick(500)
                    .tick(wait - 1)
                    .unchecked("drain")
                    .silent("ready", "", false)
                    .tick(1);
        }
        asleep = false;
        return drain().silent("ready", "", true);
    }

    /** Changes a value from inside an update's bus write, or after the update if it has too few. */
    private void meddle(List<String> names, Random random) {
        if (!names.isEmpty()) {
            change(names.get(random.nextInt(names.size())), random);
            silent("meddle", "", new Meddling(calls.remove(calls.size() - 1), random.nextInt(5)))
                    .unchecked("update")
                    .unchecked("meddled");
        }
        update();
    }

    Script update() {
        return drawing("update", "", "");
    }

    Script refresh() {
        return drawing("refresh", "", "");
    }

    Script sleep(String verb) {
        asleep = true;
        return drawing(verb, "", "");
    }

    Script wake() {
        asleep = false;
        return drawing("wake", "", "");
    }

    Script contrast(int other) {
        contrast = Math.min(other, design.panel().init().highestContrast());
        return drawing("contrast", "", other);
    }

    Script tick(int milliseconds) {
        time += milliseconds;
        uptime += milliseconds;
        return silent("tick", "", milliseconds);
    }

    Script rewind() {
        time = 0;
        return silent("rewind", "", "");
    }

    /** Lets this many transfers pass first; a negative number mends the bus. */
    Script fail(int after) {
        return silent("fail", "", after);
    }

    Script unchecked(String verb) {
        return silent(verb, "", "");
    }

    /** Passes a number, which may be out of range. */
    Script set(String name, int number) {
        var value = (Scalar) values.values().get(name);
        values = values.withValue(name, value.withSample(value.range().clamped(number)));
        return silent(
                value instanceof SeriesValue ? "push" : "set",
                name,
                value instanceof FlagValue ? (Object) (number != 0) : (Object) number);
    }

    Script setText(String name, String passed, String kept) {
        values = values.withSample(name, kept);
        return silent("set", name, new TypedText(passed));
    }

    private void change(String name, Random random) {
        Value next = RandomDesigns.changed(random, values.values().get(name));
        if (next instanceof TextValue text) {
            setText(name, text.sample(), text.sample());
        } else if (next instanceof SeriesValue && random.nextInt(8) == 0) {
            values = values.withSample(name, "");
            silent("clear", name, "");
        } else {
            set(
                    name,
                    random.nextInt(8) == 0 && !(next instanceof FlagValue)
                            ? random.nextInt()
                            : ((Scalar) next).sample());
        }
    }

    private Script silent(String verb, String subject, Object argument) {
        calls.add(new Call(verb, subject, argument, null, null, contrast));
        return this;
    }

    private Script drawing(String verb, String subject, Object argument) {
        PanelSetup panel = design.panel();
        Bitmap blank = Bitmap.blank(panel.profile().width(), panel.profile().height());
        Bitmap drawn = screen == null
                ? blank
                : panel.onGlass(new Renderer(design.withLibrary(values), assets)
                        .at(time)
                        .render(screen));
        List<Point> shifts = design.device().shifts();
        Point shift = shifts.get((int) (uptime / DeviceSettings.SHIFT_MILLISECONDS % shifts.size()));
        Bitmap frame = drawn.cropped(drawn.bounds().moved(-shift.x(), -shift.y()));
        calls.add(new Call(
                verb, subject, argument, verb.equals("render") ? null : asleep ? blank : frame, frame, contrast));
        return this;
    }

    /** Plays what a driver printed for this script into a used panel that has no reset wire, and returns each call's lines. */
    List<List<String>> verify(Iterator<String> lines) {
        var panel = UsedPanels.random(design.panel(), new Random(design.name().hashCode()));
        List<List<String>> traffic = new ArrayList<>();
        for (Call call : calls) {
            String place = design.name() + ", call " + traffic.size() + ", " + call.verb();
            List<String> own = new ArrayList<>();
            String line = lines.next();
            for (; !line.startsWith("done"); line = lines.next()) {
                own.add(line);
                play(line, panel, call, place);
            }
            traffic.add(own);
            assertThat(line)
                    .as(place)
                    .isEqualTo(own.contains("failed") && !call.verb().matches("steps|drain") ? "done 0" : "done 1");
            if (call.glass() != null) {
                assertThat("\n" + panel.glass())
                        .as(() -> place + "\n" + ProjectFile.text(design))
                        .isEqualTo("\n" + call.glass());
                assertThat(panel.contrast()).as(place).isEqualTo(call.contrast());
            }
        }
        return traffic;
    }

    private static void play(String line, Emulator panel, Call call, String place) {
        String[] words = line.split(" ", 2);
        switch (words[0]) {
            case "cmd", "data" -> {
                byte[] bytes = HexFormat.of().parseHex(words[1]);
                assertThat(bytes.length).as(place).isLessThanOrEqualTo(31);
                panel.write(words[0].equals("data"), bytes);
            }
            case "pages" ->
                assertThat(HexFormat.of().parseHex(words[1])).as(place).isEqualTo(Layout.PAGE.pack(call.frame()));
            case "supply" -> panel.supply(words[1].equals("1"));
            case "delay" -> panel.delay(Integer.parseInt(words[1]));
            default -> assertThat(words[0]).isIn("reset", "failed");
        }
    }
}
