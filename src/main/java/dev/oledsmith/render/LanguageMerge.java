package dev.oledsmith.render;

import dev.oledsmith.program.DrawMarquee;
import dev.oledsmith.program.DrawMenu;
import dev.oledsmith.program.DrawOp;
import dev.oledsmith.program.DrawText;
import dev.oledsmith.program.Expression;
import dev.oledsmith.program.GlyphRun;
import dev.oledsmith.program.Operator;
import dev.oledsmith.program.Readings;
import dev.oledsmith.program.TextPart;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Joins what an element draws in each language into operations that follow the language value. Only the words that
 * differ are kept for each language: numbers, pictures and the code that draws them are there once.
 */
public record LanguageMerge(Expression language) {
    /** Takes the operations of one element, in the order of the languages. */
    public List<DrawOp> ops(List<List<DrawOp>> inEach) {
        return columns(inEach).stream().map(this::op).toList();
    }

    private DrawOp op(List<DrawOp> inEach) {
        DrawOp first = inEach.get(0);
        if (first instanceof DrawMenu menu) {
            return menu(menu, each(inEach, DrawMenu.class::cast));
        } else if (first.text().isEmpty()) {
            return first;
        }
        DrawText text = text(each(inEach, op -> op.text().orElseThrow()));
        // A marquee whose words fit has become a plain text, and stands just as still as a marquee again.
        return inEach.stream()
                .filter(DrawMarquee.class::isInstance)
                .map(DrawMarquee.class::cast)
                .findFirst()
                .<DrawOp>map(moving -> new DrawMarquee(
                        text,
                        moving.gap(),
                        number(each(inEach, op -> (op instanceof DrawMarquee own ? own : moving).travelled()))))
                .orElse(text);
    }

    private DrawMenu menu(DrawMenu first, List<DrawMenu> inEach) {
        List<DrawMenu.DrawnRow> rows = each(
                columns(each(inEach, DrawMenu::rows)),
                row -> new DrawMenu.DrawnRow(
                        row.get(0).count(), row.get(0).value(), number(each(row, DrawMenu.DrawnRow::valueWidth))));
        return new DrawMenu(
                first.list(),
                first.pitch(),
                first.track(),
                each(columns(each(inEach, DrawMenu::texts)), this::text),
                rows);
    }

    private DrawText text(List<DrawText> inEach) {
        return inEach.get(0).withRun(run(each(inEach, DrawText::run)));
    }

    private GlyphRun run(List<GlyphRun> inEach) {
        if (Set.copyOf(inEach).size() == 1) {
            return inEach.get(0);
        }
        List<List<TextPart>> spaced = each(inEach, LanguageMerge::withWordsBetween);
        boolean alike =
                spaced.stream().allMatch(parts -> parts.size() == spaced.get(0).size())
                        && columns(spaced).stream()
                                .allMatch(parts -> parts.stream().allMatch(part -> differsInWords(part, parts.get(0))));
        return new GlyphRun(
                alike
                        ? columns(spaced).stream()
                                .map(this::part)
                                .filter(part -> !part.equals(new TextPart.Literal("")))
                                .toList()
                        : TextPart.oneOf(language, inEach));
    }

    private TextPart part(List<TextPart> inEach) {
        TextPart first = inEach.get(0);
        if (Set.copyOf(inEach).size() == 1) {
            return first;
        } else if (first instanceof TextPart.Label label) {
            return new TextPart.Label(
                    inEach.stream()
                            .flatMap(part -> ((TextPart.Label) part).labels().stream())
                            .toList(),
                    language.with(Operator.TIMES, label.labels().size()).with(Operator.PLUS, label.index()));
        } else if (first instanceof TextPart.OneOf choice) {
            return new TextPart.OneOf(
                    each(columns(each(inEach, part -> ((TextPart.OneOf) part).runs())), this::run), choice.index());
        }
        return new TextPart.Label(each(inEach, part -> part.text(Readings.NONE)), language);
    }

    private Expression number(List<Expression> inEach) {
        if (Set.copyOf(inEach).size() > 1 && inEach.stream().allMatch(Expression::isConstant)) {
            return new Expression.Lookup(each(inEach, constant -> (int) constant.min()), language);
        }
        Expression chosen = inEach.get(0);
        for (int i = 1; i < inEach.size(); i++) {
            if (!inEach.get(i).equals(inEach.get(0))) {
                chosen = language.with(Operator.EQUAL, i).choosing(inEach.get(i), chosen);
            }
        }
        return chosen;
    }

    /** Returns the parts with exactly one literal, which may be empty, before, between and after the others. */
    private static List<TextPart> withWordsBetween(GlyphRun run) {
        List<TextPart> parts = new ArrayList<>();
        String words = "";
        for (TextPart part : run.parts()) {
            if (part instanceof TextPart.Literal literal) {
                words += literal.words();
            } else {
                parts.addAll(List.of(new TextPart.Literal(words), part));
                words = "";
            }
        }
        parts.add(new TextPart.Literal(words));
        return parts;
    }

    private static boolean differsInWords(TextPart one, TextPart other) {
        if (one instanceof TextPart.Label a && other instanceof TextPart.Label b) {
            return a.index().equals(b.index())
                    && a.labels().size() == b.labels().size();
        } else if (one instanceof TextPart.OneOf a && other instanceof TextPart.OneOf b) {
            return a.index().equals(b.index()) && a.runs().size() == b.runs().size();
        }
        return one instanceof TextPart.Literal || one.equals(other);
    }

    /** Turns lists of one length into the lists of their first members, their second, and so on. */
    private static <T> List<List<T>> columns(List<List<T>> rows) {
        return IntStream.range(0, rows.get(0).size())
                .mapToObj(column -> each(rows, row -> row.get(column)))
                .toList();
    }

    private static <T, R> List<R> each(List<T> all, Function<T, R> part) {
        return all.stream().map(part).toList();
    }
}
