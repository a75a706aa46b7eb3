package dev.oledsmith.export.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oledsmith.export.source.SourceLanguage;
import dev.oledsmith.program.Expression;
import dev.oledsmith.program.GlyphRun;
import dev.oledsmith.program.Operator;
import dev.oledsmith.program.Readings;
import dev.oledsmith.program.TextPart;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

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
        if (function.isC()) {
            bytes = Math.max(
                    bytes, 1 + parts.stream().mapToInt(TextBuffer::mostBytes).sum());
        }
        if (run.parts().stream().anyMatch(TextPart.OneOf.class::isInstance)) {
            appends = true;
            function.body.add(
                    function.isC() ? "end = " + function.library.helper("add_words", "text", "\"\"") : "text = \"\"");
            append(run, literal);
        } else if (function.isC()) {
            for (int at = 0; at < parts.size(); at++) {
                function.body.add((at < parts.size() - 1 ? "end = " : "")
                        + inC(parts.get(at), at == 0 ? "text" : "end", literal));
            }
            appends |= parts.size() > 1;
        } else {
            function.body.add(parts.stream()
                    .map(part -> inPython(part, literal))
                    .collect(Collectors.joining(" + ", "text = ", "")));
        }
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
        return !(part instanceof TextPart.Literal || part instanceof TextPart.Label);
    }

    private void append(GlyphRun run, UnaryOperator<String> literal) {
        for (TextPart part : run.parts()) {
            if (part instanceof TextPart.OneOf choice) {
                choose(choice, literal);
            } else {
                function.body.add(
                        function.isC() ? "end = " + inC(part, "end", literal) : "text += " + inPython(part, literal));
            }
        }
    }

    /** Only the chosen run is worked out, as the numbers of another may be out of its range. */
    private void choose(TextPart.OneOf choice, UnaryOperator<String> literal) {
        Expression index = choice.index();
        int[] shown = IntStream.rangeClosed((int) index.min(), (int) index.max())
                .filter(at -> !choice.runs().get(at).parts().isEmpty())
                .toArray();
        if (shown.length == 2 && index.max() == 1) {
            function.body.branch(
                    true,
                    function.expressions().test(index),
                    () -> append(choice.runs().get(1), literal));
            function.body.block("else", () -> append(choice.runs().get(0), literal));
            return;
        }
        for (int at : shown) {
            String test = function.expressions().test(index.with(Operator.EQUAL, at));
            function.body.branch(
                    at == shown[0], test, () -> append(choice.runs().get(at), literal));
        }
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
        } else if (part instanceof TextPart.ListItem item) {
            int longest = item.characters().map(TextBuffer::bytesOf).max().orElse(1);
            return function.library.helper("add_text", to, function.item(item), item.length(), longest);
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
        } else if (part instanceof TextPart.ListItem item) {
            return function.item(item) + "[:" + item.length() + "]";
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
