package dev.oledsmith.export.library.calls;

import dev.oledsmith.export.source.SourceLanguage;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.program.DrawText;
import java.util.List;
import java.util.Optional;

/** Adafruit GFX. */
public final class GfxCalls implements DrawingLibrary {
    private static final List<String> NAMES = List.of(
            "drawPixel",
            "drawFastHLine",
            "drawFastVLine",
            "fillRect",
            "drawLine",
            "drawRect",
            "drawCircle",
            "fillCircle",
            "drawRoundRect",
            "fillRoundRect");

    @Override
    public String folder() {
        return "gfx";
    }

    @Override
    public SourceLanguage language() {
        return SourceLanguage.C;
    }

    @Override
    public String display() {
        return "gfx";
    }

    @Override
    public String pointer() {
        return "&gfx";
    }

    @Override
    public String parameter() {
        return "Adafruit_GFX &gfx";
    }

    @Override
    public Optional<String> fontFormat() {
        return Optional.of("gfx");
    }

    @Override
    public boolean draws(Primitive primitive, Ink ink) {
        return ink != Ink.XOR || primitive.compareTo(Primitive.LINE) <= 0;
    }

    @Override
    public boolean printsBytes() {
        return true;
    }

    @Override
    public void draw(FunctionBody body, Primitive primitive, String arguments, Ink ink) {
        body.add("gfx.%s(%s, %s)".formatted(NAMES.get(primitive.ordinal()), arguments, DrawingLibrary.ink(ink)));
    }

    @Override
    public void bitmap(FunctionBody body, Box box, String data, Ink ink) {
        body.add("gfx.drawBitmap(%s, %s, %s, %s, %s, %s)"
                .formatted(box.x(), box.y(), data, box.width(), box.height(), DrawingLibrary.ink(ink)));
    }

    /** Its cursor stands on the last row above the baseline. */
    @Override
    public void print(
            FunctionBody body, DrawText op, String font, String text, boolean isLiteral, String pen, int top) {
        body.set("font", "gfx.setFont(&" + font + ")");
        body.set("color", "gfx.setTextColor(" + DrawingLibrary.ink(op.glyphInk()) + ")");
        body.add("gfx.setCursor(" + pen + ", "
                + (top + op.font().ascent() * op.style().scale() - 1) + ")");
        body.add("gfx.print(" + (isLiteral ? "F(" + text + ")" : text) + ")");
    }

    @Override
    public String textWidth(FunctionBody body, String font, String text) {
        return helper("text_width", "&" + font, text);
    }
}
