package dev.oledsmith.studio.canvas;

import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.edit.LayoutEdits;
import dev.oledsmith.design.edit.paint.PaintEdits;
import dev.oledsmith.design.element.Elements;
import dev.oledsmith.design.element.MenuList;
import dev.oledsmith.design.element.Text;
import dev.oledsmith.io.UserException;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.BrushStroke;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.gestures.Brush;
import dev.oledsmith.studio.gestures.CanvasPointer;
import dev.oledsmith.studio.gestures.Draft;
import dev.oledsmith.studio.gestures.Gesture;
import dev.oledsmith.studio.gestures.GestureContext;
import dev.oledsmith.studio.gestures.GestureHint;
import dev.oledsmith.studio.gestures.GuideGesture;
import dev.oledsmith.studio.gestures.Handle;
import dev.oledsmith.studio.gestures.HitTest;
import dev.oledsmith.studio.gestures.RegionModel;
import dev.oledsmith.studio.tools.SelectTool;
import dev.oledsmith.studio.tools.Tool;
import dev.oledsmith.studio.tools.Tools;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** Turns presses, moves and keys on the canvas into gestures, and their ends into undo steps. UI thread only. */
public final class CanvasModel {
    private final Editor editor;
    private final BooleanSupplier snapping;
    private final ObjectProperty<Tool> tool = new SimpleObjectProperty<>(Tools.SELECT);
    private final ObjectProperty<Brush> brush = new SimpleObjectProperty<>(Brush.PLAIN);
    private final ObjectProperty<List<GestureHint>> hints = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<Point> pointerPixel = new SimpleObjectProperty<>(new Point(0, 0));
    private final ObjectProperty<@Nullable TextEntry> textEntry = new SimpleObjectProperty<>();

    private final RegionModel regions;
    private @Nullable Gesture gesture;
    private double reach = 1;

    private Runnable editRows = () -> {};

    public CanvasModel(Editor editor, BooleanSupplier snapping) {
        this.editor = editor;
        this.snapping = snapping;
        this.regions = new RegionModel(
                editor,
                area -> PaintEdits.sheetAt(editor.state(), area, editor.renderer(), editor.renderer()::hasImage));
        editor.setSettleDraft(this::settle);
        tool.addListener((property, before, after) -> {
            settle();
            regions.deselect();
        });
        // New text takes the font of the text that was selected last, if that has its characters.
        editor.onCommitted(() -> editor.state()
                .only(Text.class)
                .ifPresent(text -> brush.set(brush.get().withFont(text.font()))));
    }

    public ObjectProperty<Tool> tool() {
        return tool;
    }

    public RegionModel regions() {
        return regions;
    }

    public ObjectProperty<Brush> brush() {
        return brush;
    }

    public ReadOnlyObjectProperty<List<GestureHint>> hints() {
        return hints;
    }

    /** The pixel under the mouse, or under the keyboard's cursor if that moved last. */
    public ReadOnlyObjectProperty<Point> pointerPixel() {
        return pointerPixel;
    }

    public ReadOnlyObjectProperty<@Nullable TextEntry> textEntry() {
        return textEntry;
    }

    /** Sets how near the pointer must come to hit something, in panel pixels. */
    public void setReach(double pixels) {
        reach = pixels;
    }

    public List<Handle> handles() {
        boolean wanted = tool.get() == Tools.SELECT && textEntry.get() == null;
        return wanted ? Handle.of(editor.shown(), editor.renderer(editor.shown()), reach) : List.of();
    }

    /** Returns the pixels that a drawing tool would start on. */
    public Optional<Box> cursor() {
        Tool chosen = tool.get();
        int size = chosen.info().options().contains(Brush.Option.SIZE)
                ? brush.get().size()
                : 1;
        return chosen == Tools.SELECT || chosen == Tools.HAND
                ? Optional.empty()
                : Optional.of(new BrushStroke(List.of(pointerPixel.get()), size).bounds());
    }

    public Optional<Handle> handleAt(CanvasPointer pointer) {
        return Handle.at(context(), pointer);
    }

    public void press(CanvasPointer pointer) {
        commitText();
        if (gesture == null) {
            gesture = tool.get().press(context(), pointer);
        }
        moveTo(pointer);
    }

    /** Selects what a right click is on, unless that is selected already. */
    public void selectForMenu(CanvasPointer pointer) {
        settle();
        Optional<Integer> hit = HitTest.frontmost(context(), pointer);
        Point at = pointer.pixel();
        boolean onSelection = hit.map(editor.state().selection()::contains)
                .orElseGet(() -> Elements.bounds(editor.state().selected(), editor.renderer())
                        .contains(at.x(), at.y()));
        if (!onSelection && regions.box().isEmpty()) {
            editor.navigate(state -> state.selecting(hit.stream().toList()));
        }
    }

    /** Starts to drag a new guide out of a ruler. */
    public void pressRuler(boolean vertical) {
        settle();
        gesture = GuideGesture.add(context(), vertical);
    }

    public void moveTo(CanvasPointer pointer) {
        pointerPixel.set(pointer.pixel());
        if (gesture != null) {
            try {
                Draft draft = gesture.moveTo(pointer);
                editor.preview(draft.state());
                hints.set(draft.hints());
            } catch (UserException e) {
                // The draft would be past a limit, so the last good one stays.
            }
        }
    }

    public void release(CanvasPointer pointer) {
        Gesture ending = gesture;
        if (ending == null) {
            return;
        }
        Optional<EditState> result;
        try {
            result = ending.release(pointer);
        } catch (UserException e) {
            result = Optional.of(editor.shown());
        }
        result.ifPresent(state -> finish(ending, state));
    }

    /** Moves the keyboard's cursor with a drawing tool, and the selection with the select tool. */
    public void arrow(int dx, int dy) {
        if (gesture == null && regions.box().isPresent()) {
            regions.nudge(dx, dy);
        } else if (tool.get() != Tools.SELECT) {
            moveTo(CanvasPointer.at(pointerPixel.get().moved(dx, dy)));
        } else if (gesture == null) {
            editor.applyRepeating("Nudge", state -> LayoutEdits.move(state, dx, dy));
        }
    }

    /** Grows the selection to the right and downwards. */
    public void growSelection(int dx, int dy) {
        editor.applyRepeating("Resize", state -> {
            Box box = Elements.bounds(state.unlocked(), editor.renderer());
            var target = new Box(box.x(), box.y(), Math.max(1, box.width() + dx), Math.max(1, box.height() + dy));
            return LayoutEdits.resize(state, target, editor.renderer());
        });
    }

    /** With a drawing tool, presses or releases at the keyboard's cursor. With the select tool, opens the selection. */
    public void enter() {
        CanvasPointer pointer = CanvasPointer.at(pointerPixel.get());
        if (gesture != null) {
            release(pointer);
        } else if (tool.get() != Tools.SELECT) {
            press(pointer);
            if (tool.get().actsOnClick()) {
                release(pointer);
            }
        } else {
            openSelection();
        }
    }

    /** Starts typing in the selected text, or goes into the selected group or component. */
    public void openSelection() {
        settle();
        if (editor.state().only(Text.class).isPresent()) {
            startText(editor.state());
        } else if (editor.state().only(MenuList.class).isPresent()) {
            editRows.run();
        } else {
            editor.navigate(SelectTool::opened);
        }
    }

    /** Sets what opening a menu does. */
    public void setEditRows(Runnable action) {
        editRows = action;
    }

    /** Backs out of one thing: the gesture or the typing, the selected pixels, the tool, then the selection or the group. */
    public void escape() {
        if (gesture != null || textEntry.get() != null) {
            textEntry.set(null);
            dropGesture();
        } else if (regions.box().isPresent()) {
            regions.deselect();
        } else if (tool.get() != Tools.SELECT) {
            tool.set(Tools.SELECT);
        } else {
            editor.navigate(EditState::leaving);
        }
    }

    public void type(String wording) {
        TextEntry entry = textEntry.get();
        if (entry != null) {
            try {
                editor.preview(entry.type(wording));
            } catch (UserException e) {
                // Too long: the last wording that was allowed stays.
            }
        }
    }

    public void commitText() {
        TextEntry entry = textEntry.get();
        if (entry != null) {
            textEntry.set(null);
            editor.apply(entry.label(), state -> entry.result());
        }
    }

    private void finish(Gesture ended, EditState state) {
        gesture = null;
        hints.set(List.of());
        if (!tool.get().staysChosen()) {
            tool.set(Tools.SELECT);
        }
        if (ended.opensText()) {
            startText(state);
        } else {
            editor.apply(ended.label(), before -> state);
        }
    }

    private void startText(EditState state) {
        // What is typed is the source text, so a translation of it must not show.
        editor.setRunState(editor.renderer()
                .inLanguage(editor.renderer().languages().get(0))
                .state());
        var entry = new TextEntry(state, !state.design().equals(editor.design()), editor.renderer());
        editor.preview(entry.type(entry.typed()));
        textEntry.set(entry);
    }

    private void settle() {
        commitText();
        if (gesture != null) {
            dropGesture();
        }
    }

    private void dropGesture() {
        gesture = null;
        hints.set(List.of());
        editor.dropDraft();
    }

    private GestureContext context() {
        return new GestureContext(
                editor.state(), editor.renderer(), brush.get(), reach, snapping.getAsBoolean(), regions);
    }
}
