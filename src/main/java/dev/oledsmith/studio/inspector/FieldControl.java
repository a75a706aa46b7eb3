package dev.oledsmith.studio.inspector;

import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.studio.actions.Action;
import dev.oledsmith.studio.actions.ContextMenus;
import dev.oledsmith.studio.entry.CheckedInput;
import dev.oledsmith.studio.entry.NumberEntry;
import dev.oledsmith.studio.widgets.PixelImages;
import dev.oledsmith.studio.widgets.Widgets;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The control for one field of the inspector. */
final class FieldControl {
    private static final String MIXED = "Mixed";

    private static final int SAMPLE_ZOOM = 2;
    private static final int SAMPLE_WIDTH = 78;
    private static final int SAMPLE_HEIGHT = 32;

    private final InspectorModel model;
    private final Field field;
    private final Control control;

    private final Region node;
    private Consumer<Optional<String>> display = value -> {};
    private String shown = "";
    private boolean refreshing;
    private boolean retired;

    FieldControl(InspectorModel model, Field field, Label rowLabel, boolean sharesRow, Runnable editRows) {
        this.model = model;
        this.field = field;
        this.control = switch (field.input()) {
            case NUMBER, OPTIONAL_NUMBER -> text(new TextField());
            case LINE, CONDITION, FORMULA -> text(new TextField());
            case ROWS -> link(editRows);
            case WORDING, PARAGRAPH -> paragraph();
            case FLAG -> flag(sharesRow);
            case NAME, CHOICE, FONT -> choice();
        };
        Widgets.explained(Widgets.named(control, field.label()), FieldWords.help(field))
                .setId("field-" + field.key());
        control.setMaxWidth(Double.MAX_VALUE);
        control.setMinWidth(0);
        if (field.isNumber()) {
            node = number((TextField) control, rowLabel, sharesRow);
        } else if (field.input() == Field.ControlType.CONDITION || field.input() == Field.ControlType.WORDING) {
            node = checked((TextInputControl) control);
        } else if (field.input() == Field.ControlType.FORMULA) {
            node = withValueList(checked((TextInputControl) control));
        } else {
            node = control;
        }
        node.setMinWidth(0);
        node.setPrefWidth(control instanceof CheckBox ? Control.USE_COMPUTED_SIZE : 1);
        HBox.setHgrow(node, Priority.ALWAYS);
    }

    Region node() {
        return node;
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

        Widgets.commitOnLeave(input, () -> shown, this::write);
        display = value -> {
            input.setPromptText(value.isPresent() ? FieldWords.whenEmpty(field) : MIXED);
            if (!input.getText().equals(shown)) {
                input.setText(shown);
            }
        };
        return input;
    }

    /** A field that shares its row has a short label of its own, inside it, to scrub by. */
    private Region number(TextField input, Label rowLabel, boolean sharesRow) {
        Label handle = Widgets.label(sharesRow ? FieldWords.handle(field) : "", "number-handle");
        handle.setId("handle-" + field.key());
        Label unit = Widgets.label(FieldWords.unit(field), "number-unit");
        unit.visibleProperty().bind(input.textProperty().isNotEmpty());
        unit.managedProperty().bind(unit.visibleProperty());
        unit.setOnMouseClicked(event -> input.requestFocus());
        Stream.of(handle, unit).forEach(label -> label.setMinWidth(Region.USE_PREF_SIZE));
        Widgets.show(handle, sharesRow);
        input.setPrefWidth(1);
        HBox.setHgrow(input, Priority.ALWAYS);
        Consumer<String> step = value -> {
            if (!retired) {
                model.step(field, value);
                refresh();
            }
        };
        NumberEntry.install(input, field::range, step, model::endSteps)
                .startingFrom(() -> model.automatic(field))
                .scrubbedBy(sharesRow ? handle : rowLabel);
        var box = new HBox(handle, input, unit);
        box.getStyleClass().add("number-box");
        return box;
    }

    private Region checked(TextInputControl input) {
        var box = new CheckedInput(
                input, before -> model.completion(field, before), typed -> model.problem(field, typed));
        display = display.andThen(value -> box.check());
        return field.input() == Field.ControlType.WORDING ? box : box.holdingEnter();
    }

    private Region withValueList(Region input) {
        MenuButton list = Widgets.named(new MenuButton(), "Choose a value");
        list.setId("list-" + field.key());
        list.getStyleClass().add("value-list");
        list.setMinWidth(Region.USE_PREF_SIZE);
        list.disableProperty().bind(control.disableProperty());
        field.choices()
                .forEach(name ->
                        list.getItems().add(ContextMenus.item(Action.of("choose-value", name, () -> write(name)))));
        input.setMinWidth(0);
        HBox.setHgrow(input, Priority.ALWAYS);
        return new HBox(2, input, list);
    }

    private Control link(Runnable open) {
        var button = new Button();
        button.setOnAction(event -> open.run());
        display = value -> button.setText(value.orElse(MIXED));
        return button;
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
        box.setConverter(Widgets.converter(id -> FieldWords.choice(field, id)));
        box.setButtonCell(new ListCell<>() {
            @Override
            protected void updateItem(@Nullable String item, boolean empty) {
                super.updateItem(item, empty);
                setText(shown.isEmpty() ? MIXED : FieldWords.choice(field, Objects.requireNonNullElse(item, shown)));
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
            box.setVisibleRowCount(5);
        }
        display = value -> box.setValue(value.orElse(null));
        return box;
    }

    private static Node warning() {
        Node icon = Widgets.icon("alert-outline");
        icon.getStyleClass().add("lacking");
        icon.setAccessibleText("It lacks characters of this text");
        return icon;
    }

    /** All fonts are at one zoom, so that their sizes compare; what does not fit is cut off. */
    private ListCell<String> fontCell() {
        ListCell<String> cell = Widgets.cell(name -> name, name -> {
            Bitmap sample = model.sample(name, SAMPLE_WIDTH);
            Bitmap cut =
                    sample.cropped(new Box(0, 0, SAMPLE_WIDTH, Math.max(1, Math.min(sample.height(), SAMPLE_HEIGHT))));
            var row = new VBox(
                    new Label(name, model.lacksCharacters(name) ? warning() : null),
                    PixelImages.view(cut, SAMPLE_WIDTH * SAMPLE_ZOOM, SAMPLE_HEIGHT * SAMPLE_ZOOM, SAMPLE_ZOOM));
            row.getStyleClass().add("font-row");
            return row;
        });
        cell.getStyleClass().add("font-cell");
        cell.setPrefWidth(SAMPLE_WIDTH * SAMPLE_ZOOM + 20);

        return cell;
    }
}
