package dev.oledsmith.render;

import static dev.oledsmith.testing.Pictures.assertPixels;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.check.Checks;
import dev.oledsmith.check.Problem;
import dev.oledsmith.design.Design;
import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.FillPattern;
import dev.oledsmith.pixel.Raster;
import dev.oledsmith.program.CompiledScreen;
import dev.oledsmith.program.Readings;
import dev.oledsmith.runtime.OpPainter;
import dev.oledsmith.runtime.State;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.RandomDesigns;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ProgramTest {
    private static final Box AROUND = new Box(-40, -40, 208, 144);

    @Test
    void aProgramCompiledOnceDrawsWhatTheDesignerDoesForAnyValuesWithinEachReach() {
        PanelSetup panel = Designs.of("").panel();
        for (int seed = 0; seed < 150; seed++) {
            var random = new Random(seed);
            Design design = RandomDesigns.design(random, panel, 1);
            Renderer first = Designs.renderer(design);
            CompiledScreen compiled = ProgramCompiler.compile(first).screens().get(0);
            assertThat(Checks.run(first)).as("seed " + seed).noneMatch(Problem::isError);
            assertThat(ProjectFile.parse(ProjectFile.text(design), "demo")).isEqualTo(design);

            for (int round = 0; round < 5; round++) {
                State state = State.START.at(random.nextInt(100_000));
                for (var value : design.library().values().entrySet()) {
                    state = state.with(value.getKey(), RandomDesigns.changed(random, value.getValue()));
                }
                Renderer renderer = first.withState(state);

                assertPixels(
                        run(compiled, renderer),
                        renderer.render(design.screens().get(0).elements(), AROUND)
                                .toBitmap()
                                .toString());
            }
        }
    }

    private static Bitmap run(CompiledScreen screen, Readings readings) {
        var raster = new Raster(AROUND);
        screen.layers().stream()
                .filter(layer -> layer.conditions().stream().allMatch(condition -> condition.evaluate(readings) != 0))
                .flatMap(layer -> layer.ops().stream())
                .forEach(op -> new OpPainter(readings)
                        .paint(op, (shape, ink) -> raster.paint(shape.masked(op.reach(), FillPattern.SOLID), ink)));
        return raster.toBitmap();
    }
}
