package dev.oledsmith.export.calls;

import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.io.Bundled;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Layout;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What a library draws exactly as the renderer does.
 *
 * @param folder holds its templates, and names the display in C
 * @param fontFormat the id of its own font format, if it has one
 * @param exact the primitives that it has
 * @param exactInXor those that it can invert, touching no pixel twice
 */
record Toolkit(
        String folder,
        Language language,
        Optional<String> fontFormat,
        Set<Primitive> exact,
        Set<Primitive> exactInXor) {
    static final Toolkit U8G2 = new Toolkit(
            "u8g2",
            Language.C,
            Optional.of("u8g2"),
            EnumSet.allOf(Primitive.class),
            EnumSet.range(Primitive.PIXEL, Primitive.FRAME));
    static final Toolkit GFX = new Toolkit(
            "gfx",
            Language.C,
            Optional.of("gfx"),
            EnumSet.allOf(Primitive.class),
            EnumSet.range(Primitive.PIXEL, Primitive.LINE));
    static final Toolkit FRAMEBUF = new Toolkit(
            "micropython",
            Language.PYTHON,
            Optional.empty(),
            EnumSet.range(Primitive.PIXEL, Primitive.FRAME),
            EnumSet.of(Primitive.LINE));

    boolean draws(Primitive primitive, Ink ink) {
        return (ink == Ink.XOR ? exactInXor : exact).contains(primitive);
    }

    Layout bitmapLayout() {
        return equals(U8G2) ? Layout.ROW_LSB : Layout.ROW_MSB;
    }

    /** Tells whether its own text call takes one byte for a character, rather than UTF-8. */
    boolean printsBytes() {
        return equals(GFX);
    }

    /** Fills the library's own template of this name, or else the one that the libraries in C share. */
    String fill(String template, Map<String, Object> model) {
        boolean own = Bundled.exists("export/" + folder + "/" + template + ".mustache");
        return SourceText.fill((own ? folder : "calls") + "/" + template, model);
    }
}
