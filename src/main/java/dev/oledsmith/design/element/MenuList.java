package dev.oledsmith.design.element;

import dev.oledsmith.design.flow.MenuRow;
import dev.oledsmith.design.value.TextTemplate;
import dev.oledsmith.design.value.Values;
import dev.oledsmith.device.MenuView;
import dev.oledsmith.font.Align;
import dev.oledsmith.font.TextStyle;
import dev.oledsmith.font.VerticalAlign;
import dev.oledsmith.font.file.Fonts;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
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
import java.util.stream.Stream;

/**
 * Rows that keys move through, or an enumeration's options, with the chosen one inverted. The list scrolls to keep that
 * row near the middle.
 *
 * @param value the enumeration; empty if it has rows
 * @param rowHeight 0 for two more than the font's line
 * @param padding the columns before each label
 * @param loop whether the cursor goes on from one end to the other
 */
public record MenuList(
        int x,
        int y,
        int width,
        int height,
        String value,
        String font,
        int rowHeight,
        int padding,
        boolean scrollbar,
        boolean loop,
        List<MenuRow> rows)
        implements Boxed {
    public static final Property<String> VALUE =
            new Property<>("value", "Value", new Codec.Name(Reference.AssetType.VALUE), "");
    public static final Property<List<MenuRow>> ROWS = new Property<>("rows", "Rows", new Codec.RowList(), List.of());

    private static final int PADDING = 2;
    private static final int MOST_SLOTS = 100;
    private static final int THUMB_WIDTH = MenuView.THUMB_WIDTH;

    static final Kind KIND = Kind.boxed(
            "menu",
            "Menu",
            MenuList.class,
            VALUE,
            Text.FONT,
            Property.whole("rowHeight", "Row height", 0, 256, 0),
            Property.whole("padding", "Padding", 0, 64, PADDING),
            Property.flag("scrollbar", "Scroll bar", true),
            Property.flag("loop", "Loop", false),
            ROWS);

    /** What a row shows at the left, and at the right. */
    public record RowWording(GlyphRun label, GlyphRun value) {}

    public MenuList {
        rows = List.copyOf(rows);
    }

    public static MenuList of(Box box, String value) {
        return new MenuList(
                box.x(), box.y(), box.width(), box.height(), value, Fonts.DEFAULT, 0, PADDING, true, false, List.of());
    }

    /** Returns it with rows in place of its value. */
    public MenuList withRows(List<MenuRow> others) {
        return new MenuList(x, y, width, height, "", font, rowHeight, padding, scrollbar, loop, others);
    }

    @Override
    public List<DrawOp> ops(Resources resources) {
        if (value.isEmpty() == rows.isEmpty()) {
            throw new UserException("a menu has either \"rows\" or a \"value\"", "Give it one of the two.");
        }
        int pitch = Math.min(
                height, rowHeight > 0 ? rowHeight : resources.font(font).lineHeight() + 2);
        long entries = value.isEmpty()
                ? rows.stream().mapToLong(row -> row.count(resources).max()).sum()
                : options(resources).size();
        int slots =
                (int) Math.max(1, Math.min(entries, Math.min(height / pitch, value.isEmpty() ? MOST_SLOTS : height)));
        boolean hasThumb = scrollbar && entries > slots && width > 2 * THUMB_WIDTH;
        var list = new Box(x, y, hasThumb ? width - THUMB_WIDTH - 1 : width, slots * pitch);
        Box track = hasThumb ? new Box(x + width - THUMB_WIDTH, y, THUMB_WIDTH, height) : Box.EMPTY;
        List<DrawOp> dots = hasThumb
                ? List.of(DrawBitmap.of(
                        Rounded.block(track).masked(track, (px, py) -> px == track.x() + 1 && (py - y) % 2 == 0),
                        Ink.ON))
                : List.of();
        return value.isEmpty()
                ? Stream.concat(dots.stream(), Stream.of(new MenuRows(this, resources).draw(list, pitch, track)))
                        .toList()
                : optionOps(resources, list, pitch, track, dots);
    }

    @Override
    public void require(Resources resources) {
        for (MenuRow row : rows) {
            try {
                new TextTemplate(row.label()).require(resources);
                new TextTemplate(row.label()).requireClosedBraces();
                MenuRows.label(row, resources).requireOneLine();
                row.count(resources);
                if (!row.edit().isEmpty()) {
                    resources.settable(row.edit());
                }
            } catch (UserException e) {
                throw e.at("row " + Words.quoted(row.label()));
            }
        }
        ops(resources);
    }

    @Override
    public Optional<GlyphRun> wording(Values values) {
        List<GlyphRun> runs = entries(values).stream()
                .flatMap(entry -> Stream.of(entry.label(), entry.value()))
                .toList();
        var any = new Expression.RowInput(Expression.RowPart.ROW, 0, runs.size() - 1L);
        return Optional.of(runs).filter(all -> !all.isEmpty()).map(all -> new GlyphRun(TextPart.oneOf(any, all)));
    }

    /** Returns the words of each row or option. */
    public List<RowWording> entries(Values values) {
        if (value.isEmpty()) {
            return rows.stream()
                    .map(row -> new RowWording(MenuRows.label(row, values), MenuRows.value(row, values)))
                    .toList();
        }
        return values.value(value).filter(ChoiceValue.class::isInstance).stream()
                .flatMap(choice -> options(values).stream())
                .map(option -> new RowWording(option, new GlyphRun(List.of())))
                .toList();
    }

    @Override
    public String summary() {
        return value.isEmpty() ? "Menu" : value + " menu";
    }

    /** An option that names values shows them; any other stands as it is written. */
    private List<GlyphRun> options(Values values) {
        return values.shownOptions(value).stream()
                .map(option -> {
                    var template = new TextTemplate(option);
                    GlyphRun run = template.run(values);
                    return run.isFixed() || template.valueNames().isEmpty()
                            ? new GlyphRun(List.of(new TextPart.Literal(option)))
                            : run;
                })
                .toList();
    }

    private List<DrawOp> optionOps(Resources resources, Box list, int pitch, Box track, List<DrawOp> dots) {
        List<GlyphRun> options = options(resources);
        Expression chosen = resources.input(value);
        int slots = list.height() / pitch;
        int hidden = options.size() - slots;
        List<Integer> topRows = IntStream.range(0, options.size())
                .mapToObj(option -> Math.max(0, Math.min(option - (slots - 1) / 2, hidden)))
                .toList();
        Expression first = hidden == 0 ? Expression.of(0) : new Expression.Lookup(topRows, chosen);
        Expression chosenRow =
                hidden == 0 ? chosen : new Expression.Binary(Operator.MINUS, chosen, first, 0, slots - 1);
        var style = new TextStyle(
                Math.max(1, list.width() - padding), pitch, Align.LEFT, VerticalAlign.MIDDLE, false, true, 0, 0, 1);
        List<DrawOp> ops = new ArrayList<>();
        for (int slot = 0; slot < slots; slot++) {
            var run = new GlyphRun(TextPart.oneOf(first.plus(slot), options));
            var text = new DrawText(
                    run, font, resources.font(font), style, x + padding, y + slot * pitch, DrawText.NO_PLATE, Ink.ON);
            ops.add(resources.shaped(text).drawn());
        }
        ops.add(DrawBar.sliding(list, chosenRow.with(Operator.TIMES, pitch), pitch, Ink.XOR));
        ops.addAll(dots);
        if (!track.isEmpty()) {
            int thumb = Math.min(height, Math.max(THUMB_WIDTH, height * slots / options.size()));
            ops.add(DrawBar.sliding(track, chosen.shareOf(height - thumb), thumb, Ink.ON));
        }
        return ops;
    }
}
