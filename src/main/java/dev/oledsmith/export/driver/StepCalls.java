package dev.oledsmith.export.driver;

import dev.oledsmith.design.step.Fill;
import dev.oledsmith.design.step.Plot;
import dev.oledsmith.design.step.Stamp;
import dev.oledsmith.design.step.Step;
import dev.oledsmith.design.step.Stroke;
import dev.oledsmith.design.step.Ticker;
import dev.oledsmith.design.step.Writing;
import dev.oledsmith.design.value.Formula;
import dev.oledsmith.design.value.Part;
import dev.oledsmith.font.Align;
import dev.oledsmith.font.TextStyle;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.FillPattern;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.value.Range;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The calls to the runtime that draw one step in a strip, and what their result depends on. */
final class StepCalls {
    private static final String STRIP = "strip";
    private static final String STENCIL = "stencil";
    private static final String LINE = "line";

    private final Context context;
    private final Step step;
    private final String label;
    private final List<String> calls = new ArrayList<>();
    private final List<Formula> formulas = new ArrayList<>();
    private final Set<String> arrays = new LinkedHashSet<>();
    private boolean usesStencil;

    /** What all steps of a driver share. */
    record Context(PanelSpace space, DriverState state, Lettering lettering, Needs needs) {}

    StepCalls(Context context, String label, Step step) {
        this.context = context;
        this.label = label;
        this.step = step;
        if (!(step instanceof Stamp)) {
            drawIn(step.reach());
        }
        if (step instanceof Stamp stamp) {
            stamp(stamp);
        } else if (step instanceof Fill fill) {
            fill(fill);
        } else if (step instanceof Stroke stroke) {
            use(Needs.Module.SEGMENT);
            call(
                    "segment",
                    target(false),
                    stroke.from().x(),
                    stroke.from().y(),
                    number(stroke.toX()),
                    number(stroke.toY()));
        } else if (step instanceof Plot plot) {
            plot(plot);
        } else if (step instanceof Writing writing) {
            writing(writing);
        } else {
            ticker((Ticker) step);
        }
        if (usesStencil && !(step instanceof Writing writing && writing.hasPlate())) {
            call("apply", STRIP, STENCIL, ink());
        }
    }

    List<String> calls() {
        return calls;
    }

    List<Formula> formulas() {
        return formulas;
    }

    /** Returns the texts and series that it reads whole. */
    Set<String> arrays() {
        return arrays;
    }

    boolean usesStencil() {
        return usesStencil;
    }

    boolean usesLine() {
        return step instanceof Writing || step instanceof Ticker;
    }

    private void stamp(Stamp stamp) {
        PanelSpace space = context.space();
        String picture = stamp.index().isConstant()
                ? table("PICTURE", label, space.picture(space.frame(stamp.shape())))
                : entry(
                        "FRAMES",
                        stamp.frames().stream()
                                .map(space::frame)
                                .map(space::picture)
                                .toList(),
                        stamp.index());
        call("picture", target(false), picture);
    }

    private void fill(Fill fill) {
        boolean patterned = fill.pattern() != FillPattern.SOLID;
        use(Needs.Module.BOX);
        call(
                "fill",
                target(patterned),
                number(fill.x()),
                number(fill.y()),
                number(fill.width()),
                number(fill.height()));
        if (patterned) {
            call(
                    "pattern",
                    STENCIL,
                    table("PATTERN", Words.id(fill.pattern()), context.space().pattern(fill::patternAt)));
        }
    }

    private void plot(Plot plot) {
        Box box = plot.reach();
        Range range = plot.series().range();
        String count = context.state().member(context.state().fields().count(plot.name()));
        use(Needs.Module.PLOT);
        context.needs().plot(plot);
        String span = range.span() + (context.state().language() == Language.JAVA ? "L" : "");
        call(
                "plot",
                target(false),
                array(plot.name()),
                plot.series().length(),
                count,
                range.min(),
                span,
                box.x(),
                box.y(),
                box.width(),
                box.height(),
                plot.bars() ? plot.gap() : -1);
    }

    private void writing(Writing writing) {
        String font = line(writing);
        drawIn(writing.unclipped());
        TextStyle style = writing.style();
        Optional<Box> clip = writing.clip();
        String target = target(clip.isPresent() || writing.hasPlate());
        if (Lettering.isSetAsParagraph(writing)) {
            use(Needs.Module.PARAGRAPH);
            call("paragraph", target, LINE, font, context.lettering().style(writing), writing.x(), writing.y());
        } else if (style.width() > 0 && style.align() != Align.LEFT) {
            call(
                    "aligned",
                    target,
                    LINE,
                    font,
                    writing.x(),
                    writing.lineTop(),
                    style.width(),
                    Lettering.halves(style.align()));
        } else {
            call("text", target, LINE, font, writing.x(), writing.lineTop());
        }
        clip.ifPresent(this::clip);
        if (writing.hasPlate()) {
            call(
                    "plate",
                    STRIP,
                    STENCIL,
                    LINE,
                    font,
                    context.lettering().style(writing),
                    writing.x(),
                    writing.y(),
                    writing.padding(),
                    ink());
        }
    }

    private void ticker(Ticker ticker) {
        Writing text = ticker.line();
        String font = line(text);
        drawIn(text.unclipped().grown(text.extent() + ticker.gap()));
        call(
                "marquee",
                target(true),
                LINE,
                font,
                text.x(),
                text.y(),
                ticker.width(),
                ticker.gap(),
                number(ticker.travelled()));
        clip(ticker.reach());
    }

    /** Puts the text together, from its end, and returns its font. */
    private String line(Writing writing) {
        Lettering lettering = context.lettering();
        String font = lettering.font(writing);
        use(Needs.Module.TEXT);
        call("start", LINE);
        List<Part> parts = new ArrayList<>(writing.phrase().parts());
        Collections.reverse(parts);
        for (Part part : parts) {
            if (part instanceof Part.Digits digits) {
                context.needs().print(digits.number());
                call(
                        "digits",
                        LINE,
                        number(digits.number()),
                        digits.decimals(),
                        digits.width(),
                        digits.zeros(),
                        digits.plus());
            } else if (part instanceof Part.Label choice) {
                call(
                        "words",
                        LINE,
                        entry(
                                "LABELS",
                                choice.labels().stream().map(lettering::words).toList(),
                                choice.index()));
            } else if (part instanceof Part.Typed typed) {
                call("typed", LINE, array(typed.name()), typed.value().length());
            } else {
                call("words", LINE, table("WORDS", part.now(), lettering.words(part.now())));
            }
        }
        return font;
    }

    private void clip(Box box) {
        Box on = box.intersection(context.space().setup().canvas());
        call("clip", STENCIL, on.isEmpty() ? 0 : on.x(), on.isEmpty() ? 0 : on.y(), on.width(), on.height());
    }

    /** Returns the strip to draw in: the real one if lighting pixels is all there is to do, else a blank stencil. */
    private String target(boolean masked) {
        usesStencil = masked || step.ink() != Ink.ON;
        if (usesStencil) {
            use(Needs.Module.BOX);
            call("blank", STENCIL, STRIP);
        }
        return usesStencil ? STENCIL : STRIP;
    }

    private String ink() {
        return context.state().language().constant(step.ink());
    }

    private String number(Formula formula) {
        formulas.add(formula);
        return context.state().expressions().number(formula);
    }

    private String array(String name) {
        arrays.add(name);
        return context.state().member(context.state().fields().field(name));
    }

    private String entry(String kind, List<byte[]> entries, Formula index) {
        return context.state().language().call("entry", table(kind, label, Bytes.list(entries)), number(index));
    }

    private String table(String kind, String about, byte[] content) {
        return context.state().tables().add(kind, about, content);
    }

    private void drawIn(Box box) {
        context.needs().drawIn(box, context.space().setup().canvas());
    }

    private void use(Needs.Module module) {
        context.needs().use(module);
    }

    private void call(String routine, Object... arguments) {
        calls.add(context.state().language().call(routine, arguments));
    }
}
