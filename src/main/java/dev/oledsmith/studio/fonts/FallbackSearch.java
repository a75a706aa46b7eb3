package dev.oledsmith.studio.fonts;

import dev.oledsmith.design.FontAsset;
import dev.oledsmith.design.Source;
import dev.oledsmith.design.edit.FontEdits;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.font.Font;
import dev.oledsmith.font.FontOptions;
import dev.oledsmith.font.file.Fonts;
import dev.oledsmith.font.file.SystemFonts;
import dev.oledsmith.font.freetype.FontCoverage;
import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.UserException;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.render.FontLoader;
import dev.oledsmith.render.FontUse;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.shaping.Scripts;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the fonts that have what one of a project's fonts lacks, each at the size that suits that font's line. */
final class FallbackSearch {
    /** Loading a font is slow, so only the likeliest files are tried. */
    private static final int MOST_TRIED = 12;
    /** With fewer pixels than this, the strokes of Chinese, Japanese and Korean run together. */
    private static final int LEAST_FOR_IDEOGRAPHS = 12;

    private static final int LEAST_FOR_LETTERS = 8;
    private static final int LAM_ALEF_FORM = 0xFEFB;
    private static final Pattern STYLED = Pattern.compile("(?i)bold|italic|oblique|light|thin|black|serif|sample");

    // What each fault costs, in pixels of size that are given up.
    private static final int ROW_OF_OVERHANG = 2;
    private static final int NOT_DRAWN_IN_PIXELS = 3;
    private static final int ANOTHER_FILE = 3;
    private static final int NOT_PLAIN = 4;
    private static final int ILLEGIBLE = 20;

    private final Renderer renderer;
    private final Font font;
    private final BitSet missing;
    private final int leastSize;

    private record FontFile(FontAsset.Origin origin, FontCoverage coverage) {}

    private record RatedFallback(Fallback fallback, int cost) {}

    FallbackSearch(Renderer renderer, String fontName, BitSet missing) {
        this.renderer = renderer;
        this.font = renderer.font(fontName);
        this.missing = missing;
        boolean dense = missing.stream()
                .anyMatch(code -> Character.isIdeographic(code)
                        || Character.UnicodeScript.of(code) == Character.UnicodeScript.HANGUL);
        this.leastSize = dense ? LEAST_FOR_IDEOGRAPHS : Math.min(LEAST_FOR_LETTERS, font.lineHeight());
    }

    /** Returns the characters that a design can show in a font, and that neither it nor its fallbacks have. */
    static BitSet missing(Renderer renderer, String fontName) {
        Font font = renderer.font(fontName);
        var missing = new BitSet();
        Stream.ofNullable(FontUse.of(renderer).get(fontName))
                .flatMapToInt(use -> use.characters().stream())
                .filter(code -> !Character.isSpaceChar(code) && !Scripts.isInvisible(code))
                .filter(code -> font.glyph(code).isEmpty())
                .forEach(missing::set);
        return missing;
    }

    /** Looks among the project's fonts, the built-in ones and these files. Those that lack least come first, and then the best fit. */
    List<Fallback> among(Map<Path, FontCoverage> installed) {
        Stream<FontFile> bundled = Fonts.baseNames().stream()
                .filter(name -> !Fonts.builtInNames().contains(name))
                .map(name -> new FontFile(
                        new FontAsset.Origin(null, name, FontOptions.PLAIN), FontCoverage.of(Fonts.builtInFile(name))));
        Stream<FontFile> files = installed.entrySet().stream()
                .map(file -> new FontFile(
                        new FontAsset.Origin(new Source(file.getKey()), "", FontOptions.PLAIN), file.getValue()));
        Set<String> seen = new HashSet<>();
        Stream<RatedFallback> added = Stream.concat(bundled, files)
                .filter(file -> file.coverage().characters().intersects(missing))
                .sorted(Comparator.comparingInt(
                                (FontFile file) -> lacking(file.coverage().characters()::get))
                        .thenComparingInt(this::likelyCost))
                .filter(file ->
                        seen.add(file.coverage().name() + file.coverage().strikes()))
                .limit(MOST_TRIED)
                .flatMap(file -> tried(file).stream());
        return Stream.concat(
                        renderer.design().names(Reference.AssetType.FONT).stream()
                                .map(this::named),
                        added)
                .filter(rated -> rated.fallback().lacking() < missing.cardinality())
                .sorted(Comparator.comparingInt(
                                (RatedFallback rated) -> rated.fallback().lacking())
                        .thenComparingInt(RatedFallback::cost))
                .map(RatedFallback::fallback)
                .toList();
    }

    /** A fallback's own fallbacks are not followed, so they do not count here. */
    private RatedFallback named(String name) {
        FontAsset asset = FontEdits.asset(renderer.design(), name);
        Font glyphs = asset.over(renderer.assets().font(asset.origin()).content());
        int size =
                asset.origin().options().size() > 0 ? asset.origin().options().size() : glyphs.lineHeight();
        return rated(new Fallback(name, name, null, size, lacking(glyphs), overhang(glyphs)), 0);
    }

    private int likelyCost(FontFile file) {
        FontCoverage coverage = file.coverage();
        return styleCost(coverage)
                + (coverage.strikes().isEmpty()
                        ? NOT_DRAWN_IN_PIXELS
                        : sizeCost(nearest(coverage.strikes())) + bitmapCost(coverage));
    }

    private Optional<RatedFallback> tried(FontFile file) {
        try {
            FontCoverage coverage = file.coverage();
            int cost = ANOTHER_FILE + styleCost(coverage);
            Source source = file.origin().source();
            if (source != null && !coverage.strikes().isEmpty()) {
                int size = nearest(coverage.strikes());
                Font sample = SystemFonts.sample(source.file(), size, missing);
                return Optional.of(rated(measured(file, sized(file, size), size, sample), cost + bitmapCost(coverage)));
            }
            double ownSize = FontLoader.choices(file.origin()).ownSize();
            if (ownSize > 0) {
                Fallback own = measured(file, file.origin(), (int) Math.round(ownSize), FontLoader.load(file.origin()));
                return Optional.of(rated(own, cost + bitmapCost(coverage)));
            }
            int least = Math.max(leastSize, font.lineHeight() * 2 / 3);
            Fallback largest = at(file, Math.min(FontOptions.LARGEST_SIZE, Math.max(least, font.lineHeight())));
            while (largest.overhang() > 0 && largest.size() > least) {
                largest = at(file, largest.size() - 1);
            }
            return Optional.of(rated(largest, cost + NOT_DRAWN_IN_PIXELS));
        } catch (UserException e) {
            // A damaged font on the machine is no concern of this project.
            return Optional.empty();
        }
    }

    private Fallback at(FontFile file, int size) {
        return measured(file, sized(file, size), size, FontLoader.load(sized(file, size)));
    }

    private static FontAsset.Origin sized(FontFile file, int size) {
        return file.origin().withOptions(FontOptions.PLAIN.withSize(size));
    }

    private Fallback measured(FontFile file, FontAsset.Origin origin, int size, Font glyphs) {
        String stem = InputFiles.stem(Path.of(origin.description()));
        String title = file.coverage().name().isEmpty() ? stem : file.coverage().name();
        return new Fallback(title, stem + "-" + size, origin, size, lacking(glyphs), overhang(glyphs));
    }

    private RatedFallback rated(Fallback fallback, int cost) {
        return new RatedFallback(fallback, cost + sizeCost(fallback.size()) + ROW_OF_OVERHANG * fallback.overhang());
    }

    private int sizeCost(int size) {
        return Math.abs(size - font.lineHeight()) + (size < leastSize ? ILLEGIBLE : 0);
    }

    /** A font of pixels has no rules for shaping. It can join Arabic only with the presentation forms. */
    private int bitmapCost(FontCoverage coverage) {
        boolean unshaped = missing.stream()
                .anyMatch(code -> Scripts.needsOpenType(code)
                        || (Character.UnicodeScript.of(code) == Character.UnicodeScript.ARABIC
                                && !coverage.characters().get(LAM_ALEF_FORM)));
        return unshaped ? ILLEGIBLE : 0;
    }

    private static int styleCost(FontCoverage coverage) {
        return STYLED.matcher(coverage.name()).find() ? NOT_PLAIN : 0;
    }

    private int nearest(List<Integer> sizes) {
        return Collections.min(sizes, Comparator.comparingInt(this::sizeCost));
    }

    private int lacking(Font glyphs) {
        return lacking(code -> glyphs.glyph(code).isPresent());
    }

    private int lacking(IntPredicate has) {
        return (int) missing.stream().filter(has.negate()).count();
    }

    private int overhang(Font glyphs) {
        Box ink = glyphs.subset(missing::get).inkBounds();
        return Math.max(0, -ink.y() - font.ascent()) + Math.max(0, ink.y() + ink.height() - font.descent());
    }
}
