package dev.oledsmith.font;

import dev.oledsmith.io.Bundled;
import dev.oledsmith.io.CSource;
import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.UserException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** Reads font files, known by their content, and the fonts that come with Oledsmith. */
public final class Fonts {
    /** The built-in font of a text that names none. */
    public static final String DEFAULT = "smith";

    public static final int MOST_MEBIBYTES = 64;

    /** The built-in outline fonts, which need a size, and their files. */
    private static final Map<String, String> OUTLINES = Map.of(
            "dejavu-sans", "DejaVuSans", "dejavu-sans-bold", "DejaVuSans-Bold", "dejavu-sans-mono", "DejaVuSansMono");

    private static final List<String> BUILT_IN = Bundled.names("fonts", ".bdf");
    private static final Map<String, Font> LOADED = new ConcurrentHashMap<>();

    private Fonts() {}

    /** Lists the built-in pixel fonts, which a text can name directly. */
    public static List<String> builtInNames() {
        return BUILT_IN;
    }

    /** Lists those and the built-in outline fonts. */
    public static List<String> baseNames() {
        return Stream.concat(BUILT_IN.stream(), OUTLINES.keySet().stream().sorted())
                .toList();
    }

    public static Font builtIn(String name) {
        return LOADED.computeIfAbsent(name, key -> builtIn(key, FontOptions.PLAIN));
    }

    public static Font builtIn(String name, FontOptions options) {
        String path = OUTLINES.containsKey(name) ? "dejavu/" + OUTLINES.get(name) + ".ttf" : "fonts/" + name + ".bdf";
        return read(Bundled.bytes(path), options, name);
    }

    public static Font read(byte[] bytes, FontOptions options, String file) {
        try {
            Font font = decode(
                    bytes.length > 2 && bytes[0] == 0x1F && bytes[1] == (byte) 0x8B ? gunzip(bytes) : bytes,
                    options,
                    file);
            if (font instanceof BitmapFont all
                    ? all.glyphs().isEmpty()
                    : font.codePoints().findAny().isEmpty()) {
                throw new UserException("the font has no characters", "Choose another font.");
            }
            return styled(font, options);
        } catch (UserException e) {
            throw String.valueOf(e.getMessage()).startsWith(file + ":") ? e : e.at(file);
        } catch (IOException | IndexOutOfBoundsException | BufferUnderflowException | IllegalArgumentException e) {
            // Each binary reader follows the file's own offsets, and Java stops it at the first that leads outside.
            throw new UserException(file, "the font is cut short or damaged", "Get a whole copy.");
        }
    }

    /** Tells whether a source file has a font in it, which {@link #read} takes or finds fault with. It never fails. */
    public static boolean holdsFonts(byte[] source) {
        try {
            return !CompiledFonts.find(CSource.variables(InputFiles.asciiText(source)))
                    .isEmpty();
        } catch (UserException e) {
            return false;
        }
    }

    /** Applies the options that do not depend on the file's format. */
    public static Font styled(Font font, FontOptions options) {
        return options.embolden() ? new Emboldened(font) : font;
    }

    private static Font decode(byte[] bytes, FontOptions options, String file) {
        if (bytes.length == 0) {
            throw new UserException("the file is empty", "Get a whole copy.");
        }
        String start = InputFiles.asciiText(Arrays.copyOf(bytes, Math.min(bytes.length, 4096)));
        if (start.lines().anyMatch(line -> line.strip().startsWith("STARTFONT"))) {
            return BdfReader.read(InputFiles.asciiText(bytes), file);
        } else if (ConsoleFonts.isPsf(bytes)) {
            return ConsoleFonts.psf(bytes);
        } else if (start.lines()
                .anyMatch(line -> ConsoleFonts.HEX_LINE.matcher(line.strip()).matches())) {
            return ConsoleFonts.hex(InputFiles.asciiText(bytes));
        } else if (start.chars().allMatch(c -> c >= ' ' || Character.isWhitespace(c))
                && start.matches("(?s)\\s*[/#a-z].*")) {
            return CompiledFonts.read(InputFiles.asciiText(bytes), options.face());
        } else if (U8g2Reader.looksLikeFont(bytes)) {
            return U8g2Reader.read(bytes);
        }
        return FreeTypeFont.read(bytes, options);
    }

    private static byte[] gunzip(byte[] bytes) throws IOException {
        try (var in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
            byte[] plain = in.readNBytes(MOST_MEBIBYTES << 20);
            if (in.read() >= 0) {
                throw new UserException("it unpacks to more than " + MOST_MEBIBYTES + " MiB", "Use a smaller font.");
            }
            return plain;
        }
    }

    private record Emboldened(Font plain) implements Font {
        @Override
        public int ascent() {
            return plain.ascent();
        }

        @Override
        public int descent() {
            return plain.descent();
        }

        @Override
        public Optional<Glyph> glyph(int codePoint) {
            return plain.glyph(codePoint).map(Glyph::emboldened);
        }

        @Override
        public IntStream codePoints() {
            return plain.codePoints();
        }
    }
}
