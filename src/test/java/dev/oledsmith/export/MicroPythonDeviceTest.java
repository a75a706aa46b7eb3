package dev.oledsmith.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.Design;
import dev.oledsmith.device.Navigator;
import dev.oledsmith.emulator.Emulator;
import dev.oledsmith.emulator.Trace;
import dev.oledsmith.export.source.Identifiers;
import dev.oledsmith.export.source.SourceLanguage;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.program.DrawRegion;
import dev.oledsmith.program.Program;
import dev.oledsmith.render.ProgramCompiler;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.runtime.Player;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Devices;
import dev.oledsmith.testing.Pictures;
import dev.oledsmith.value.ListValue;
import dev.oledsmith.value.Scalar;
import dev.oledsmith.value.SeriesValue;
import dev.oledsmith.value.Value;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plays the generated class under real MicroPython, beside the designer's player. */
class MicroPythonDeviceTest {
    private static final int ROUNDS = Integer.getInteger("oledsmith.rounds", 1);
    private static final HexFormat HEX = HexFormat.of();

    @TempDir
    Path folder;

    @Test
    void randomKeysAndValuesGiveThePlayersScreensValuesEventsSettingsAndPixels() {
        List<Design> designs = new ArrayList<>(List.of(
                Devices.open(Devices.oven()).design(),
                Devices.open(Devices.RECORDER).design()));
        for (int seed = 0; seed < 2 * ROUNDS; seed++) {
            designs.add(Corpus.device()
                    .withName("gadget" + seed)
                    .withPanel(Corpus.random(5 * seed).panel()));
        }
        designs.addAll(Corpus.devices(4 * ROUNDS));
        List<PairedRun> runs = new ArrayList<>();
        for (Design design : designs) {
            Corpus.export(design, "micropython", folder);
            var run = new PairedRun(design);
            var random = new Random(runs.size());
            IntStream.range(0, 150).forEach(step -> run.takeAnyStep(random));
            runs.add(run);
        }

        Iterator<String> printed = List.of(MicroPythonTest.run(
                                folder, runs.stream().map(PairedRun::script).collect(Collectors.joining()))
                        .split("frame\n", -1))
                .iterator();

        runs.forEach(run -> run.verify(printed));
    }

    @Test
    void settingsOfAnOlderDesignLoadAndDamagedOnesChangeNothing() {
        Design older = Designs.of("""
        values: {gone: {type: 'bool', stored: true},
          value: {type: 'enum', options: ['Warm', 'Steam'], sample: 'Warm', stored: true},
          row: {type: 'decimal', decimals: 1, min: -50, max: 50, sample: -3.9, stored: true},
          volts: {type: 'int', min: 0, max: 99, sample: 40, stored: true}},
        """, "");
        String saved = HEX.formatHex(new Player(ProgramCompiler.compile(Designs.renderer(older))).save());
        Corpus.export(Corpus.device(), "micropython", folder);

        String printed = MicroPythonTest.run(folder, """
        import gadget, gadget_device
        ui, saved = gadget_device.Device(), bytes.fromhex('%s')
        damaged = [saved[:at] + bytes((saved[at] ^ 1 << at %% 8,)) + saved[at + 1:] for at in range(64)]
        print(any(ui.load(each) for each in damaged + [b'', saved[:63], bytes(64), b'\\xff' * 64]), ui.get_row())
        print(ui.load(saved + b'more'), ui.get_row(), ui.get_volts(), ui.get_value() == gadget.VALUE_WARM)
        print(ui.settings_changed())
        ui.set_volts_float(-1.236)
        print(ui.get_volts(), ui.settings_changed())
        """.formatted(saved));

        assertThat(printed).isEqualTo("False 2\nTrue -3 3000 True\nFalse\n-124 True\n");
    }

    @Test
    void theExampleTakesBouncingButtonsAndWritesItsSettingsOnceForEachChange() {
        Design oven = Devices.open(Devices.oven()).design();
        Corpus.export(oven, "micropython", folder);
        Renderer renderer = Designs.renderer(oven);
        var player = new Player(ProgramCompiler.compile(renderer));
        List.of("select", "select", "up", "up", "select").forEach(player::press);

        String[] printed = MicroPythonTest.run(folder, """
        import builtins, sys
        real_open, writes = open, []
        def counting_open(path, mode='r'):
            if 'w' in mode:
                writes.append(path)
            return real_open(path, mode)
        builtins.open = counting_open
        def run(pins):
            bounce = ((0, 0), (5, 1), (10, 0), (80, 1), (85, 0), (90, 1))
            Time.edges = [(Time.now + 200 * n + after, pin, level) for n, pin in enumerate(pins) for after, level in bounce]
            Time.edges.append((Time.now + 8000, 0, 1))
            try:
                import oven_example
            except Stopped:
                sys.modules.pop('oven_example', None)
                print('frame')
        run((8, 8, 6, 6, 8))
        run((8,))
        print(len(writes), open('oven.settings', 'rb').read().hex())
        """).split("frame\n", -1);

        assertThat(player.reading("target").sampleText()).isEqualTo("190");
        assertThat(printed[2]).isEqualTo("1 " + HEX.formatHex(player.save()) + "\n");
        for (String traffic : List.of(printed[0], printed[1])) {
            var emulator = new Emulator(oven.panel());
            new Trace(traffic, "traffic").play(emulator);
            assertThat(emulator.glass())
                    .isEqualTo(renderer.withState(player.state())
                            .render(oven.screens().get(1)));
        }
    }

    /** A script in Python, and what the player makes of the same steps. */
    private static final class PairedRun {
        private final Renderer renderer;
        private final Player player;
        private final List<String> steps = new ArrayList<>();
        private final List<String> reports = new ArrayList<>();
        private final List<Bitmap> frames = new ArrayList<>();
        private byte[] earlier;

        PairedRun(Design design) {
            renderer = Designs.renderer(design);
            player = new Player(ProgramCompiler.compile(renderer));
            earlier = player.save();
        }

        void takeAnyStep(Random random) {
            Program program = player.program();
            List<String> keys = program.flow().keys();
            int key = random.nextInt(keys.size());
            int choice = random.nextInt(20);
            if (choice < 8) {
                player.press(keys.get(key));
                record("ui.press(%d)".formatted(key), random);
            } else if (choice < 11) {
                boolean isDown = random.nextBoolean();
                player.key(keys.get(key), isDown);
                record("ui.key(%d, %d)".formatted(key, isDown ? 1 : 0), random);
            } else if (choice < 14) {
                int milliseconds = random.nextInt(random.nextBoolean() ? 500 : 5000);
                player.tick(milliseconds);
                record("ui.tick(%d)".formatted(milliseconds), random);
            } else if (choice < 16) {
                int detents = random.nextInt(-3, 5);
                player.turn(detents);
                record("ui.turn(%d)".formatted(detents), random);
            } else if (choice < 19 && !program.values().isEmpty()) {
                List<String> names = List.copyOf(program.values().keySet());
                record(change(names.get(random.nextInt(names.size())), random), random);
            } else {
                record(other(random), random);
            }
        }

        private String change(String name, Random random) {
            String id = Identifiers.snakeCase(name, "value");
            Value reading = Trial.changed(random, player.reading(name));
            if (random.nextInt(4) == 0
                    && (reading instanceof SeriesValue
                            || renderer.settings(name).placeholder().isPresent())) {
                player.clear(name);
                return "ui.clear_" + id + "()";
            } else if (reading instanceof ListValue list) {
                player.set(name, ((ListValue) player.reading(name)).withItems(list.samples()));
                String items = list.samples().stream()
                        .map(SourceLanguage.PYTHON::string)
                        .collect(Collectors.joining(", ", "[", "]"));
                return "ui.set_" + id + "("
                        + (random.nextBoolean() ? items : list.samples().size() + ", lambda i: " + items + "[i]") + ")";
            }
            player.set(name, reading);
            String argument = reading instanceof Scalar scalar
                    ? "" + scalar.sample()
                    : SourceLanguage.PYTHON.string(reading.sampleText());
            return (reading instanceof SeriesValue ? "ui.push_" : "ui.set_") + id + "(" + argument + ")";
        }

        private String other(Random random) {
            List<DrawRegion> regions = player.program().regions();
            int choice = random.nextInt(3);
            if (choice == 0 && !regions.isEmpty()) {
                DrawRegion region = regions.get(random.nextInt(regions.size()));
                Bitmap pixels = Pictures.noise(
                        new Box(0, 0, region.reach().width(), region.reach().height()), random);
                player.fill(region.name(), pixels);
                return "ui.fill_%s(framebuf.FrameBuffer(bytearray.fromhex('%s'), %d, %d, framebuf.MONO_VLSB))"
                        .formatted(
                                Identifiers.snakeCase(region.name(), "region"),
                                HEX.formatHex(Layout.PAGE.pack(pixels)),
                                pixels.width(),
                                pixels.height());
            } else if (choice == 1) {
                byte[] loaded = earlier;
                earlier = player.save();
                player.load(loaded);
                return "ui.load(bytes.fromhex('" + HEX.formatHex(loaded) + "'))";
            }
            int screen = random.nextInt(player.program().screens().size());
            player.show(screen);
            return "ui.show(" + screen + ")";
        }

        /** Events are not taken after each step, so that their queue can fill. */
        private void record(String statement, Random random) {
            boolean takesEvents = random.nextInt(12) == 0;
            List<Object> report = new ArrayList<>(List.of(player.screenIndex(), HEX.formatHex(player.save())));
            for (String name : scalars()) {
                report.add(player.state().unknown().contains(name) ? "None" : ((Scalar) player.reading(name)).sample());
            }
            for (int i = 0; takesEvents && i <= Navigator.DEPTH; i++) {
                report.add(player.nextEvent()
                        .<Object>map(player.program().flow().events()::indexOf)
                        .orElse("None"));
            }
            steps.add(statement + "; report(" + (takesEvents ? Navigator.DEPTH + 1 : 0) + ")\n");
            reports.add(report.stream().map(String::valueOf).collect(Collectors.joining(" ")));
            Renderer now = renderer.withState(player.state());
            frames.add(now.design()
                    .panel()
                    .onGlass(now.render(now.design().screens().get(player.screenIndex()))));
        }

        private List<String> scalars() {
            return player.program().values().keySet().stream()
                    .filter(name -> player.reading(name).isSettable() || player.reading(name) instanceof ListValue)
                    .toList();
        }

        String script() {
            var script = new StringBuilder("""
        import framebuf, MODULE_device, MODULE_panel
        ui, panel = MODULE_device.Device(), MODULE_panel.Panel(%s)
        def report(events):
            numbers = [%s] + [ui.next_event() for _ in range(events)]
            print(ui.current_screen(), ui.save().hex(), *(None if each is None else int(each) for each in numbers))
            print('frame')
            ui.update(panel)
            print('frame')
        print('frame')
        """.replace(
                            "MODULE",
                            Identifiers.libraryPrefix(renderer.design().name()))
                    .formatted(
                            MicroPythonTest.bus(renderer.design()),
                            scalars().stream()
                                    .map(name -> "ui.get_" + Identifiers.snakeCase(name, "value") + "()")
                                    .collect(Collectors.joining(", "))));
            player.program().values().forEach((name, value) -> {
                if (value instanceof ListValue list) {
                    String items = list.samples().stream()
                            .map(SourceLanguage.PYTHON::string)
                            .collect(Collectors.joining(", "));
                    script.append("ui._items_%s = [%s]\n".formatted(Identifiers.snakeCase(name, "value"), items));
                }
            });
            return script + String.join("", steps);
        }

        void verify(Iterator<String> printed) {
            var emulator = new Emulator(renderer.design().panel());
            new Trace(printed.next(), "start").play(emulator);
            for (int step = 0; step < steps.size(); step++) {
                String where = renderer.design().name() + ", step " + step + ": " + steps.get(step);
                assertThat(printed.next().strip()).as(where).isEqualTo(reports.get(step));
                String traffic = printed.next();
                if (!traffic.isEmpty()) {
                    new Trace(traffic, "traffic").play(emulator);
                }
                assertThat(emulator.glass()).as(where).isEqualTo(frames.get(step));
                assertThat(traffic.isEmpty()
                                || step == 0
                                || !frames.get(step).equals(frames.get(step - 1))
                                || player.program().flipped().max() != 0)
                        .as(where + " sent an unchanged picture")
                        .isTrue();
            }
        }
    }
}
