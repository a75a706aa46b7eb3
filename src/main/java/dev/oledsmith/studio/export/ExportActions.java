package dev.oledsmith.studio.export;

import dev.oledsmith.design.ExportSettings;
import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.render.ContactSheet;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.studio.actions.Action;
import dev.oledsmith.studio.document.Document;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.Jobs;
import dev.oledsmith.studio.document.Notice;
import dev.oledsmith.studio.document.Services;
import dev.oledsmith.studio.widgets.Dialogs;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;

/** The File menu's exports. */
public final class ExportActions {
    private final Editor editor;
    private final Services services;
    private final Document document;
    private final Jobs jobs;
    private final Exporter exporter;
    private final Dialogs dialogs;
    private final ExportConsent consent;

    public ExportActions(
            Editor editor, Services services, Document document, Jobs jobs, Exporter exporter, Dialogs dialogs) {
        this.editor = editor;
        this.services = services;
        this.document = document;
        this.jobs = jobs;
        this.exporter = exporter;
        this.dialogs = dialogs;
        this.consent = new ExportConsent(services);
    }

    public List<Action> actions() {
        return List.of(
                Action.of("export", "Export…", this::export, "Shortcut+E"),
                Action.of("export-again", "Export Again", this::exportAgain, "F5"),
                Action.of("firmware-size", "Firmware Size…", this::showCosts),
                Action.of("save-contact-sheet", "Save Contact Sheet…", this::saveContactSheet));
    }

    private void showCosts() {
        var table = new CostTable(editor.savedRenderer(), services.ui());
        table.highlight(Exporter.targetOf(editor.design()));
        table.getStyleClass().add("dialog-body");
        Dialog<ButtonType> dialog = dialogs.prepared(new Dialog<>(), "Firmware Size");
        dialog.getDialogPane().setContent(table);
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        dialog.show();
    }

    private void saveContactSheet() {
        Renderer renderer = editor.savedRenderer();
        Consumer<Notice> notices = services.notices();
        services.files()
                .saveOther("screens.png")
                .ifPresent(file -> jobs.runToEnd(
                        "Drawing the contact sheet",
                        () -> {
                            AtomicFiles.write(file, ContactSheet.png(renderer));
                            return Notice.info("Wrote " + file + ".");
                        },
                        notices,
                        failure -> notices.accept(Notice.of(failure))));
    }

    private void export() {
        new ExportDialog(editor, services, document, dialogs).ask().ifPresent(settings -> {
            consent.give(document.file(), settings);
            exporter.export(settings, document.file());
        });
    }

    private void exportAgain() {
        ExportSettings settings = editor.design().export();
        if (settings == null) {
            export();
        } else if (consent.isGiven(document.file(), settings)) {
            exporter.export(settings, document.file());
        }
    }
}
