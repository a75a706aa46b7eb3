package dev.oledsmith.studio.entry;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;
import org.jspecify.annotations.Nullable;

/** Offers completions under a field while it is typed in. The arrows choose, Enter or Tab accepts, and Esc closes. */
public final class CompletionPopup {
    private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");

    private final TextInputControl field;
    private final Function<String, Completion> completer;
    private final Supplier<Point2D> place;
    private final VBox rows = new VBox();
    private @Nullable Popup popup;
    private Completion offered = new Completion("", List.of(), "");
    private int chosen;

    private CompletionPopup(TextInputControl field, Function<String, Completion> completer, Supplier<Point2D> place) {
        this.field = field;
        this.completer = completer;
        this.place = place;
    }

    /** The completer gets the text before the caret. The place is on the screen. */
    public static void install(
            TextInputControl field, Function<String, Completion> completer, Supplier<Point2D> place) {
        var completion = new CompletionPopup(field, completer, place);
        // Later, because the key has not changed the text yet.
        field.addEventFilter(KeyEvent.KEY_TYPED, event -> {
            if (completion.isShowing()
                    || event.getCharacter().chars().anyMatch(code -> !Character.isISOControl(code))) {
                Platform.runLater(completion::update);
            }
        });
        field.caretPositionProperty().addListener((property, before, after) -> {
            if (completion.isShowing()) {
                Platform.runLater(completion::update);
            }
        });
        field.focusedProperty().addListener((property, before, after) -> completion.hide());
    }

    private boolean isShowing() {
        return popup != null && popup.isShowing();
    }

    private void hide() {
        if (popup != null) {
            popup.hide();
        }
    }

    private void update() {
        Completion now = completer.apply(field.getText(0, field.getCaretPosition()));
        if (now.choices().isEmpty() || !field.isFocused()) {
            hide();
            return;
        }
        if (now.equals(offered) && isShowing()) {
            return;
        }
        offered = now;
        rows.getChildren().setAll(now.choices().stream().map(this::row).toList());
        choose(0);
        popup = popup == null ? newPopup() : popup;
        if (!popup.isShowing()) {
            Point2D at = place.get();
            popup.show(field.getScene().getWindow(), at.getX(), at.getY());
        }
    }

    /** A popup sees its owner's keys first, and the owner does not see those that it consumes. */
    private Popup newPopup() {
        var made = new Popup();
        rows.setId("completions");
        rows.getStyleClass().add("root");
        EditingStyles.apply(rows);
        made.getContent().add(rows);
        made.setAutoHide(true);
        made.setConsumeAutoHidingEvents(false);
        made.getScene().addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            // Keys can arrive faster than the list is brought up to date.
            update();
            if (!made.isShowing()) {
                return;
            }
            switch (event.getCode()) {
                case UP -> choose(chosen - 1);
                case DOWN -> choose(chosen + 1);
                case ENTER, TAB -> accept(offered.choices().get(chosen));
                case ESCAPE -> hide();
                default -> {
                    return;
                }
            }
            event.consume();
        });
        return made;
    }

    private Label row(String choice) {
        var row = new Label(choice);
        row.setMaxWidth(Double.MAX_VALUE);
        row.setOnMouseClicked(event -> accept(choice));
        return row;
    }

    private void choose(int index) {
        chosen = Math.floorMod(index, offered.choices().size());
        for (int i = 0; i < rows.getChildren().size(); i++) {
            rows.getChildren().get(i).pseudoClassStateChanged(CHOSEN, i == chosen);
        }
    }

    private void accept(String choice) {
        hide();
        int caret = field.getCaretPosition();
        boolean closed = field.getText().substring(caret).matches("(?s)[^{}\\s]*}.*");
        field.replaceText(caret - offered.typed().length(), caret, choice + (closed ? "" : offered.closer()));
    }
}
