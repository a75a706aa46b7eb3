package dev.oledsmith.export.library;

import dev.oledsmith.export.font.FaceSubsets;
import dev.oledsmith.export.library.calls.DrawingLibrary;
import dev.oledsmith.export.source.Constants;
import dev.oledsmith.export.source.SourceLanguage;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.font.TextStyle;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.pixel.Sprite;
import dev.oledsmith.program.DrawText;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The bitmaps and tables that the functions refer to. Each method returns an expression for one. */
final class LibraryAssets {
    private static final int LARGEST_ON_AVR = 32_767;

    private final DrawingLibrary library;
    private final Constants constants;
    private final Set<String> notes = new LinkedHashSet<>();

    LibraryAssets(DrawingLibrary library, Constants constants) {
        this.library = library;
        this.constants = constants;
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    String bitmap(String asset, Bitmap pixels) {
        byte[] bytes = library.bitmapLayout().pack(pixels);
        return isC()
                ? constants.inFlash("bitmap", asset, bytes)
                : inPython("bitmap", asset, "%s: bytes = (", bytesLiteral(bytes, ""), ")");
    }

    String frames(String asset, List<Bitmap> frames) {
        List<byte[]> packed = frames.stream().map(library.bitmapLayout()::pack).toList();
        int size = packed.get(0).length;
        if (!isC()) {
            return tuple(
                    "frames",
                    asset,
                    packed.stream()
                            .flatMap(frame -> bytesLiteral(frame, ",").stream())
                            .toList());
        } else if (size * frames.size() > LARGEST_ON_AVR) {
            notes.add("the frames of " + Words.quoted(asset) + " take "
                    + Words.counted((long) size * frames.size(), "byte") + ", which is too much for one array on AVR.");
        }
        List<String> lines = packed.stream()
                .flatMap(frame -> Stream.of(
                        Stream.of("{"), SourceText.hexLines(frame).stream().map("    "::concat), Stream.of("},")))
                .flatMap(part -> part)
                .toList();
        return constants.inFlash("frames", asset, "uint8_t %s[][" + size + "]", lines, size * frames.size());
    }

    /** The libraries print from RAM. */
    String labels(String asset, List<String> literals) {
        List<String> lines = literals.stream().map(literal -> literal + ",").toList();
        return isC()
                ? constants.add("labels", asset, "static const char *const %s[] = {", lines, "};", 0)
                : tuple("labels", asset, lines);
    }

    String numbers(String kind, String asset, List<Integer> numbers) {
        return tuple(kind, asset, SourceText.listLines(numbers.stream().mapToInt(Integer::intValue)));
    }

    /** A font in Python gives each character's width, height, left, top, advance and rows. */
    String font(FaceSubsets.FaceSubset font) {
        List<String> lines = font.characters().stream()
                .mapToObj(character -> {
                    Sprite pixels = font.pixels(character);
                    Box box = pixels.bounds();
                    return "%s: (%s, b\"%s\"),"
                            .formatted(
                                    SourceLanguage.PYTHON.string(Character.toString(character)),
                                    SourceText.list(IntStream.of(
                                            box.width(), box.height(), box.x(), box.y(), font.advance(character))),
                                    String.join("", SourceText.pythonLines(Layout.ROW_MSB.pack(pixels.bitmap()))));
                })
                .toList();
        return inPython("font", font.face().title(), "%s: dict = {", lines, "}");
    }

    /** Returns a paragraph's settings in Python. */
    String style(String asset, DrawText text, FaceSubsets.FaceSubset font) {
        TextStyle style = text.style();
        Box ink = font.characters().stream()
                .mapToObj(character -> font.pixels(character).bounds())
                .reduce(new Box(0, 0, 1, text.lineHeight()), Box::union);
        String blanks = font.characters().stream()
                .filter(Character::isWhitespace)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
        List<String> lines = List.of(
                "font = " + font(font).substring("assets.".length()),
                "width, height, align, valign = "
                        + SourceText.list(IntStream.of(
                                style.width(),
                                style.height(),
                                style.align().ordinal(),
                                style.verticalAlign().ordinal())),
                "wrap, most_lines, dots, blanks = %s, %s, %s, %s"
                        .formatted(
                                style.wrap() && style.width() > 0 ? "True" : "False",
                                style.inPixels(text.font()).mostLines(),
                                SourceLanguage.PYTHON.string(text.dots()),
                                SourceLanguage.PYTHON.string(blanks)),
                "spacing, line_height, pitch, overhang, padding = "
                        + SourceText.list(IntStream.of(
                                style.letterSpacing(),
                                text.lineHeight(),
                                text.pitch(),
                                Math.max(-ink.y(), ink.bottom() - text.lineHeight()),
                                text.padding())));
        return inPython("style", asset, "class %s:", lines, "");
    }

    private boolean isC() {
        return library.language() == SourceLanguage.C;
    }

    private String tuple(String kind, String asset, List<String> lines) {
        return inPython(kind, asset, "%s: tuple = (", lines, ")");
    }

    private String inPython(String kind, String asset, String head, List<String> lines, String tail) {
        return "assets." + constants.add(kind, asset, head, lines, tail, 0);
    }

    private static List<String> bytesLiteral(byte[] bytes, String after) {
        List<String> lines = SourceText.pythonLines(bytes);
        return IntStream.range(0, lines.size())
                .mapToObj(i -> "b\"" + lines.get(i) + "\"" + (i == lines.size() - 1 ? after : ""))
                .toList();
    }
}
