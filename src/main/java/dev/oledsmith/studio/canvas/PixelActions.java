package dev.oledsmith.studio.canvas;

import dev.oledsmith.design.edit.Axis;
import dev.oledsmith.design.edit.paint.PaintEdits;
import dev.oledsmith.design.edit.paint.PixelRegion;
import dev.oledsmith.design.element.Drawable;
import dev.oledsmith.design.element.Picture;
import dev.oledsmith.design.element.Pixels;
import dev.oledsmith.design.element.Text;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.studio.actions.Action;
import dev.oledsmith.studio.actions.ActionControls;
import dev.oledsmith.studio.actions.ActionMenu;
import dev.oledsmith.studio.actions.ActionRegistry;
import dev.oledsmith.studio.actions.PaneActions;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.gestures.RegionModel;
import dev.oledsmith.studio.tools.Tools;
import dev.oledsmith.studio.widgets.Clipboards;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import javafx.scene.input.Clipboard;

/** The Pixels menu, what the Edit menu means while pixels are selected, and the canvas's right-click menu. */
public final class PixelActions {
    private static final int DUPLICATE_OFFSET = 2;

    private final Editor editor;
    private final CanvasModel model;
    private final CanvasView canvas;
    private final RegionModel regions;

    public PixelActions(Editor editor, CanvasModel model, CanvasView canvas) {
        this.editor = editor;
        this.model = model;
        this.canvas = canvas;
        this.regions = model.regions();
    }

    public ActionMenu menu() {
        return new ActionMenu(
                "_Pixels",
                List.of(
                        List.of(
                                transform(
                                        "flip-across", "Flip Horizontal", region -> region.flipped(Axis.X), "Shift+H"),
                                transform("flip-down", "Flip Vertical", region -> region.flipped(Axis.Y), "Shift+V"),
                                transform("rotate-pixels", "Rotate Clockwise", PixelRegion::rotated, "Shift+R"),
                                transform("invert-pixels", "Invert", PixelRegion::inverted, "Shortcut+I")),
                        List.of(Action.edit(
                                        editor,
                                        "convert-to-pixels",
                                        "Convert to Pixels",
                                        state -> PaintEdits.flatten(state, editor.renderer()))
                                .when(() -> !editor.state().unlocked().isEmpty()))));
    }

    /** Call it once all the window's actions are registered. */
    public void install(ActionControls controls) {
        ActionRegistry actions = controls.registry();
        BooleanSupplier hasRegion = () -> regions.box().isPresent();
        Runnable copy = () -> Clipboards.copy(regions.copy());
        Runnable cut = () -> {
            copy.run();
            regions.change("Cut pixels", PixelRegion::cleared);
        };
        Runnable duplicate = () -> regions.change(
                "Duplicate pixels", region -> region.stamped().moved(DUPLICATE_OFFSET, DUPLICATE_OFFSET));
        PaneActions.install(
                canvas.surface(),
                instead(actions.get("cut"), hasRegion, cut),
                instead(actions.get("copy"), hasRegion, copy),
                instead(actions.get("duplicate"), hasRegion, duplicate),
                instead(actions.get("delete"), hasRegion, () -> regions.change("Delete pixels", PixelRegion::cleared)),
                instead(
                        actions.get("select-all"),
                        () -> model.tool().get() == Tools.REGION,
                        () -> regions.select(
                                selectedPixels().orElse(editor.design().panel().canvas()))),
                Action.of(
                        "paste",
                        "Paste",
                        () -> copiedPixels()
                                .ifPresentOrElse(
                                        this::paste, actions.get("paste").run())),
                actions.get("rename"));
        canvas.setMenu(() -> controls.items(menuIds().split(" ")));
    }

    private String menuIds() {
        String clipboard = "cut copy paste duplicate delete - ";
        String pixels = "flip-across flip-down rotate-pixels invert-pixels";
        String arrange =
                "bring-to-front send-to-back - group ungroup-or-detach make-component - lock-or-unlock hide-or-show - ";
        if (regions.box().isPresent()) {
            return clipboard + pixels;
        } else if (editor.state().selection().isEmpty()) {
            return "paste select-all - image icon - fit-panel pixel-grid page-grid snapping";
        } else if (editor.state().only(Picture.class).isPresent()) {
            return clipboard + arrange + "image-settings " + pixels;
        } else if (editor.state().only(Text.class).isPresent()) {
            return clipboard + arrange + "edit-glyphs convert-to-pixels";
        }
        return clipboard + arrange + (selectedPixels().isPresent() ? pixels : "convert-to-pixels");
    }

    /** With no region, it acts on the whole of the selected image or painted layer. */
    private Action transform(String id, String label, UnaryOperator<PixelRegion> change, String keys) {
        Runnable run = () -> {
            boolean whole = regions.box().isEmpty();
            if (whole) {
                selectedPixels().ifPresent(regions::select);
            }
            regions.change(Words.capitalised(Words.lower(label)), change);
            if (whole) {
                regions.deselect();
            }
        };
        return Action.of(id, label, run, keys)
                .when(() -> regions.box().isPresent() || selectedPixels().isPresent());
    }

    private Optional<Box> selectedPixels() {
        return editor.state()
                .only(Drawable.class)
                .filter(drawable -> editor.state().selected().get(0).shows(editor.renderer()))
                .filter(drawable -> drawable instanceof Pixels
                        || (drawable instanceof Picture picture
                                && editor.renderer().hasImage(picture.image())))
                .map(drawable -> drawable.bounds(editor.renderer()));
    }

    /** One row, such as three full stops, is more likely a text, unless pixels are being edited. */
    private Optional<Bitmap> copiedPixels() {
        return RegionModel.pixelsOf(
                        Clipboards.read(Clipboard.getSystemClipboard()).text())
                .filter(pixels -> pixels.height() > 1 || model.tool().get() == Tools.REGION);
    }

    private void paste(Bitmap pixels) {
        Box area = selectedPixels().orElse(editor.design().panel().canvas());
        model.tool().set(Tools.REGION);
        regions.paste(
                pixels,
                new Point(
                        area.x() + (area.width() - pixels.width()) / 2,
                        area.y() + (area.height() - pixels.height()) / 2));
    }

    private static Action instead(Action general, BooleanSupplier applies, Runnable special) {
        return Action.of(general.id(), general.label(), () -> (applies.getAsBoolean() ? special : general.run()).run())
                .when(() -> applies.getAsBoolean() || general.isEnabled());
    }
}
