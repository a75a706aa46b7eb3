package dev.oledsmith.export.cost;

import dev.oledsmith.export.font.FontSizes;
import dev.oledsmith.export.library.LibraryUse;
import dev.oledsmith.export.source.Width;
import dev.oledsmith.font.Align;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.program.DrawGraph;
import dev.oledsmith.program.DrawOp;
import dev.oledsmith.program.DrawText;
import dev.oledsmith.program.TextPart;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.runtime.OpPainter;
import dev.oledsmith.value.FlagValue;
import dev.oledsmith.value.ListValue;
import dev.oledsmith.value.Range;
import dev.oledsmith.value.SeriesValue;
import dev.oledsmith.value.TextValue;
import dev.oledsmith.value.Value;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** An export for U8g2 or Adafruit GFX, which draws and sends everything for any change. A page loop draws once for each page. */
final class LibraryModel implements CostModel {
    private static final int POINTER = 2;
    private static final int NUMBER = 4;

    private final LibraryUse use;
    private final Renderer renderer;
    private final RuntimeCounts counts;
    private final List<LibraryUse.LibraryCall> calls;
    private final LibraryBuffer buffer;
    private final boolean isGfx;
    private final boolean patternsDiffer;
    private final int passes;
    private final int dataBytes;

    LibraryModel(UnoBuild build, LibraryUse use, Renderer renderer) {
        this.use = use;
        this.renderer = renderer;
        counts = new RuntimeCounts(use.runtime(), renderer);
        calls = use.screens().stream().flatMap(List::stream).toList();
        buffer = new LibraryBuffer(build, counts.panel());
        isGfx = buffer.isGfx();
        patternsDiffer = calls.stream()
                        .filter(call -> call.routine() == LibraryUse.Routine.PATTERN)
                        .map(call ->
                                List.of(call.op().reach().x(), call.op().reach().width()))
                        .distinct()
                        .count()
                > 1;
        passes = buffer.passes();
        dataBytes = use.tableBytes()
                + use.fonts().stream()
                        .mapToInt(isGfx ? FontSizes::gfx : FontSizes::u8g2)
                        .sum()
                + stringBytes(true);
    }

    @Override
    public int dataBytes() {
        return dataBytes;
    }

    @Override
    public Tally flash() {
        Tally flash = counts.flash(dataBytes + valueBytes());
        flash.link(Term.SH110X_CODE, buffer.isSh110x());
        for (LibraryUse.LibraryCall call : calls) {
            RuntimeCounts.addInputs(flash, call.conditions(), call.op());
            boolean inRuntime = call.routine() == LibraryUse.Routine.RUNTIME;
            flash.add(Term.RUNTIME_CALL, inRuntime ? 1 : 0);
            flash.link(Term.GLYPH_CODE, inRuntime && call.op().text().isPresent());
            flash.link(
                    switch (call.routine()) {
                        case BOX, FRAME, PATTERN -> Term.BOX_CODE;
                        case LINE -> Term.LINE_CODE;
                        case ROUND_FRAME, ROUND_BOX -> Term.ROUND_CODE;
                        case BITMAP -> Term.BITMAP_CODE;
                        case TEXT -> Term.PRINT_CODE;
                        case RUNTIME -> Term.STENCIL_CODE;
                    },
                    true);
        }
        return flash;
    }

    @Override
    public Tally staticRam() {
        return buffer.staticRam(valueBytes() + stringBytes(!isGfx));
    }

    @Override
    public int heap() {
        return buffer.heap();
    }

    @Override
    public Tally stack() {
        var stack = new Tally(use.localBytes() + counts.textBytes());
        stack.link(Term.BASE_STACK, true);
        stack.link(Term.STENCIL_STACK, calls.stream().anyMatch(call -> call.routine() == LibraryUse.Routine.RUNTIME));
        stack.link(
                Term.TEXT_STACK,
                calls.stream().anyMatch(call -> call.op().text().isPresent()));
        stack.link(Term.LAYOUT_STACK, counts.hasLayouts());
        return stack;
    }

    @Override
    public Tally redraw(int screen) {
        Tally time = buffer.send();
        use.screens().get(screen).stream()
                .filter(call -> counts.shows(call.conditions()))
                .forEach(call -> draw(time, call));
        return time;
    }

    @Override
    public Tally update(int screen, Box changed) {
        return redraw(screen);
    }

    private void draw(Tally time, LibraryUse.LibraryCall call) {
        DrawOp op = call.op();
        RuntimeCounts.LitPixels lit = counts.pixels(op);
        Box area = op.reach().intersection(counts.panel().canvas());
        int met = passesOver(lit.box());
        // The page loop's own test, and ours, look only at rows.
        int repeats = counts.panel().rotation().swapsAxes() ? passes : 1;
        time.add(Term.VISIT, passes);
        time.add(Term.SH110X_PIXEL, buffer.isSh110x() ? lit.count() : 0);
        switch (call.routine()) {
            case BOX ->
                time.add(Term.AREA_BYTE, lit.count() / 8.0 + met * lit.box().height());
            case FRAME -> time.add(Term.AREA_BYTE, lit.count());
            case LINE -> time.add(Term.LINE_PIXEL, passes * lit.count() / 2.0);
            case ROUND_FRAME ->
                time.add(
                        Term.LIT_PIXEL,
                        met * Math.min(lit.count(), 3 * lit.box().height()));
            case ROUND_BOX ->
                time.add(
                        Term.AREA_BYTE, met * (lit.count() / 4.0 + 4 * lit.box().height()));
            case PATTERN -> {
                int tested = passes * lit.box().width() * lit.box().height();
                time.add(Term.PATTERN_PIXEL, tested);
                time.add(Term.DIVIDED_PIXEL, patternsDiffer ? tested : 0);
                time.add(Term.STENCIL_PIXEL, lit.count() * (1 + (passes - 1) / 2.0));
            }
            case BITMAP -> {
                int times = repeats == 1 ? 1 : met;
                time.add(
                        Term.BITMAP_PIXEL, times * lit.box().width() * lit.box().height());
                time.add(Term.LIT_PIXEL, times * lit.count());
            }
            case TEXT -> print(time, op.text().orElseThrow());
            case RUNTIME -> {
                int across = RuntimeCounts.strips(area.width());
                // A graph keeps no levels, so it works them out for each page even in a full buffer.
                int takes = op instanceof DrawGraph ? RuntimeCounts.pages(area) : passesOver(area);
                counts.addTakes(time, op, repeats > 1 ? repeats : takes);
                counts.addStrips(time, op, area, across, repeats);
                time.add(
                        Term.STENCIL,
                        repeats * area.width() * RuntimeCounts.pages(area) / (double) RuntimeCounts.STRIP);
                new OpPainter(renderer)
                        .paint(
                                op,
                                (shape, ink) -> time.add(
                                        Term.STENCIL_PIXEL, counts.pixels(shape).count() * (1 + (repeats - 1) / 2.0)));
            }
        }
    }

    /** U8g2 searches its font from the start, from A or from a, and decodes all of a glyph for each page that it touches. */
    private void print(Tally time, DrawText text) {
        BitSet font = use.subsets().get(text).characters();
        int lookups = passes * (text.isFixed() || text.style().align() == Align.LEFT ? 1 : 2);
        int pen = 0;
        counts.addDigits(time, text, passes);
        for (int character : text.run().text(renderer).codePoints().toArray()) {
            RuntimeCounts.LitPixels glyph = counts.pixels(text.glyphs(
                    Character.toString(character),
                    Math.max(0, text.x()) + (text.isParagraph() ? 0 : pen),
                    text.lineTop()));
            int start = character > 0xFF ? 0x100 : character >= 'a' ? 'a' : character >= 'A' ? 'A' : 0;
            int met = passesOver(glyph.box());
            time.add(Term.PRINTED, lookups);
            time.add(Term.SKIPPED, lookups * font.get(start, character).cardinality());
            time.add(Term.PRINTED_PIXEL, met * glyph.box().width() * glyph.box().height());
            time.add(Term.PRINTED_INK, isGfx ? glyph.count() : met * glyph.runs());
            pen += text.advance(character);
        }
    }

    private int passesOver(Box box) {
        return Math.min(passes, RuntimeCounts.pages(counts.upright(box)));
    }

    /** Returns the size of the sketch's struct of values, with the texts and series that it points to. */
    private int valueBytes() {
        Range samples = use.runtime().samples();
        int bytes = NUMBER;
        for (Value value : use.program().values().values()) {
            if (value instanceof TextValue text) {
                bytes += POINTER + text.length() + 1;
            } else if (value instanceof SeriesValue series) {
                bytes += 2 * POINTER
                        + series.length()
                                * Width.holding(samples.min(), samples.max()).bytes();
            } else if (value instanceof ListValue) {
                bytes += POINTER + 2 * NUMBER;
            } else {
                bytes += value instanceof FlagValue ? 1 : NUMBER;
            }
        }
        return bytes
                + (int) use.program().settings().values().stream()
                        .filter(settings -> settings.placeholder().isPresent())
                        .count();
    }

    /** Returns the size of the strings that the library prints. All lie in RAM too, but for Adafruit's fixed texts. */
    private int stringBytes(boolean withFixed) {
        List<TextPart> parts = calls.stream()
                .filter(call -> call.routine() == LibraryUse.Routine.TEXT
                        && (withFixed || !call.op().isFixed()))
                .flatMap(call -> RuntimeCounts.parts(call.op()).stream())
                .toList();
        Set<String> strings = new HashSet<>();
        Set<List<String>> tables = new HashSet<>();
        for (TextPart part : parts) {
            if (part instanceof TextPart.Literal literal) {
                strings.add(literal.words());
            } else if (part instanceof TextPart.Label label) {
                strings.addAll(label.labels());
                tables.add(label.labels());
            }
        }
        return strings.stream()
                        .mapToInt(words -> words.getBytes(StandardCharsets.UTF_8).length + 1)
                        .sum()
                + POINTER * tables.stream().mapToInt(List::size).sum();
    }
}
