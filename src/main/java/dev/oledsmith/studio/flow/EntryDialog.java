package dev.oledsmith.studio.flow;

import dev.oledsmith.studio.entry.CheckedInput;
import dev.oledsmith.studio.entry.Completion;
import dev.oledsmith.studio.entry.EditingStyles;
import dev.oledsmith.studio.entry.WordingProblems;
import dev.oledsmith.studio.widgets.Dialogs;
import java.util.Optional;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextField;

/** Asks for one line, such as an expression. It completes names, and takes only what can be used. */
record EntryDialog(Dialogs dialogs, String question, String initial) {
    private static final int WIDTH = 420;

    /** For a line that has no names to complete. */
    <T> Optional<T> ask(Function<String, T> read) {
        return ask(before -> Completion.NONE, read);
    }

    /** The reader fails with what is wrong. */
    <T> Optional<T> ask(Function<String, Completion> completer, Function<String, T> read) {
        var input = new TextField(initial);
        input.setId("entry");
        input.setAccessibleText(question);
        var field = new CheckedInput(input, completer, typed -> WordingProblems.ofReading(typed.strip(), read));
        field.setPrefWidth(WIDTH);
        field.getStyleClass().add("dialog-body");
        Dialog<ButtonType> dialog = dialogs.prepared(new Dialog<>(), "Oledsmith");
        dialog.setHeaderText(question);
        dialog.getDialogPane().setContent(EditingStyles.apply(field));
        dialog.getDialogPane().getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
        dialog.getDialogPane().lookupButton(ButtonType.OK).addEventFilter(ActionEvent.ACTION, event -> {
            if (!field.check()) {
                event.consume();
            }
        });
        dialog.setOnShown(event -> Platform.runLater(input::requestFocus));
        return dialog.showAndWait()
                .filter(ButtonType.OK::equals)
                .map(answer -> read.apply(input.getText().strip()));
    }
}
