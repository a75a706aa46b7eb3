package dev.oledsmith.design.element;

import dev.oledsmith.design.step.Fill;
import dev.oledsmith.design.step.Stamp;
import dev.oledsmith.design.step.Step;
import dev.oledsmith.design.step.Writing;
import dev.oledsmith.design.value.Formula;
import dev.oledsmith.design.value.Operator;
import dev.oledsmith.design.value.Part;
import dev.oledsmith.design.value.Phrase;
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
import dev.oledsmith.value.ChoiceValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * An enumeration's options as rows, the chosen one inverted. The list scrolls to keep that row near the middle.
 *
 * @param rowHeight 0 for two more than the font's line
 * @param padding the columns before each label
 */
public record MenuList(
        int x, int y, int width, int height, String value, String font, int rowHeight, int padding, boolean scrollbar)
        implements Boxed, LiveDrawable {
    private static final int PADDING = 2;
    private static final int THUMB_WIDTH = 3;

    static final Kind KIND = Kind.boxed(
            "menu",
            "Menu",
            MenuList.class,
            VALUE,
            Text.FONT,
            Property.whole("rowHeight", "Row height", 0, 256, 0),
            Property.whole("padding", "Padding", 0, 64, PADDING),
            Property.flag("scrollbar", "Scroll bar", true));

    public static MenuList of(Box box, String value) {
        return new MenuList(box.x(), box.y(), box.width(), box.height(), value, Fonts.DEFAULT, 0, PADDING, true);
    }

    @Override
    public List<Step> steps(Resources resources) {
        List<String> options =
                resources.value(value, ChoiceValue.class, "an enum").options();
        Formula.Input chosen = resources.input(value);
        Font face = resources.font(font);
        int pitch = Math.min(height, rowHeight > 0 ? rowHeight : face.lineHeight() + 2);
        int rows = Math.min(options.size(), height / pitch);
        int hidden = options.size() - rows;
        Formula first = chosen.minus((rows - 1) / 2).with(Operator.GREATEST, 0).with(Operator.LEAST, hidden);
        boolean hasThumb = scrollbar && hidden > 0 && width > 2 * THUMB_WIDTH;
        var list = new Box(x, y, hasThumb ? width - THUMB_WIDTH - 1 : width, rows * pitch);
        var style = new TextStyle(
                Math.max(1, list.width() - padding), pitch, Align.LEFT, VerticalAlign.MIDDLE, false, true, 0, 0, 1);
        List<Step> steps = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            Part label = hidden == 0 ? new Part.Literal(options.get(row)) : new Part.Label(options, first.plus(row));
            var writing = new Writing(
                    new Phrase(List.of(label)),
                    font,
                    face,
                    style,
                    x + padding,
                    y + row * pitch,
                    Writing.NO_PLATE,
                    Ink.ON);
            steps.add(hidden == 0 ? Stamp.of(writing.shape(), Ink.ON) : writing);
        }
        steps.add(Fill.sliding(list, chosen.with(Operator.MINUS, first).with(Operator.TIMES, pitch), pitch, Ink.XOR));
        if (hasThumb) {
            var track = new Box(x + width - THUMB_WIDTH, y, THUMB_WIDTH, height);
            int thumb = Math.min(height, Math.max(THUMB_WIDTH, height * rows / options.size()));
            steps.add(Stamp.of(
                    Rounded.block(track).masked(track, (px, py) -> px == track.x() + 1 && (py - y) % 2 == 0), Ink.ON));
            steps.add(Fill.sliding(track, chosen.shareOf(height - thumb), thumb, Ink.ON));
        }
        return steps;
    }

    @Override
    public Optional<Phrase> wording(Values values) {
        return Optional.of(new TextTemplate("{" + value + "}").phrase(values));
    }

    @Override
    public String summary() {
        return value + " menu";
    }
}
