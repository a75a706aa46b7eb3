package dev.oledsmith.studio.inspector;

import dev.oledsmith.studio.widgets.PixelImages;
import dev.oledsmith.studio.widgets.Widgets;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The control for one field of the inspector. */
final class FieldControl {
    private static final String MIXED = "Mixed";
    private static final int LONG_STEP = 10;
    private static final int SAMPLE_WIDTH = 128;

    private final InspectorModel model;
    private final Field field;
    private final Control control;

    private Consumer<Optional<String>> display = value -> {};
    private String shown = "";
    private boolean refreshing;
    private boolean retired;

    FieldControl(InspectorModel model, Field field, boolean sharesRow) {
        this.model = model;
        this.field = field;
        this.control = switch (field.input()) {
            case NUMBER, OPTIONAL_NUMBER -> number();
            case LINE, CONDITION -> text(new TextField());
            case PARAGRAPH -> paragraph();
            case FLAG -> flag(sharesRow);
            case CHOICE, FONT -> choice();
        };
        Widgets.named(control, field.label()).setId("field-" + field.key());
        control.setMaxWidth(Double.MAX_VALUE);
        control.setMinWidth(0);
        control.setPrefWidth(control instanceof CheckBox ? Control.USE_COMPUTED_SIZE : 1);
        HBox.setHgrow(control, Priority.ALWAYS);
    }

    Control control() {
        return control;
    }

    /** Stops it writing. It is about to lose the focus, by when the selection is another. */
    void retire() {
        retired = true;
    }

    void refresh() {
        if (retired) {
            return;
        }
        Optional<String> value = model.read(field);
        shown = value.orElse("");
        refreshing = true;
        display.accept(value);
        refreshing = false;
        control.setDisable(!model.isEditable(field));
    }

    private void write(String value) {
        if (!refreshing && !retired) {
            model.write(field, value);
            refresh();
        }
    }

    private <C extends TextInputControl> C text(C input) {
        String whenEmpty = switch (field.input()) {
            case OPTIONAL_NUMBER -> "Auto";
            case CONDITION -> "Always; or level < 20";
            default -> "None";
        };
        Widgets.commitOnLeave(input, () -> shown, this::write);
        display = value -> {
            input.setPromptText(value.isPresent() ? whenEmpty : MIXED);
            if (!input.getText().equals(shown)) {
                input.setText(shown);
            }
        };
        return input;
    }

    private Control number() {
        TextField input = text(new TextField());
        input.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN) {
                model.step(field, (event.getCode() == KeyCode.UP ? 1 : -1) * (event.isShiftDown() ? LONG_STEP : 1));
                input.selectAll();
                event.consume();
            }
        });
        return input;
    }

    private Control paragraph() {
        TextArea input = text(new TextArea());
        input.setPrefRowCount(2);
        input.setWrapText(true);
        return input;
    }

    private Control flag(boolean labelled) {
        var box = new CheckBox(labelled ? field.label() : "");
        box.setOnAction(event -> write(Boolean.toString(box.isSelected())));
        display = value -> {
            box.setIndeterminate(value.isEmpty());
            box.setSelected(shown.equals("true"));
        };
        return box;
    }

    /** While the list is open, moving through it changes nothing; the choice counts when it closes. */
    private Control choice() {
        var box = new ComboBox<>(FXCollections.observableArrayList(field.choices()));
        box.setPromptText(MIXED);
        box.setButtonCell(new ListCell<>() {
            @Override
            protected void updateItem(@Nullable String item, boolean empty) {
                super.updateItem(item, empty);
                setText(shown.isEmpty() ? MIXED : Objects.requireNonNullElse(item, shown));
            }
        });
        Runnable commit = () -> {
            if (!box.isShowing() && box.getValue() != null && !box.getValue().equals(shown)) {
                write(box.getValue());
            }
        };
        box.setOnAction(event -> commit.run());
        box.setOnHidden(event -> commit.run());
        if (field.input() == Field.ControlType.FONT) {
            // Cells are made anew at each opening, so that they show the text as it is now.
            box.setOnShowing(event -> box.setCellFactory(list -> fontCell()));
            box.setVisibleRowCount(6);
        }
        display = value -> box.setValue(value.orElse(null));
        return box;
    }

    private ListCell<String> fontCell() {
        ListCell<String> cell = Widgets.cell(name -> name, name -> {
            var row =
                    new VBox(new Label(name), PixelImages.view(model.sample(name, SAMPLE_WIDTH), SAMPLE_WIDTH, 32, 2));
            row.getStyleClass().add("font-row");
            return row;
        });
        cell.getStyleClass().add("font-cell");

        return cell;
    }
}
