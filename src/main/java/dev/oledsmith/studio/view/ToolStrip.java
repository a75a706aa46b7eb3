package dev.oledsmith.studio.view;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import dev.oledsmith.studio.model.Editor;
import dev.oledsmith.studio.model.Notice;
import dev.oledsmith.studio.tool.CanvasModel;
import dev.oledsmith.studio.tool.Tool;
import dev.oledsmith.studio.tool.Tools;
import dev.oledsmith.studio.ui.PanelPicker;
import dev.oledsmith.studio.ui.Widgets;
import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Separator;
import javafx.scene.control.ToggleButton;

/** The top of the window: the tools, the panel picker, the live link and export. */
final class ToolStrip {
    private ToolStrip() {}

    static List<Node> items(Workspace workspace, ActionBinder actions, Node liveControl) {
        List<Node> items = new ArrayList<>();
        for (Tool tool : Tools.DRAWING) {
            items.add(toolButton(tool, workspace.canvas(), actions));
        }
        items.add(liveTools(workspace.canvas(), actions));
        Editor editor = workspace.editor();
        var picker = new PanelPicker(
                profile -> editor.apply("Change panel", state -> state.withPanel(setup -> setup.withProfile(profile))),
                unusable -> workspace.services().notices().accept(Notice.of(unusable)));
        editor.onDesignChanged(() -> picker.show(editor.design().panel().profile()));
        var export = new Button("Export");
        export.getStyleClass().add(Styles.ACCENT);
        export.setOnAction(event -> actions.run("Export"));
        actions.describe(export, "Export");
        items.addAll(List.of(
                new Separator(Orientation.VERTICAL),
                actions.button("Image"),
                actions.button("Icon"),
                actions.button("Component")));
        items.addAll(List.of(
                new Separator(Orientation.VERTICAL), actions.button("Undo"), actions.button("Redo"), Widgets.spacer()));
        items.addAll(List.of(picker, actions.button("Rotate Panel"), liveControl, export));
        return items;
    }

    private static Node toolButton(Tool tool, CanvasModel canvas, ActionBinder actions) {
        var button = new ToggleButton(null, Widgets.icon(tool.face().icon()));
        button.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT);
        actions.describe(button, tool.face().name());
        Runnable mirror = () -> button.setSelected(canvas.tool().get() == tool);
        button.setOnAction(event -> {
            actions.run(tool.face().name());
            mirror.run();
        });
        canvas.tool().addListener((property, before, after) -> mirror.run());
        mirror.run();
        return button;
    }

    private static Node liveTools(CanvasModel canvas, ActionBinder actions) {
        MenuButton button = Widgets.named(new MenuButton(null, Widgets.icon("gauge")), "Live elements");
        button.setId("live-tools");
        button.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT, Tweaks.NO_ARROW);
        for (Tool tool : Tools.LIVE) {
            var item = new MenuItem(tool.face().name(), Widgets.icon(tool.face().icon()));
            item.setOnAction(event -> actions.run(tool.face().name()));
            button.getItems().add(item);
        }
        var images = new MenuItem(EditActions.MAKE_SWITCH, Widgets.icon("image-multiple-outline"));
        images.setOnAction(event -> actions.run(EditActions.MAKE_SWITCH));
        button.getItems().add(images);
        canvas.tool().addListener((property, before, tool) -> {
            boolean chosen = Tools.LIVE.contains(tool);
            button.setGraphic(Widgets.icon(chosen ? tool.face().icon() : "gauge"));
            button.getStyleClass().removeAll(Styles.ACCENT, Styles.FLAT);
            button.getStyleClass().add(chosen ? Styles.ACCENT : Styles.FLAT);
        });
        return button;
    }
}
