package dev.oledsmith.studio.export;

import dev.oledsmith.export.Targets;
import dev.oledsmith.export.api.Target;
import dev.oledsmith.io.Words;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.Notice;
import dev.oledsmith.studio.document.Services;
import dev.oledsmith.studio.widgets.Clipboards;
import dev.oledsmith.studio.widgets.Widgets;
import java.util.List;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableBooleanValue;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.SelectionMode;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** The generated source, a line a row, so that a large project scrolls as easily as a small one. */
public final class CodeTab {
    private final CodeModel model;
    private final Parent root;

    @FXML
    private ComboBox<Target> target;

    @FXML
    private ComboBox<String> file;

    @FXML
    private Button copy;

    @FXML
    private ListView<String> code;

    @FXML
    private Label remarks;

    public CodeTab(Editor editor, Services services, ObservableBooleanValue watched) {
        this.model = new CodeModel(editor, services.ui());
        this.root = Widgets.load("code", this);
        target.getItems().setAll(Targets.ALL);
        target.setConverter(Widgets.converter(Target::id));
        target.valueProperty().bindBidirectional(model.target());
        file.valueProperty().addListener((property, before, after) -> showFile());
        model.listings().addListener((property, before, listings) -> {
            List<String> names = listings.stream().map(CodeModel.Listing::name).toList();
            if (!names.equals(file.getItems())) {
                file.getItems().setAll(names);
                file.getSelectionModel().selectFirst();
            }
            showFile();
        });
        remarks.textProperty()
                .bind(model.remarks()
                        .map(all -> all.stream()
                                .map(remark -> model.listings().get().isEmpty() ? remark : Words.capitalised(remark))
                                .collect(Collectors.joining(" "))));
        remarks.visibleProperty().bind(remarks.textProperty().isNotEmpty());
        remarks.managedProperty().bind(remarks.visibleProperty());
        model.watched().bind(watched);
        copy.disableProperty().bind(file.valueProperty().isNull());
        copy.setOnAction(event -> {
            Clipboards.copy(String.join("\n", code.getItems()) + "\n");
            services.notices().accept(Notice.info("Copied " + file.getValue() + "."));
        });
        code.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        code.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.C && event.isShortcutDown()) {
                Clipboards.copy(String.join("\n", code.getSelectionModel().getSelectedItems()));
                event.consume();
            }
        });
    }

    public Parent root() {
        return root;
    }

    private void showFile() {
        model.listings().get().stream()
                .filter(listing -> listing.name().equals(file.getValue()))
                .findFirst()
                .ifPresentOrElse(listing -> code.getItems().setAll(listing.lines()), code.getItems()::clear);
    }
}
