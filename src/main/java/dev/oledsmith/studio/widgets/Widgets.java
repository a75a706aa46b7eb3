package dev.oledsmith.studio.widgets;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.fxml.FXMLLoader;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** Makes the controls that recur, each with a tooltip and an accessible name. */
public final class Widgets {
    private static final String FOLDER = "/dev/oledsmith/studio/";

    private static final int TOOLTIP_WIDTH = 460;

    private Widgets() {}

    public static URL resource(String name) {
        return requireNonNull(Widgets.class.getResource(FOLDER + name), name);
    }

    /** Loads a view from its controller's package, and fills in the controller's fields. */
    public static Parent load(String view, Object controller) {
        var loader = new FXMLLoader(requireNonNull(controller.getClass().getResource(view + ".fxml"), view));
        loader.setController(controller);
        try {
            return loader.load();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns a Material Design icon by its name. */
    public static MaterialIcon icon(String name) {
        return new MaterialIcon(name);
    }

    public static Button iconButton(String icon, String name, Runnable action) {
        var button = new Button(null, icon(icon));
        button.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT);
        button.setOnAction(event -> action.run());
        return named(button, name);
    }

    public static <C extends Control> C named(C control, String name) {
        control.setAccessibleText(name);
        return explained(control, name);
    }

    /** Gives a control a tooltip. Each is a window, which is slow to make, so it is made when the mouse first comes. */
    public static <C extends Control> C explained(C control, String help) {
        control.setAccessibleHelp(help);
        control.setOnMouseEntered(event -> {
            if (control.getTooltip() == null) {
                var tooltip = new Tooltip();
                tooltip.textProperty().bind(control.accessibleHelpProperty());
                tooltip.setWrapText(true);
                // The Esc that closes it is meant for the window.
                tooltip.setConsumeAutoHidingEvents(false);
                tooltip.setMaxWidth(TOOLTIP_WIDTH);
                tooltip.setShowDelay(javafx.util.Duration.millis(400));
                tooltip.setShowDuration(javafx.util.Duration.seconds(20));
                control.setTooltip(tooltip);
            }
        });
        return control;
    }

    public static Label label(String text, String... styleClasses) {
        var label = new Label(text);
        label.getStyleClass().addAll(styleClasses);
        return label;
    }

    public static Region spacer() {
        var spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        return spacer;
    }

    /** Shows a node, or hides it and gives its room to the others. */
    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** Gives the focus to the first control in a pane that can take it, and returns whether there is one. */
    public static boolean focusFirstIn(Node pane) {
        if (!pane.isVisible() || pane.isDisabled()) {
            return false;
        }
        if (pane.isFocusTraversable()) {
            pane.requestFocus();
            return true;
        }
        return pane instanceof Parent parent
                && parent.getChildrenUnmodifiable().stream().anyMatch(Widgets::focusFirstIn);
    }

    /** Returns a converter for a picker that is not typed into. */
    public static <T> StringConverter<T> converter(Function<T, String> text) {
        return new StringConverter<>() {
            @Override
            public String toString(@Nullable T item) {
                return item == null ? "" : text.apply(item);
            }

            @Override
            public @Nullable T fromString(String typed) {
                return null;
            }
        };
    }

    /** Returns a list cell that shows a node made for each item. */
    public static <T> ListCell<T> cell(Function<T, String> accessibleName, Function<T, Node> content) {
        var cell = new ListCell<T>() {
            @Override
            protected void updateItem(@Nullable T item, boolean empty) {
                super.updateItem(item, empty);
                setGraphic(empty || item == null ? null : content.apply(item));
                setAccessibleText(empty || item == null ? null : accessibleName.apply(item));
            }
        };
        // Without a width of its own, a cell fits the list and needs no sideways scrolling.
        cell.setPrefWidth(0);
        return cell;
    }

    /** Makes a field commit on Enter or when focus leaves it, and revert on Esc. In a text area, Shift+Enter is a new line. */
    public static void commitOnLeave(TextInputControl field, Supplier<String> current, Consumer<String> commit) {
        Runnable finish = () -> {
            if (!field.getText().equals(current.get())) {
                commit.accept(field.getText());
                field.setText(current.get());
            }
        };
        field.focusedProperty().addListener((property, before, focused) -> {
            if (!focused) {
                finish.run();
            }
        });
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && event.isShiftDown() && field instanceof TextArea) {
                field.replaceSelection("\n");
                event.consume();
            } else if (event.getCode() == KeyCode.ENTER) {
                finish.run();
                field.selectAll();
                event.consume();
            } else if (event.getCode() == KeyCode.ESCAPE) {
                field.setText(current.get());
            } else if (event.getCode() == KeyCode.TAB && field instanceof TextArea && !event.isControlDown()) {
                // A text area would keep Tab for itself, and passes the focus on only with Ctrl.
                field.fireEvent(new KeyEvent(
                        KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, event.isShiftDown(), true, false, false));
                event.consume();
            }
        });
    }
}
