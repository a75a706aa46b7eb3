package dev.oledsmith.studio.images;

import dev.oledsmith.design.ImageAsset;
import dev.oledsmith.design.edit.AssetEdits;
import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.image.Conversion;
import dev.oledsmith.image.Remark;
import dev.oledsmith.image.array.FoundPicture;
import dev.oledsmith.image.array.Reading;
import dev.oledsmith.image.file.SourcePictures;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.Jobs;
import dev.oledsmith.studio.document.Notice;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes the pictures of a sketch, a header or pasted source into the project, as one step to undo. */
final class ArrayImport {
    private final Editor editor;
    private final Consumer<Notice> notices;
    private final Jobs jobs;
    private final ImagePrompts prompts;

    private record Chosen(String name, Reading reading) {}

    private record Converted(String name, ImageAsset.Drawn image) {}

    ArrayImport(Editor editor, Consumer<Notice> notices, Jobs jobs, ImagePrompts prompts) {
        this.editor = editor;
        this.notices = notices;
        this.jobs = jobs;
        this.prompts = prompts;
    }

    /** Asks how to read each picture whose size or layout had to be guessed. */
    void add(SourcePictures found, Point at) {
        List<Chosen> chosen = new ArrayList<>();
        List<Remark> remarks = new ArrayList<>(found.failures());
        int guessesLeft = (int) found.pictures().stream()
                .filter(picture -> picture.guess().isPresent())
                .count();
        boolean asking = true;
        for (FoundPicture picture : found.pictures()) {
            if (picture.guess().isEmpty() || !asking) {
                chosen.add(new Chosen(picture.name(), picture.reading()));
                remarks.addAll(picture.remarks());
                continue;
            }
            Optional<ImagePrompts.ReadingAnswer> answer =
                    prompts.reading(picture.name(), picture.guess().get(), --guessesLeft);
            if (answer.isEmpty()) {
                return;
            }
            answer.get().reading().ifPresent(reading -> chosen.add(new Chosen(picture.name(), reading)));
            asking = !answer.get().likeliestForRest();
        }
        if (!chosen.isEmpty()) {
            jobs.run(
                    "Converting",
                    () -> chosen.stream()
                            .map(each -> new Converted(
                                    each.name(),
                                    new ImageAsset.Drawn(Conversion.DEFAULT.apply(
                                            each.reading().frames().get(), remarks::add))))
                            .toList(),
                    images -> place(images, at, remarks, found.passedOver()));
        }
    }

    /** Only the first is placed, since a header's icons would bury the screen. */
    private void place(List<Converted> images, Point at, List<Remark> remarks, String passedOver) {
        editor.apply(images.size() == 1 ? "Add image" : "Add images", before -> {
            Converted first = images.get(0);
            EditState state = AssetEdits.placeImage(
                    before, first.name(), first.image(), first.image().clip().first(), at);
            for (Converted other : images.subList(1, images.size())) {
                String name = AssetEdits.nameFor(
                        state.design(), new Reference(Reference.AssetType.IMAGE, other.name()), other.image());
                state = state.withLibrary(library -> library.withImage(name, other.image()));
            }
            return state;
        });
        Optional<Remark> warning = remarks.stream().filter(Remark::isWarning).findFirst();
        String text = Stream.of(
                        images.size() > 1
                                ? "Added " + images.size() + " images to the assets, and placed the first."
                                : "",
                        warning.map(remark -> Words.capitalised(remark.text())).orElse(""),
                        passedOver.isEmpty() ? "" : "Passed over " + passedOver + ".")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
        if (!text.isEmpty()) {
            notices.accept(warning.isPresent() ? Notice.warning(text) : Notice.info(text));
        }
    }
}
