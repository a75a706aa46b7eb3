package dev.oledsmith.design.element;

import dev.oledsmith.design.flow.MenuRow;
import dev.oledsmith.design.value.TextTemplate;
import dev.oledsmith.design.value.Values;
import dev.oledsmith.font.Align;
import dev.oledsmith.font.Font;
import dev.oledsmith.font.TextStyle;
import dev.oledsmith.font.VerticalAlign;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.program.DrawMenu;
import dev.oledsmith.program.DrawText;
import dev.oledsmith.program.Expression;
import dev.oledsmith.program.GlyphRun;
import dev.oledsmith.program.Operator;
import dev.oledsmith.program.TextPart;
import dev.oledsmith.value.Value;
import dev.oledsmith.value.ValueSettings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Compiles the texts of a menu's rows. */
final class MenuRows {
    private final MenuList menu;
    private final Resources resources;

    MenuRows(MenuList menu, Resources resources) {
        this.menu = menu;
        this.resources = resources;
    }

    /** The project's values, of which one is read from the entry that is being drawn. */
    private record EntryValues(Values all, String name, Expression.RowPart part) implements Values {
        @Override
        public Expression input(String wanted) {
            Expression whole = all.input(wanted);
            return wanted.equals(name) ? new Expression.RowInput(part, whole.min(), whole.max()) : whole;
        }

        @Override
        public Expression known(String wanted) {
            Expression edited = new Expression.RowInput(Expression.RowPart.EDITING, 0, 1).isTrue();
            return wanted.equals(name) && part == Expression.RowPart.VALUE
                    ? all.known(wanted).with(Operator.OR, edited)
                    : all.known(wanted);
        }

        @Override
        public String translated(String source) {
            return all.translated(source);
        }

        @Override
        public <T> List<T> forLanguages(List<T> labels) {
            return all.forLanguages(labels);
        }

        @Override
        public Collection<String> valueNames() {
            return all.valueNames();
        }

        @Override
        public ValueSettings settings(String wanted) {
            return all.settings(wanted);
        }

        @Override
        public Optional<Value> value(String wanted) {
            return all.value(wanted);
        }

        @Override
        public long time() {
            return all.time();
        }
    }

    /** Returns a row's label, on one line. */
    static GlyphRun label(MenuRow row, Values values) {
        return new TextTemplate(values.translated(row.label()))
                .oneLine()
                .run(new EntryValues(values, row.list(), Expression.RowPart.ITEM));
    }

    /** Returns what a row shows at the right. */
    static GlyphRun value(MenuRow row, Values values) {
        return new TextTemplate(row.edit().isEmpty() ? "" : "{" + row.edit() + "}")
                .run(new EntryValues(values, row.edit(), Expression.RowPart.VALUE));
    }

    DrawMenu draw(Box list, int pitch, Box track) {
        List<DrawText> texts = new ArrayList<>(List.of(text(list, pitch, Align.LEFT, MenuRows::label)));
        DrawText values = text(list, pitch, Align.RIGHT, MenuRows::value);
        if (menu.rows().stream().anyMatch(row -> !row.edit().isEmpty())) {
            texts.add(values);
        }
        List<DrawMenu.DrawnRow> rows = new ArrayList<>();
        for (MenuRow row : menu.rows()) {
            int width = DrawMenu.inRow(values, rows.size()).travel() + 2 * menu.padding();
            rows.add(new DrawMenu.DrawnRow(
                    row.count(resources),
                    row.edit().isEmpty() ? Expression.of(0) : resources.input(row.edit()),
                    Expression.of(Math.min(width, list.width()))));
        }
        return new DrawMenu(list, pitch, track, texts, rows);
    }

    /** A slot that has no entry has the row behind the last, which is empty. */
    private DrawText text(Box list, int pitch, Align align, BiFunction<MenuRow, Values, GlyphRun> wording) {
        Font font = resources.font(menu.font());
        List<GlyphRun> runs = Stream.concat(
                        menu.rows().stream().map(row -> wording.apply(row, resources)),
                        Stream.of(new GlyphRun(List.of())))
                .toList();
        var row = new Expression.RowInput(Expression.RowPart.ROW, 0, menu.rows().size());
        var style = new TextStyle(
                Math.max(1, list.width() - 2 * menu.padding()), 0, align, VerticalAlign.TOP, false, true, 0, 0, 1);
        var text = new DrawText(
                new GlyphRun(TextPart.oneOf(row, runs)),
                menu.font(),
                font,
                style,
                list.x() + menu.padding(),
                list.y() + Math.floorDiv(pitch - font.lineHeight(), 2),
                DrawText.NO_PLATE,
                Ink.ON);
        return resources.shaped(text).drawn();
    }
}
