package dev.oledsmith.export.library;

import dev.oledsmith.export.c.PrintedOp;
import dev.oledsmith.export.library.calls.FunctionBody;
import dev.oledsmith.export.source.Identifiers;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.program.DrawMenu;
import dev.oledsmith.program.DrawText;
import dev.oledsmith.program.Expression;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Writes a menu in Python, as a loop over the entries that show. */
record MenuCalls(ScreenFunction function, TextCalls texts) {
    /** The variables of that loop. */
    record MenuNames(String cursor, String view, String slot, String row, String item, String value, String editing) {
        static MenuNames claimed(Identifiers names) {
            UnaryOperator<String> claim = name -> names.claim(name, name);
            return new MenuNames(
                    claim.apply("cursor"),
                    claim.apply("view"),
                    claim.apply("slot"),
                    claim.apply("row"),
                    claim.apply("item"),
                    claim.apply("value"),
                    claim.apply("editing"));
        }

        String of(Expression.RowPart part) {
            return switch (part) {
                case ROW -> row;
                case ITEM -> item;
                case VALUE -> value;
                case EDITING -> editing;
            };
        }
    }

    void add(DrawMenu menu) {
        MenuNames names = function.sources.menuNames;
        FunctionBody body = function.body;
        body.add(names.view + " = "
                + function.library.helper(
                        "MenuView", ofEachRow(menu, DrawMenu.DrawnRow::count), names.cursor, menu.slots()));
        body.block(
                "for %s in %s.entries()"
                        .formatted(String.join(", ", names.slot, names.row, names.item, names.editing), names.view),
                () -> {
                    body.add("%s = %s.draft if %s else %s[%s]"
                            .formatted(
                                    names.value,
                                    names.cursor,
                                    names.editing,
                                    ofEachRow(menu, DrawMenu.DrawnRow::value),
                                    names.row));
                    for (DrawText text : menu.texts()) {
                        texts.paragraph(text, text.y() + " + " + names.slot + " * " + menu.pitch());
                    }
                });
        Box list = menu.list();
        body.add(function.library.helper(
                "draw_cursor",
                function.library.display(),
                names.view,
                list.x(),
                list.y(),
                list.width(),
                menu.pitch(),
                ofEachRow(menu, DrawMenu.DrawnRow::valueWidth)));
        if (!menu.track().isEmpty()) {
            body.add(function.library.helper(
                    "draw_thumb", function.library.display(), names.view, PrintedOp.sides(menu.track())));
        }
    }

    private String ofEachRow(DrawMenu menu, Function<DrawMenu.DrawnRow, Expression> number) {
        return PythonDevice.tuple(menu.rows().stream()
                .map(number)
                .map(function.expressions()::number)
                .toList());
    }
}
