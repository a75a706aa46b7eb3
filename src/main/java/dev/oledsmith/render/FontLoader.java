package dev.oledsmith.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oledsmith.design.FontAsset;
import dev.oledsmith.design.Source;
import dev.oledsmith.font.BitmapFont;
import dev.oledsmith.font.Font;
import dev.oledsmith.font.FontChoices;
import dev.oledsmith.font.console.ConsoleFonts;
import dev.oledsmith.font.file.Fonts;
import dev.oledsmith.image.Conversion;
import dev.oledsmith.image.file.ImageDecoder;
import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.UserException;
import dev.oledsmith.pixel.Bitmap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Loads the glyphs of a font's origin. It is here because a glyph sheet needs both the image and the font packages. */
public final class FontLoader {
    private FontLoader() {}

    public static Font load(FontAsset.Origin origin) {
        return load(origin, note -> {});
    }

    /** Returns what there is to choose in an origin's file. */
    public static FontChoices choices(FontAsset.Origin origin) {
        Source source = origin.source();
        if (source == null) {
            return origin.base().isEmpty()
                    ? FontChoices.NONE
                    : Fonts.choices(Fonts.builtInFile(origin.base()), origin.options(), origin.base());
        }
        byte[] bytes = InputFiles.bytes(source.file(), Fonts.MOST_MEBIBYTES);
        return isSheet(bytes)
                ? FontChoices.ofCells(List.of())
                : Fonts.choices(bytes, origin.options(), source.file().toString());
    }

    /** @param notes receives what was guessed, mended or left out */
    public static Font load(FontAsset.Origin origin, Consumer<String> notes) {
        Source source = origin.source();
        if (source == null) {
            return origin.base().isEmpty()
                    ? new BitmapFont(0, 0, Map.of())
                    : Fonts.builtIn(origin.base(), origin.options());
        }
        byte[] bytes = InputFiles.bytes(source.file(), Fonts.MOST_MEBIBYTES);
        if (!isSheet(bytes)) {
            return Fonts.read(bytes, origin.options(), source.file().toString(), notes);
        }
        Bitmap sheet = Conversion.DEFAULT.apply(ImageDecoder.read(source.file()));
        try {
            return Fonts.styled(ConsoleFonts.sheet(sheet, origin.options()), origin.options());
        } catch (UserException e) {
            throw e.at(source.file().toString());
        }
    }

    private static boolean isSheet(byte[] bytes) {
        return bytes.length >= 4 && new String(bytes, 1, 3, UTF_8).equals("PNG");
    }
}
