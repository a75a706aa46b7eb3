package dev.oledsmith.studio.tools;

import dev.oledsmith.design.edit.paint.PaintEdits;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.studio.gestures.Brush;
import dev.oledsmith.studio.gestures.CanvasPointer;
import dev.oledsmith.studio.gestures.Draft;
import dev.oledsmith.studio.gestures.Gesture;
import dev.oledsmith.studio.gestures.GestureContext;
import java.util.List;
import java.util.Set;

/** The paint bucket. It looks at the screen as drawn, and adds a layer. */
final class FillTool implements Tool {
    @Override
    public ToolInfo info() {
        return new ToolInfo(
                "fill",
                "Fill",
                "format-color-fill",
                List.of("G"),
                "Click a dark area to light it, or a lit one to clear it.",
                Set.of(Brush.Option.PATTERN));
    }

    @Override
    public boolean staysChosen() {
        return true;
    }

    @Override
    public boolean actsOnClick() {
        return true;
    }

    @Override
    public Gesture press(GestureContext context, CanvasPointer start) {
        Bitmap frame = context.renderer().render(context.state().screen());
        var filled = new Draft(PaintEdits.fill(
                context.state(), frame, start.pixel(), context.brush().pattern()));
        return Gesture.of("Fill", pointer -> filled);
    }
}
