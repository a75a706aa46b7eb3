package dev.oledsmith.render;

import static dev.oledsmith.testing.Pictures.assertPixels;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.check.Checks;
import dev.oledsmith.check.Problem;
import dev.oledsmith.design.Design;
import dev.oledsmith.design.Library;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Layer;
import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.design.step.Step;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.FillPattern;
import dev.oledsmith.pixel.Raster;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.RandomDesigns;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class StepsTest {
    private static final Box AROUND = new Box(-40, -40, 208, 144);

    @Test
    void stepsDrawWhatElementsDrawAndStayWithinTheirReach() {
        PanelSetup panel = Designs.of("").panel();
        for (int seed = 0; seed < 150; seed++) {
            var random = new Random(seed);
            Design design = RandomDesigns.design(random, panel, 1);
            List<Element> elements = design.screens().get(0).elements();
            Renderer first = Designs.renderer(design);
            List<Box> reaches = Layer.flatten(elements, first).stream()
                    .flatMap(layer -> layer.steps(first).stream())
                    .map(Step::reach)
                    .toList();
            assertThat(Checks.run(first))
                    .as("seed " + seed)
                    .noneMatch(problem -> problem.severity() == Problem.Severity.ERROR);
            assertThat(ProjectFile.parse(ProjectFile.text(design), "demo")).isEqualTo(design);

            for (int round = 0; round < 5; round++) {
                Library library = design.library();
                for (var value : design.library().values().entrySet()) {
                    library = library.withValue(value.getKey(), RandomDesigns.changed(random, value.getValue()));
                }
                Renderer renderer =
                        first.withDesign(design.withLibrary(library)).at(random.nextInt(100_000));
                assertPixels(
                        bySteps(elements, renderer, reaches.iterator()),
                        renderer.render(elements, AROUND).toBitmap().toString());
            }
        }
    }

    /** Each step is cut to the reach that it had for other values. */
    private static Bitmap bySteps(List<Element> elements, Renderer renderer, Iterator<Box> reaches) {
        var raster = new Raster(AROUND);
        for (Layer layer : Layer.flatten(elements, renderer)) {
            boolean shows = layer.comparisons(renderer).stream().allMatch(comparison -> comparison.now() != 0);
            for (Step step : layer.steps(renderer)) {
                Box reach = reaches.next();
                if (shows) {
                    step.paint((shape, ink) -> raster.paint(shape.masked(reach, FillPattern.SOLID), ink));
                }
            }
        }
        return raster.toBitmap();
    }
}
