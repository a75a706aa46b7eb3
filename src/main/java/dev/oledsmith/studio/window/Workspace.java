package dev.oledsmith.studio.window;

import dev.oledsmith.studio.assets.Importer;
import dev.oledsmith.studio.canvas.CanvasModel;
import dev.oledsmith.studio.document.Document;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.Jobs;
import dev.oledsmith.studio.document.LoadedProject;
import dev.oledsmith.studio.document.Services;
import dev.oledsmith.studio.export.Exporter;
import dev.oledsmith.studio.fonts.FontJobs;
import dev.oledsmith.studio.fonts.FontOptionsDialog;
import dev.oledsmith.studio.images.ImageDialogs;
import dev.oledsmith.studio.images.ImageJobs;
import dev.oledsmith.studio.link.LiveModel;
import dev.oledsmith.studio.play.PlayModel;
import dev.oledsmith.studio.widgets.Dialogs;

/** The view models behind one project window. */
public record Workspace(
        Services services,
        Editor editor,
        Jobs jobs,
        Document document,
        CanvasModel canvas,
        Importer importer,
        FontJobs fonts,
        ImageJobs images,
        Exporter exporter,
        LiveModel live,
        PlayModel play) {

    static Workspace of(LoadedProject opened, Services services, Dialogs dialogs) {
        var editor = new Editor(opened.renderer(), services.notices());
        var jobs = new Jobs(services.ui(), services.notices());
        var fonts = new FontJobs(
                editor, services, jobs, (font, choices) -> new FontOptionsDialog(font, choices, dialogs).ask());
        var images = new ImageJobs(editor, services, jobs, new ImageDialogs(dialogs));
        var live = new LiveModel(editor, services);
        return new Workspace(
                services,
                editor,
                jobs,
                new Document(opened, editor, services, jobs),
                new CanvasModel(editor, services.settings().snapping()::get),
                new Importer(editor, services, jobs, fonts, images),
                fonts,
                images,
                new Exporter(editor, services, jobs),
                live,
                new PlayModel(editor, live, services, jobs, () -> System.nanoTime() / 1_000_000));
    }
}
