package dev.oledsmith.studio.entry;

import atlantafx.base.theme.Styles;
import dev.oledsmith.studio.widgets.DelayedAction;
import dev.oledsmith.studio.widgets.Widgets;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.control.Label;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;

/** A text field that completes names as they are typed, and shows under it what is wrong. */
public final class CheckedInput extends VBox {
    private static final int PAUSE_MILLISECONDS = 600;

    private final TextInputControl input;
    private final Function<String, Optional<String>> checker;
    private final Label problem = Widgets.label("", "field-problem");

    /** The completer gets the text before the caret. */
    public CheckedInput(
            TextInputControl input,
            Function<String, Completion> completer,
            Function<String, Optional<String>> checker) {
        super(2);
        this.input = input;
        this.checker = checker;
        CompletionPopup.install(input, completer, () -> input.localToScreen(0, input.getHeight()));
        problem.setId("problem-" + input.getId().replaceFirst("^field-", ""));
        problem.setWrapText(true);
        problem.setMinHeight(USE_PREF_SIZE);
        Widgets.show(problem, false);
        // Half a name is no mistake yet, so a problem waits for a pause in the typing.
        var pause = new DelayedAction(PAUSE_MILLISECONDS, this::check);
        input.textProperty().addListener((property, before, after) -> {
            pause.restart();
            if (problem.isVisible()) {
                check();
            }
        });
        getChildren().addAll(input, problem);
    }

    /** Enter would throw away an expression that cannot be read. With this, it stays to be mended. */
    public CheckedInput holdingEnter() {
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && !check()) {
                event.consume();
            }
        });
        return this;
    }

    /** Shows what is wrong now, and returns whether all is well. */
    public boolean check() {
        Optional<String> found = checker.apply(input.getText());
        problem.setText(found.orElse(""));
        Widgets.show(problem, found.isPresent());
        input.pseudoClassStateChanged(Styles.STATE_DANGER, found.isPresent());
        return found.isEmpty();
    }
}
