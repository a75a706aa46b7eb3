package dev.oledsmith.studio.panels;

import dev.oledsmith.emulator.Emulator;
import dev.oledsmith.emulator.ProfileGuess;
import dev.oledsmith.emulator.Recording;
import dev.oledsmith.emulator.Trace;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.panel.Profile;
import dev.oledsmith.panel.ProfileDraft;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Clip;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.FilePicker;
import dev.oledsmith.studio.document.Notice;
import dev.oledsmith.studio.document.Services;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/** The profile that the form is making. The window shows it as a draft, so the live link drives the module by it. */
final class ProfileForm {
    private final Editor editor;
    private final Services services;

    private final StringProperty problem = new SimpleStringProperty("");
    private ProfileDraft draft;
    private @Nullable Trace capture;

    ProfileForm(Editor editor, Services services) {
        this.editor = editor;
        this.services = services;
        this.draft = ProfileDraft.of(editor.design().panel());
    }

    ProfileDraft draft() {
        return draft;
    }

    /** Why the last change was refused; empty if it was made. */
    ReadOnlyStringProperty problem() {
        return problem;
    }

    PanelSetup setup() {
        return draft.replacing(editor.design().panel());
    }

    /** Returns whether the change was made. */
    boolean change(UnaryOperator<ProfileDraft> edit) {
        return attempt(() -> {
            ProfileDraft changed = edit.apply(draft);
            PanelSetup setup = changed.replacing(editor.design().panel());
            draft = changed;
            editor.preview(editor.state().withPanel(before -> setup));
        });
    }

    void startFrom(Profile nearest) {
        capture = null;
        change(before -> ProfileDraft.of(PanelSetup.of(nearest)));
    }

    /** Returns whether a capture was chosen and understood. */
    boolean startFromCapture() {
        return services.files()
                .open("Start from a Capture", FilePicker.FileType.CAPTURES)
                .filter(file -> change(before -> {
                    Trace trace = Trace.read(file, Double.NaN).first(ProfileGuess.MOST_TRANSFERS);
                    ProfileDraft guessed = ProfileGuess.of(trace);
                    capture = trace;
                    return guessed;
                }))
                .isPresent();
    }

    /** Returns the last picture of the capture that this started from, on the glass as it now stands. */
    Optional<Bitmap> captured() {
        return Optional.ofNullable(capture).map(trace -> {
            PanelSetup setup = setup();
            var recording = new Recording(
                    trace, new Emulator(setup.withAddress(setup.profile().address())));
            // Many drivers clear the panel as they end.
            return recording.clip().frames().stream()
                    .map(Clip.TimedFrame::pixels)
                    .reduce((earlier, later) -> later.litCount() > 0 ? later : earlier)
                    .orElseThrow()
                    .rotated(setup.rotation().inverse());
        });
    }

    /** Saves the profile among the user's own, gives it to the project, and returns whether that was done. */
    boolean save() {
        Profile profile = draft.profile();
        return attempt(() -> Panels.userFile(profile.id()))
                && mayWrite(Panels.userFile(profile.id()))
                && attempt(this::write);
    }

    private boolean mayWrite(Path file) {
        Profile profile = draft.profile();
        return !Files.exists(file)
                || file.toAbsolutePath().normalize().equals(profile.file())
                || services.prompts()
                        .choose(
                                "Replace your panel " + Words.quoted(profile.id()) + "?",
                                "It is in " + file + ".",
                                "Replace")
                        .isPresent();
    }

    private void write() {
        Profile profile = draft.profile();
        Path file = Panels.userFile(profile.id());
        var written = new ProfileDraft(Panels.write(profile, file), draft.supply());
        editor.dropDraft();
        editor.apply("Change panel", state -> state.withPanel(written::replacing));
        services.notices().accept(Notice.info("The profile is saved as " + file + "."));
    }

    void close() {
        editor.dropDraft();
    }

    private boolean attempt(Runnable step) {
        try {
            problem.set("");
            step.run();
            return true;
        } catch (UserException e) {
            problem.set(String.valueOf(e.getMessage()));
            return false;
        }
    }
}
