package dev.oledsmith.export.library.calls;

import dev.oledsmith.export.source.SourceLanguage;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.program.DrawText;
import java.util.List;
import java.util.Optional;

/** MicroPython's framebuf, which has neither XOR nor fonts, and whose lines differ from the designer's. */
public final class FramebufCalls implements DrawingLibrary {
    private static final List<String> STARTS =
            List.of("fb.pixel(", "fb.hline(", "fb.vline(", "fb.fill_rect(", "helpers.draw_line(fb, ", "fb.rect(");

    @Override
    public String folder() {
        return "micropython";
    }

    @Override
    public SourceLanguage language() {
        return SourceLanguage.PYTHON;
    }

    @Override
    public String display() {
        return "fb";
    }

    @Override
    public String parameter() {
        return "fb: framebuf.FrameBuffer";
    }

    @Override
    public Optional<String> fontFormat() {
        return Optional.empty();
    }

    @Override
    public boolean draws(Primitive primitive, Ink ink) {
        return ink == Ink.XOR ? primitive == Primitive.LINE : primitive.ordinal() < STARTS.size();
    }

    @Override
    public void draw(FunctionBody body, Primitive primitive, String arguments, Ink ink) {
        body.add(STARTS.get(primitive.ordinal()) + arguments + ", " + DrawingLibrary.ink(ink) + ")");
    }

    @Override
    public void bitmap(FunctionBody body, Box box, String data, Ink ink) {
        body.add(helper(
                "draw_bitmap", display(), box.x(), box.y(), box.width(), box.height(), data, DrawingLibrary.ink(ink)));
    }

    @Override
    public void print(
            FunctionBody body, DrawText op, String font, String text, boolean isLiteral, String pen, int top) {
        body.add(helper("draw_text", display(), pen, top, font, text, DrawingLibrary.ink(op.glyphInk())));
    }

    @Override
    public String textWidth(FunctionBody body, String font, String text) {
        return helper("text_width", font, text);
    }
}
