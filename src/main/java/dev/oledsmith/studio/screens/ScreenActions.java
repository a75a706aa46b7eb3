package dev.oledsmith.studio.screens;

import dev.oledsmith.design.ScreenId;
import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.edit.ScreenEdits;
import dev.oledsmith.pixel.Rotation;
import dev.oledsmith.studio.actions.Action;
import dev.oledsmith.studio.actions.ActionMenu;
import dev.oledsmith.studio.document.Editor;
import java.util.List;

/** The Screen menu. */
public final class ScreenActions {
    private final Editor editor;

    public ScreenActions(Editor editor) {
        this.editor = editor;
    }

    public ActionMenu menu() {
        return new ActionMenu(
                "_Screen",
                List.of(
                        List.of(
                                Action.edit(editor, "add-screen", "Add Screen", ScreenEdits::addScreen, "Shortcut+T")
                                        .withIcon("plus"),
                                Action.edit(
                                                editor,
                                                "duplicate-screen",
                                                "Duplicate Screen",
                                                ScreenEdits::duplicate,
                                                "Shortcut+Shift+D")
                                        .withIcon("content-copy"),
                                Action.edit(editor, "delete-screen", "Delete Screen", ScreenEdits::delete)
                                        .withIcon("trash-can-outline")),
                        List.of(
                                Action.of("previous-screen", "Previous Screen", () -> showNeighbour(-1), "Page Up"),
                                Action.of("next-screen", "Next Screen", () -> showNeighbour(1), "Page Down"),
                                Action.edit(
                                        editor,
                                        "move-screen-up",
                                        "Move Screen Up",
                                        state -> ScreenEdits.moveTo(
                                                state, state.screenId().index() - 1),
                                        "Shortcut+Page Up"),
                                Action.edit(
                                        editor,
                                        "move-screen-down",
                                        "Move Screen Down",
                                        state -> ScreenEdits.moveTo(
                                                state, state.screenId().index() + 2),
                                        "Shortcut+Page Down")),
                        List.of(Action.edit(editor, "rotate-panel", "Rotate Panel", ScreenActions::rotate, "Shortcut+R")
                                .withIcon("screen-rotation"))));
    }

    private static EditState rotate(EditState state) {
        return state.withPanel(
                setup -> setup.withRotation(Rotation.ofDegrees((setup.rotation().degrees() + 90) % 360)));
    }

    private void showNeighbour(int step) {
        editor.navigate(state -> {
            List<ScreenId> screens = state.design().screenIds();
            return state.showing(screens.get(Math.floorMod(screens.indexOf(state.screenId()) + step, screens.size())));
        });
    }
}
