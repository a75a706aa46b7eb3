package dev.oledsmith.export.font;

import dev.oledsmith.io.Words;
import java.util.List;

/** The register of font formats. */
public final class FontFormats {
    public static final List<FontFormat> ALL = List.of(
            new BdfFormat(),
            new PagedFormat(false),
            new PagedFormat(true),
            new U8g2Format(),
            new TileFormat(false),
            new GfxFormat(),
            new ThingPulseFormat(),
            new LvglFormat(),
            new MicroPythonFormat(),
            new TileFormat(true),
            new SpecimenFormat());

    private FontFormats() {}

    public static FontFormat named(String id) {
        return Words.choose(ALL, FontFormat::id, "font format", id);
    }
}
