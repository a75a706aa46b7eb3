package dev.oledsmith.studio.fonts;

import dev.oledsmith.design.FontAsset;
import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.edit.FontEdits;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.font.CharacterSet;
import dev.oledsmith.font.Font;
import dev.oledsmith.font.Glyph;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.pixel.Segment;
import dev.oledsmith.studio.document.Editor;
import java.text.Normalizer;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;

/** The glyph editor's view model. Its edits are the project's own undo steps, so every screen shows them at once. */
public final class GlyphModel {
    private final Editor editor;
    private final String fontName;
    private final IntegerProperty codePoint = new SimpleIntegerProperty('A');

    public GlyphModel(Editor editor, String fontName) {
        this.editor = editor;
        this.fontName = fontName;
        codePoint.set(
                font().glyph('A').isPresent()
                        ? 'A'
                        : font().codePoints().findFirst().orElse('A'));
    }

    public String fontName() {
        return fontName;
    }

    /** Tells whether the font is still there; undo or a rename can take it away. */
    public boolean exists() {
        return editor.design().resolves(new Reference(Reference.AssetType.FONT, fontName));
    }

    public Font font() {
        return editor.renderer().font(fontName);
    }

    public FontAsset asset() {
        return FontEdits.asset(editor.design(), fontName);
    }

    /** The character being edited. The font need not have it yet. */
    public IntegerProperty codePoint() {
        return codePoint;
    }

    public Glyph glyph() {
        return font().glyph(codePoint.get())
                .map(Glyph::trimmed)
                .orElse(Glyph.blank(Math.max(2, font().ascent() * 3 / 4)));
    }

    /** Finds characters by a code point or range, by a script, by words of their Unicode names, or as themselves. */
    public int[] search(String query) {
        String typed = query.strip();
        if (typed.isEmpty()) {
            return font().codePoints().toArray();
        }
        BitSet found = CharacterSet.of(typed);
        if (typed.codePointCount(0, typed.length()) > 2) {
            try {
                found = CharacterSet.parse(typed);
            } catch (UserException e) {
                List<String> words = List.of(Words.upper(typed).split("\\s+"));
                int[] named = font().codePoints()
                        .filter(code ->
                                words.stream().allMatch(Objects.toString(Character.getName(code), "")::contains))
                        .toArray();
                return named.length > 0
                        ? named
                        : font().codePoints().filter(found::get).toArray();
            }
        }
        return font().codePoints().filter(found::get).toArray();
    }

    public void change(String label, UnaryOperator<Glyph> change) {
        editor.apply(label, state -> withGlyph(state, codePoint.get(), Optional.of(change.apply(glyph()))));
    }

    /** Paints a line of pixels. The lines of one drag are one undo step, until {@link #endStroke}. */
    public void paint(Point from, Point to, boolean lit) {
        editor.applyRepeating(
                "Draw glyph",
                state -> withGlyph(
                        state,
                        codePoint.get(),
                        Optional.of(glyph().painted(new Segment(from, to), lit ? Ink.ON : Ink.OFF))));
    }

    public void endStroke() {
        editor.closeStep();
    }

    /** Goes to a character, given as itself or as a code point, and adds a blank glyph if the font lacks it. */
    public void add(String character) {
        goTo(character, "Add glyph", code -> font().glyph(code).orElse(Glyph.blank(glyph().advance())));
    }

    /** Copies this glyph to another character, and goes there. */
    public void copyTo(String character) {
        goTo(character, "Copy glyph", code -> glyph());
    }

    public void delete() {
        editor.apply("Delete glyph", state -> withGlyph(state, codePoint.get(), Optional.empty()));
    }

    public void changeFont(String label, UnaryOperator<FontAsset> change) {
        editor.apply(label, state -> FontEdits.change(state, fontName, change));
    }

    /** Takes the names of other fonts, separated by commas. */
    public void setFallback(String names) {
        List<String> known = editor.design().names(Reference.AssetType.FONT);
        changeFont(
                "Change fallback",
                font -> font.withFallback(Stream.of(names.split(",", -1))
                        .filter(name -> !name.isBlank())
                        .map(name -> Words.choose(known, id -> id, "font", name.strip()))
                        .toList()));
    }

    private void goTo(String character, String label, IntFunction<Glyph> glyphFor) {
        String typed = Normalizer.normalize(character, Normalizer.Form.NFC);
        IntSupplier target = () ->
                typed.codePointCount(0, typed.length()) == 1 ? typed.codePointAt(0) : CharacterSet.codePoint(typed);
        if (editor.apply(
                label, state -> withGlyph(state, target.getAsInt(), Optional.of(glyphFor.apply(target.getAsInt()))))) {
            codePoint.set(target.getAsInt());
        }
    }

    private EditState withGlyph(EditState state, int code, Optional<Glyph> glyph) {
        return glyph.map(Glyph::trimmed).equals(font().glyph(code).map(Glyph::trimmed))
                ? state
                : FontEdits.change(state, fontName, font -> font.withGlyph(code, glyph));
    }
}
