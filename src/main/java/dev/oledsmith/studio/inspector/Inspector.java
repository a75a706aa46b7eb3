package dev.oledsmith.studio.inspector;

import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.entry.EditingStyles;
import dev.oledsmith.studio.widgets.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The selection's properties. Its controls are rebuilt only when the set of fields changes, so that typing is not cut off. */
public final class Inspector extends ScrollPane {
    private static final int LABEL_WIDTH = 84;

    private final VBox sheet = new VBox();
    private final InspectorModel model;
    private final OverrideControls overrides;
    private final Runnable editRows;
    private final List<FieldControl> controls = new ArrayList<>();
    private final StringProperty heading = new SimpleStringProperty();

    private List<Object> builtFor = List.of();

    public Inspector(Editor editor, Runnable editRows) {
        this.editRows = editRows;
        this.model = new InspectorModel(editor);
        this.overrides = new OverrideControls(editor);
        setId("inspector");
        EditingStyles.apply(this);
        sheet.getStyleClass().add("field-sheet");
        setContent(sheet);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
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
            sheet.getChildren().setAll(rows.stream().map(this::row).toList());
        }
        controls.forEach(FieldControl::refresh);
    }

    /** Scrolls to the foot of a row that has grown, as by an error under its field. */
    private void reveal(Node row) {
        double hidden = sheet.getHeight() - getViewportBounds().getHeight();
        if (hidden > 0) {
            setVvalue(Math.max(
                    getVvalue(),
                    Math.min(
                            1,
                            (row.getBoundsInParent().getMaxY()
                                            + sheet.getSpacing()
                                            - getViewportBounds().getHeight())
                                    / hidden)));
        }
    }

    private Node row(InspectorModel.FieldRow row) {
        Label label = Widgets.label(row.label(), "field-label");
        label.setId("label-" + row.fields().get(0).key());
        label.setMinWidth(LABEL_WIDTH);
        label.setPrefWidth(LABEL_WIDTH);
        var box = new HBox(label);
        box.getStyleClass().add("field-row");
        for (Field field : row.fields()) {
            var control = new FieldControl(model, field, label, row.fields().size() > 1, editRows);
            controls.add(control);
            box.getChildren().add(control.node());
            overrides.decorate(field, label, box);
        }
        box.heightProperty().addListener((property, before, after) -> {
            if (box.isFocusWithin()) {
                Platform.runLater(() -> reveal(box));
            }
        });
        return box;
    }
}
