package dev.oledsmith.studio.view;

import dev.oledsmith.design.element.Instance;
import dev.oledsmith.design.element.Picture;
import dev.oledsmith.design.element.QrCode;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.design.element.Text;
import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.render.ContactSheet;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.studio.canvas.CanvasView;
import dev.oledsmith.studio.model.Document;
import dev.oledsmith.studio.model.Editor;
import dev.oledsmith.studio.model.FilePicker;
import dev.oledsmith.studio.model.FontJobs;
import dev.oledsmith.studio.model.FrameModel;
import dev.oledsmith.studio.model.Importer;
import dev.oledsmith.studio.model.Notice;
import dev.oledsmith.studio.model.Settings;
import dev.oledsmith.studio.tool.Tool;
import dev.oledsmith.studio.tool.Tools;
import dev.oledsmith.studio.ui.Dialogs;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The menus for files, tools and the view. */
final class WindowActions {
    private static final int ZOOM_KEYS = 6;

    private final Workspace workspace;
    private final Desktop desktop;
    private final Dialogs dialogs;
    private final CanvasView canvas;

    WindowActions(Workspace workspace, Desktop desktop, Dialogs dialogs, CanvasView canvas) {
        this.workspace = workspace;
        this.desktop = desktop;
        this.dialogs = dialogs;
        this.canvas = canvas;
    }

    Action.Menu file(Runnable close) {
        Document document = workspace.document();
        return new Action.Menu(
                "_File",
                List.of(
                        List.of(
                                Action.of("New Window…", desktop::showStart, "Shortcut+N"),
                                Action.of("Open…", this::open, "Shortcut+O"),
                                Action.of("Save", () -> document.save(() -> {}), "Shortcut+S"),
                                Action.of("Save As…", () -> document.saveAs(() -> {}), "Shortcut+Shift+S")),
                        List.of(
                                Action.of("Export…", this::export, "Shortcut+E"),
                                Action.of("Export Again", this::exportAgain, "F5"),
                                Action.of("Save Contact Sheet…", this::saveContactSheet)),
                        List.of(
                                Action.of("Close", close, "Shortcut+W"),
                                Action.of("Quit", desktop::quit, "Shortcut+Q"))));
    }

    Action.Menu tools() {
        Importer importer = workspace.importer();
        return new Action.Menu(
                "_Tools",
                List.of(
                        Tools.ALL.stream().map(this::toolAction).toList(),
                        List.of(
                                Action.of("Image…", onCanvas(importer::chooseImage), "I")
                                        .withIcon("image-outline"),
                                Action.of(
                                                "Icon…",
                                                onCanvas(() -> new IconDialog(dialogs).ask(importer::placeIcon)),
                                                "K")
                                        .withIcon("shape-outline"),
                                Action.of("Component…", onCanvas(this::placeComponent), "C")
                                        .withIcon("cube-outline")
                                        .when(() -> !workspace
                                                .editor()
                                                .design()
                                                .components()
                                                .isEmpty()))));
    }

    Action.Menu image(BottomPanel bottom) {
        Editor editor = workspace.editor();
        var frames = new FrameModel(editor);
        Supplier<String> chosen =
                () -> editor.state().only(Picture.class).orElseThrow().image();
        BooleanSupplier selected = () -> frames.clip().isPresent();
        return new Action.Menu(
                "_Image",
                List.of(
                        List.of(
                                Action.of(
                                                "Image Settings…",
                                                () -> workspace.images().changeSettings(chosen.get()),
                                                "Shift+I")
                                        .when(selected),
                                Action.of(
                                                "Export Image…",
                                                () -> ImageExportDialog.ask(dialogs, workspace.images(), chosen.get()))
                                        .when(selected),
                                Action.of(
                                        "Add QR Code",
                                        onCanvas(() -> editor.apply(
                                                "Add QR code",
                                                state -> state.adding(new QrCode(
                                                        0, 0, "https://example.com", 1, 2, QrCode.Correction.LOW)))),
                                        "Q")),
                        List.of(
                                Action.toggle("Play", bottom.playing(), "F8"),
                                Action.toggle("Onion Skin", desktop.settings().onionSkin()),
                                Action.of("Previous Frame", () -> frames.show(frames.index() - 1), "Comma")
                                        .when(selected),
                                Action.of("Next Frame", () -> frames.show(frames.index() + 1), "Period")
                                        .when(selected))));
    }

    Action.Menu font() {
        FontJobs fonts = workspace.fonts();
        return new Action.Menu(
                "F_ont",
                List.of(
                        List.of(
                                Action.of("Import Font…", fonts::choose, "Shortcut+Shift+F"),
                                Action.of("Add Installed Font…", fonts::chooseInstalled),
                                Action.of("New Font", () -> editGlyphs(fonts.addBlank()))),
                        List.of(
                                Action.of("Edit Glyphs…", () -> chosenFont().ifPresent(this::editGlyphs), "F4"),
                                Action.of("Font Options…", () -> chosenFont().ifPresent(fonts::changeOptions)),
                                Action.of(
                                        "Export Font…",
                                        () -> chosenFont()
                                                .ifPresent(name -> new FontExportDialog(dialogs).ask(fonts, name))))));
    }

    Action.Menu view(BottomPanel bottom, GlassPane glass, Runnable focusNextPane) {
        Settings settings = desktop.settings();
        return new Action.Menu(
                "_View",
                List.of(
                        List.of(
                                Action.of(
                                        "Zoom In",
                                        () -> canvas.zoom(true),
                                        "Shortcut+Equals",
                                        "Shortcut+Ignore Shift+Plus",
                                        "Shortcut+Add"),
                                Action.of("Zoom Out", () -> canvas.zoom(false), "Shortcut+Minus", "Shortcut+Subtract"),
                                Action.of("Fit Panel", canvas::fit, "Shortcut+0"),
                                Action.of("Fit Everything", canvas::fitEverything, "Shortcut+9")),
                        IntStream.range(0, ZOOM_KEYS)
                                .mapToObj(i -> Action.of(
                                        "Zoom " + (1 << i) + "×", () -> canvas.zoomTo(1 << i), Integer.toString(i + 1)))
                                .toList(),
                        List.of(
                                Action.toggle("Pixel Grid", settings.pixelGrid(), "Shift+G", "Shortcut+Quote"),
                                Action.toggle("Page Grid", settings.pageGrid(), "Shift+P"),
                                Action.toggle("Snapping", settings.snapping(), "Shift+S"),
                                Action.toggle("Wheel Zooms", settings.wheelZooms()),
                                Action.toggle("Light Theme", settings.lightTheme(), "Shortcut+Shift+T")),
                        List.of(
                                Action.toggle("Bottom Panel", bottom.open(), "Shortcut+J"),
                                Action.of("Next Glass View", glass::next, "F9"),
                                Action.of("Next Pane", focusNextPane, "F6"))));
    }

    /** Returns the selected text's font, or asks for one. */
    private Optional<String> chosenFont() {
        Editor editor = workspace.editor();
        return editor.state()
                .only(Text.class)
                .map(Text::font)
                .filter(editor.design().names(Reference.Target.FONT)::contains)
                .or(() -> dialogs.pick("Font", editor.design().names(Reference.Target.FONT)));
    }

    private void editGlyphs(String fontName) {
        new GlyphWindow(workspace, fontName).show(canvas.getScene().getWindow());
    }

    private Action toolAction(Tool tool) {
        Tool.Face face = tool.face();
        Runnable choose = () -> {
            workspace.canvas().tool().set(tool);
            canvas.focus();
        };
        return Action.of(face.name(), choose, face.keys().toArray(String[]::new))
                .withIcon(face.icon());
    }

    /** What these actions place is selected, ready to be dragged or nudged. */
    private Runnable onCanvas(Runnable place) {
        return () -> {
            workspace.canvas().tool().set(Tools.SELECT);
            canvas.focus();
            place.run();
        };
    }

    private void placeComponent() {
        List<String> names = workspace.editor().design().names(Reference.Target.COMPONENT);
        (names.size() == 1 ? Optional.of(names.get(0)) : dialogs.pick("Component to place", names))
                .ifPresent(name ->
                        workspace.editor().apply("Place component", state -> state.adding(new Instance(0, 0, name))));
    }

    private void open() {
        workspace
                .services()
                .files()
                .open("Open Project", FilePicker.Filter.PROJECTS)
                .ifPresent(file -> desktop.open(file, workspace.jobs(), dialogs, workspace.document()::replaceWith));
    }

    private void saveContactSheet() {
        Renderer renderer = workspace.editor().renderer();
        Consumer<Notice> notices = workspace.services().notices();
        workspace
                .services()
                .files()
                .saveOther("screens.png")
                .ifPresent(file -> workspace
                        .jobs()
                        .runToEnd(
                                "Drawing the contact sheet",
                                () -> {
                                    AtomicFiles.write(file, ContactSheet.png(renderer));
                                    return Notice.info("Wrote " + file + ".");
                                },
                                notices,
                                failure -> notices.accept(Notice.of(failure))));
    }

    private void export() {
        new ExportDialog(workspace, dialogs).ask().ifPresent(workspace.exporter()::export);
    }

    private void exportAgain() {
        Optional.ofNullable(workspace.editor().design().export())
                .ifPresentOrElse(workspace.exporter()::export, this::export);
    }
}
