package dev.oledsmith.studio.pointer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.element.Rect;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;

/** The controls that draw themselves, and so must find out for themselves what was clicked. */
class DrawnControlsPointerTest extends PointerDriver {
    @Test
    void aClickInTheGlyphGridChoosesThatGlyphAndTheGlyphCanBePainted() {
        open("{type: 'text', x: 0, y: 0, text: '+'}");
        keys("N, F4");
        Node grid = node("#glyph-grid");
        Label name = node("#glyphName");

        // Cells are 40 across, eight to a row, from the space on.
        click(grid, 3 * 40 + 20, 40 + 20);
        await("the plus sign", () -> name.getText().startsWith("U+002B"));
        keys("Down");
        await("the glyph below", () -> name.getText().startsWith("U+0033"));
        keys("Up");
        await("the plus sign again", () -> name.getText().startsWith("U+002B"));

        Bitmap before = frame();
        click("#glyph-canvas");
        await("the painted pixel", () -> !frame().equals(before));
        screenshot("glyphs");
    }

    @Test
    void theCanvasAndItsRulersTakeDragsAndTyping() {
        open("");
        keys("R");
        drag(10, 20, 29, 39);
        await("the rectangle", () -> figures().equals(List.of(Rect.of(new Box(10, 20, 20, 20)))));

        hover(node("#canvas"), 200, 1);
        send("mousemove_relative", "--", 0, -8);
        dragTo(at(60, 50));
        await("the guide", () -> state().screen().guides().size() == 1);

        keys("T");
        click(50, 10);
        write("Hi {level}");
        keys("Enter");
        await("the value", () -> state().design().library().values().containsKey("level"));
        Design typed = state().design();
        Bitmap before = frame();
        Node thumb = node("#value-slider-0 .thumb");
        hover(thumb);
        dragTo(onFx(() -> thumb.localToScreen(-40, 4)));
        await("the reading", () -> !frame().equals(before));
        assertThat(state().design()).isEqualTo(typed);
        screenshot("trying-a-value");
    }
}
