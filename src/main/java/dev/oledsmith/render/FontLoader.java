package dev.oledsmith.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oledsmith.design.FontAsset;
import dev.oledsmith.design.Source;
import dev.oledsmith.font.BitmapFont;
import dev.oledsmith.font.ConsoleFonts;
import dev.oledsmith.font.Font;
import dev.oledsmith.font.Fonts;
import dev.oledsmith.image.Conversion;
import dev.oledsmith.image.ImageDecoder;
import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.UserException;
import dev.oledsmith.pixel.Bitmap;
import java.util.Map;

/** Loads the glyphs of a font's origin. It is here because a glyph sheet needs both the image and the font packages. */
public final class FontLoader {
    private FontLoader() {}

    public static Font load(FontAsset.Origin origin) {
        Source source = origin.source();
        if (source == null) {
            return origin.base().isEmpty()
                    ? new BitmapFont(0, 0, Map.of())
                    : Fonts.builtIn(origin.base(), origin.options());
        }
        byte[] bytes = InputFiles.bytes(source.file(), Fonts.MOST_MEBIBYTES);
        if (bytes.length < 4 || !new String(bytes, 1, 3, UTF_8).equals("PNG")) {
            return Fonts.read(bytes, origin.options(), source.file().toString());
        }
        Bitmap sheet = Conversion.DEFAULT.apply(ImageDecoder.read(source.file()));
        try {
            return Fonts.styled(ConsoleFonts.sheet(sheet, origin.options()), origin.options());
        } catch (UserException e) {
            throw e.at(source.file().toString());
        }
    }
}
