package dev.oledsmith.design.value;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.program.GlyphRun;
import dev.oledsmith.program.TextPart;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A text's wording, in which {@code {formula}} or {@code {formula:format}} shows a value and a doubled brace is a brace. */
public record TextTemplate(String source) {
    static final String NAME = "[\\p{L}_][\\p{L}\\p{N}_-]*";
    private static final Pattern TOKEN = Pattern.compile("\\{\\{|}}|\\{([^{}:\\p{Cc}]++)(:[^{}\\p{Cc}]*+|)}|\\{");

    /** Returns the template that shows exactly this text. */
    public static TextTemplate literal(String text) {
        return new TextTemplate(text.replace("{", "{{").replace("}", "}}"));
    }

    public static boolean isValueName(String name) {
        return name.matches(NAME);
    }

    public List<String> valueNames() {
        return placeholders()
                .flatMap(token -> new Formula(token.group(1)).valueNames().stream())
                .toList();
    }

    /** Lists the expressions that it shows, without their formats and spaces, in an order that does not follow the text's. */
    public List<String> formulas() {
        return written().map(TextTemplate::evenlySpaced).distinct().sorted().toList();
    }

    /** Returns it with its braces emptied of expressions, which is all that a rename leaves as it was. */
    public TextTemplate withoutFormulas() {
        return withFormulas(formula -> new Formula("_"));
    }

    /** Changes its expressions as those of another text changed. The two forms of that text must differ in nothing else. */
    public TextTemplate following(TextTemplate before, TextTemplate after) {
        List<String> old = before.written().map(TextTemplate::evenlySpaced).toList();
        List<Formula> now = after.written().toList();
        return withFormulas(formula -> {
            int at = old.indexOf(evenlySpaced(formula));
            return at < 0 ? formula : now.get(at);
        });
    }

    /** Returns what stands outside its values. */
    public String words() {
        return TOKEN.matcher(source).replaceAll(token -> token.group(1) == null ? token.group() : "");
    }

    /** Tells whether there is an opening brace that is neither doubled nor around anything. */
    public boolean hasStrayBrace() {
        return TOKEN.matcher(source).results().anyMatch(token -> token.group().equals("{"));
    }

    public void requireClosedBraces() {
        if (hasStrayBrace()) {
            throw new UserException(
                    Words.quoted(source) + " has a { that does not open a value's name",
                    "Write {name} for a value, or {{ for a brace.");
        }
    }

    /** Fails if a format does not suit its value. */
    public void require(Values values) {
        placeholders().forEach(token -> parts(token, values));
    }

    /** Returns the text to draw. A value that is unknown or badly formatted, or a stray brace, stays as typed. */
    public GlyphRun run(Values values) {
        List<TextPart> parts = new ArrayList<>();
        var literal = new StringBuilder();
        Matcher token = TOKEN.matcher(source);
        int end = 0;
        while (token.find()) {
            literal.append(source, end, token.start());
            end = token.end();
            if (token.group(1) == null) {
                literal.append(token.group().charAt(0));
                continue;
            }
            try {
                List<TextPart> shown = parts(token, values);
                moveTo(parts, literal);
                parts.addAll(shown);
            } catch (UserException e) {
                literal.append(token.group());
            }
        }
        moveTo(parts, literal.append(source, end, source.length()));
        return new GlyphRun(parts);
    }

    public TextTemplate renamed(UnaryOperator<String> newName) {
        return withFormulas(formula -> formula.renamed(newName));
    }

    public TextTemplate withFormulas(UnaryOperator<Formula> change) {
        return new TextTemplate(TOKEN.matcher(source)
                .replaceAll(token -> Matcher.quoteReplacement(
                        token.group(1) == null
                                ? token.group()
                                : "{"
                                        + change.apply(new Formula(token.group(1)))
                                                .source() + token.group(2) + "}")));
    }

    /** Returns it {@linkplain #drawable drawable}, with spaces for its line breaks. */
    public TextTemplate oneLine() {
        return new TextTemplate(drawable().source.replace('\n', ' '));
    }

    /** Returns it as fonts need it: accents composed, tabs as spaces, and every line break a newline. */
    public TextTemplate drawable() {
        var drawable = new StringBuilder();
        Matcher token = TOKEN.matcher(source);
        int end = 0;
        // A name must stay as it is, or it would no longer find its value.
        while (token.find()) {
            if (token.group(1) != null) {
                drawable.append(composed(source.substring(end, token.start(1)))).append(token.group(1));
                end = token.end(1);
            }
        }
        return new TextTemplate(drawable.append(composed(source.substring(end))).toString());
    }

    private static String composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace('\t', ' ');
    }

    private Stream<Formula> written() {
        return placeholders().map(token -> new Formula(token.group(1)));
    }

    private static String evenlySpaced(Formula formula) {
        return FormulaToken.of(formula.source()).stream()
                .map(FormulaToken::text)
                .collect(Collectors.joining(" "));
    }

    private Stream<MatchResult> placeholders() {
        return TOKEN.matcher(source).results().filter(token -> token.group(1) != null);
    }

    private static List<TextPart> parts(MatchResult token, Values values) {
        return Formats.parts(new Formula(token.group(1)), token.group(2).replaceFirst("^:", ""), values);
    }

    private static void moveTo(List<TextPart> parts, StringBuilder literal) {
        if (!literal.isEmpty()) {
            parts.add(new TextPart.Literal(literal.toString()));
            literal.setLength(0);
        }
    }
}
