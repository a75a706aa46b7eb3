package dev.oledsmith.design.element;

import dev.oledsmith.design.value.TextTemplate;
import dev.oledsmith.design.value.Values;
import dev.oledsmith.font.Align;
import dev.oledsmith.font.Font;
import dev.oledsmith.font.TextStyle;
import dev.oledsmith.font.VerticalAlign;
import dev.oledsmith.font.file.Fonts;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Rounded;
import dev.oledsmith.program.DrawBar;
import dev.oledsmith.program.DrawBitmap;
import dev.oledsmith.program.DrawOp;
import dev.oledsmith.program.DrawText;
import dev.oledsmith.program.Expression;
import dev.oledsmith.program.GlyphRun;
import dev.oledsmith.program.Operator;
import dev.oledsmith.program.TextPart;
import dev.oledsmith.value.ChoiceValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * An enumeration's options as rows, the chosen one inverted. The list scrolls to keep that row near the middle.
 *
 * @param rowHeight 0 for two more than the font's line
 * @param padding the columns before each label
 */
public record MenuList(
        int x, int y, int width, int height, String value, String font, int rowHeight, int padding, boolean scrollbar)
        implements Boxed {
    private static final int PADDING = 2;
    private static final int THUMB_WIDTH = 3;

    static final Kind KIND = Kind.boxed(
            "menu",
            "Menu",
            MenuList.class,
            Property.VALUE,
            Text.FONT,
            Property.whole("rowHeight", "Row height", 0, 256, 0),
            Property.whole("padding", "Padding", 0, 64, PADDING),
            Property.flag("scrollbar", "Scroll bar", true));

    public static MenuList of(Box box, String value) {
        return new MenuList(box.x(), box.y(), box.width(), box.height(), value, Fonts.DEFAULT, 0, PADDING, true);
    }

    @Override
    public List<DrawOp> ops(Resources resources) {
        List<String> options =
                resources.value(value, ChoiceValue.class, "an enum").options();
        Expression.Input chosen = resources.input(value);
        Font face = resources.font(font);
        int pitch = Math.min(height, rowHeight > 0 ? rowHeight : face.lineHeight() + 2);
        int rows = Math.min(options.size(), height / pitch);
        int hidden = options.size() - rows;
        List<Integer> topRows = IntStream.range(0, options.size())
                .mapToObj(option -> Math.max(0, Math.min(option - (rows - 1) / 2, hidden)))
                .toList();
        Expression first = new Expression.Lookup(topRows, chosen);
        Expression chosenRow = hidden == 0 ? chosen : new Expression.Binary(Operator.MINUS, chosen, first, 0, rows - 1);
        boolean hasThumb = scrollbar && hidden > 0 && width > 2 * THUMB_WIDTH;
        var list = new Box(x, y, hasThumb ? width - THUMB_WIDTH - 1 : width, rows * pitch);
        var style = new TextStyle(
                Math.max(1, list.width() - padding), pitch, Align.LEFT, VerticalAlign.MIDDLE, false, true, 0, 0, 1);
        List<DrawOp> ops = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            TextPart label =
                    hidden == 0 ? new TextPart.Literal(options.get(row)) : new TextPart.Label(options, first.plus(row));
            ops.add(new DrawText(
                    new GlyphRun(List.of(label)),
                    font,
                    face,
                    style,
                    x + padding,
                    y + row * pitch,
                    DrawText.NO_PLATE,
                    Ink.ON));
        }
        ops.add(DrawBar.sliding(list, chosenRow.with(Operator.TIMES, pitch), pitch, Ink.XOR));
        if (hasThumb) {
            var track = new Box(x + width - THUMB_WIDTH, y, THUMB_WIDTH, height);
            int thumb = Math.min(height, Math.max(THUMB_WIDTH, height * rows / options.size()));
            ops.add(DrawBitmap.of(
                    Rounded.block(track).masked(track, (px, py) -> px == track.x() + 1 && (py - y) % 2 == 0), Ink.ON));
            ops.add(DrawBar.sliding(track, chosen.shareOf(height - thumb), thumb, Ink.ON));
        }
        return ops;
    }

    @Override
    public Optional<GlyphRun> wording(Values values) {
        return Optional.of(new TextTemplate("{" + value + "}").run(values));
    }

    @Override
    public String summary() {
        return value + " menu";
    }
}
