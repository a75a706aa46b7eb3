package dev.oledsmith.studio.canvas;

import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.entry.Completion;
import dev.oledsmith.studio.entry.CompletionPopup;
import java.util.function.Supplier;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Takes the keys while text is typed on the canvas. It is an unseen text area, for its editing keys and input methods. */
final class TextInput extends TextArea {
    TextInput(Editor editor, CanvasModel model, Node canvas, Runnable caretMoved, Supplier<Point2D> belowCaret) {
        setId("canvas-text");
        setAccessibleText("Text on the canvas");
        setManaged(false);
        setMouseTransparent(true);
        setOpacity(0);
        setVisible(false);
        resize(400, 200);
        model.textEntry().addListener((property, before, entry) -> {
            if (entry == null && isFocused()) {
                canvas.requestFocus();
            }
            setVisible(entry != null);
            if (entry != null) {
                setText(entry.typed());
                requestFocus();
                selectAll();
            }
        });
        textProperty().addListener((property, before, text) -> model.type(text));
        CompletionPopup.install(
                this, before -> Completion.inText(before, editor.design().library()), belowCaret);
        selectionProperty().addListener((property, before, after) -> caretMoved.run());
        focusedProperty().addListener((property, before, focused) -> {
            // Switching to another program, say to copy a word, does not end the typing.
            if (!focused && getScene().getFocusOwner() != this) {
                model.commitText();
            }
        });
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && event.isShiftDown()) {
                replaceSelection("\n");
            } else if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.TAB) {
                model.commitText();
            } else if (event.getCode() == KeyCode.ESCAPE) {
                model.escape();
            } else {
                return;
            }
            event.consume();
        });
    }
}
