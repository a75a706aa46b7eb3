package dev.oledsmith.studio.view;

import dev.oledsmith.design.ScreenId;
import dev.oledsmith.design.edit.Axis;
import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.edit.LayerEdits;
import dev.oledsmith.design.edit.LayoutEdits;
import dev.oledsmith.design.edit.ScreenEdits;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Rotation;
import dev.oledsmith.studio.model.Editor;
import dev.oledsmith.studio.ui.Clipboards;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import javafx.scene.input.Clipboard;

/** The menus that change the design. */
final class EditActions {
    static final String MAKE_SWITCH = "Make Image Switch";
    private static final int DUPLICATE_OFFSET = 2;

    private final Workspace workspace;
    private final Editor editor;

    EditActions(Workspace workspace) {
        this.workspace = workspace;
        this.editor = workspace.editor();
    }

    Action.Menu edit(Runnable rename) {
        return new Action.Menu(
                "_Edit",
                List.of(
                        List.of(
                                Action.of("Undo", editor::undo, "Shortcut+Z")
                                        .withIcon("undo")
                                        .when(() -> editor.undoLabel().isPresent()),
                                Action.of("Redo", editor::redo, "Shortcut+Shift+Z", "Shortcut+Y")
                                        .withIcon("redo")
                                        .when(() -> editor.redoLabel().isPresent())),
                        List.of(
                                Action.of("Cut", this::cut, "Shortcut+X").when(selected(1)),
                                Action.of("Copy", this::copy, "Shortcut+C").when(selected(1)),
                                Action.of("Paste", this::paste, "Shortcut+V"),
                                edit(
                                        "Duplicate",
                                        1,
                                        state -> LayerEdits.duplicate(state, DUPLICATE_OFFSET),
                                        "Shortcut+D"),
                                edit("Delete", 1, LayerEdits::delete, "Delete", "Backspace")),
                        List.of(
                                Action.of(
                                        "Select All",
                                        () -> editor.navigate(state -> LayerEdits.selectAll(state, element -> true)),
                                        "Shortcut+A"),
                                Action.of("Select Next Layer", () -> selectNeighbour(-1), "N"),
                                Action.of("Select Previous Layer", () -> selectNeighbour(1), "Shift+N"),
                                Action.of("Rename", rename, "F2"))));
    }

    Action.Menu arrange() {
        return new Action.Menu(
                "_Arrange",
                List.of(
                        List.of(
                                edit("Group", 1, LayerEdits::group, "Shortcut+G")
                                        .withIcon("group"),
                                edit(
                                        "Ungroup or Detach",
                                        1,
                                        state -> LayerEdits.ungroup(state, editor.renderer()),
                                        "Shortcut+Shift+G"),
                                Action.of("Make Component…", this::makeComponent, "Shortcut+K")
                                        .withIcon("cube-outline")
                                        .when(selected(1)),
                                edit(MAKE_SWITCH, 0, LayerEdits::makeSwitch),
                                edit("Lock or Unlock", 1, LayerEdits::toggleLocked, "Shortcut+Shift+L"),
                                edit("Hide or Show", 1, LayerEdits::toggleHidden, "Shortcut+Shift+H")),
                        List.of(
                                edit(
                                        "Bring to Front",
                                        1,
                                        state -> LayerEdits.moveTo(
                                                state, state.elements().size()),
                                        "Shortcut+Shift+Close Bracket"),
                                edit("Bring Forward", 1, LayerEdits::raise, "Shortcut+Close Bracket"),
                                edit("Send Backward", 1, LayerEdits::lower, "Shortcut+Open Bracket"),
                                edit(
                                        "Send to Back",
                                        1,
                                        state -> LayerEdits.moveTo(state, 0),
                                        "Shortcut+Shift+Open Bracket")),
                        List.of(
                                align("Left", Axis.X, LayoutEdits.Edge.START, "horizontal-left", 1),
                                align("Centre", Axis.X, LayoutEdits.Edge.CENTRE, "horizontal-center", 2),
                                align("Right", Axis.X, LayoutEdits.Edge.END, "horizontal-right", 3),
                                align("Top", Axis.Y, LayoutEdits.Edge.START, "vertical-top", 4),
                                align("Middle", Axis.Y, LayoutEdits.Edge.CENTRE, "vertical-center", 5),
                                align("Bottom", Axis.Y, LayoutEdits.Edge.END, "vertical-bottom", 6),
                                distribute("Across", Axis.X, "horizontal", 7),
                                distribute("Down", Axis.Y, "vertical", 8)),
                        List.of(
                                edit(
                                        "Add Guides Around Selection",
                                        1,
                                        state -> LayoutEdits.addGuidesAround(state, editor.renderer())),
                                edit(
                                        "Clear Guides",
                                        0,
                                        state -> state.withScreen(state.screen().withGuides(List.of()))))));
    }

    Action.Menu screen() {
        return new Action.Menu(
                "_Screen",
                List.of(
                        List.of(
                                edit("Add Screen", 0, ScreenEdits::addScreen, "Shortcut+T")
                                        .withIcon("plus"),
                                edit("Duplicate Screen", 0, ScreenEdits::duplicate, "Shortcut+Shift+D")
                                        .withIcon("content-copy"),
                                edit("Delete Screen", 0, ScreenEdits::delete).withIcon("trash-can-outline")),
                        List.of(
                                Action.of("Previous Screen", () -> showNeighbour(-1), "Page Up"),
                                Action.of("Next Screen", () -> showNeighbour(1), "Page Down"),
                                edit(
                                        "Move Screen Up",
                                        0,
                                        state -> ScreenEdits.moveTo(
                                                state, state.screenId().index() - 1),
                                        "Shortcut+Page Up"),
                                edit(
                                        "Move Screen Down",
                                        0,
                                        state -> ScreenEdits.moveTo(
                                                state, state.screenId().index() + 2),
                                        "Shortcut+Page Down")),
                        List.of(edit("Rotate Panel", 0, EditActions::rotate, "Shortcut+R")
                                .withIcon("screen-rotation"))));
    }

    private static EditState rotate(EditState state) {
        return state.withPanel(
                setup -> setup.withRotation(Rotation.ofDegrees((setup.rotation().degrees() + 90) % 360)));
    }

    private Action edit(String label, int leastSelected, UnaryOperator<EditState> edit, String... keys) {
        return Action.of(label, () -> editor.apply(Words.capitalised(Words.lower(label)), edit), keys)
                .when(selected(leastSelected));
    }

    private Action align(String name, Axis axis, LayoutEdits.Edge edge, String icon, int digit) {
        return edit(
                        "Align " + name,
                        1,
                        state -> LayoutEdits.align(state, axis, edge, editor.renderer()),
                        "Shortcut+" + digit)
                .withIcon("align-" + icon);
    }

    private Action distribute(String name, Axis axis, String icon, int digit) {
        return edit(
                        "Distribute " + name,
                        3,
                        state -> LayoutEdits.distribute(state, axis, editor.renderer()),
                        "Shortcut+" + digit)
                .withIcon("distribute-" + icon + "-center");
    }

    private BooleanSupplier selected(int least) {
        return () -> editor.state().selection().size() >= least;
    }

    private void copy() {
        Clipboards.copy(workspace.importer().copy());
    }

    private void cut() {
        copy();
        editor.apply("Cut", LayerEdits::delete);
    }

    private void paste() {
        workspace
                .importer()
                .accept(
                        Clipboards.read(Clipboard.getSystemClipboard()),
                        workspace.importer().panelCentre());
    }

    private void makeComponent() {
        String free = Words.unique("component", " ", editor.design().names(Reference.Target.COMPONENT)::contains);
        workspace
                .services()
                .prompts()
                .text("Name of the new component", free)
                .ifPresent(
                        name -> editor.apply("Make component", state -> LayerEdits.makeComponent(state, name.strip())));
    }

    private void selectNeighbour(int step) {
        editor.navigate(state -> {
            int count = state.elements().size();
            int from = state.selection().stream().findFirst().orElse(step < 0 ? 0 : -1);
            return count == 0 ? state : state.selecting(List.of(Math.floorMod(from + step, count)));
        });
    }

    private void showNeighbour(int step) {
        editor.navigate(state -> {
            List<ScreenId> screens = state.design().screenIds();
            return state.showing(screens.get(Math.floorMod(screens.indexOf(state.screenId()) + step, screens.size())));
        });
    }
}
