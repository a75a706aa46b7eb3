package dev.oledsmith.studio.canvas;

import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.edit.LayerEdits;
import dev.oledsmith.design.edit.ValueEdits;
import dev.oledsmith.design.element.Drawable;
import dev.oledsmith.design.element.Resources;
import dev.oledsmith.design.element.Text;
import dev.oledsmith.design.value.TextTemplate;
import dev.oledsmith.font.CharacterSet;
import dev.oledsmith.font.Font;
import dev.oledsmith.font.TextLayout;
import dev.oledsmith.font.file.Fonts;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.studio.entry.WordingProblems;
import java.util.Optional;
import java.util.function.ToLongFunction;

/** A text being typed on the canvas. Value names show as typed until it is done, so that the caret has a place. */
public final class TextEntry {
    private final EditState start;
    private final Text text;
    private final boolean isNew;

    private final Renderer renderer;
    private String typed;

    TextEntry(EditState start, boolean isNew, Renderer renderer) {
        this.renderer = renderer;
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
        if (typed.isBlank()) {
            return LayerEdits.delete(start);
        }
        EditState done = ValueEdits.defineValuesOfSelection(
                start.changingDrawables(drawable -> drawable.with(Text.TEXT, typed)));
        String shown = done.only(Text.class).orElseThrow().shown(renderer.withDesign(done.design()));
        return isNew ? done.changingDrawables(drawable -> drawable.with(Text.FONT, fontFor(shown))) : done;
    }

    /** Returns what would be wrong with the text if it were finished now. */
    Optional<String> problem() {
        return WordingProblems.ofText(typed, start.design());
    }

    private Drawable asTyped(String wording) {
        // A font of digits could not show the names of values while they are typed.
        boolean mayChangeFont = isNew || !new TextTemplate(wording).valueNames().isEmpty();
        return text.with(Text.TEXT, TextTemplate.literal(wording).source())
                .with(Text.FONT, mayChangeFont ? fontFor(wording) : text.font());
    }

    /** Returns the text's own font, unless it lacks characters and the usual one lacks fewer. */
    private String fontFor(String wording) {
        ToLongFunction<String> lacking = name -> {
            Font font = renderer.font(name);
            return CharacterSet.of(wording).stream()
                    .filter(code -> code != ' ' && font.glyph(code).isEmpty())
                    .count();
        };
        return lacking.applyAsLong(Fonts.DEFAULT) < lacking.applyAsLong(text.font()) ? Fonts.DEFAULT : text.font();
    }
}
