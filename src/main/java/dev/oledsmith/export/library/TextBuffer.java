package dev.oledsmith.export.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oledsmith.export.source.SourceLanguage;
import dev.oledsmith.program.GlyphRun;
import dev.oledsmith.program.Readings;
import dev.oledsmith.program.TextPart;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Puts one function's live texts together from their parts, for the library to print. */
final class TextBuffer {
    private final ScreenFunction function;
    private int bytes;
    private boolean appends;

    TextBuffer(ScreenFunction function) {
        this.function = function;
    }

    /** Adds the statements that build a text, and returns the expression for it. */
    String compose(GlyphRun run, UnaryOperator<String> literal) {
        List<TextPart> parts = run.parts();
        if (parts.isEmpty() || (parts.size() == 1 && !isWritten(parts.get(0)))) {
            return parts.isEmpty() ? literal.apply("") : words(parts.get(0), literal);
        }
        if (!function.isC()) {
            function.body.add(parts.stream()
                    .map(part -> inPython(part, literal))
                    .collect(Collectors.joining(" + ", "text = ", "")));
            return "text";
        }
        for (int at = 0; at < parts.size(); at++) {
            function.body.add(
                    (at < parts.size() - 1 ? "end = " : "") + inC(parts.get(at), at == 0 ? "text" : "end", literal));
        }
        bytes = Math.max(
                bytes, 1 + parts.stream().mapToInt(TextBuffer::mostBytes).sum());
        appends |= parts.size() > 1;
        return "text";
    }

    /** Returns the local variables that C needs for them. */
    Optional<String> declaration() {
        return bytes == 0 ? Optional.empty() : Optional.of("char text[" + bytes + "]" + (appends ? ", *end;" : ";"));
    }

    int bytes() {
        return bytes;
    }

    private static boolean isWritten(TextPart part) {
        return part instanceof TextPart.Digits || part instanceof TextPart.Variable;
    }

    private String inC(TextPart part, String to, UnaryOperator<String> literal) {
        if (part instanceof TextPart.Digits digits) {
            String flags =
                    function.sources.runtime.format(digits, digits.number().min() < 0);
            return function.library.helper(
                    "add_number",
                    to,
                    function.expressions().number(digits.number()),
                    flags,
                    digits.decimals(),
                    digits.width());
        } else if (part instanceof TextPart.Variable variable) {
            int longest = variable.characters().map(TextBuffer::bytesOf).max().orElse(1);
            return function.library.helper("add_text", to, function.whole(variable.name()), variable.length(), longest);
        }
        return function.library.helper("add_words", to, words(part, literal));
    }

    private String inPython(TextPart part, UnaryOperator<String> literal) {
        if (part instanceof TextPart.Digits digits) {
            String number = function.expressions().number(digits.number());
            String more = (digits.zeros() ? ", zeros=True" : "") + (digits.plus() ? ", plus=True" : "");
            return digits.decimals() == 0 && digits.width() <= 1 && !digits.plus()
                    ? "str(" + number + ")"
                    : function.library.helper("format_number", number, digits.decimals(), digits.width() + more);
        }
        return part instanceof TextPart.Variable variable
                ? function.whole(variable.name()) + "[:" + variable.length() + "]"
                : words(part, literal);
    }

    private String words(TextPart part, UnaryOperator<String> literal) {
        if (part instanceof TextPart.Label label) {
            String table = function.sources.assets.labels(
                    function.asset(), label.labels().stream().map(literal).toList());
            return table + "[" + function.expressions().number(label.index()) + "]";
        }
        return literal.apply(part.text(Readings.NONE));
    }

    private static int mostBytes(TextPart part) {
        return part.widest(TextBuffer::bytesOf)
                .codePoints()
                .map(TextBuffer::bytesOf)
                .sum();
    }

    private static int bytesOf(int character) {
        return Character.toString(SourceLanguage.storable(character)).getBytes(UTF_8).length;
    }
}
