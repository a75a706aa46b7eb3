package dev.oledsmith.export.cost;

import dev.oledsmith.export.c.Feature;
import dev.oledsmith.export.c.PanelSpace;
import dev.oledsmith.export.c.RuntimeBuild;
import dev.oledsmith.export.source.Width;
import dev.oledsmith.font.Align;
import dev.oledsmith.panel.BusKind;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Raster;
import dev.oledsmith.pixel.Shape;
import dev.oledsmith.program.DrawGraph;
import dev.oledsmith.program.DrawMarquee;
import dev.oledsmith.program.DrawMenu;
import dev.oledsmith.program.DrawNeedle;
import dev.oledsmith.program.DrawOp;
import dev.oledsmith.program.DrawText;
import dev.oledsmith.program.Expression;
import dev.oledsmith.program.GlyphRun;
import dev.oledsmith.program.TextPart;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.runtime.OpPainter;
import dev.oledsmith.value.ListValue;
import dev.oledsmith.value.TextValue;
import dev.oledsmith.value.Value;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Counts the code and the work of the C runtime, which the driver and the libraries' exports share. */
record RuntimeCounts(RuntimeBuild runtime, Renderer renderer) {
    /** The columns of a strip. */
    static final int STRIP = 31;

    /** The part of an operation's shape that is on the canvas. {@code runs} are level stretches of lit pixels. */
    record LitPixels(Box box, int count, int runs) {}

    static int pages(Box box) {
        return box.isEmpty() ? 0 : (box.bottom() + 7) / 8 - box.y() / 8;
    }

    static int strips(int columns) {
        return (columns + STRIP - 1) / STRIP;
    }

    /** Counts the code that works out an operation's numbers and words, whoever draws it. */
    static void addInputs(Tally flash, List<Expression> conditions, DrawOp op) {
        flash.add(Term.CALL, 1);
        Stream.concat(conditions.stream(), op.expressions()).forEach(expression -> addOperators(flash, expression));
        if (op instanceof DrawMenu menu) {
            menu.texts().forEach(text -> addParts(flash, text.run()));
        } else if (!op.isFixed()) {
            op.text().ifPresent(text -> addParts(flash, text.run()));
        }
    }

    static void addOperators(Tally flash, Expression expression) {
        if (expression.operands().isEmpty()) {
            return;
        }
        flash.add(Term.OPERATOR, 1);
        flash.link(Term.LONG_MATH_CODE, Width.of(expression) == Width.LONG);
        if (expression instanceof Expression.Binary binary && !binary.right().isConstant()) {
            flash.add(
                    Term.SLOW_OPERATOR,
                    Stream.of(binary, binary.left(), binary.right()).anyMatch(number -> Width.of(number) != Width.SHORT)
                            ? 1
                            : 0);
        }
        expression.operands().forEach(operand -> addOperators(flash, operand));
    }

    private static void addParts(Tally flash, GlyphRun run) {
        for (TextPart part : run.parts()) {
            flash.add(Term.TEXT_PART, 1);
            flash.link(Term.NUMBER_CODE, part instanceof TextPart.Digits);
            if (part instanceof TextPart.OneOf choice) {
                flash.add(Term.BRANCH, choice.runs().size());
                choice.runs().forEach(branch -> addParts(flash, branch));
            }
        }
    }

    /** Returns the parts that an operation can show. */
    static List<TextPart> parts(DrawOp op) {
        return op.text().map(text -> text.run().leaves().toList()).orElse(List.of());
    }

    /** Starts a count of flash with the data, the values, and the features that the runtime is compiled with. */
    Tally flash(int dataBytes) {
        var flash = new Tally(dataBytes);
        Set<Feature> features = runtime.features();
        flash.link(Term.BASE_CODE, true);
        flash.link(Term.SPI_CODE, panel().bus() == BusKind.SPI);
        flash.link(Term.TILE_CODE, features.contains(Feature.TILES));
        flash.link(Term.SHIFT_CODE, features.contains(Feature.PIXEL_SHIFT));
        flash.link(Term.WIDE_CODE, runtime.types().place() > 1);
        flash.link(Term.LAYOUT_CODE, hasLayouts());
        flash.link(Term.PARAGRAPH_CODE, features.contains(Feature.PARAGRAPHS));
        flash.add(Term.WRAP_CODE, (int) Stream.of(Feature.WRAPPING, Feature.ELLIPSES)
                .filter(features::contains)
                .count());
        flash.link(Term.PLATE_CODE, features.contains(Feature.MEASURING));
        flash.link(Term.MARQUEE_CODE, features.contains(Feature.MARQUEES));
        flash.link(Term.GRAPH_CODE, features.contains(Feature.LINE_GRAPHS) || features.contains(Feature.BAR_GRAPHS));
        flash.link(Term.LINE_CODE, features.contains(Feature.LINE_GRAPHS));

        for (Value value : renderer.design().library().values().values()) {
            flash.add(value instanceof TextValue ? Term.TEXT_VALUE : Term.VALUE, 1);
            flash.link(Term.TEXT_VALUE_CODE, value instanceof TextValue || value instanceof ListValue);
        }
        return flash;
    }

    boolean hasLayouts() {
        return runtime.features().contains(Feature.PARAGRAPHS)
                || runtime.features().contains(Feature.MARQUEES);
    }

    /** Returns the bytes in which a text is put together. */
    int textBytes() {
        return runtime.types().longestText() * runtime.types().character();
    }

    PanelSetup panel() {
        return renderer.design().panel();
    }

    /** Turns a box of the canvas to lie on the upright panel. */
    Box upright(Box box) {
        return new PanelSpace(panel().canvas(), panel().rotation()).turned(box);
    }

    boolean shows(List<Expression> conditions) {
        return conditions.stream().allMatch(condition -> condition.evaluate(renderer) != 0);
    }

    LitPixels pixels(DrawOp op) {
        return pixels(new OpPainter(renderer).shape(op));
    }

    LitPixels pixels(Shape shape) {
        Raster raster = shape.within(panel().canvas());
        Bitmap pixels = raster.toBitmap();
        int runs = 0;
        for (int y = 0; y < pixels.height(); y++) {
            for (int x = 0; x < pixels.width(); x++) {
                runs += pixels.isLit(x, y) && (x == 0 || !pixels.isLit(x - 1, y)) ? 1 : 0;
            }
        }
        return new LitPixels(
                pixels.litBounds().moved(raster.clip().x(), raster.clip().y()), pixels.litCount(), runs);
    }

    /** Counts writing a text's numbers some times. */
    void addDigits(Tally time, DrawOp op, double times) {
        op.text().ifPresent(text -> addDigits(time, text.run(), times));
    }

    private void addDigits(Tally time, GlyphRun run, double times) {
        for (TextPart part : run.parts()) {
            if (part instanceof TextPart.OneOf choice) {
                addDigits(time, choice.runs().get((int) choice.index().evaluate(renderer)), times);
            } else if (part instanceof TextPart.Digits digits) {
                time.add(
                        Term.DIGIT,
                        times
                                * digits.text(renderer).length()
                                * (digits.number().max() > 0xFFFF ? 2 : 1));
            }
        }
    }

    /** Counts taking an operation's inputs some times. */
    void addTakes(Tally time, DrawOp op, double times) {
        if (op instanceof DrawGraph graph) {
            time.add(Term.SAMPLE, times * graph.slots());
        }
        op.text()
                .filter(text -> op instanceof DrawMarquee || text.hasPlate() || text.isParagraph())
                .ifPresent(text -> time.add(
                        Term.LAID_OUT, times * text.run().text(renderer).length()));
    }

    /** Counts drawing an operation whose {@code area} is {@code across} strips wide, {@code times} over. */
    void addStrips(Tally time, DrawOp op, Box area, int across, double times) {
        double visits = times * across * pages(area);
        time.add(Term.VISIT, visits);
        if (op instanceof DrawMenu menu) {

            for (DrawOp part : menu.ops(renderer)) {
                Box slot = new Box(
                        menu.list().x(),
                        part.reach().y(),
                        menu.list().width(),
                        part.reach().height());
                Box met = upright(slot).intersection(area);
                if (part.text().isPresent() && !met.isEmpty()) {
                    addStrips(time, part, met, Math.min(across, strips(met.width()) + 1), times);
                }
            }
        } else if (op.text().isPresent()) {
            DrawText text = op.text().get();
            int characters = text.run().text(renderer).length();
            double linePages = Math.min(pages(area), (text.lineHeight() + 7) / 8.0);
            Box lit = pixels(op).box();
            int shown = op instanceof DrawMarquee
                    ? Math.min(characters, 2 * lit.width() / Math.max(1, text.advance('n')))
                    : characters;
            addDigits(time, op, visits);
            time.add(Term.CHARACTER, visits * characters);
            time.add(Term.GLYPH, shown * times * across * linePages);
            time.add(Term.GLYPH, text.style().align() == Align.LEFT || text.isParagraph() ? 0 : visits * characters);
            time.add(Term.GLYPH_BYTE, times * lit.width() * pages(lit));
        } else if (op instanceof DrawGraph graph) {
            time.add(Term.SLOT, visits * graph.slots());
            time.add(Term.LINE_PIXEL, graph.bars() ? 0 : times * pixels(op).count());
        } else if (op instanceof DrawNeedle) {
            time.add(Term.LINE_PIXEL, visits * pixels(op).count() / 2);
        } else {
            time.add(Term.AREA_BYTE, times * area.width() * pages(area));
        }
    }
}
