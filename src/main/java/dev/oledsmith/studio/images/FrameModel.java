package dev.oledsmith.studio.images;

import dev.oledsmith.design.ImageAsset;
import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.element.Picture;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Clip;
import dev.oledsmith.pixel.PixelTest;
import dev.oledsmith.pixel.Raster;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.NumberInput;
import java.util.Optional;
import java.util.function.BiFunction;

/** The frames of the selected image. Editing them keeps the image as pixels in the project from then on. */
public final class FrameModel {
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

    public void delete() {
        change("Delete frame", (clip, index) -> clip.replacing(index), -1);
    }

    public void moveLater() {
        change(
                "Reorder frames",
                (clip, index) -> index + 1 == clip.frames().size()
                        ? clip
                        : clip.replacing(index + 1)
                                .replacing(
                                        index,
                                        clip.frames().get(index + 1),
                                        clip.frames().get(index)),
                1);
    }

    public void setDelay(String typed) {
        change(
                "Change delay",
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
        imageName().ifPresent(name -> {
            if (editor.apply(
                    label,
                    state -> state.withLibrary(library -> library.withImage(
                            name,
                            new ImageAsset.Drawn(change.apply(editor.renderer().clip(name), index)))))) {
                show(Math.max(
                        0,
                        Math.min(
                                index + step,
                                editor.renderer().clip(name).frames().size() - 1)));
            }
        });
    }
}
