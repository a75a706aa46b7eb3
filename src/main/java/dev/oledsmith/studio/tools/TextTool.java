package dev.oledsmith.studio.tools;

import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.element.Drawable;
import dev.oledsmith.design.element.Property;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.design.element.Text;
import dev.oledsmith.font.file.Fonts;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.studio.gestures.CanvasPointer;
import dev.oledsmith.studio.gestures.Draft;
import dev.oledsmith.studio.gestures.Gesture;
import dev.oledsmith.studio.gestures.GestureContext;
import dev.oledsmith.studio.gestures.GestureHint;
import dev.oledsmith.studio.gestures.HitTest;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Starts a text to be typed in place: free at a click, wrapped in a dragged box. A click on a text edits that. */
final class TextTool implements Tool {
    private static final int NARROWEST_BOX = 4;

    @Override
    public ToolInfo info() {
        return new ToolInfo(
                "text",
                "Text",
                "format-text",
                List.of("T"),
                "Click and type, or drag a box for text that wraps.",
                Set.of());
    }

    @Override
    public boolean actsOnClick() {
        return true;
    }

    @Override
    public Gesture press(GestureContext context, CanvasPointer start) {
        return new Gesture() {
            @Override
            public String label() {
                return "Add text";
            }

            @Override
            public Draft moveTo(CanvasPointer pointer) {
                return new Draft(
                        context.state().selecting(List.of()), List.of(new GestureHint.SelectionBox(box(pointer))));
            }

            @Override
            public Optional<EditState> release(CanvasPointer pointer) {
                Box box = box(pointer);
                String font = context.brush().font();
                font = context.state().design().resolves(new Reference(Reference.AssetType.FONT, font))
                        ? font
                        : Fonts.DEFAULT;
                Drawable text = Text.of("", font, box.x(), box.y());
                if (box.width() >= NARROWEST_BOX) {
                    int height = box.height() < context.renderer().font(font).lineHeight() ? 0 : box.height();
                    return Optional.of(context.state()
                            .adding(text.with(Property.FREE_WIDTH, box.width())
                                    .with(Property.FREE_HEIGHT, height)
                                    .with(Text.WRAP, true)));
                }
                return HitTest.frontmost(context, start)
                        .map(index -> context.state().selecting(List.of(index)))
                        .filter(hit -> hit.only(Text.class).isPresent())
                        .or(() -> Optional.of(context.state().adding(text)));
            }

            @Override
            public boolean opensText() {
                return true;
            }

            private Box box(CanvasPointer pointer) {
                return Box.around(List.of(start.pixel(), pointer.pixel()));
            }
        };
    }
}
