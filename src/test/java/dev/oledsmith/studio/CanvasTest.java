package dev.oledsmith.studio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.Guide;
import dev.oledsmith.design.file.Templates;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.studio.canvas.Viewport;
import dev.oledsmith.testing.Designs;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.geometry.BoundingBox;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextInputControl;
import javafx.scene.image.PixelReader;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CanvasTest extends StudioDriver {
    @Test
    void theCanvasShowsExactlyTheRenderersPixelsAfterEdits() {
        open(Designs.EVERYTHING);
        drag(46, 26, 70, 40);
        keys("Esc");

        Viewport view = viewport();
        PixelReader screen = onFx(() -> node("#canvas").snapshot(null, null)).getPixelReader();

        assertThat(Bitmap.of(
                        128,
                        64,
                        (x, y) -> screen.getColor((int) view.canvasX(x + 0.6), (int) view.canvasY(y + 0.6))
                                        .getBrightness()
                                > 0.5))
                .isEqualTo(frame());
    }

    @Test
    void zoomKeepsThePixelUnderThePointerAndPanningMovesTheView() {
        open("");
        Viewport fitted = viewport();
        Point2D pointer = at(100, 10);

        robot.moveTo(pointer)
                .press(KeyCode.SHORTCUT)
                .scroll(30, VerticalDirection.UP)
                .release(KeyCode.SHORTCUT);
        assertThat(viewport().zoom()).isNotEqualTo(fitted.zoom());
        assertThat(at(100, 10).distance(pointer)).isLessThan(3);
        assertThat(this.<Label>node("#status-pointer").getText()).isEqualTo("100, 10   page 1, bit 2");

        keys("Ctrl+0");
        drag(10, 10, 20, 10, KeyCode.SPACE);
        keys("H");
        drag(10, 10, 10, 15);
        assertThat(viewport()).isEqualTo(fitted.panned(10.0 * fitted.zoom(), 5.0 * fitted.zoom()));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.25, 1.5, 2})
    void aPanelPixelIsWholeDevicePixelsAtAnyScale(double scale) {
        Viewport view =
                Viewport.fitting(new Box(0, 0, 128, 64), 701, 403, scale).zoomedAbout(7, 33.3, 71.7);

        assertThat(IntStream.range(0, 128).mapToDouble(x -> view.canvasX(x) * scale))
                .allMatch(edge -> Math.abs(edge - Math.rint(edge)) < 1e-9);
        assertThat(view.cell()).isEqualTo(Math.round(7 * scale));
    }

    @Test
    void guidesComeFromTheRulersAndGoWhenDraggedOff() {
        open("");

        robot.drag(this.<Node>node("#ruler-y")).dropTo(at(39.6, 10));
        assertThat(state().screen().guides()).containsExactly(new Guide(true, 40));
        drag(39.5, 10, -3, 10);

        assertThat(state().screen().guides()).isEmpty();
    }

    @Test
    void layoutAndThemeAreRemembered() {
        open("");
        Node screens = node("#screens");
        Point2D divider =
                onFx(() -> screens.localToScreen(screens.getLayoutBounds().getWidth() + 1, 50));
        robot.drag(divider).dropTo(divider.add(80, 0));
        double width = screens.getLayoutBounds().getWidth();
        keys("Esc, Ctrl+Shift+T, Ctrl+J, Ctrl+W");

        restart();
        open("");

        assertThat(width).isGreaterThan(250);
        await("the divider", () -> Math.abs(node("#screens").getLayoutBounds().getWidth() - width) < 3);
        assertThat(node("#bottom-tabs").getLayoutBounds().getHeight()).isLessThan(40);
        assertThat(Application.getUserAgentStylesheet()).contains("light");
        assertThat(onFx(() -> node("#modes")
                        .snapshot(null, null)
                        .getPixelReader()
                        .getColor(1, 1)
                        .getBrightness()))
                .isGreaterThan(0.8);
    }

    @Test
    void at1280By720EveryControlIsOnScreenAndHasAName() {
        open(Templates.named("thermostat"));
        robot.interact(() -> {
            window().stage().setWidth(1280);
            window().stage().setHeight(690);
        });
        click(24, 38);
        Scene scene = window().stage().getScene();

        List<Control> controls = onFx(() -> Stream.of(".tool-strip", "#inspector", ".pane-header", ".align-buttons")
                .flatMap(pane -> scene.getRoot().lookupAll(pane).stream())
                .flatMap(pane -> pane.lookupAll("*").stream())
                .filter(node ->
                        node instanceof ButtonBase || node instanceof TextInputControl || node instanceof ComboBox)
                .filter(node -> node.getId() != null && !node.getId().matches("search|filtered"))
                .map(Control.class::cast)
                .toList());

        assertThat(controls).hasSizeGreaterThan(45).allSatisfy(control -> {
            assertThat(control.getAccessibleText()).as(control.getId()).isNotBlank();
            robot.interact(() -> control.getOnMouseEntered().handle(null));
            assertThat(control.getTooltip()).as(control.getId()).isNotNull();
            assertThat(new BoundingBox(0, 0, 1280, 690).contains(control.localToScene(control.getLayoutBounds())))
                    .as(control.getId())
                    .isTrue();
        });
        keys("F1");
        assertThat(labelled("Export Again")).isNotNull();
    }
}
