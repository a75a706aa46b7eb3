package dev.oledsmith.program;

import dev.oledsmith.device.MenuView;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Rounded;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The entries of a {@link MenuView}, one in each slot, with the cursor's inverted. While that is edited, only its value is.
 *
 * @param list the slots together
 * @param track where the scroll bar's thumb slides; empty if there is none
 * @param texts the label, and the value if a row has one, as the first slot has them. They read {@link Expression.RowInput}s
 */
public record DrawMenu(Box list, int pitch, Box track, List<DrawText> texts, List<DrawnRow> rows) implements DrawOp {
    /**
     * One row.
     *
     * @param count how many entries it has
     * @param value the value that it edits; 0 if none
     * @param valueWidth the columns at the right that are inverted during an edit
     */
    public record DrawnRow(Expression count, Expression value, Expression valueWidth) {}

    public int slots() {
        return list.height() / pitch;
    }

    /** Returns what shows for some readings, as operations that still follow the values in their texts. */
    public List<DrawOp> ops(Readings readings) {
        MenuCursor cursor = readings.cursor();
        int[] counts = rows.stream()
                .mapToInt(row -> (int) row.count.evaluate(readings))
                .toArray();
        var view = new MenuView(counts, cursor.row(), cursor.item(), slots());
        List<DrawOp> ops = new ArrayList<>();
        for (int at = view.top(); at < view.end(); at++) {
            boolean edited = cursor.editing() && at == view.position();
            for (DrawText text : texts) {
                ops.add(inRow(text, view.rowAt(at), view.itemAt(at), edited ? cursor : MenuCursor.FIRST)
                        .moved(0, (at - view.top()) * pitch));
            }
        }
        if (view.total() > 0) {
            int width = cursor.editing()
                    ? (int) rows.get(view.cursorRow()).valueWidth.evaluate(readings)
                    : list.width();
            int y = list.y() + view.cursorSlot() * pitch;
            ops.add(DrawBitmap.of(Rounded.block(new Box(list.right() - width, y, width, pitch)), Ink.XOR));
        }
        if (!track.isEmpty()) {
            int y = track.y() + view.thumbOffset(track.height());
            var thumb = new Box(track.x(), y, track.width(), view.thumbSize(track.height()));
            ops.add(DrawBitmap.of(Rounded.block(thumb), Ink.ON));
        }
        return ops;
    }

    /** Returns one of its texts for one row, with any item and any value, in the first slot. */
    public static DrawText inRow(DrawText text, int row) {
        return text.withRun(text.run()
                .mapped(input -> input instanceof Expression.RowInput read && read.part() == Expression.RowPart.ROW
                        ? Expression.of(row)
                        : input));
    }

    @Override
    public Ink ink() {
        return Ink.ON;
    }

    @Override
    public Box reach() {
        return texts.stream()
                .map(DrawText::reach)
                .flatMap(first -> Stream.of(first, first.moved(0, list.height() - pitch)))
                .reduce(list.union(track), Box::union);
    }

    @Override
    public DrawMenu moved(int dx, int dy) {
        List<DrawText> moved = texts.stream().map(text -> text.moved(dx, dy)).toList();
        return new DrawMenu(list.moved(dx, dy), pitch, track.moved(dx, dy), moved, rows);
    }

    @Override
    public Stream<Expression> expressions() {
        return Stream.concat(
                texts.stream().flatMap(DrawText::expressions),
                rows.stream().flatMap(row -> Stream.of(row.count, row.value, row.valueWidth)));
    }

    @Override
    public Stream<String> wholeValues() {
        return texts.stream().flatMap(DrawText::wholeValues);
    }

    @Override
    public boolean isFixed() {
        return false;
    }

    private DrawText inRow(DrawText text, int row, int item, MenuCursor edit) {
        return text.withRun(text.run().mapped(leaf -> {
            if (!(leaf instanceof Expression.RowInput input)) {
                return leaf;
            }
            return switch (input.part()) {
                case ROW -> Expression.of(row);
                case ITEM -> Expression.of(item);
                case EDITING -> Expression.of(edit.editing() ? 1 : 0);
                case VALUE -> edit.editing() ? Expression.of(edit.draft()) : rows.get(row).value;
            };
        }));
    }
}
