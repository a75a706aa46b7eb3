package dev.oledsmith.studio.widgets;

import dev.oledsmith.design.Design;
import dev.oledsmith.studio.document.Editor;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** Makes the undo keys work in text fields: they take back what has been typed, and after that the editor's steps. */
public final class FieldUndo {
    private static final KeyCombination UNDO = KeyCombination.valueOf("Shortcut+Z");
    private static final List<KeyCombination> REDO =
            List.of(KeyCombination.valueOf("Shortcut+Shift+Z"), KeyCombination.valueOf("Shortcut+Y"));

    private final Editor editor;

    /** If the design has changed since, what the field remembers is no longer mere typing. */
    private @Nullable Design atLastKey;

    private FieldUndo(Editor editor) {
        this.editor = editor;
    }

    public static void install(Scene scene, Editor editor) {
        scene.addEventFilter(KeyEvent.KEY_PRESSED, new FieldUndo(editor)::keyPressed);
    }

    /** Leaves a pane's fields their own undo alone, since what is typed there is no edit of the design. */
    public static void exclude(Node pane) {
        pane.getProperties().put(FieldUndo.class, true);
    }

    private static boolean isExcluded(Node field) {
        return Stream.iterate(field, Objects::nonNull, Node::getParent)
                .anyMatch(node -> node.hasProperties() && node.getProperties().containsKey(FieldUndo.class));
    }

    private void keyPressed(KeyEvent event) {
        if (!(event.getTarget() instanceof TextInputControl field)
                || isExcluded(field)
                || event.getCode().isModifierKey()) {
            return;
        }
        boolean typing = editor.design().equals(atLastKey);
        if (UNDO.match(event)) {
            if (!typing || !field.isUndoable()) {
                editor.undo();
                event.consume();
            }
        } else if (REDO.stream().anyMatch(keys -> keys.match(event))) {
            if (!typing || !(field.isRedoable() || field.isUndoable())) {
                editor.redo();
                event.consume();
            }
        } else {
            atLastKey = editor.design();
        }
    }
}
