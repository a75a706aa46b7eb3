package dev.oledsmith.studio.images;

import dev.oledsmith.design.ImageAsset;
import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.edit.paint.ImageEdits;
import dev.oledsmith.design.element.Picture;
import dev.oledsmith.image.Conversion;
import dev.oledsmith.io.Words;
import dev.oledsmith.render.AssetCache;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.LatestTask;
import dev.oledsmith.studio.document.Notice;
import dev.oledsmith.studio.document.Services;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What follows an edit to an image: a resized one is converted again, and the user is told when a shared one was copied. */
final class ImageFollowUps {
    private final Editor editor;
    private final Services services;
    private final LatestTask<Map<ImageEdits.StretchedImage, ResizedSource>> converter;
    private final Map<ImageEdits.StretchedImage, ResizedSource> wanted = new HashMap<>();
    private final Map<ImageEdits.StretchedImage, ResizedSource> ready = new HashMap<>();

    private record ResizedSource(ImageAsset.Linked old, ImageAsset.Linked resized, int project) {}

    private ImageFollowUps(Editor editor, Services services) {
        this.editor = editor;
        this.services = services;
        this.converter = new LatestTask<>(services.ui(), converted -> {
            ready.putAll(converted);
            putInPlace();
        });
    }

    static void install(Editor editor, Services services) {
        var followUps = new ImageFollowUps(editor, services);
        editor.onEdited((before, after) -> {
            if (before.screenId().equals(after.screenId()) && before.selection().equals(after.selection())) {
                followUps.convertResized(before, after);
            }
            followUps.tellOfCopy(before, after);
        });
        editor.onShown(() -> {
            if (!followUps.ready.isEmpty()) {
                services.ui().execute(followUps::putInPlace);
            }
        });
    }

    /** A large photograph takes a second to convert, and meanwhile its old pixels show stretched. */
    private void convertResized(EditState before, EditState after) {
        List<ImageEdits.StretchedImage> resized =
                new ArrayList<>(ImageEdits.scaledInSelection(after, editor.renderer(after)));
        List<ImageEdits.StretchedImage> earlier = ImageEdits.scaledInSelection(before, editor.renderer(before));
        // A rename is no resizing.
        resized.removeIf(scaled ->
                earlier.contains(scaled) || !before.design().library().images().containsKey(scaled.name()));
        if (resized.isEmpty()) {
            return;
        }
        earlier.stream()
                .filter(scaled -> resized.stream().anyMatch(now -> now.name().equals(scaled.name())))
                .forEach(wanted::remove);
        for (ImageEdits.StretchedImage scaled : resized) {
            if (after.design().library().images().get(scaled.name()) instanceof ImageAsset.Linked old) {
                Conversion conversion = ConversionModel.resized(old.conversion(), scaled.width(), scaled.height());
                wanted.put(
                        scaled,
                        new ResizedSource(
                                old, new ImageAsset.Linked(old.sources(), conversion), editor.projectNumber()));
            }
        }
        Map<ImageEdits.StretchedImage, ResizedSource> work = new HashMap<>(wanted);
        AssetCache assets = editor.renderer().assets();
        converter.submit(() -> {
            work.values()
                    .removeIf(source -> assets.image(source.resized()).failure().isPresent());
            return work;
        });
    }

    /** It waits while a gesture is under way, since that would end with the state that it began from. */
    private void putInPlace() {
        if (!editor.shown().equals(editor.state())) {
            return;
        }
        Map<ImageEdits.StretchedImage, ResizedSource> converted = Map.copyOf(ready);
        ready.clear();
        converted.forEach((scaled, source) -> {
            boolean current = wanted.remove(scaled, source)
                    && source.project() == editor.projectNumber()
                    && source.old().equals(editor.design().library().images().get(scaled.name()));
            if (current) {
                editor.amend(state -> ImageEdits.unscale(state, scaled, source.resized(), editor.renderer(state)));
            }
        });
    }

    private void tellOfCopy(EditState before, EditState after) {
        Map<String, ImageAsset> had = before.design().library().images();
        Optional<String> copy = after.only(Picture.class).map(Picture::image).filter(name -> !had.containsKey(name));
        if (copy.isEmpty()
                || !before.selection().equals(after.selection())
                || !before.screenId().equals(after.screenId())) {
            return;
        }
        before.only(Picture.class)
                .map(Picture::image)
                .filter(after.design().library().images()::containsKey)
                .ifPresent(original -> services.notices()
                        .accept(Notice.warning(
                                "Something else shows " + Words.quoted(original) + " too, so you are editing a copy, "
                                        + Words.quoted(copy.get()) + ".",
                                new Notice.NoticeButton(
                                        "Change All",
                                        () -> editor.apply(
                                                "Change all uses",
                                                state -> ImageEdits.share(state, copy.get(), original))))));
    }
}
