package dev.oledsmith.export.calls;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oledsmith.design.value.Part;
import dev.oledsmith.design.value.Phrase;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Puts one function's live texts together from their parts. */
final class Phrases {
    private final Language language;
    private final Body body;
    private final Expressions expressions;
    private final Assets assets;
    private int bufferBytes;
    private boolean appends;

    Phrases(ShapeCalls shapes) {
        this.language = shapes.toolkit().language();
        this.body = shapes.body();
        this.expressions = shapes.expressions();
        this.assets = shapes.assets();
    }

    /** Adds the statements that build a phrase, and returns the expression for it. */
    String compose(Phrase phrase, UnaryOperator<String> literal) {
        List<Part> parts = phrase.parts();
        if (phrase.isFixed()) {
            return literal.apply(phrase.now());
        } else if (parts.size() == 1 && parts.get(0) instanceof Part.Label label) {
            return chosen(label, literal);
        }
        List<String> pieces = IntStream.range(0, parts.size())
                .mapToObj(at -> piece(parts.get(at), at == 0 ? "text" : "end", literal))
                .toList();
        if (language == Language.PYTHON) {
            body.call("assign", "value", String.join(" + ", pieces));
        } else {
            IntStream.range(0, pieces.size())
                    .forEach(at -> body.call("append", "value", pieces.get(at), "more", at < pieces.size() - 1));
            bufferBytes = Math.max(
                    bufferBytes, 1 + parts.stream().mapToInt(Phrases::mostBytes).sum());
            appends |= parts.size() > 1;
        }
        return "text";
    }

    /** Returns the local variables that C needs for them. */
    Map<String, Object> locals() {
        return Map.of("hasBuffer", bufferBytes > 0, "bufferBytes", bufferBytes, "appends", appends);
    }

    private String piece(Part part, String into, UnaryOperator<String> literal) {
        if (part instanceof Part.Digits digits) {
            return body.spell(
                    "number",
                    "into",
                    into,
                    "value",
                    expressions.of(digits.number()),
                    "decimals",
                    digits.decimals(),
                    "width",
                    digits.width(),
                    "zeros",
                    digits.zeros(),
                    "plus",
                    digits.plus(),
                    "simple",
                    digits.decimals() == 0 && digits.width() <= 1 && !digits.plus());
        } else if (part instanceof Part.Typed typed) {
            return body.spell(
                    "typed",
                    "into",
                    into,
                    "value",
                    expressions.whole(typed.name()),
                    "length",
                    typed.value().length(),
                    "bytes",
                    typed.characters().map(Phrases::bytesOf).max().orElse(1));
        }
        return body.spell(
                "piece",
                "into",
                into,
                "value",
                part instanceof Part.Label label ? chosen(label, literal) : literal.apply(part.now()));
    }

    private String chosen(Part.Label label, UnaryOperator<String> literal) {
        return assets.labels(label.labels().stream().map(literal).toList()) + "[" + expressions.of(label.index()) + "]";
    }

    private static int mostBytes(Part part) {
        return part.widest(Phrases::bytesOf).codePoints().map(Phrases::bytesOf).sum();
    }

    private static int bytesOf(int character) {
        return Character.toString(Language.storable(character)).getBytes(UTF_8).length;
    }
}
