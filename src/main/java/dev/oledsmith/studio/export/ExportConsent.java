package dev.oledsmith.studio.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oledsmith.design.ExportSettings;
import dev.oledsmith.design.Source;
import dev.oledsmith.io.Folders;
import dev.oledsmith.io.Words;
import dev.oledsmith.studio.document.Services;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import javafx.beans.property.BooleanProperty;
import org.jspecify.annotations.Nullable;

/**
 * A project from someone else names its own folder and templates. So the first export with no dialog asks, once for
 * each project file on this machine, and again whenever they lead somewhere else.
 */
final class ExportConsent {
    private final Services services;

    /** What was agreed to in this window, while the project had no file to remember it by. */
    private @Nullable ExportSettings beforeSaving;

    ExportConsent(Services services) {
        this.services = services;
    }

    /** Records settings that the user has seen. */
    void give(Optional<Path> project, ExportSettings settings) {
        if (project.isPresent()) {
            remembered(project.get(), settings).set(true);
        } else {
            beforeSaving = settings;
        }
    }

    /** Tells whether the export may go ahead, asking if that is not known. */
    boolean isGiven(Optional<Path> project, ExportSettings settings) {
        boolean given = settings.equals(beforeSaving)
                || project.map(file -> remembered(file, settings).get()).orElse(false)
                || services.prompts()
                        .choose("Export to the folder that this project names?", details(settings), "Export")
                        .isPresent();
        if (given) {
            give(project, settings);
        }
        return given;
    }

    private BooleanProperty remembered(Path project, ExportSettings settings) {
        String consent = Folders.realPath(project) + "\n" + places(settings);
        return services.settings().flag("export.agreed." + UUID.nameUUIDFromBytes(consent.getBytes(UTF_8)), false);
    }

    private static String details(ExportSettings settings) {
        return "The project has not been exported there on this computer.\n\nTarget: " + Words.quoted(settings.target())
                + "\n" + places(settings);
    }

    private static String places(ExportSettings settings) {
        Source template = settings.template();
        return "Folder: " + shown(settings.folder())
                + (template != null && settings.target().equals("template") ? "\nTemplates: " + shown(template) : "");
    }

    /** Links are followed, and no character of the path can hide or fake a line. */
    private static String shown(Source place) {
        return Folders.realPath(place.file()).toString().replaceAll("[\\p{Cc}\\p{Cf}]", "?");
    }
}
