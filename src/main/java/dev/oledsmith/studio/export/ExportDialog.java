package dev.oledsmith.studio.export;

import dev.oledsmith.design.ExportSettings;
import dev.oledsmith.design.Source;
import dev.oledsmith.export.Targets;
import dev.oledsmith.export.api.Target;
import dev.oledsmith.io.InputFiles;
import dev.oledsmith.studio.document.Document;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.Services;
import dev.oledsmith.studio.widgets.Dialogs;
import dev.oledsmith.studio.widgets.Widgets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.StackPane;

/** Asks for a target and a folder, starting from those that the project remembers. */
final class ExportDialog {
    private static final ButtonType EXPORT = new ButtonType("Export", ButtonBar.ButtonData.OK_DONE);

    private final Editor editor;
    private final Services services;

    private final Dialog<ButtonType> dialog;
    private final Path projectFolder;

    @FXML
    private ComboBox<Target> exportTarget;

    @FXML
    private TextField exportFolder;

    @FXML
    private Button browse;

    @FXML
    private TextField exportPackage;

    @FXML
    private TextField exportTemplate;

    @FXML
    private Button browseTemplate;

    @FXML
    private Label optionName;

    @FXML
    private StackPane costSlot;

    ExportDialog(Editor editor, Services services, Document document, Dialogs dialogs) {
        this.editor = editor;
        this.services = services;
        this.dialog = dialogs.prepared(new Dialog<>(), "Export");
        this.projectFolder =
                document.file().map(Path::getParent).orElse(Path.of("").toAbsolutePath());
        dialog.getDialogPane().setContent(Widgets.load("export", this));
        dialog.getDialogPane().getButtonTypes().addAll(EXPORT, ButtonType.CANCEL);
    }

    Optional<ExportSettings> ask() {
        ExportSettings last = Objects.requireNonNullElse(
                editor.design().export(),
                new ExportSettings(
                        Exporter.targetOf(editor.design()).id(), new Source(projectFolder.resolve("generated")), ""));
        exportTarget.getItems().setAll(Targets.ALL);
        exportTarget.setConverter(Widgets.converter(target -> target.id() + ": " + target.description()));
        exportTarget.setValue(Exporter.targetOf(editor.design()));
        exportFolder.setText(last.folder().file().toString());
        exportPackage.setText(last.javaPackage());
        exportPackage.disableProperty().bind(exportTarget.valueProperty().map(target -> !target.takesPackage()));
        browse.setOnAction(event ->
                services.files().folder("Export To").ifPresent(folder -> exportFolder.setText(folder.toString())));
        Source template = last.template();
        exportTemplate.setText(template == null ? "" : template.file().toString());
        exportTemplate.disableProperty().bind(exportTarget.valueProperty().map(target -> !target.takesTemplate()));
        browseTemplate.disableProperty().bind(exportTemplate.disableProperty());
        browseTemplate.setOnAction(event -> services.files()
                .folder("Choose a Folder of Templates")
                .ifPresent(folder -> exportTemplate.setText(folder.toString())));
        dialog.getDialogPane()
                .lookupButton(EXPORT)
                .disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> exportFolder.getText().isBlank()
                                || (!exportTemplate.isDisable()
                                        && exportTemplate.getText().isBlank()),
                        exportFolder.textProperty(),
                        exportTemplate.textProperty(),
                        exportTemplate.disableProperty()));
        var costs = new CostTable(editor.savedRenderer(), services.ui());
        costSlot.getChildren().add(costs);
        exportTarget.valueProperty().subscribe(target -> {
            costs.highlight(target);
            optionName.setText(target.takesPackage() ? "Package" : target.takesTemplate() ? "Template" : "");
        });
        // A target has one of these at most, so they share a row.
        Stream.of(exportPackage, exportTemplate, browseTemplate)
                .forEach(control ->
                        control.visibleProperty().bind(control.disableProperty().not()));
        dialog.setOnShown(event -> Platform.runLater(exportTarget::requestFocus));
        return dialog.showAndWait()
                .filter(EXPORT::equals)
                .map(answer -> new ExportSettings(
                        exportTarget.getValue().id(),
                        place(exportFolder),
                        exportPackage.getText().strip(),
                        exportTemplate.getText().isBlank() ? null : place(exportTemplate)));
    }

    private Source place(TextField field) {
        return new Source(InputFiles.resolve(projectFolder, field.getText().strip()));
    }
}
