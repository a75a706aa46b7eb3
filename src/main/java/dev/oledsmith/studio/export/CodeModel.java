package dev.oledsmith.studio.export;

import dev.oledsmith.design.ExportSettings;
import dev.oledsmith.export.Targets;
import dev.oledsmith.export.api.ExportOptions;
import dev.oledsmith.export.api.Output;
import dev.oledsmith.export.api.Target;
import dev.oledsmith.io.UserException;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.LatestTask;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executor;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** The chosen target's source, kept current while somebody is looking at it. */
public final class CodeModel {
    private final Editor editor;
    private final LatestTask<GeneratedCode> generator;
    private final ObjectProperty<Target> target = new SimpleObjectProperty<>(Targets.ALL.get(0));
    private final BooleanProperty watched = new SimpleBooleanProperty();
    private final ObjectProperty<List<Listing>> listings = new SimpleObjectProperty<>(List.of());

    private final ObjectProperty<List<String>> remarks = new SimpleObjectProperty<>(List.of());

    private @Nullable Target projectTarget;

    private record GeneratedCode(List<Listing> listings, List<String> remarks) {}

    /** A generated file as lines; a binary one as hex. */
    public record Listing(String name, List<String> lines) {}

    public CodeModel(Editor editor, Executor ui) {
        this.editor = editor;
        this.generator = new LatestTask<>(ui, preview -> {
            listings.set(preview.listings());
            remarks.set(preview.remarks());
        });

        target.addListener((property, before, after) -> refresh());
        watched.addListener((property, before, after) -> refresh());
        editor.onDesignChanged(() -> {
            // A target that was picked here stays until the project's own changes.
            Target current = Exporter.targetOf(editor.design());
            if (!current.equals(projectTarget)) {
                projectTarget = current;
                target.set(current);
            }
            refresh();
        });
    }

    public ObjectProperty<Target> target() {
        return target;
    }

    public BooleanProperty watched() {
        return watched;
    }

    public ReadOnlyObjectProperty<List<Listing>> listings() {
        return listings;
    }

    /** Returns what the target says about its output: what it froze and what it needs, or why there is none. */
    public ReadOnlyObjectProperty<List<String>> remarks() {
        return remarks;
    }

    private void refresh() {
        if (watched.get()) {
            Renderer renderer = editor.savedRenderer();
            Target chosen = target.get();
            generator.submit(() -> generate(renderer, chosen));
        }
    }

    private static GeneratedCode generate(Renderer renderer, Target target) {
        ExportSettings export = renderer.design().export();
        try {
            Output output = target.generate(
                    renderer, export == null ? ExportOptions.into(Path.of("generated")) : ExportOptions.of(export));
            return new GeneratedCode(
                    output.files().stream()
                            .map(file -> new Listing(file.path(), file.lines()))
                            .toList(),
                    output.remarks());
        } catch (UserException e) {
            return new GeneratedCode(List.of(), List.of(String.valueOf(e.getMessage())));
        }
    }
}
