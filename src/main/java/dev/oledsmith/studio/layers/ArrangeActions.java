package dev.oledsmith.studio.layers;

import dev.oledsmith.design.edit.Axis;
import dev.oledsmith.design.edit.LayerEdits;
import dev.oledsmith.design.edit.LayoutEdits;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.io.Words;
import dev.oledsmith.studio.actions.Action;
import dev.oledsmith.studio.actions.ActionMenu;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.Services;
import java.util.List;

/** The Arrange menu: grouping, stacking and aligning the selection. */
public final class ArrangeActions {
    private final Editor editor;
    private final Services services;

    public ArrangeActions(Editor editor, Services services) {
        this.editor = editor;
        this.services = services;
    }

    public ActionMenu menu() {
        return new ActionMenu(
                "_Arrange",
                List.of(
                        List.of(
                                Action.edit(editor, "group", "Group", LayerEdits::group, "Shortcut+G")
                                        .whenSelected(editor, 1)
                                        .withIcon("group"),
                                Action.edit(
                                                editor,
                                                "ungroup-or-detach",
                                                "Ungroup or Detach",
                                                state -> LayerEdits.ungroup(state, editor.renderer()),
                                                "Shortcut+Shift+G")
                                        .whenSelected(editor, 1),
                                Action.of("make-component", "Make Component…", this::makeComponent, "Shortcut+K")
                                        .withIcon("cube-outline")
                                        .whenSelected(editor, 1),
                                Action.edit(editor, "make-image-switch", "Make Image Switch", LayerEdits::makeSwitch)
                                        .withIcon("image-multiple-outline"),
                                Action.edit(
                                                editor,
                                                "lock-or-unlock",
                                                "Lock or Unlock",
                                                LayerEdits::toggleLocked,
                                                "Shortcut+Shift+L")
                                        .whenSelected(editor, 1),
                                Action.edit(
                                                editor,
                                                "hide-or-show",
                                                "Hide or Show",
                                                LayerEdits::toggleHidden,
                                                "Shortcut+Shift+H")
                                        .whenSelected(editor, 1)),
                        List.of(
                                Action.edit(
                                                editor,
                                                "bring-to-front",
                                                "Bring to Front",
                                                state -> LayerEdits.moveTo(
                                                        state, state.elements().size()),
                                                "Shortcut+Shift+Close Bracket")
                                        .whenSelected(editor, 1),
                                Action.edit(
                                                editor,
                                                "bring-forward",
                                                "Bring Forward",
                                                LayerEdits::raise,
                                                "Shortcut+Close Bracket")
                                        .whenSelected(editor, 1),
                                Action.edit(
                                                editor,
                                                "send-backward",
                                                "Send Backward",
                                                LayerEdits::lower,
                                                "Shortcut+Open Bracket")
                                        .whenSelected(editor, 1),
                                Action.edit(
                                                editor,
                                                "send-to-back",
                                                "Send to Back",
                                                state -> LayerEdits.moveTo(state, 0),
                                                "Shortcut+Shift+Open Bracket")
                                        .whenSelected(editor, 1)),
                        alignments(),
                        List.of(
                                Action.edit(
                                                editor,
                                                "add-guides-around-selection",
                                                "Add Guides Around Selection",
                                                state -> LayoutEdits.addGuidesAround(state, editor.renderer()))
                                        .whenSelected(editor, 1),
                                Action.edit(
                                        editor,
                                        "clear-guides",
                                        "Clear Guides",
                                        state -> state.withScreen(state.screen().withGuides(List.of()))))));
    }

    private List<Action> alignments() {
        return List.of(
                align("align-left", "Left", Axis.X, LayoutEdits.Edge.START, "horizontal-left", 1),
                align("align-centre", "Centre", Axis.X, LayoutEdits.Edge.CENTRE, "horizontal-center", 2),
                align("align-right", "Right", Axis.X, LayoutEdits.Edge.END, "horizontal-right", 3),
                align("align-top", "Top", Axis.Y, LayoutEdits.Edge.START, "vertical-top", 4),
                align("align-middle", "Middle", Axis.Y, LayoutEdits.Edge.CENTRE, "vertical-center", 5),
                align("align-bottom", "Bottom", Axis.Y, LayoutEdits.Edge.END, "vertical-bottom", 6),
                distribute("distribute-across", "Across", Axis.X, "horizontal", 7),
                distribute("distribute-down", "Down", Axis.Y, "vertical", 8));
    }

    private Action align(String id, String name, Axis axis, LayoutEdits.Edge edge, String icon, int digit) {
        return Action.edit(
                        editor,
                        id,
                        "Align " + name,
                        state -> LayoutEdits.align(state, axis, edge, editor.renderer()),
                        "Shortcut+" + digit)
                .whenSelected(editor, 1)
                .withIcon("align-" + icon);
    }

    private Action distribute(String id, String name, Axis axis, String icon, int digit) {
        return Action.edit(
                        editor,
                        id,
                        "Distribute " + name,
                        state -> LayoutEdits.distribute(state, axis, editor.renderer()),
                        "Shortcut+" + digit)
                .whenSelected(editor, 3)
                .withIcon("distribute-" + icon + "-center");
    }

    private void makeComponent() {
        String free = Words.unique("component", " ", editor.design().names(Reference.AssetType.COMPONENT)::contains);
        services.prompts()
                .text("Name of the new component", free)
                .ifPresent(
                        name -> editor.apply("Make component", state -> LayerEdits.makeComponent(state, name.strip())));
    }
}
