package dev.oledsmith.font.file;

import dev.oledsmith.font.BitmapFont;
import dev.oledsmith.font.Font;
import dev.oledsmith.font.FontChoices;
import dev.oledsmith.font.FontOptions;
import dev.oledsmith.font.Glyph;
import dev.oledsmith.font.GlyphBudget;
import dev.oledsmith.font.ShapedGlyph;
import dev.oledsmith.font.VariationAxis;
import dev.oledsmith.font.bdf.BdfReader;
import dev.oledsmith.font.console.ConsoleFonts;
import dev.oledsmith.font.freetype.FreeTypeFont;
import dev.oledsmith.font.source.SourceFonts;
import dev.oledsmith.font.source.U8g2Reader;
import dev.oledsmith.io.Bundled;
import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.UserException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** Reads font files, known by their content, and the fonts that come with Oledsmith. */
public final class Fonts {
    /** The built-in font of a text that names none. */
    public static final String DEFAULT = "smith";

    public static final int MOST_MEBIBYTES = GlyphBudget.MOST_MEBIBYTES;

    /** The built-in outline fonts, which need a size, and their files. */
    private static final Map<String, String> OUTLINES = Map.of(
            "dejavu-sans", "DejaVuSans", "dejavu-sans-bold", "DejaVuSans-Bold", "dejavu-sans-mono", "DejaVuSansMono");

    /** The faces with room for accents come first, and last the one that is only another doubled. */
    private static final List<String> BUILT_IN = Bundled.names("fonts", ".bdf").stream()
            .sorted(Comparator.comparing((String name) -> !name.startsWith("smith-text-"))
                    .thenComparing(name -> name.equals("smith-16")))
            .toList();

    private static final Map<String, Font> LOADED = new ConcurrentHashMap<>();

    private static final int TELLING_BYTES = 4096;
    /** Every binary format has a control character this early. */
    private static final int SIGNATURE_BYTES = 24;

    private enum FileFamily {
        BDF,
        PSF,
        HEX,
        SOURCE,
        U8G2,
        FREETYPE
    }

    private Fonts() {}

    /** Lists the built-in pixel fonts, which a text can name directly, in the order to offer them. */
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
        return read(builtInFile(name), options, name);
    }

    public static byte[] builtInFile(String name) {
        return Bundled.bytes(
                OUTLINES.containsKey(name) ? "dejavu/" + OUTLINES.get(name) + ".ttf" : "fonts/" + name + ".bdf");
    }

    /** Reads a font where nobody is there to be told what was guessed. */
    public static Font read(byte[] bytes, FontOptions options, String file) {
        return read(bytes, options, file, note -> {});
    }

    /** @param notes receives what was guessed, mended or left out */
    public static Font read(byte[] bytes, FontOptions options, String file, Consumer<String> notes) {
        return explaining(file, () -> {
            Font font = decode(unpacked(bytes), options, file, notes);
            if (font instanceof BitmapFont all
                    ? all.glyphs().isEmpty()
                    : font.codePoints().findAny().isEmpty()) {
                throw new UserException("the font has no characters", "Choose another font.");
            }
            return styled(font instanceof BitmapFont all ? checked(all, options, notes) : font, options);
        });
    }

    /** Returns what there is to choose in a font file, with the options that are chosen so far. */
    public static FontChoices choices(byte[] bytes, FontOptions options, String file) {
        return explaining(file, () -> {
            byte[] plain = unpacked(bytes);
            return switch (familyOf(plain)) {
                case SOURCE ->
                    FontChoices.ofCells(inSource(plain, options, file).names());
                case FREETYPE -> FreeTypeFont.choices(plain, options.face());
                default -> FontChoices.NONE;
            };
        });
    }

    /**
     * Tells whether a source file has a font in it, which {@link #read} takes or finds fault with. It never fails. The
     * file's name helps to tell the language, and a plain table of glyphs from a picture.
     */
    public static boolean holdsFonts(byte[] source, String file) {
        try {
            return !inSource(source, FontOptions.PLAIN, file).names().isEmpty();
        } catch (UserException e) {
            return false;
        }
    }

    /** Applies the options that do not depend on the file's format. */
    public static Font styled(Font font, FontOptions options) {
        return options.embolden() ? new Emboldened(font) : font;
    }

    private static <T> T explaining(String file, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (UserException e) {
            throw String.valueOf(e.getMessage()).startsWith(file + ":") ? e : e.at(file);
        } catch (UncheckedIOException
                | IndexOutOfBoundsException
                | BufferUnderflowException
                | IllegalArgumentException e) {
            // Each binary reader follows the file's own offsets, and Java stops it at the first that leads outside.
            throw new UserException(file, "the font is cut short or damaged", "Get a whole copy.");
        }
    }

    private static Font decode(byte[] bytes, FontOptions options, String file, Consumer<String> notes) {
        return switch (familyOf(bytes)) {
            case BDF -> BdfReader.read(InputFiles.narrowed(bytes), options, file, notes);
            case PSF -> ConsoleFonts.psf(bytes);
            case HEX -> ConsoleFonts.hex(InputFiles.asciiText(bytes));
            case SOURCE -> inSource(bytes, options, file).read(options.face(), notes);
            case U8G2 -> U8g2Reader.read(bytes, notes);
            case FREETYPE -> FreeTypeFont.read(bytes, options, notes);
        };
    }

    private static FileFamily familyOf(byte[] bytes) {
        if (bytes.length == 0) {
            throw new UserException("the file is empty", "Get a whole copy.");
        }
        String start = InputFiles.asciiText(Arrays.copyOf(bytes, Math.min(bytes.length, TELLING_BYTES)));
        if (start.lines().anyMatch(line -> line.strip().startsWith("STARTFONT"))) {
            return FileFamily.BDF;
        } else if (ConsoleFonts.isPsf(bytes)) {
            return FileFamily.PSF;
        } else if (ConsoleFonts.isHex(start)) {
            return FileFamily.HEX;
        }
        // A PostScript font is text too. Comments in a table of glyphs may show the control characters themselves.
        boolean text = start.chars().limit(SIGNATURE_BYTES).allMatch(c -> c >= ' ' || Character.isWhitespace(c));
        if (text && start.matches("(?s)[\\p{ASCII}&&[^%]].*")) {
            return FileFamily.SOURCE;
        }
        return U8g2Reader.looksLikeFont(bytes) ? FileFamily.U8G2 : FileFamily.FREETYPE;
    }

    private static SourceFonts inSource(byte[] text, FontOptions options, String file) {
        return new SourceFonts(text, file, options, builtIn("smith-mono"));
    }

    private static BitmapFont checked(BitmapFont font, FontOptions options, Consumer<String> notes) {
        if (!options.axes().isEmpty()) {
            throw VariationAxis.notVariable();
        }
        BitmapFont usable = font.withUsableAscent();
        if (usable.ascent() != font.ascent()) {
            notes.accept("an ascent of " + font.ascent() + " would put the glyphs above their line, so "
                    + usable.ascent() + " is taken from them.");
        }
        return usable;
    }

    static byte[] unpacked(byte[] bytes) {
        if (bytes.length <= 2 || bytes[0] != 0x1F || bytes[1] != (byte) 0x8B) {
            return bytes;
        }
        try (var in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
            byte[] plain = in.readNBytes(MOST_MEBIBYTES << 20);
            if (in.read() >= 0) {
                throw GlyphBudget.unpacksTooLarge();
            }
            return plain;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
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
        public Optional<List<ShapedGlyph>> shape(String run, boolean rightToLeft) {
            return plain.shape(run, rightToLeft)
                    .map(glyphs -> glyphs.stream()
                            .map(shaped -> shaped.withGlyph(shaped.glyph().emboldened()))
                            .toList());
        }

        @Override
        public IntStream codePoints() {
            return plain.codePoints();
        }
    }
}
