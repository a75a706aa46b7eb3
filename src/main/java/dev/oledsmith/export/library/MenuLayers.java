package dev.oledsmith.export.library;

import dev.oledsmith.device.MenuView;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.FillPattern;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Rounded;
import dev.oledsmith.program.Direction;
import dev.oledsmith.program.DrawBar;
import dev.oledsmith.program.DrawBitmap;
import dev.oledsmith.program.DrawLayer;
import dev.oledsmith.program.DrawMenu;
import dev.oledsmith.program.DrawOp;
import dev.oledsmith.program.Expression;
import dev.oledsmith.program.Operator;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A menu with its cursor on the first entry, as ordinary layers that follow its values, hidden rows and lists. */
record MenuLayers(DrawLayer layer, DrawMenu menu) {
    List<DrawLayer> all() {
        List<DrawLayer> layers = new ArrayList<>();
        Expression before = Expression.of(0);
        for (int row = 0; row < menu.rows().size() && before.min() < menu.slots(); row++) {
            Expression after = before.with(Operator.PLUS, menu.rows().get(row).count());
            for (int slot = (int) before.min(); slot < Math.min(menu.slots(), after.max()); slot++) {
                Expression holds =
                        before.with(Operator.AT_MOST, slot).with(Operator.AND, after.with(Operator.ABOVE, slot));
                Expression item =
                        Expression.of(slot).with(Operator.MINUS, before).with(Operator.GREATEST, 0);
                layers.add(shownIf(holds, entry(row, item, slot)));
            }
            before = after;
        }
        Expression total = menu.rows().stream()
                .map(DrawMenu.DrawnRow::count)
                .reduce(Expression.of(0), (sum, count) -> sum.with(Operator.PLUS, count));
        Box first = new Box(menu.list().x(), menu.list().y(), menu.list().width(), menu.pitch());
        layers.add(shownIf(total.with(Operator.ABOVE, 0), List.of(DrawBitmap.of(Rounded.block(first), Ink.XOR))));
        if (!menu.track().isEmpty()) {
            layers.add(shownIf(total.with(Operator.ABOVE, menu.slots()), List.of(thumb(total))));
        }
        return layers;
    }

    private List<DrawOp> entry(int row, Expression item, int slot) {
        UnaryOperator<Expression> inEntry = leaf -> leaf instanceof Expression.RowInput input
                ? switch (input.part()) {
                    case ROW -> Expression.of(row);
                    case ITEM -> item;
                    case VALUE -> menu.rows().get(row).value();
                    case EDITING -> Expression.of(0);
                }
                : leaf;
        return menu.texts().stream()
                .<DrawOp>map(text -> text.withRun(text.run().mapped(inEntry)).moved(0, slot * menu.pitch()))
                .toList();
    }

    private DrawOp thumb(Expression total) {
        int height = menu.track().height();
        Expression size = Expression.of((long) height * menu.slots())
                .with(Operator.DIVIDED, total.with(Operator.GREATEST, 1))
                .with(Operator.GREATEST, MenuView.THUMB_WIDTH)
                .with(Operator.LEAST, height);
        return DrawBar.growing(menu.track(), Direction.DOWN, size, FillPattern.SOLID, Ink.ON);
    }

    private DrawLayer shownIf(Expression truth, List<DrawOp> ops) {
        List<Expression> conditions = Stream.concat(layer.conditions().stream(), Stream.of(truth))
                .filter(condition -> !condition.isConstant())
                .toList();
        return new DrawLayer(layer.label(), layer.caption(), conditions, truth.max() == 0 ? List.of() : ops);
    }
}
