package dev.oledsmith.export.driver;

import static dev.oledsmith.testing.Pictures.assertPixels;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.ReferenceDesigns;
import dev.oledsmith.testing.SimulatedUno;
import dev.oledsmith.testing.SketchRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Arduino target on a simulated Uno, where an int has 16 bits and the tables are in flash. */
class SketchTest {
    @TempDir
    private Path folder;

    @Test
    void theBoilerShowsBothReferenceFramesWithinItsBudget() throws IOException {
        ReferenceRun boiler = ReferenceRun.of("boiler", folder);
        List<ReferenceRun.Measured> changes = boiler.changes(false);

        ReferenceDesigns.assertBoilerPages(Layout.PAGE.pack(changes.get(0).glass()), 124);
        ReferenceDesigns.assertBoilerPages(Layout.PAGE.pack(changes.get(1).glass()), 123);
        assertThat(changes.get(0).busBytes()).isLessThanOrEqualTo(48);
        assertThat(boiler.net().flash()).isLessThanOrEqualTo(2900);
        assertThat(boiler.net().ram()).isLessThanOrEqualTo(100);
    }

    /** Each change is checked against the renderer as it is measured. */
    @ParameterizedTest
    @ValueSource(strings = {"printer", "meter", "player", "notice"})
    void theReferenceDesignsShowEachChangeStepByStep(String name) throws IOException {
        assertThat(ReferenceRun.of(name, folder).changes(true)).isNotEmpty().allMatch(change -> change.busBytes() > 0);
    }

    @Test
    void theSketchFollowsTheDesignUntilItIsEditedAndRunsAsWritten() throws IOException {
        Design design = ProjectFile.open(Designs.EVERYTHING).design();
        Path sketch = folder.resolve("mine");
        Drivers.export(Designs.of(""), "arduino", sketch);
        Drivers.export(design, "arduino", sketch);
        Path main = sketch.resolve("mine.ino");
        String edited =
                Files.readString(main).replace("everything_update(&ui);", "everything_update(&ui); GPIOR0 = 1;");
        Files.writeString(main, edited);
        Drivers.export(design, "arduino", sketch);

        SketchRun.TimingMark shown = SketchRun.until(1, SimulatedUno.compile(sketch, "uno"), design.panel())
                .mark(1);

        assertThat(main).hasContent(edited);
        assertThat(shown.events()).extracting(event -> event.text()).contains("reset");
        assertPixels(
                shown.glass(), design.panel().onGlass(Designs.frame(design)).toString());
    }

    @Test
    void randomDesignsShowTheRenderersFrames() throws IOException {
        for (int seed = 0; seed < 5 * Integer.getInteger("oledsmith.rounds", 1); seed++) {
            Script script = RandomDriversTest.script(seed, 40);
            String name = script.design.name();
            Path sketch = folder.resolve(name);
            Drivers.export(script.design, "arduino", sketch);
            Path main = sketch.resolve(name + ".ino");
            String setup = Files.readString(main).replaceFirst("(?s)\n  " + name + "_show.*", "\n");
            // The rig's bus does not fail, and rendering needs a buffer that an Uno cannot spare.
            List<Script.Call> calls = script.calls.stream()
                    .skip(1)
                    .filter(call -> !call.verb().matches("fail|render|meddled"))
                    .map(call -> call.argument() instanceof Script.Meddling meddling ? meddling.call() : call)
                    .toList();
            String body = calls.stream()
                    .map(call -> Drivers.cCall(name, call)
                                    .replace("(&" + name, "(&ui")
                                    .replaceAll("done\\((.*)\\);", "$1;")
                                    .replace("true;", "")
                                    .replace("STEP(" + name + ")", name + "_update_step(&ui)")
                                    .replaceAll("_show(_async)?\\(&ui, ", "$0(" + name + "_screen)")
                            + " GPIOR0 = 1;")
                    .collect(Collectors.joining("\n"));
            Files.writeString(main, setup + body + "\nGPIOR0 = 2;\n}\nvoid loop() {}\n");

            List<SketchRun.TimingMark> marks = SketchRun.until(
                            2, SimulatedUno.compile(sketch, "uno"), script.design.panel())
                    .marks();

            assertThat(marks).hasSize(calls.size() + 1);
            for (int i = 0; i < calls.size(); i++) {
                if (calls.get(i).glass() != null) {
                    assertThat(marks.get(i).glass())
                            .as("seed %d, call %d", seed, i)
                            .isEqualTo(calls.get(i).glass());
                }
            }
        }
    }
}
