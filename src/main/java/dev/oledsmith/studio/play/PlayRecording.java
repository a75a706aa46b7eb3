package dev.oledsmith.studio.play;

import dev.oledsmith.design.Design;
import dev.oledsmith.image.ImageEncoder;
import dev.oledsmith.image.IndexedColour;
import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Clip;
import dev.oledsmith.render.RunRecorder;
import dev.oledsmith.studio.document.Jobs;
import dev.oledsmith.studio.document.Notice;
import dev.oledsmith.studio.document.Services;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.jspecify.annotations.Nullable;

/** Records play mode, and saves the result as a GIF in the panel's colours. */
final class PlayRecording {
    private static final int SCALE = 4;

    private final Services services;
    private final Jobs jobs;
    private final BooleanProperty running = new SimpleBooleanProperty();
    private @Nullable Take take;
    private long recordedUntil;

    private record Take(Design design, RunRecorder frames) {}

    PlayRecording(Services services, Jobs jobs) {
        this.services = services;
        this.jobs = jobs;
    }

    ReadOnlyBooleanProperty running() {
        return running;
    }

    void begin(Design design, Bitmap frame, long milliseconds) {
        take = new Take(design, new RunRecorder(frame, Clip.LONGEST_DELAY));
        recordedUntil = milliseconds;
        running.set(true);
    }

    /** A recording that is full ends by itself. */
    void add(Bitmap frame, long milliseconds) {
        if (take != null) {
            take.frames().pass(milliseconds - recordedUntil);
            recordedUntil = milliseconds;
            take.frames().show(frame);
            if (take.frames().isFull()) {
                finish(milliseconds);
            }
        }
    }

    void finish(long milliseconds) {
        Take ended = take;
        take = null;
        running.set(false);
        if (ended != null) {
            ended.frames().pass(milliseconds - recordedUntil);
            Clip clip = ended.frames().clip();
            // Later, so that the dialog does not hold up the key or the tick that ended it.
            services.ui().execute(() -> save(ended.design(), clip));
        }
    }

    private void save(Design design, Clip clip) {

        services.files()
                .saveOther(design.name() + ".gif")
                .ifPresent(file -> jobs.runToEnd(
                        "Saving " + file.getFileName(),
                        () -> {
                            AtomicFiles.write(
                                    file,
                                    ImageEncoder.gif(
                                            clip,
                                            frame -> IndexedColour.of(
                                                    new PlayPicture(design.panel(), frame).image(SCALE, 0))));
                            return file;
                        },
                        written -> services.notices().accept(Notice.info("Wrote " + written + ".")),
                        failure -> services.notices()
                                .accept(Notice.of(
                                        failure,
                                        new Notice.NoticeButton("Save Elsewhere…", () -> save(design, clip))))));
    }
}
