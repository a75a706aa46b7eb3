package dev.oledsmith.studio.widgets;

import dev.oledsmith.io.Words;
import dev.oledsmith.studio.document.FilePicker;
import dev.oledsmith.studio.document.Settings;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The platform's own file dialogs. Each opens where the last one ended. */
public final class NativeFilePicker implements FilePicker {
    private final Window owner;

    private File folder;

    public NativeFilePicker(Window owner, Settings settings) {
        this.owner = owner;
        this.folder = settings.recentFiles().stream()
                .findFirst()
                .map(Path::getParent)
                .orElse(Path.of("").toAbsolutePath())
                .toFile();
    }

    @Override
    public Optional<Path> open(String title, FileType filter) {
        FileChooser chooser = chooser(title, filter);
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*"));
        return remembered(chooser.showOpenDialog(owner));
    }

    @Override
    public List<Path> openPictures() {
        FileChooser chooser = chooser("Import Image", FileType.IMAGES);
        chooser.getExtensionFilters()
                .addAll(
                        new FileChooser.ExtensionFilter("Arrays", FileType.ARRAYS.patterns()),
                        new FileChooser.ExtensionFilter("All files", "*"));
        List<File> chosen = chooser.showOpenMultipleDialog(owner);
        return chosen == null
                ? List.of()
                : chosen.stream().flatMap(file -> remembered(file).stream()).toList();
    }

    @Override
    public Optional<Path> save(String suggestedName) {
        FileChooser chooser = chooser("Save Project", FileType.PROJECTS);
        chooser.setInitialFileName(suggestedName);
        return remembered(chooser.showSaveDialog(owner));
    }

    @Override
    public Optional<Path> saveOther(String suggestedName) {
        FileChooser chooser = chooser("Export", FileType.FONTS);
        chooser.getExtensionFilters().clear();
        chooser.setInitialFileName(suggestedName);
        return remembered(chooser.showSaveDialog(owner));
    }

    @Override
    public Optional<Path> folder(String title) {
        var chooser = new DirectoryChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(folder.isDirectory() ? folder : null);
        return remembered(chooser.showDialog(owner));
    }

    private FileChooser chooser(String title, FileType filter) {
        var chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(folder.isDirectory() ? folder : null);
        // GTK matches patterns by letter case.
        List<String> patterns = filter.patterns().stream()
                .flatMap(pattern -> Stream.of(pattern, Words.upper(pattern)))
                .toList();
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(Words.capitalised(Words.id(filter)), patterns));
        return chooser;
    }

    private Optional<Path> remembered(@Nullable File chosen) {
        if (chosen != null && chosen.getParentFile() != null) {
            folder = chosen.getParentFile();
        }
        return Optional.ofNullable(chosen).map(File::toPath);
    }
}
