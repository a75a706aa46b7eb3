package dev.oledsmith.export.c;

import dev.oledsmith.device.Graph;
import dev.oledsmith.export.source.Bytes;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.FillPattern;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.program.Direction;
import dev.oledsmith.program.DrawBar;
import dev.oledsmith.program.DrawBitmap;
import dev.oledsmith.program.DrawGraph;
import dev.oledsmith.program.DrawMenu;
import dev.oledsmith.program.DrawNeedle;
import dev.oledsmith.program.DrawRegion;
import dev.oledsmith.program.Expression;
import dev.oledsmith.program.Operator;
import dev.oledsmith.runtime.FlatScreen.LiveOp;
import dev.oledsmith.value.Range;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Prints an operation that is no text, for oledsmith_shapes.h and oledsmith_graph.h. */
record ShapePrinter(RuntimeBuild build, LiveOp live, OpInputs inputs) {
    /** Up to this many bytes on the bus, sending all of an area costs less than finding what changed in it. */
    private static final int SMALL_AREA = 48;

    OpCalls calls() {
        if (live.op() instanceof DrawBitmap bitmap) {
            return bitmap(bitmap);
        } else if (live.op() instanceof DrawBar bar) {
            return bar(bar);
        } else if (live.op() instanceof DrawRegion region) {
            return region(region);
        } else if (live.op() instanceof DrawMenu menu) {
            return new MenuPrinter(build, live, menu, inputs).calls();
        }
        return live.op() instanceof DrawGraph graph ? graph(graph) : needle((DrawNeedle) live.op());
    }

    /** Returns how far from the start of its area, on the upright panel, a bar's block ends. */
    static Expression endOf(DrawBar bar, Box area, PanelSpace space) {
        Point step = stepOf(bar, space);
        Box track = space.turned(bar.reach());
        Box shown = space.turned(area);
        int before = step.y() == 0 ? shown.x() - track.x() : shown.y() - track.y();
        Expression end = step.x() + step.y() > 0
                ? bar.travel().minus(before)
                : Expression.of((long) bar.direction().lengthOf(bar.reach()) + bar.size() - before)
                        .with(Operator.MINUS, bar.travel());
        return end.with(Operator.GREATEST, 0);
    }

    /** Returns one pixel in the bar's direction, on the upright panel. */
    private static Point stepOf(DrawBar bar, PanelSpace space) {
        int sign = bar.direction() == Direction.LEFT || bar.direction() == Direction.UP ? -1 : 1;
        Point origin = space.turned(0, 0);
        return (bar.direction().isLevel() ? space.turned(sign, 0) : space.turned(0, sign))
                .moved(-origin.x(), -origin.y());
    }

    private OpCalls bitmap(DrawBitmap bitmap) {
        List<byte[]> frames = bitmap.frames().stream()
                .map(frame -> build.space.bitmap(frame, live.area()))
                .toList();
        int page = area().y() / 8;
        if (live.conditions().isEmpty() && frames.size() == 1) {
            return OpCalls.plain(
                    "oledsmith_draw_bitmap",
                    build.constants.inFlash("bitmap", live.label(), frames.get(0)) + ", " + page,
                    "");
        }
        inputs.number(bitmap.index().plus(1), build.types.frame());
        Bytes offsets = new Bytes().number(page, 1);
        var body = new Bytes();
        Map<ByteBuffer, Integer> stored = new HashMap<>();
        for (byte[] frame : frames) {
            int at = stored.computeIfAbsent(
                    ByteBuffer.wrap(frame), unseen -> body.add(frame).size() - frame.length);
            offsets.number(1 + build.types.offset() * frames.size() + at, build.types.offset());
        }
        return fromTable(
                "oledsmith_draw_frame",
                build.constants.inFlash(
                        "frames", live.label(), offsets.add(body.toArray()).toArray()));
    }

    private OpCalls bar(DrawBar bar) {
        Expression end = endOf(bar, live.area(), build.space);
        build.use(Feature.SLIDING_BARS, end.max() > bar.size());
        inputs.number(end, build.types.place());
        String shape = String.join(
                ", ", PrintedOp.area(area()), "" + isUpright(bar, build.space), "" + bar.size(), inputs.state(0));
        String next = live.conditions().isEmpty()
                ? inputs.bypass(inputs.values.expressions().as("oledsmith_place", end))
                : "(oledsmith_place)oledsmith_get(" + inputs.buffer() + ", " + inputs.size() + ")";
        OpCalls calls =
                OpCalls.plain("oledsmith_draw_bar", shape, "oledsmith_take_bar(ui, " + shape + ", " + next + ");");
        return bar.pattern() == FillPattern.SOLID
                ? calls
                : calls.withPattern(build.constants.inFlash(
                        "pattern", Words.id(bar.pattern()), build.space.pattern(bar::patternAt)));
    }

    private OpCalls region(DrawRegion region) {
        String member = inputs.values.regionMember(region);
        inputs.number(Expression.of(1), 1);
        inputs.add(Integer.BYTES, to -> "oledsmith_put(%s, 4, v->%s.fills);".formatted(to, member));
        return OpCalls.plain(
                "oledsmith_draw_region",
                "*(%s) ? OLEDSMITH_VALUES_OF(states).%s.pages : NULL, %s"
                        .formatted(inputs.state(0), member, PrintedOp.sides(region.reach())),
                "oledsmith_take_whole(ui, %s, %s, %s, %s);"
                        .formatted(PrintedOp.area(area()), inputs.state(0), inputs.buffer(), inputs.size()));
    }

    private OpCalls needle(DrawNeedle needle) {
        inputs.number(Expression.of(1), 1);
        inputs.number(needle.toX().minus(needle.from().x()), build.types.place());
        inputs.number(needle.toY().minus(needle.from().y()), build.types.place());
        byte[] hub = new Bytes()
                .numbers(IntStream.of(needle.from().x(), needle.from().y()), build.types.place())
                .toArray();
        return fromTable("oledsmith_draw_needle", build.constants.inFlash("hub", live.label(), hub));
    }

    private OpCalls graph(DrawGraph graph) {
        Box box = graph.reach();
        Range range = graph.range();
        int shares = graph.bars() ? graph.slots() : graph.slots() - 1;
        int width = graph.bars() ? box.width() : box.width() - 1;
        int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(range.span()) - Short.SIZE);
        long factor = ((box.height() - 1L) << Short.SIZE) / ((range.span() >> shift) + Integer.signum(shift));
        build.use(graph.bars() ? Feature.BAR_GRAPHS : Feature.LINE_GRAPHS, true);
        build.use(Feature.FITTED_GRAPHS, graph.fits());
        Optional<String> onDemand = inputs.values.levelsOnDemand();
        build.use(Feature.LEVELS_ON_DEMAND, onDemand.isPresent());
        String levels = "%s, %s, %s, %s, %s"
                .formatted(graph.slots(), inputs.values.samples(graph), range.min(), range.max(), box.height() - 1);
        inputs.add(
                onDemand.isPresent() ? 0 : graph.slots() * build.types.level(),
                to -> graph.fits()
                        ? "oledsmith_put_fitted_levels(%s, %s);".formatted(onDemand.orElse(to), levels)
                        : "oledsmith_put_levels(%s, %s, %s, %s);"
                                .formatted(onDemand.orElse(to), levels, shift, factor));
        String fields = place(box.x()) + ", " + place(box.bottom()) + ", "
                + SourceText.list(IntStream.of(
                        width / shares,
                        width % shares,
                        shares,
                        graph.slots(),
                        graph.bars() ? Graph.gap(box.width(), graph.slots()) : -1));
        String arguments = "&"
                + build.constants.inFlash(
                        "graph", live.label(), "oledsmith_graph %s", List.of(fields), 3 * build.types.place() + 4)
                + ", " + onDemand.orElse(inputs.state(0));
        return OpCalls.plain(
                "oledsmith_draw_graph",
                arguments,
                "oledsmith_take_graph(ui, " + arguments + ", " + inputs.buffer() + ");");
    }

    private OpCalls fromTable(String routine, String table) {
        String taken =
                String.join(", ", "(ui", PrintedOp.area(area()), inputs.state(0), inputs.buffer(), "" + inputs.size());
        return OpCalls.plain(
                routine,
                table + ", " + inputs.state(0),
                isSmall(area())
                        ? "oledsmith_take_whole" + taken + ");"
                        : "oledsmith_take_pixels" + taken + ", " + routine + ", " + table + ");");
    }

    private Box area() {
        return build.space.turned(live.area());
    }

    static boolean isUpright(DrawBar bar, PanelSpace space) {
        return stepOf(bar, space).y() != 0;
    }

    static boolean isSmall(Box area) {
        return PanelSpace.busBytes(area) <= SMALL_AREA;
    }

    static String place(int coordinate) {
        return (coordinate < 0 ? "(oledsmith_place)" : "") + coordinate;
    }
}
