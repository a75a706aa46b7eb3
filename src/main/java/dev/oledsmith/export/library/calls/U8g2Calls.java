package dev.oledsmith.export.library.calls;

import dev.oledsmith.export.source.SourceLanguage;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.program.DrawText;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** U8g2, whose colour and font are settings, and whose coordinates are unsigned. */
public final class U8g2Calls implements DrawingLibrary {
    private static final List<String> NAMES =
            List.of("Pixel", "HLine", "VLine", "Box", "Line", "Frame", "Circle", "Disc", "RFrame", "RBox");

    @Override
    public String folder() {
        return "u8g2";
    }

    @Override
    public SourceLanguage language() {
        return SourceLanguage.C;
    }

    @Override
    public String display() {
        return "u8g2";
    }

    @Override
    public String parameter() {
        return "u8g2_t *u8g2";
    }

    @Override
    public String coordinateType() {
        return "u8g2_uint_t";
    }

    @Override
    public String coordinate(int number) {
        return (number < 0 ? "(u8g2_uint_t)" : "") + number;
    }

    @Override
    public Optional<String> fontFormat() {
        return Optional.of("u8g2");
    }

    @Override
    public Layout bitmapLayout() {
        return Layout.ROW_LSB;
    }

    @Override
    public boolean draws(Primitive primitive, Ink ink) {
        return ink != Ink.XOR || primitive.compareTo(Primitive.FRAME) <= 0;
    }

    /** Its codes have 16 bits. */
    @Override
    public boolean prints(int character) {
        return DrawingLibrary.super.prints(character) && character < 0xFFFE;
    }

    @Override
    public void draw(FunctionBody body, Primitive primitive, String arguments, Ink ink) {
        boolean round = primitive == Primitive.CIRCLE || primitive == Primitive.DISC;
        call(body, NAMES.get(primitive.ordinal()), arguments + (round ? ", U8G2_DRAW_ALL" : ""), ink);
    }

    @Override
    public void bitmap(FunctionBody body, Box box, String data, Ink ink) {
        call(
                body,
                "XBMP",
                SourceText.list(IntStream.of(box.x(), box.y(), box.width(), box.height())) + ", " + data,
                ink);
    }

    @Override
    public void print(
            FunctionBody body, DrawText op, String font, String text, boolean isLiteral, String pen, int top) {
        setFont(body, font);
        call(
                body,
                "UTF8",
                String.join(
                        ", ",
                        pen,
                        coordinate(top + op.font().ascent() * op.style().scale()),
                        text),
                op.glyphInk());
    }

    @Override
    public String textWidth(FunctionBody body, String font, String text) {
        setFont(body, font);
        return helper("text_width", display(), text);
    }

    @Override
    public void finish(FunctionBody body) {
        body.restore("color", color(Ink.ON));
    }

    private static void setFont(FunctionBody body, String font) {
        body.set("font", "u8g2_SetFont(u8g2, " + font + ")");
    }

    private static void call(FunctionBody body, String name, String arguments, Ink ink) {
        if (ink == Ink.ON) {
            body.restore("color", color(ink));
        } else {
            body.set("color", color(ink));
        }
        body.add("u8g2_Draw" + name + "(u8g2, " + arguments + ")");
    }

    private static String color(Ink ink) {
        return "u8g2_SetDrawColor(u8g2, " + DrawingLibrary.ink(ink) + ")";
    }
}
