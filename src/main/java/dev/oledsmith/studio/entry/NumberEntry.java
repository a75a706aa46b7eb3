package dev.oledsmith.studio.entry;

import dev.oledsmith.io.UserException;
import dev.oledsmith.studio.document.NumberInput;
import dev.oledsmith.value.Range;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;

/**
 * Gives a text field the habits of a number field: a click selects it all, the arrows step it, and dragging its label
 * scrubs it. A step is the range's last decimal, and ten of those with Shift.
 */
public final class NumberEntry {
    private static final int LONG_STEP = 10;
    private static final double DRAG_PER_STEP = 3;

    private final TextField field;
    private final Supplier<Range> range;
    private final Consumer<String> write;
    private final Runnable done;
    private Supplier<String> whenEmpty = () -> "";
    private boolean enteredByClick;
    private double draggedFrom;

    private NumberEntry(TextField field, Supplier<Range> range, Consumer<String> write, Runnable done) {
        this.field = field;
        this.range = range;
        this.write = write;
        this.done = done;
    }

    /**
     * @param write takes each number that is stepped to
     * @param done is told when the key or the button is let go, so that a run of steps can be one undo step
     */
    public static NumberEntry install(TextField field, Supplier<Range> range, Consumer<String> write, Runnable done) {
        var entry = new NumberEntry(field, range, write, done);
        field.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> entry.enteredByClick = !field.isFocused());
        field.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (entry.enteredByClick && field.getSelection().getLength() == 0) {
                field.selectAll();
            }
        });
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN) {
                entry.step(event.getCode() == KeyCode.UP ? 1 : -1, event.isShiftDown());
                field.selectAll();
                event.consume();
            }
        });
        field.addEventFilter(KeyEvent.KEY_RELEASED, event -> done.run());
        return entry;
    }

    /** Sets the number that an empty field steps from. */
    public NumberEntry startingFrom(Supplier<String> automatic) {
        whenEmpty = automatic;
        return this;
    }

    /** A click on the label without a drag goes to the field. */
    public void scrubbedBy(Node label) {
        label.setCursor(Cursor.H_RESIZE);
        label.setOnMousePressed(event -> {
            draggedFrom = event.getScreenX();
            field.requestFocus();
        });
        label.setOnMouseDragged(event -> {
            int steps = (int) ((event.getScreenX() - draggedFrom) / DRAG_PER_STEP);
            draggedFrom += steps * DRAG_PER_STEP;
            if (steps != 0 && !field.isDisabled()) {
                step(steps, event.isShiftDown());
            }
        });
        label.setOnMouseReleased(event -> {
            done.run();
            field.selectAll();
        });
    }

    private void step(int steps, boolean far) {
        Range limits = range.get();
        long now;
        try {
            now = NumberInput.evaluate(field.getText().isBlank() ? whenEmpty.get() : field.getText())
                    .movePointRight(limits.decimals())
                    .intValue();
        } catch (UserException e) {
            // Half a sum, or a selection whose numbers differ, is nothing to step from.
            return;
        }
        String next = limits.text(limits.clamped(now + (long) steps * (far ? LONG_STEP : 1)));
        field.setText(next);
        write.accept(next);
    }
}
