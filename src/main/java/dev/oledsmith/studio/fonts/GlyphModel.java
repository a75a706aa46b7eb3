package dev.oledsmith.studio.fonts;

import dev.oledsmith.design.FontAsset;
import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.edit.FontEdits;
import dev.oledsmith.design.edit.paint.PixelRegion;
import dev.oledsmith.design.edit.paint.PixelSheet;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.font.CharacterSet;
import dev.oledsmith.font.Font;
import dev.oledsmith.font.Glyph;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.pixel.Segment;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.gestures.CanvasPointer;
import dev.oledsmith.studio.gestures.Draft;
import dev.oledsmith.studio.gestures.Gesture;
import dev.oledsmith.studio.gestures.Mirror;
import dev.oledsmith.studio.gestures.RegionModel;
import java.text.Normalizer;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;

/** The glyph editor's view model. Its edits are the project's own undo steps, so every screen shows them at once. */
public final class GlyphModel {
    private final Editor editor;
    private final String fontName;
    private final IntegerProperty codePoint = new SimpleIntegerProperty('A');

    private final RegionModel regions;
    private Mirror mirror = Mirror.NONE;
    private String behind = "";

    public GlyphModel(Editor editor, String fontName) {
        this.regions = new RegionModel(editor, area -> sheet());
        codePoint.addListener((property, before, after) -> regions.deselect());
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
        return editor.renderer(editor.shown()).font(fontName);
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

    public RegionModel regions() {
        return regions;
    }

    public Mirror mirror() {
        return mirror;
    }

    public void setMirror(Mirror chosen) {
        mirror = chosen;
    }

    /** Returns the box that strokes are mirrored in: a capital's height, and the advance less the gap after it. */
    public Box mirrorBox() {
        int height = font().glyph('H')
                .map(capital -> capital.trimmed().top())
                .filter(top -> top > 0 && codePoint.get() != 'H')
                .orElse(font().ascent());
        return new Box(0, -height, Math.max(1, glyph().advance() - 1), height);
    }

    /** Returns the character whose glyph shows faintly behind this one; empty for none. */
    public String behind() {
        return behind;
    }

    public void setBehind(String typed) {
        behind = typed.codePoints()
                .limit(1)
                .mapToObj(Character::toString)
                .findFirst()
                .orElse("");
    }

    public Glyph onionSkin() {
        return behind.isEmpty()
                ? Glyph.blank(0)
                : font().glyph(behind.codePointAt(0)).orElse(Glyph.blank(0));
    }

    /** Changes the selected pixels or, with none selected, all of the glyph's. */
    public void transform(String label, UnaryOperator<PixelRegion> change) {
        if (regions.box().isPresent()) {
            regions.change(label, change);
        } else {
            PixelSheet sheet = sheet();
            editor.apply(
                    label,
                    state -> sheet.write()
                            .apply(change.apply(PixelRegion.lift(
                                            sheet.pixels(), sheet.pixels().bounds()))
                                    .merged()));
        }
    }

    public void selectAll() {
        regions.select(
                glyph().bitmap().litCount() == 0
                        ? mirrorBox()
                        : glyph().sprite().bounds());
    }

    /** Shows where a gesture on the selected pixels has got to. */
    public void preview(Draft draft) {
        editor.preview(draft.state());
    }

    public void finish(Gesture gesture, CanvasPointer at) {
        editor.apply(gesture.label(), state -> gesture.release(at).orElse(state));
    }

    public void cancel() {
        editor.dropDraft();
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
                        Optional.of(glyph().painted(
                                        mirror.applyTo(new Segment(from, to), mirrorBox()), lit ? Ink.ON : Ink.OFF))));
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

    /** Like {@link #change}, but repeats are one undo step until {@link #endStroke}. */
    public void changeMetric(String label, UnaryOperator<Glyph> change) {
        editor.applyRepeating(label, state -> withGlyph(state, codePoint.get(), Optional.of(change.apply(glyph()))));
    }

    public void changeLine(Supplier<FontAsset.Metrics> metrics) {
        editor.applyRepeating(
                "Change line height",
                state -> FontEdits.change(state, fontName, font -> font.withMetrics(metrics.get())));
    }

    private void changeFont(String label, UnaryOperator<FontAsset> change) {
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

    private PixelSheet sheet() {
        EditState base = editor.state();
        Glyph old = glyph();
        int code = codePoint.get();
        return new PixelSheet(old.sprite(), pixels -> {
            Glyph edited = new Glyph(pixels.bitmap(), pixels.x(), -pixels.y(), old.advance()).trimmed();
            return edited.equals(old)
                    ? base
                    : FontEdits.change(base, fontName, font -> font.withGlyph(code, Optional.of(edited)));
        });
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
