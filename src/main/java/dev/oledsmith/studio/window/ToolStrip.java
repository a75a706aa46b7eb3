package dev.oledsmith.studio.window;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import dev.oledsmith.studio.actions.ActionControls;
import dev.oledsmith.studio.canvas.CanvasModel;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.Notice;
import dev.oledsmith.studio.tools.Tool;
import dev.oledsmith.studio.tools.Tools;
import dev.oledsmith.studio.widgets.PanelPicker;
import dev.oledsmith.studio.widgets.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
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

    static List<Node> items(Workspace workspace, ActionControls actions, Node languagePicker, Node liveControl) {
        List<Node> items = new ArrayList<>();
        for (Tool tool : Tools.DRAWING) {
            items.add(actions.withheldWith(tool.info().id(), toolButton(tool, workspace.canvas(), actions)));
        }
        items.add(actions.withheldWith("make-image-switch", liveTools(workspace.canvas(), actions)));
        Editor editor = workspace.editor();
        var picker = new PanelPicker(
                profile -> editor.apply("Change panel", state -> state.withPanel(setup -> setup.withProfile(profile))),
                unusable -> workspace.services().notices().accept(Notice.of(unusable)));
        editor.onDesignChanged(() -> picker.show(editor.design().panel().profile()));
        var export = new Button("Export");
        export.getStyleClass().add(Styles.ACCENT);
        export.setOnAction(event -> actions.registry().run("export"));
        actions.describe(export, "export");
        items.addAll(List.of(
                new Separator(Orientation.VERTICAL),
                actions.button("image"),
                actions.button("icon"),
                actions.button("component")));
        items.addAll(List.of(
                new Separator(Orientation.VERTICAL),
                actions.button("undo"),
                actions.button("redo"),
                Widgets.spacer(),
                actions.withheldWith("translations", languagePicker)));
        items.addAll(List.of(
                actions.withheldWith("rotate-panel", picker), actions.button("rotate-panel"), liveControl, export));
        return items;
    }

    private static Node toolButton(Tool tool, CanvasModel canvas, ActionControls actions) {
        var button = new ToggleButton(null, Widgets.icon(tool.info().icon()));
        button.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT);
        actions.describe(button, tool.info().id());
        Runnable mirror = () -> button.setSelected(canvas.tool().get() == tool);
        button.setOnAction(event -> {
            actions.registry().run(tool.info().id());
            mirror.run();
        });
        canvas.tool().addListener((property, before, after) -> mirror.run());
        mirror.run();
        return button;
    }

    private static Node liveTools(CanvasModel canvas, ActionControls actions) {
        MenuButton button = Widgets.named(new MenuButton(null, Widgets.icon("gauge")), "Live elements");
        button.setId("live-tools");
        button.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT, Tweaks.NO_ARROW);
        for (String id : Stream.concat(
                        Tools.LIVE.stream().map(tool -> tool.info().id()), Stream.of("make-image-switch"))
                .toList()) {
            MenuItem item = actions.item(id);
            item.setGraphic(Widgets.icon(actions.registry().get(id).icon()));
            button.getItems().add(item);
        }
        canvas.tool().addListener((property, before, tool) -> {
            boolean chosen = Tools.LIVE.contains(tool);
            button.setGraphic(Widgets.icon(chosen ? tool.info().icon() : "gauge"));
            button.getStyleClass().removeAll(Styles.ACCENT, Styles.FLAT);
            button.getStyleClass().add(chosen ? Styles.ACCENT : Styles.FLAT);
        });
        return button;
    }
}
