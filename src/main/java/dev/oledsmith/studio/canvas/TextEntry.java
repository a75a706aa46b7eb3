package dev.oledsmith.studio.canvas;

import dev.oledsmith.design.edit.AssetEdits;
import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.edit.LayerEdits;
import dev.oledsmith.design.element.Drawable;
import dev.oledsmith.design.element.Resources;
import dev.oledsmith.design.element.Text;
import dev.oledsmith.design.value.TextTemplate;
import dev.oledsmith.font.TextLayout;

/** A text being typed on the canvas. Value names show as typed until it is done, so that the caret has a place. */
public final class TextEntry {
    private final EditState start;
    private final Text text;
    private final boolean isNew;

    private String typed;

    TextEntry(EditState start, boolean isNew) {
        this.start = start;
        this.text = start.only(Text.class).orElseThrow();
        this.isNew = isNew;
        this.typed = text.text();
    }

    public String typed() {
        return typed;
    }

    public TextLayout layout(Resources resources) {
        return ((Text) asTyped(typed)).layout(resources);
    }

    String label() {
        return isNew ? "Add text" : "Edit text";
    }

    /** Returns the draft for new wording, which is kept only if it is allowed. */
    EditState type(String wording) {
        EditState draft = start.changingDrawables(drawable -> asTyped(wording));
        typed = wording;
        return draft;
    }

    /** A text that is left empty is removed. */
    EditState result() {
        return typed.isBlank()
                ? LayerEdits.delete(start)
                : AssetEdits.defineValuesOfSelection(
                        start.changingDrawables(drawable -> drawable.with(Text.TEXT, typed)));
    }

    private Drawable asTyped(String wording) {
        return text.with(Text.TEXT, TextTemplate.literal(wording).source());
    }
}
