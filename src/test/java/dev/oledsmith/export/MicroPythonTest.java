package dev.oledsmith.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.Design;
import dev.oledsmith.emulator.Emulator;
import dev.oledsmith.emulator.Trace;
import dev.oledsmith.export.source.Identifiers;
import dev.oledsmith.panel.BusKind;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.render.ProgramCompiler;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.runtime.Player;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Outside;
import dev.oledsmith.testing.ReferenceDesigns;
import dev.oledsmith.testing.UsedPanels;
import dev.oledsmith.value.ListValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the export under real MicroPython, through its own driver into the emulator. */
class MicroPythonTest {
    private static final int RANDOM_DESIGNS = 14;

    @TempDir
    Path folder;

    @Test
    void theExampleAndEveryFunctionShowTheRenderersPixelsOnEveryPanel() throws IOException {
        List<List<Trial>> byDesign = new ArrayList<>();
        var script = new StringBuilder();
        for (Design design : Stream.concat(Corpus.designs(RANDOM_DESIGNS).stream(), Corpus.devices(2).stream())
                .toList()) {
            Corpus.export(design, "micropython", folder);
            String module = Identifiers.libraryPrefix(design.name());
            String source = Files.readString(folder.resolve(module + ".py"));
            List<Trial> trials = Trial.of(Designs.renderer(design), 3, new Random(2));
            script.append(started(design, module));
            trials.forEach(trial -> script.append("panel.fill(0); screens.%s; panel.show(); print('frame')\n"
                    .formatted(trial.call(source, "panel", true))));
            byDesign.add(
                    Stream.concat(Stream.of(atStart(design)), trials.stream()).toList());
        }

        Iterator<String> traffic = run(script.toString()).iterator();

        for (List<Trial> trials : byDesign) {
            PanelSetup panel = trials.get(0).renderer().design().panel();
            Emulator emulator = UsedPanels.random(panel, new Random(byDesign.indexOf(trials)));
            for (Trial trial : trials) {
                boolean isDevice = trial.equals(trials.get(0))
                        && ProgramCompiler.compile(trial.renderer()).flow().isUsed();
                new Trace(traffic.next(), "traffic").play(emulator);
                assertThat(emulator.glass())
                        .as(trial.toString())
                        .isEqualTo(
                                panel.onGlass(isDevice ? trial.renderer().render(trial.screen()) : trial.expected()));
            }
        }
    }

    @Test
    void theValuesObjectDrawsWhatTheArgumentsDo() {
        Design design = ReferenceDesigns.named("meter");
        Corpus.export(design, "micropython", folder);
        var emulator = new Emulator(design.panel());
        String script = "values = screens.Values(); values.volts = 7; screens.paint_live(panel, values); panel.show()";

        new Trace(run(started(design, "meter") + script).get(1), "meter").play(emulator);

        assertThat(emulator.glass())
                .isEqualTo(Designs.renderer(design)
                        .withValue("volts", "0.07")
                        .render(design.screens().get(0)));
    }

    @Test
    void thePanelSleepsAndWakesWithItsPicture() {
        Design design = Designs.of("{type: 'rect', x: 1, y: 2, width: 30, height: 20}")
                .withPanel(PanelSetup.of(Panels.find("oed130-12864yb001-c16")));
        Corpus.export(design, "micropython", folder);
        var emulator = new Emulator(design.panel());

        List<String> traffic = run(started(design, "demo") + """
                screens.draw_main(panel); panel.show(); panel.poweroff(); print('frame')
                panel.poweron(); panel.contrast(7); print('frame')
                panel.invert(True); print('frame')
                """);

        new Trace(traffic.get(1), "off").play(emulator);
        assertThat(emulator.whyDark()).isPresent();
        assertThat(traffic.get(1)).endsWith("cmd aead8a\n");
        new Trace(traffic.get(2), "on").play(emulator);
        assertThat(emulator.glass()).isEqualTo(Designs.frame(design));
        assertThat(emulator.contrast()).isEqualTo(7);
        new Trace(traffic.get(3), "inverse").play(emulator);
        assertThat(emulator.glass().litCount()).isEqualTo(128 * 64 - 96);
    }

    /** Returns what the example shows first. Only a device's supplies the lists. */
    private static Trial atStart(Design design) {
        Renderer renderer = Designs.renderer(design);
        var player = new Player(ProgramCompiler.compile(renderer));
        if (player.program().flow().isUsed()) {
            player.tick(0);
        }
        player.program().values().forEach((name, value) -> {
            if (value instanceof ListValue && !player.program().flow().isUsed()) {
                player.set(name, value.withSample(""));
            }
        });
        return new Trial(
                renderer.withState(player.state()), design.screens().get(player.screenIndex()), player.screenIndex());
    }

    /** Runs the example for one frame, and then starts a panel of the script's own. */
    private static String started(Design design, String module) {
        return """
                try:
                    import MODULE_example
                except Stopped:
                    print('frame')
                import MODULE as screens, MODULE_panel
                panel = MODULE_panel.Panel(%s)
                """.replace("MODULE", module).formatted(bus(design));
    }

    static String bus(Design design) {
        return design.panel().bus() == BusKind.I2C ? "Bus()" : "Bus(), Pin(Bus.DC), Pin(Bus.CS)";
    }

    private List<String> run(String script) {
        return List.of(run(folder, script).split("frame\n", -1));
    }

    /** Returns what a script prints, with a folder's modules at hand. */
    static String run(Path folder, String script) {
        Outside.require(Files.exists(Path.of("src/test/node/node_modules")), "`npm install --prefix src/test/node`");
        Path main = Designs.write(folder.resolve("script.txt"), script);
        byte[] printed = Outside.run(
                Path.of("src/test/node"), "node", "micropython.mjs", folder, "../firmware/libraries/board.py", main);
        return new String(printed, UTF_8);
    }
}
