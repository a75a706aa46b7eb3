package dev.oledsmith.export.library;

import dev.oledsmith.device.Paragraph;
import dev.oledsmith.export.library.calls.DrawingLibrary;
import dev.oledsmith.font.Align;
import dev.oledsmith.font.TextStyle;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Rounded;
import dev.oledsmith.program.DrawMarquee;
import dev.oledsmith.program.DrawOp;
import dev.oledsmith.program.DrawText;
import java.util.Optional;

/** Writes the calls for texts: the library's own, or else a bitmap for a fixed one and in Python a helper for a live one. */
final class TextCalls {
    private final ScreenFunction function;
    private final LibrarySources sources;
    private final DrawingLibrary library;
    private final TextBuffer buffer;

    TextCalls(ScreenFunction function) {
        this.function = function;
        this.sources = function.sources;
        this.library = function.library;
        this.buffer = new TextBuffer(function);
    }

    Optional<String> buffer() {
        return buffer.declaration();
    }

    int bufferBytes() {
        return buffer.bytes();
    }

    void add(DrawOp op) {
        DrawText text = op.text().orElseThrow();
        var shapes = new ShapeCalls(function);
        if (op instanceof DrawText && sources.prints(text)) {
            shapes.fixed(Rounded.block(text.hasPlate() ? text.reach() : Box.EMPTY), text.ink());
            function.note(LibraryUse.Routine.TEXT, text);
            print(text);
        } else if (op.isFixed()) {
            shapes.add(op);
        } else if (op instanceof DrawMarquee marquee) {
            String words = buffer.compose(text.run(), library.language()::string);
            function.body.add(library.helper(
                    "draw_marquee",
                    library.display(),
                    text.x(),
                    text.y(),
                    text.style().width(),
                    marquee.gap(),
                    function.expressions().number(marquee.travelled()),
                    style(text),
                    words,
                    DrawingLibrary.ink(op.ink())));
        } else {
            paragraph(text, Integer.toString(text.y()));
        }
    }

    /** Draws a text in Python, with its top at {@code y}. */
    void paragraph(DrawText text, String y) {
        String words = buffer.compose(text.run(), library.language()::string);
        function.body.add(library.helper(
                "draw_paragraph", library.display(), text.x(), y, style(text), words, DrawingLibrary.ink(text.ink())));
    }

    private String style(DrawText text) {
        return sources.assets.style(function.asset(), text, sources.subsets.get(text));
    }

    private void print(DrawText text) {
        String font = sources.font(text);
        if (text.isFixed()) {
            for (Paragraph.PlacedLine line : sources.choice.lines(text)) {
                String words = sources.literal(text, line.characters.stripTrailing());
                library.print(
                        function.body,
                        text,
                        font,
                        words,
                        true,
                        library.coordinate(text.x() + line.x),
                        text.y() + line.y);
            }
        } else {
            String words = buffer.compose(text.run(), literal -> sources.literal(text, literal));
            library.print(function.body, text, font, words, false, pen(text, font, words), text.lineTop());
        }
    }

    private String pen(DrawText text, String font, String words) {
        TextStyle style = text.style();
        if (style.width() == 0 || style.align() == Align.LEFT) {
            return library.coordinate(text.x());
        }
        int room = style.width() + style.letterSpacing();
        String width = library.textWidth(function.body, font, words);
        String pen = style.align() == Align.RIGHT
                ? (text.x() + room) + " - " + width
                : text.x() + " + (" + room + " - " + width + (function.isC() ? ") / 2" : ") // 2");
        return function.isC() ? "(" + library.coordinateType() + ")(" + pen + ")" : pen;
    }
}
