package dev.oledsmith.studio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.ExportSettings;
import dev.oledsmith.design.Source;
import dev.oledsmith.design.element.Text;
import dev.oledsmith.design.file.Templates;
import dev.oledsmith.export.cost.FirmwareCosts;
import dev.oledsmith.font.file.Fonts;
import dev.oledsmith.io.Words;
import dev.oledsmith.studio.document.Jobs;
import dev.oledsmith.studio.document.LoadedProject;
import dev.oledsmith.studio.export.Exporter;
import dev.oledsmith.testing.Designs;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Label;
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

    @Test
    void theStatusBarAndTheTableGiveTheChosenTargetsFlash() {
        Design design = Templates.named("thermostat");
        open(design.withExport(new ExportSettings("u8g2", new Source(folder), "")));
        var costs = new FirmwareCosts(onFx(() -> editor().savedRenderer()));
        String u8g2 =
                String.format(Locale.ROOT, "%,d", costs.of("u8g2").orElseThrow().flash());
        String driver = String.format(
                Locale.ROOT, "%,d", costs.of("c-driver").orElseThrow().flash());
        Label flash = node("#status-flash");
        await("the estimate", () -> flash.getText().equals("u8g2: ≈ " + u8g2 + " bytes"));

        robot.interact(() -> editor().apply(
                        "Export settings",
                        state -> state.withDesign(design.withExport(new ExportSettings("c", new Source(folder), "")))));
        String pages = Words.counted(1024L * design.screens().size(), "byte");
        await("the page arrays", () -> flash.getText().equals("c: " + pages));

        click(flash);
        Label cell = node("#flash-driver");
        await("the table", () -> cell.getText().equals(driver));
    }

    private Bounds canvasBounds() {
        Node canvas = window().canvas();
        return canvas.localToScene(canvas.getLayoutBounds());
    }
}
