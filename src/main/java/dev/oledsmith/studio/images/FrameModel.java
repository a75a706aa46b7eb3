package dev.oledsmith.studio.images;

import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.edit.paint.ImageEdits;
import dev.oledsmith.design.element.Picture;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Clip;
import dev.oledsmith.pixel.PixelTest;
import dev.oledsmith.pixel.Raster;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.NumberInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/** The frames of the selected image. Editing them keeps the image as pixels in the project from then on, and copies a shared one. */
public final class FrameModel {
    private static final String CHANGE_DELAY = "Change delay";

    private final Editor editor;

    public FrameModel(Editor editor) {
        this.editor = editor;
    }

    public Optional<Clip> clip() {
        return imageName().map(editor.renderer()::clip);
    }

    public int index() {
        return clip().map(clip -> clip.indexAt(editor.time())).orElse(0);
    }

    public void show(int index) {
        clip().ifPresent(clip ->
                editor.setTime(clip.startOf(Math.floorMod(index, clip.frames().size()))));
    }

    public void duplicate() {
        change(
                "Add frame",
                (clip, index) -> clip.replacing(
                        index, clip.frames().get(index), clip.frames().get(index)),
                1);
    }

    public void addBlank() {
        change(
                "Add frame",
                (clip, index) -> clip.replacing(
                        index,
                        clip.frames().get(index),
                        clip.frames()
                                .get(index)
                                .withPixels(Bitmap.blank(
                                        clip.first().width(), clip.first().height()))),
                1);
    }

    public int count() {
        return clip().map(clip -> clip.frames().size()).orElse(0);
    }

    public void delete() {
        change("Delete frame", (clip, index) -> clip.replacing(index), 0);
    }

    /** Moves the frame that is shown to just before the one that now has this index. */
    public void moveTo(int gap) {
        int from = index();
        int to = gap > from ? gap - 1 : gap;
        if (to != from && to >= 0 && to < count()) {
            change(
                    "Reorder frames",
                    (clip, index) -> {
                        List<Clip.TimedFrame> frames = new ArrayList<>(clip.frames());
                        frames.add(to, frames.remove(from));
                        return new Clip(frames);
                    },
                    to - from);
        }
    }

    /** Repeats are one undo step until the editor closes it. */
    public void setDelay(String typed) {
        change(
                CHANGE_DELAY,
                (clip, index) -> clip.replacing(index, clip.frames().get(index).withDelay(NumberInput.parse(typed))),
                0);
    }

    /** Returns where the frame before the one shown is lit, on the canvas. */
    public static PixelTest onionSkin(EditState state, Renderer renderer, Box window) {
        var skin = new Raster(window);
        state.only(Picture.class).ifPresent(picture -> {
            Clip clip = renderer.clip(picture.image());
            int before = Math.floorMod(
                    clip.indexAt(renderer.time()) - 1, clip.frames().size());
            picture.paint(renderer.at(clip.startOf(before)), skin::paint);
        });
        return skin;
    }

    private Optional<String> imageName() {
        return editor.state().only(Picture.class).map(Picture::image).filter(editor.renderer()::hasImage);
    }

    private void change(String label, BiFunction<Clip, Integer, Clip> change, int step) {
        int index = index();
        clip().ifPresent(clip -> {
            UnaryOperator<EditState> edit = state -> ImageEdits.withClip(state, change.apply(clip, index));
            if (label.equals(CHANGE_DELAY) ? editor.applyRepeating(label, edit) : editor.apply(label, edit)) {
                show(Math.min(index + step, count() - 1));
            }
        });
    }
}
