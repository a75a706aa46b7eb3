package dev.oledsmith.export.c;

import dev.oledsmith.export.font.FaceSubsets;
import dev.oledsmith.export.source.Bytes;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.program.DrawBar;
import dev.oledsmith.program.DrawBitmap;
import dev.oledsmith.program.DrawGraph;
import dev.oledsmith.program.DrawNeedle;
import dev.oledsmith.program.DrawOp;
import dev.oledsmith.program.TextPart;
import dev.oledsmith.runtime.FlatScreen.LiveOp;
import dev.oledsmith.value.ListValue;
import dev.oledsmith.value.TextValue;
import dev.oledsmith.value.Value;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/**
 * The sizes in bytes of the runtime's types, each the smallest that a project's operations allow.
 *
 * @param place a coordinate that wraps round
 * @param length a distance in a text's layout
 * @param metric a glyph's advance, corner or side
 * @param index a count of a text's characters
 * @param offset the place of a glyph, a frame or a label in its table
 * @param frame the number of a bitmap's frame
 * @param level a sample's height in a graph
 * @param range three times the span of a graph's series
 * @param ink the box that holds any glyph, from its pen and the top of its line
 */
public record RuntimeTypes(
        int place,
        int length,
        int metric,
        int character,
        int index,
        int offset,
        int frame,
        int level,
        int range,
        int longestText,
        Box ink) {
    /** Within this margin of the panel, places can wrap round at 8 bits and not come into view. */
    private static final int NEAR = 40;
    /** The same for 16 bits. It also leaves room for sums. */
    private static final int FAR = 8000;

    static RuntimeTypes of(List<LiveOp> ops, FaceSubsets fonts, Collection<Value> values, PanelSpace space) {
        List<TextPlan> texts = ops.stream()
                .flatMap(live -> live.op().text().map(text -> TextPlan.of(live, text)).stream())
                .toList();
        List<DrawGraph> graphs = all(ops, DrawGraph.class).toList();
        Box ink = texts.stream().map(TextPlan::ink).reduce(new Box(0, 0, 1, 1), Box::union);
        int longest = largest(texts, plan -> plan.text().run().longest());
        int advance = largest(
                texts,
                plan -> plan.text().drawnCharacters().stream()
                        .map(character -> Math.abs(plan.text().advance(character))
                                * Math.max(1, plan.text().dots().length()))
                        .reduce(0, Math::max));
        int metric = Bytes.sizeFor(-1, Math.max(advance, Math.max(ink.width(), ink.height()) + 8));
        Box extent = Stream.concat(
                        texts.stream().map(TextPlan::extent),
                        ops.stream()
                                .map(LiveOp::op)
                                .filter(op -> op.text().isEmpty() && !(op instanceof DrawBitmap))
                                .map(DrawOp::reach))
                .reduce(space.canvas(), Box::union);
        boolean near = space.canvas().grown(NEAR).contains(extent)
                && metric == 1
                && new Box(0, 0, 1, 1).grown(NEAR).contains(ink)
                && ops.stream().allMatch(live -> movesLittle(live, space));
        int length = largest(texts, TextPlan::reach) <= FAR ? 2 : 4;
        var characters = new BitSet();
        texts.forEach(plan -> characters.or(plan.text().run().characters()));

        values.stream()
                .map(value -> value instanceof ListValue list ? list.item() : value)
                .filter(TextValue.class::isInstance)
                .forEach(text -> characters.or(((TextValue) text).allowed()));
        long span = graphs.stream().mapToLong(graph -> graph.range().span()).reduce(0, Math::max);
        return new RuntimeTypes(
                near ? 1 : space.canvas().grown(2 * FAR).contains(extent) ? 2 : 4,
                length,
                metric,
                Bytes.sizeFor(0, Math.max(0, characters.length() - 1)),
                Bytes.sizeFor(0, longest + 1L),
                Math.max(2, Bytes.sizeFor(0, largestTable(ops, fonts, texts))),
                Bytes.sizeFor(
                        0,
                        largest(
                                all(ops, DrawBitmap.class).toList(),
                                bitmap -> bitmap.frames().size())),
                Bytes.sizeFor(0, largest(graphs, graph -> graph.reach().height())),
                3 * span > 0xFFFF_FFFFL ? 8 : Math.max(2, Bytes.sizeFor(0, 3 * span)),
                longest,
                ink);
    }

    /** Returns the bytes of one line in a text's layout. */
    int lineBytes() {
        return 2 * index + 2 * place + 1;
    }

    /** Tells whether 8 bits hold a bar's input, and a line's extent with its sign. */
    private static boolean movesLittle(LiveOp live, PanelSpace space) {
        Box reach = live.op().reach();
        if (live.op() instanceof DrawBar bar) {
            return ShapePrinter.endOf(bar, live.area(), space).max() <= 0xFF;
        }
        int across = live.op() instanceof DrawGraph graph ? reach.width() / (graph.slots() - 1) + 1 : reach.width();
        boolean hasLines = live.op() instanceof DrawNeedle || live.op() instanceof DrawGraph;
        return !hasLines || Math.max(across, reach.height()) <= Byte.MAX_VALUE;
    }

    private static long largestTable(List<LiveOp> ops, FaceSubsets fonts, List<TextPlan> texts) {
        Stream<Long> frames = ops.stream()
                .map(live -> live.op() instanceof DrawBitmap bitmap
                        ? bitmap.frames().size()
                                * (live.area().width() + 24L)
                                * (live.area().height() + 24L)
                                / 8
                        : 0L);
        Stream<Long> labels = texts.stream()
                .flatMap(plan -> plan.text().run().leaves())
                .map(part -> part instanceof TextPart.Label label
                        ? label.labels().stream()
                                .mapToLong(words -> 4L * words.length() + 2)
                                .sum()
                        : 0L);
        return Stream.of(frames, labels, fonts.all().stream().map(subset -> 2 * subset.mostBytes()))
                .flatMap(sizes -> sizes)
                .reduce(0L, Math::max);
    }

    private static <T extends DrawOp> Stream<T> all(List<LiveOp> ops, Class<T> kind) {
        return ops.stream().map(LiveOp::op).filter(kind::isInstance).map(kind::cast);
    }

    private static <T> int largest(List<T> items, ToIntFunction<T> size) {
        return items.stream().mapToInt(size).reduce(1, Math::max);
    }
}
