package dev.oledsmith.studio.canvas;

import dev.oledsmith.design.element.Instance;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.studio.actions.Action;
import dev.oledsmith.studio.actions.ActionMenu;
import dev.oledsmith.studio.assets.Importer;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.Services;
import dev.oledsmith.studio.icons.IconDialog;
import dev.oledsmith.studio.tools.Tool;
import dev.oledsmith.studio.tools.Tools;
import dev.oledsmith.studio.widgets.Dialogs;
import java.util.List;
import java.util.Optional;

/** The Tools menu. */
public final class ToolActions {
    private final Editor editor;
    private final CanvasModel model;
    private final CanvasView canvas;
    private final Importer importer;
    private final Services services;
    private final Dialogs dialogs;

    public ToolActions(
            Editor editor,
            CanvasModel model,
            CanvasView canvas,
            Importer importer,
            Services services,
            Dialogs dialogs) {
        this.services = services;
        this.editor = editor;
        this.model = model;
        this.canvas = canvas;
        this.importer = importer;
        this.dialogs = dialogs;
    }

    public ActionMenu menu() {

        return new ActionMenu(
                "_Tools",
                List.of(
                        Tools.ALL.stream().map(this::toolAction).toList(),
                        List.of(
                                Action.of("image", "Image…", onCanvas(importer::chooseImage), "I")
                                        .withIcon("image-outline"),
                                Action.of(
                                                "icon",
                                                "Icon…",
                                                onCanvas(() ->
                                                        new IconDialog(services, dialogs, importer::placeIcon).ask()),
                                                "K")
                                        .withIcon("shape-outline"),
                                Action.of("component", "Component…", onCanvas(this::placeComponent), "C")
                                        .withIcon("cube-outline")
                                        .when(() ->
                                                !editor.design().components().isEmpty()))));
    }

    private Action toolAction(Tool tool) {
        Tool.ToolInfo info = tool.info();
        Runnable choose = () -> {
            model.tool().set(tool);
            canvas.focus();
        };
        return Action.of(info.id(), info.name(), choose, info.keys().toArray(String[]::new))
                .withIcon(info.icon());
    }

    /** What these actions place is selected, ready to be dragged or nudged. */
    public Runnable onCanvas(Runnable place) {
        return () -> {
            model.tool().set(Tools.SELECT);
            canvas.focus();
            place.run();
        };
    }

    private void placeComponent() {
        List<String> names = editor.design().names(Reference.AssetType.COMPONENT);
        (names.size() == 1 ? Optional.of(names.get(0)) : dialogs.pick("Component to place", names))
                .ifPresent(name -> editor.apply("Place component", state -> state.adding(new Instance(0, 0, name))));
    }
}
