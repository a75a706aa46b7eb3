package dev.oledsmith.studio.tool;

import dev.oledsmith.design.edit.PaintEdits;
import dev.oledsmith.export.font.Face;
import dev.oledsmith.pixel.Bitmap;
import java.util.List;
import java.util.Set;

/** The paint bucket. It looks at the screen as drawn, and adds a layer. */
final class FillTool implements Tool {
    @Override
    public Face face() {
        return new Face(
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
    public Gesture press(Workbench bench, Pointer start) {
        Bitmap frame = bench.renderer().render(bench.state().screen());
        var filled = new Draft(PaintEdits.fill(
                bench.state(), frame, start.pixel(), bench.brush().pattern()));
        return Gesture.of("Fill", pointer -> filled);
    }
}
