package dev.oledsmith.studio.link;

import dev.oledsmith.export.bridge.BridgeBoard;
import dev.oledsmith.export.bridge.BridgeKeys;
import dev.oledsmith.export.bridge.BridgeSketch;
import dev.oledsmith.panel.BusKind;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.studio.document.Services;
import dev.oledsmith.studio.export.Exporter;
import dev.oledsmith.studio.widgets.Dialogs;
import dev.oledsmith.studio.widgets.Widgets;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Shows how to wire the project's panel to a board, and saves the bridge for it. */
final class BridgeDialog {
    private final Services services;
    private final Exporter exporter;

    private final PanelSetup panel;

    @FXML
    private VBox body;

    @FXML
    private ComboBox<BridgeBoard> board;

    @FXML
    private CheckBox microPython;

    @FXML
    private CheckBox withKeys;

    @FXML
    private Label keysNote;

    @FXML
    private GridPane wires;

    @FXML
    private Label warning;

    BridgeDialog(PanelSetup panel, Services services, Exporter exporter) {
        this.services = services;
        this.exporter = exporter;
        this.panel = panel;
    }

    void show(Dialogs dialogs) {
        Widgets.load("bridge", this);
        board.getItems().setAll(BridgeBoard.values());
        board.setConverter(Widgets.converter(BridgeBoard::title));
        board.valueProperty().addListener((property, before, chosen) -> showWires(chosen));
        board.setValue(BridgeBoard.UNO);
        withKeys.selectedProperty().addListener((property, before, chosen) -> showWires(board.getValue()));
        keysNote.setText(BridgeSketch.KEYS_NOTE);
        warning.setText(BridgeSketch.LOGIC_WARNING);
        BridgeSketch.notes(panel)
                .forEach(note -> body.getChildren().add(body.getChildren().size() - 1, paragraph(note)));
        var save = new ButtonType("Save…", ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = dialogs.prepared(new Dialog<>(), "Wire and Save the Bridge");
        dialog.setHeaderText(panel.profile().id() + " on " + panel.bus());
        dialog.getDialogPane().getStylesheets().add(LiveWindow.STYLESHEET);
        dialog.getDialogPane().setContent(body);
        dialog.getDialogPane().getButtonTypes().addAll(save, ButtonType.CANCEL);
        Stream.of(withKeys.selectedProperty(), board.valueProperty())
                .forEach(choice -> choice.addListener((property, before, chosen) ->
                        body.getScene().getWindow().sizeToScene()));
        dialog.showAndWait()
                .filter(save::equals)
                .flatMap(answer -> services.files().folder("Choose Where to Put the Bridge"))
                .ifPresent(this::saveIn);
    }

    private void showWires(BridgeBoard chosen) {
        microPython.setDisable(!chosen.runsMicroPython());
        microPython.setSelected(microPython.isSelected() && chosen.runsMicroPython());
        warning.pseudoClassStateChanged(PseudoClass.getPseudoClass("applies"), chosen.hasFiveVoltLogic());
        wires.getChildren().clear();
        wires.addRow(0, Widgets.label("Panel", "heading"), Widgets.label(chosen.title(), "heading"));
        chosen.wires(panel.bus())
                .forEach(wire ->
                        wires.addRow(wires.getRowCount(), new Label(wire.panelPin()), new Label(wire.boardPin())));
        if (withKeys.isSelected()) {
            wires.addRow(0, Widgets.label("Keys", "heading"), Widgets.label("Pin", "heading"));
            int row = 1;
            for (BridgeBoard.Wire wire : keys().wires()) {
                wires.add(new Label(wire.panelPin()), 2, row);
                wires.add(new Label(wire.boardPin()), 3, row++);
            }
        }
    }

    private BridgeKeys keys() {
        return withKeys.isSelected() ? board.getValue().usualKeys(panel.bus()) : BridgeKeys.NONE;
    }

    private void saveIn(Path parent) {
        BridgeKeys keys = keys();
        Set<BusKind> buses = board.getValue().busesBeside(keys);
        boolean python = microPython.isSelected();
        Path folder = parent.resolve(python ? "oledsmith_bridge_micropython" : "oledsmith_bridge");
        exporter.save(
                folder,
                () -> python
                        ? BridgeSketch.microPython(buses, panel, keys)
                        : BridgeSketch.arduino(folder, buses, panel, keys));
    }

    private static Label paragraph(String text) {
        Label label = Widgets.label(text, "paragraph");
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }
}
