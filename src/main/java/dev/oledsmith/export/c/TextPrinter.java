package dev.oledsmith.export.c;

import dev.oledsmith.export.source.Bytes;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.font.Align;
import dev.oledsmith.font.TextStyle;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.program.DrawMarquee;
import dev.oledsmith.program.DrawText;
import dev.oledsmith.program.Expression;
import dev.oledsmith.program.GlyphRun;
import dev.oledsmith.program.Readings;
import dev.oledsmith.program.TextPart;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Prints a text or a marquee: a function that puts it together, and for a layout its settings. */
final class TextPrinter {
    private final RuntimeBuild build;
    private final RuntimeTypes types;
    private final TextPlan plan;
    private final DrawText text;
    private final String label;
    private final OpInputs inputs;

    TextPrinter(RuntimeBuild build, TextPlan plan, OpInputs inputs) {
        this.build = build;
        this.types = build.types;
        this.plan = plan;
        this.text = plan.text();
        this.label = plan.live().label();
        this.inputs = inputs;
    }

    OpCalls calls() {
        String composer = composer(new ArrayList<>());
        String state = inputs.state(0);
        String take = "oledsmith_take_text(ui, %s, %s, %s, %s);"
                .formatted(composer, state, directInput().map(inputs::bypass).orElse(inputs.buffer()), inputs.size());
        Optional<String> clip = Optional.of(
                        PrintedOp.area(build.space.turned(plan.live().area())))
                .filter(area -> plan.isCut());

        int size = layoutSize();
        int beside = text.style().width() > 0 ? text.padding() : 0;
        int above = text.style().height() > 0 ? text.padding() : 0;
        return new OpCalls(
                "oledsmith_draw_text",
                composer + ", " + state,
                take,
                size,
                Optional.of("oledsmith_lay_out_text(%s, %s, %s);".formatted(composer, state, inputs.size()))
                        .filter(call -> plan.hasLayout()),
                plate(beside, above).or(() -> clip),
                plate(0, 0),
                Optional.empty());
    }

    /** Returns the composer of a menu's text, whose first input is how far down its slot lies. */
    String slotComposer() {
        inputs.skip(types.place());
        return composer(new ArrayList<>(List.of("run = oledsmith_slot_part(run);")));
    }

    int layoutSize() {
        return plan.lines() * types.lineBytes() + (text.hasPlate() ? 2 * types.place() : 0);
    }

    boolean isCut() {
        return plan.isCut();
    }

    private Optional<String> plate(int beside, int above) {
        String size = inputs.state(inputs.size() + plan.lines() * types.lineBytes());
        return Optional.of("oledsmith_plate(%s, %s, %s, %s, %s)"
                        .formatted(
                                ShapePrinter.place(text.x() - text.padding()),
                                ShapePrinter.place(text.y() - text.padding()),
                                size,
                                beside,
                                above))
                .filter(plate -> text.hasPlate());
    }

    /** Returns the address of the one value that is all of its inputs. */
    private Optional<String> directInput() {
        Stream<String> numbers = text.expressions()
                .flatMap(number -> number instanceof Expression.Input input ? Stream.of(input.name()) : Stream.empty());
        return Stream.concat(numbers, text.wholeValues())
                .filter(name -> inputs.statements().size() == 1)
                .findFirst()
                .flatMap(name -> inputs.values.addressOf(name, inputs.size()));
    }

    private String composer(List<String> lines) {
        build.use(Feature.LONG_LINES, text.run().longest() > TextPlan.SHORT_LINE / 2);
        build.noteLayout(layoutSize());
        TextStyle style = text.style();
        String place =
                ShapePrinter.place(text.x()) + ", " + ShapePrinter.place(plan.hasLayout() ? text.y() : text.lineTop());
        if (plan.hasLayout()) {
            lines.add("run->paragraph = &" + paragraph() + ";");
        }
        if (plan.live().op() instanceof DrawMarquee marquee) {
            inputs.number(marquee.travelled(), 4);
            lines.add("run->in += 4; /* how far it has travelled */");
        }
        if (!plan.live().conditions().isEmpty()) {
            inputs.number(Expression.of(1), 1);
            lines.addAll(List.of(
                    "if (*run->in++ == 0) {",
                    "    oledsmith_place_run(run, NULL, " + place + ");",
                    "    return;",
                    "}"));
        }
        lines.addAll(parts(text.run(), !plan.hasLayout()));
        String font = build.fonts.font(text);
        lines.add(
                !plan.hasLayout() && TextPlan.isAligned(text)
                        ? "oledsmith_align_run(run, %s, %s, %s, %s);"
                                .formatted(
                                        font,
                                        place,
                                        style.width() + style.letterSpacing(),
                                        style.align().ordinal())
                        : "oledsmith_place_run(run, " + font + ", " + place + ");");
        return build.constants.add("text", label, "static void %s(oledsmith_run *run) {", lines, "}", 0);
    }

    /** Parts are put together from the last to the first. {@code endsInputs} tells that nothing is read behind them. */
    private List<String> parts(GlyphRun run, boolean endsInputs) {
        List<String> lines = new ArrayList<>();
        for (int i = run.parts().size() - 1; i >= 0; i--) {
            TextPart part = run.parts().get(i);
            lines.addAll(
                    part instanceof TextPart.OneOf choice
                            ? oneOf(choice, endsInputs && i == 0)
                            : List.of("run = " + part(part)));
        }
        return lines;
    }

    private List<String> oneOf(TextPart.OneOf choice, boolean endsInputs) {
        int size = Bytes.sizeFor(0, choice.runs().size());
        inputs.number(choice.index(), size);
        List<List<String>> bodies = new ArrayList<>();
        List<Integer> spare = inputs.oneOf(
                choice.index(),
                choice.runs().stream()
                        .<Runnable>map(run -> () -> bodies.add(parts(run, endsInputs)))
                        .toList());
        Map<List<String>, List<Integer>> cases = new LinkedHashMap<>();
        for (int i = 0; i < bodies.size(); i++) {
            if (!endsInputs && spare.get(i) > 0) {
                bodies.get(i).add("run->in += " + spare.get(i) + ";");
            }
            cases.computeIfAbsent(bodies.get(i), unseen -> new ArrayList<>()).add(i);
        }
        cases.remove(List.<String>of());
        return OpInputs.switched(size == 1 ? "*run->in++" : "oledsmith_get16((run->in += 2) - 2)", cases);
    }

    private String part(TextPart part) {
        if (part instanceof TextPart.Digits digits) {
            Expression number = digits.number();
            int size = Bytes.sizeFor(number.min(), number.max());
            String flags = build.format(digits, number.min() < 0);
            inputs.number(number, size);
            return "oledsmith_number_part(run, %s, %s, %s);"
                    .formatted(size + (flags.equals("0") ? "" : " | " + flags), digits.decimals(), digits.width());
        } else if (part instanceof TextPart.Label choice) {
            int size = Bytes.sizeFor(0, choice.labels().size());
            inputs.number(choice.index(), size);
            return "oledsmith_label_part(run, " + words("labels", choice.labels()) + ", " + size + ");";
        } else if (part instanceof TextPart.Variable variable) {
            inputs.add(variable.length() * types.character(), to -> inputs.values.copyText(to, variable));
            return "oledsmith_variable_part(run, " + variable.length() + ");";
        } else if (part instanceof TextPart.ListItem item) {
            inputs.add(item.length() * types.character(), to -> inputs.values.copyItem(to, item));
            return "oledsmith_variable_part(run, " + item.length() + ");";
        }
        return "oledsmith_words_part(run, " + words("words", List.of(part.text(Readings.NONE))) + ");";
    }

    private String words(String kind, List<String> all) {
        List<String> lines = new ArrayList<>();
        int size = 0;
        for (String words : all) {
            byte[] bytes = new Bytes()
                    .number((int) words.codePoints().count(), types.index())
                    .numbers(words.codePoints(), types.character())
                    .toArray();
            lines.add("/* \"" + SourceText.remark(words) + "\" */");
            lines.addAll(SourceText.hexLines(bytes));
            size += bytes.length;
        }
        return build.constants.inFlash(kind, label, "uint8_t %s[]", lines, size);
    }

    private String paragraph() {
        TextStyle style = text.style();
        int gap = plan.live().op() instanceof DrawMarquee marquee ? marquee.gap() : -1;
        boolean wraps = style.wrap() && style.width() > 0 && text.isParagraph();
        boolean dots = !text.dots().isEmpty();
        build.use(gap < 0 ? Feature.PARAGRAPHS : Feature.MARQUEES, true);
        build.use(Feature.WRAPPING, wraps);
        build.use(Feature.ELLIPSES, dots);
        build.use(Feature.ALIGNED_LINES, style.align() != Align.LEFT);
        build.use(Feature.TRIMMING, !plan.keepsInside());
        build.use(Feature.MEASURING, plan.needsMeasuring());
        build.use(Feature.PLATES, text.hasPlate());
        var blanks = new BitSet();
        text.run().characters().stream().filter(Character::isWhitespace).forEach(blanks::set);
        Box window = plan.window();
        int most = style.inPixels(text.font()).mostLines();
        List<String> lines = List.of(
                "/* box */ %s, %s, /* line */ %s, %s,"
                        .formatted(style.width(), style.height(), text.lineHeight(), text.pitch()),
                "/* pens */ %s, %s, /* tops */ %s, %s,"
                        .formatted(window.x(), window.right(), window.y(), window.bottom()),
                "/* spacing */ %s, /* gap */ %s, /* most lines */ %s, /* align */ %s, %s,"
                        .formatted(
                                style.letterSpacing(),
                                gap,
                                most > types.longestText() + 1 ? 0 : most,
                                style.align().ordinal(),
                                style.verticalAlign().ordinal()),
                "/* wraps */ %s, /* ellipsis */ %s, /* padding */ %s, /* lines */ %s, %s"
                        .formatted(
                                wraps,
                                dots,
                                text.padding(),
                                plan.lines(),
                                wraps || dots ? build.set("blanks", blanks) : "NULL"));
        return build.constants.inFlash(
                "paragraph", label, "oledsmith_paragraph %s", lines, 8 * types.length() + 12 + types.index());
    }
}
