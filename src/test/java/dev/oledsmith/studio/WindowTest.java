package dev.oledsmith.studio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.ExportSettings;
import dev.oledsmith.design.Source;
import dev.oledsmith.design.element.Text;
import dev.oledsmith.design.file.Templates;
import dev.oledsmith.font.file.Fonts;
import dev.oledsmith.studio.document.Jobs;
import dev.oledsmith.studio.document.LoadedProject;
import dev.oledsmith.studio.export.Exporter;
import dev.oledsmith.testing.Designs;
import java.util.concurrent.Semaphore;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import org.junit.jupiter.api.Test;

class WindowTest extends StudioDriver {
    @Test
    void aSlowJobDoesNotLandInTheNextProject() throws InterruptedException {
        open("");
        var release = new Semaphore(0);
        Thread job = onFx(() -> {
            Jobs jobs = window().workspace().jobs();
            jobs.run(
                    "Importing",
                    () -> {
                        release.acquireUninterruptibly();
                        return Text.of("late", Fonts.DEFAULT, 0, 0);
                    },
                    text -> editor().apply("Add", state -> state.adding(text)));
            return jobs.running().get(0).thread();
        });

        robot.interact(() -> window().workspace().document().replaceWith(LoadedProject.fresh(Designs.of(""))));
        release.release();
        job.join();
        settle();

        assertThat(figures()).isEmpty();
    }

    @Test
    void theCanvasComesFirstAndStaysWhereItIsWhenThePanesFollow() {
        Bounds first = onFx(() -> {
            studio.show(LoadedProject.fresh(Designs.of("")));
            assertThat(window().stage().getScene().lookup(".menu-bar")).isNull();
            window().stage().getScene().getRoot().layout();
            return canvasBounds();
        });
        settle();

        assertThat(onFx(this::canvasBounds)).isEqualTo(first);
    }

    @Test
    void aProjectWithValuesIsExportedAsADriverUnlessItSaysOtherwise() {
        Design live = Templates.named("thermostat").withExport(null);

        assertThat(Exporter.targetOf(live).id()).isEqualTo("c-driver");
        assertThat(Exporter.targetOf(Designs.of("")).id()).isEqualTo("c");
        assertThat(Exporter.targetOf(live.withExport(new ExportSettings("bin", new Source(folder), "")))
                        .id())
                .isEqualTo("bin");
    }

    private Bounds canvasBounds() {
        Node canvas = window().canvas();
        return canvas.localToScene(canvas.getLayoutBounds());
    }
}
