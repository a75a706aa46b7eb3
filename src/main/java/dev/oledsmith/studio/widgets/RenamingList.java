package dev.oledsmith.studio.widgets;

import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** A list whose rows can be renamed in place. The field floats over the row, since cells are recycled at any time. */
public class RenamingList<T> extends ListView<T> {
    /** The style class of the node in a row that shows its name. */
    public static final String NAME_STYLE = "row-name";

    private static final int FIELD_HEIGHT = 23;

    /** A list would keep these for its own editing and paging, but they are the window's shortcuts. */
    private static final Set<KeyCode> WINDOW_KEYS = Set.of(KeyCode.F2, KeyCode.PAGE_UP, KeyCode.PAGE_DOWN, KeyCode.A);

    protected RenamingList() {
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getTarget() == this && WINDOW_KEYS.contains(event.getCode())) {
                getParent().fireEvent(event.copyFor(getParent(), getParent()));
                event.consume();
            }
        });
    }

    protected final void renameInPlace(int row, String name, Consumer<String> rename) {
        layout();
        ListRows.reveal(this, row);
        applyCss();
        layout();
        lookupAll(".list-cell").stream()
                .filter(cell ->
                        cell.isVisible() && cell.getParent().isVisible() && ((ListCell<?>) cell).getIndex() == row)
                .map(cell -> cell.lookup("." + NAME_STYLE))
                .filter(Objects::nonNull)
                .findFirst()
                .ifPresent(label -> openField(sceneToLocal(label.localToScene(label.getLayoutBounds())), name, rename));
    }

    private void openField(Bounds over, String name, Consumer<String> rename) {
        Node focusedBefore = Objects.requireNonNullElse(getScene().getFocusOwner(), this);
        var field = new TextField(name);
        field.setId("rename");
        field.setAccessibleText("New name");
        field.setManaged(false);
        field.resizeRelocate(
                over.getMinX() - 4,
                over.getCenterY() - FIELD_HEIGHT / 2.0,
                getWidth() - over.getMinX() - 8,
                FIELD_HEIGHT);
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.ESCAPE) {
                field.setText(event.getCode() == KeyCode.ENTER ? field.getText() : name);
                focusedBefore.requestFocus();
                event.consume();
            }
        });
        field.focusedProperty().addListener((property, before, focused) -> {
            if (!focused && getChildren().remove(field) && !field.getText().equals(name)) {
                rename.accept(field.getText().strip());
            }
        });
        getChildren().add(field);
        field.requestFocus();
        field.selectAll();
    }
}
