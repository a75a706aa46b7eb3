package dev.oledsmith.studio.values;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.edit.Uses;
import dev.oledsmith.design.edit.ValueEdits;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.io.Words;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.Notice;
import dev.oledsmith.studio.entry.EditingStyles;
import dev.oledsmith.studio.widgets.Widgets;
import dev.oledsmith.value.Value;
import dev.oledsmith.value.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The live values, a row each. */
public final class ValuesTab {
    private final Editor editor;
    private final ReadingsModel readings;
    private final Parent root;
    private final List<ValueRow> shown = new ArrayList<>();

    private @Nullable Design counted;
    private Map<Reference, Long> uses = Map.of();

    @FXML
    private VBox rows;

    @FXML
    private MenuButton add;

    @FXML
    private HBox trying;

    @FXML
    private Label tryingNote;

    @FXML
    private Button keepAll;

    @FXML
    private Button resetAll;

    public ValuesTab(Editor editor, Consumer<Notice> notices) {
        this.readings = new ReadingsModel(editor, notices);
        this.editor = editor;
        this.root = EditingStyles.apply(Widgets.load("values", this));
        for (ValueType type : ValueType.values()) {
            var item = new MenuItem(ValueRow.label(type));
            item.setId("add-" + Words.id(type));
            item.setOnAction(event -> {
                if (editor.apply("Add value", state -> ValueEdits.addValue(state, type))) {
                    shown.get(shown.size() - 1).openSettings();
                }
            });
            add.getItems().add(item);
        }
        keepAll.setOnAction(event -> readings.keep(readings.tried()));
        resetAll.setOnAction(event -> readings.backToSamples(readings.tried()));
        editor.onDesignOrReadingsChanged(this::update);
    }

    public Parent root() {
        return root;
    }

    /** A row follows the value at its position, so that renaming one does not take the focus away. */
    private void update() {
        Widgets.show(trying, !readings.tried().isEmpty());
        tryingNote.setText("Trying " + Words.counted(readings.tried().size(), "value") + ". Exports use the samples.");
        List<Map.Entry<String, Value>> values =
                List.copyOf(editor.design().library().values().entrySet());
        if (values.size() < shown.size()) {
            shown.forEach(ValueRow::retire);
            shown.clear();
            rows.getChildren().clear();
        }
        if (!editor.design().equals(counted)) {
            counted = editor.design();
            uses = Uses.counts(counted);
        }
        for (int i = 0; i < values.size(); i++) {
            String name = values.get(i).getKey();
            Value value = values.get(i).getValue();
            if (i == shown.size()) {
                shown.add(new ValueRow(editor, readings, i, name, value));
                rows.getChildren().add(shown.get(i));
            }
            shown.get(i).show(name, value, uses.getOrDefault(Reference.value(name), 0L));
        }
    }
}
