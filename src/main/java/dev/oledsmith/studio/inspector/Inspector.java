package dev.oledsmith.studio.inspector;

import dev.oledsmith.studio.document.Editor;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.controlsfx.control.PropertySheet;
import org.controlsfx.property.editor.PropertyEditor;

/** The selection's properties. Its controls are rebuilt only when the set of fields changes, so that typing is not cut off. */
public final class Inspector extends PropertySheet {
    private final InspectorModel model;
    private final List<FieldControl> controls = new ArrayList<>();
    private final StringProperty heading = new SimpleStringProperty();

    private List<Object> builtFor = List.of();

    public Inspector(Editor editor) {
        this.model = new InspectorModel(editor);
        setId("inspector");
        setModeSwitcherVisible(false);
        setSearchBoxVisible(false);
        setPropertyEditorFactory(item -> (SheetItem) item);
        addEventFilter(KeyEvent.KEY_RELEASED, event -> editor.closeStep());
        editor.onCommitted(this::update);
    }

    public ReadOnlyStringProperty heading() {
        return heading;
    }

    private void update() {
        heading.set(model.heading());
        List<InspectorModel.FieldRow> rows = model.rows();
        // The heading is part of it because two kinds can have fields that are alike in all but their rules.
        List<Object> shape = Stream.<Object>concat(
                        Stream.of(model.heading()),
                        rows.stream()
                                .flatMap(row -> row.fields().stream())
                                .map(field -> List.of(field.key(), field.label(), field.input(), field.choices())))
                .toList();
        if (!shape.equals(builtFor)) {
            builtFor = shape;
            controls.forEach(FieldControl::retire);
            controls.clear();
            getItems().setAll(rows.stream().map(this::row).toList());
        }
        controls.forEach(FieldControl::refresh);
    }

    private SheetItem row(InspectorModel.FieldRow row) {
        var box = new HBox();
        box.getStyleClass().add("field-row");
        for (Field field : row.fields()) {
            var control = new FieldControl(model, field, row.fields().size() > 1);
            controls.add(control);
            box.getChildren().add(control.control());
        }
        return new SheetItem(
                row.label(), row.fields().stream().map(Field::label).collect(Collectors.joining(", ")), box);
    }

    /** A line of the sheet and its editor in one. Its fields read and write for themselves, so it has no value of its own. */
    private record SheetItem(String label, String description, Node node) implements Item, PropertyEditor<Object> {
        @Override
        public Class<?> getType() {
            return Object.class;
        }

        @Override
        public String getCategory() {
            return "";
        }

        @Override
        public String getName() {
            return label;
        }

        @Override
        public String getDescription() {
            return description;
        }

        @Override
        public Object getValue() {
            return label;
        }

        @Override
        public void setValue(Object value) {}

        @Override
        public Optional<ObservableValue<? extends Object>> getObservableValue() {
            return Optional.empty();
        }

        @Override
        public Node getEditor() {
            return node;
        }
    }
}
