package dev.oledsmith.studio.view;

import dev.oledsmith.studio.model.Document;
import dev.oledsmith.studio.model.Editor;
import dev.oledsmith.studio.model.Exporter;
import dev.oledsmith.studio.model.FontJobs;
import dev.oledsmith.studio.model.ImageJobs;
import dev.oledsmith.studio.model.Importer;
import dev.oledsmith.studio.model.Jobs;
import dev.oledsmith.studio.model.LiveModel;
import dev.oledsmith.studio.model.Opened;
import dev.oledsmith.studio.model.Services;
import dev.oledsmith.studio.tool.CanvasModel;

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
        LiveModel live) {

    static Workspace of(Opened opened, Services services) {
        var editor = new Editor(opened.renderer(), services.notices());
        var jobs = new Jobs(services.ui(), services.notices());
        var fonts = new FontJobs(editor, services, jobs);
        var images = new ImageJobs(editor, services, jobs);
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
                new LiveModel(editor, services));
    }
}
