package dev.oledsmith.studio.widgets;

import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import java.util.function.ToDoubleFunction;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** Lets the rows of a list be dragged into another order. A line shows the gap; Esc cancels. */
public final class DragReorder {
    private static final PseudoClass GAP_ABOVE = PseudoClass.getPseudoClass("gap-above");
    private static final PseudoClass GAP_BELOW = PseudoClass.getPseudoClass("gap-below");
    private static final PseudoClass INTO = PseudoClass.getPseudoClass("drop-into");
    private static final int LEAST_DRAG = 5;

    private final ListView<?> list;

    private double pressedAt = Double.NaN;
    private @Nullable ListCell<?> target;
    private final IntPredicate holdsRows;
    private DropPlace place = DropPlace.ABOVE;

    /** Where on a row something was dropped. {@code END} is the empty space under the last row. */
    public enum DropPlace {
        ABOVE,
        INTO,
        BELOW,
        END
    }

    /** Receives the row that the selection was dropped on, and whether on its lower half. */
    public interface DropHandler {
        void dropped(int row, boolean below);
    }

    private DragReorder(ListView<?> list, IntPredicate holdsRows) {
        this.list = list;
        this.holdsRows = holdsRows;
    }

    public static void install(ListView<?> list, DropHandler listener) {
        installNested(list, row -> false, (place, row) -> listener.dropped(row, place != DropPlace.ABOVE));
    }

    /** For a list in which some rows hold others: the middle of such a row takes the drop. */
    public static void installNested(ListView<?> list, IntPredicate holdsRows, ObjIntConsumer<DropPlace> listener) {
        new DragReorder(list, holdsRows).listen(listener);
    }

    private void listen(ObjIntConsumer<DropPlace> listener) {
        list.addEventFilter(
                MouseEvent.MOUSE_PRESSED,
                event -> pressedAt = event.isPrimaryButtonDown() && rowOf(event) >= 0
                        ? along(event.getX(), event.getY())
                        : Double.NaN);
        list.addEventFilter(MouseEvent.MOUSE_DRAGGED, event -> {
            if (target != null || Math.abs(along(event.getX(), event.getY()) - pressedAt) > LEAST_DRAG) {
                track(event);
            }
        });
        list.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            ListCell<?> landed = target;
            mark(null);
            if (landed != null) {
                listener.accept(place, landed.getIndex());
            }
        });
        list.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && target != null) {
                pressedAt = Double.NaN;
                mark(null);
                event.consume();
            }
        });
    }

    /** Returns the row under the mouse, or -1 for none, or where a control in the row should get the event. */
    public static int rowOf(MouseEvent event) {
        for (Node node = event.getPickResult().getIntersectedNode(); node != null; node = node.getParent()) {
            if (node instanceof ListCell<?> cell) {
                return cell.isEmpty() ? -1 : cell.getIndex();
            }
            if (node instanceof ButtonBase || node instanceof TextInputControl) {
                break;
            }
        }
        return -1;
    }

    private void track(MouseEvent event) {
        ToDoubleFunction<Node> middle = cell -> {
            Bounds bounds = cell.localToScene(cell.getLayoutBounds());
            return along(bounds.getCenterX(), bounds.getCenterY());
        };
        list.lookupAll(".list-cell").stream()
                .map(node -> (ListCell<?>) node)
                .filter(cell -> cell.isVisible() && !cell.isEmpty())
                .min(Comparator.comparingDouble(
                        cell -> Math.abs(middle.applyAsDouble(cell) - along(event.getSceneX(), event.getSceneY()))))
                .ifPresent(cell -> {
                    place = placeOn(
                            cell,
                            (along(event.getSceneX(), event.getSceneY()) - middle.applyAsDouble(cell))
                                    / along(cell.getWidth(), cell.getHeight()));
                    mark(cell);
                    if (list.lookup(".virtual-flow") instanceof javafx.scene.control.skin.VirtualFlow<?> flow) {
                        flow.scrollPixels(along(event.getX(), event.getY())
                                - Math.max(
                                        0,
                                        Math.min(
                                                along(event.getX(), event.getY()),
                                                along(list.getWidth(), list.getHeight()))));
                    }
                });
    }

    /** The offset is from the row's middle, in rows. */
    private DropPlace placeOn(ListCell<?> cell, double offset) {
        if (Math.abs(offset) < 0.3 && holdsRows.test(cell.getIndex())) {
            return DropPlace.INTO;
        }
        if (offset > 0.5 && cell.getIndex() == list.getItems().size() - 1) {
            return DropPlace.END;
        }
        return offset > 0 ? DropPlace.BELOW : DropPlace.ABOVE;
    }

    /** In a list that runs across, above is to the left. */
    private double along(double x, double y) {
        return list.getOrientation() == Orientation.HORIZONTAL ? x : y;
    }

    private void mark(@Nullable ListCell<?> cell) {
        if (target != null) {
            target.pseudoClassStateChanged(GAP_ABOVE, false);
            target.pseudoClassStateChanged(GAP_BELOW, false);
            target.pseudoClassStateChanged(INTO, false);
        }
        target = cell;
        if (cell != null) {
            cell.pseudoClassStateChanged(
                    switch (place) {
                        case ABOVE -> GAP_ABOVE;
                        case INTO -> INTO;
                        case BELOW, END -> GAP_BELOW;
                    },
                    true);
        }
    }
}
