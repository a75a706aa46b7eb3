package dev.oledsmith.font.source;

import dev.oledsmith.font.BitmapFont;
import dev.oledsmith.font.Font;
import dev.oledsmith.font.FontOptions;
import dev.oledsmith.font.Glyph;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.io.source.Aggregate;
import dev.oledsmith.io.source.SourceConstant;
import dev.oledsmith.io.source.SourceFile;
import dev.oledsmith.io.source.SourceVariable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The fonts in a C, Python or Java source file, found by their structure. */
public final class SourceFonts {
    private static final Map<String, Integer> LIBRARY_MACROS = Map.of("LVGL_VERSION_MAJOR", 9);
    /** The macro that an export defines for a character which it moved to another code. */
    private static final Pattern MOVED_CHARACTER = Pattern.compile("(\\w+)_U(\\p{XDigit}{4,5}|10\\p{XDigit}{4})");

    private static final int MOST_NAMES_LISTED = 12;

    private final SourceFile source;
    private final List<FoundFont> fonts = new ArrayList<>();
    /** The arrays that are fonts by themselves. One that a macro declares has no name to tell it by. */
    private final Set<Aggregate> claimed = new HashSet<>();

    /** @param letters any plain font; a table that does not state its layout is read so that it looks most like this */
    public SourceFonts(byte[] text, String file, FontOptions options, Font letters) {
        source = SourceFile.parse(text, file, LIBRARY_MACROS);
        // Projects pick a font by its place in this list, so a new kind goes after these.
        fonts.addAll(GfxFonts.find(source));
        addArrays(U8g2Reader::find);
        fonts.addAll(LvglFonts.find(source, options.greyThreshold()));
        fonts.addAll(OledsmithFonts.find(source));
        fonts.addAll(FontToPyModules.find(source));
        addArrays(U8glibFonts::find);
        addArrays(U8x8Fonts::find);
        addArrays(ThingPulseFonts::find);
        addArrays(GlcdFonts::find);
        int stated = fonts.size();
        addArrays(new CellTables(source, file, options, letters)::find);
        // A table that a struct describes takes the struct's place.
        fonts.subList(stated, fonts.size())
                .sort(Comparator.comparingInt(font ->
                        source.variable(font.name()).map(SourceVariable::line).orElse(0)));
    }

    public List<String> names() {
        return fonts.stream().map(FoundFont::name).toList();
    }

    public BitmapFont read(int face, Consumer<String> notes) {
        if (fonts.isEmpty()) {
            throw new UserException(
                    "no font was found in this source",
                    "If it has a plain table of glyphs, give their size and the first code: --cell 8x16 --first 32.");
        } else if (face >= fonts.size()) {
            throw new UserException("this source has " + listing(), "Choose a face below their number.");
        }
        FoundFont found = fonts.get(face);
        if (face == 0 && fonts.size() > 1) {
            notes.accept("this source has " + listing() + ". The first is taken, unless another face is chosen.");
        }
        return withMovedCharacters(found.reader().apply(notes), found.name());
    }

    private void addArrays(Function<SourceVariable, Optional<FoundFont>> finder) {
        Set<String> taken = new HashSet<>();
        Deque<String> reached =
                fonts.stream().map(FoundFont::variable).collect(Collectors.toCollection(ArrayDeque::new));
        while (!reached.isEmpty()) {
            String name = reached.pop();
            if (!name.isEmpty() && taken.add(name)) {
                source.variable(name)
                        .ifPresent(variable -> reached.addAll(variable.value().names()));
            }
        }
        for (SourceVariable array : source.variables()) {
            if (!taken.contains(array.name())
                    && !claimed.contains(array.value())
                    && array.value().isNumeric()) {
                finder.apply(array).ifPresent(font -> {
                    fonts.add(font);
                    claimed.add(array.value());
                });
            }
        }
    }

    private String listing() {
        return Words.counted(fonts.size(), "font") + ": "
                + IntStream.range(0, Math.min(fonts.size(), MOST_NAMES_LISTED))
                        .mapToObj(i -> i + " " + Words.quoted(fonts.get(i).name()))
                        .collect(Collectors.joining(", "))
                + (fonts.size() > MOST_NAMES_LISTED ? " and more" : "");
    }

    private BitmapFont withMovedCharacters(BitmapFont font, String name) {
        Map<Integer, Integer> codePointByCode = new HashMap<>();
        for (SourceConstant macro : source.constants()) {
            Matcher parts = MOVED_CHARACTER.matcher(macro.name());
            if (parts.matches()
                    && (fonts.size() == 1 || parts.group(1).equalsIgnoreCase(name))
                    && macro.value() instanceof Aggregate string
                    && string.size() > 0) {
                // ThingPulse is given its codes in UTF-8.
                int code = string.size() == 1
                        ? (int) string.numberAt(0)
                        : string.text().codePointAt(0);
                codePointByCode.put(code, Integer.parseInt(parts.group(2), 16));
            }
        }
        Map<Integer, Glyph> glyphs = new HashMap<>(font.glyphs());
        glyphs.keySet().removeAll(codePointByCode.keySet());
        codePointByCode.forEach((code, codePoint) -> font.glyph(code).ifPresent(glyph -> glyphs.put(codePoint, glyph)));
        return new BitmapFont(font.ascent(), font.descent(), glyphs);
    }
}
