package dev.oledsmith.design.file;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.Source;
import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.Words;
import dev.oledsmith.panel.PanelSetup;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** Copies the files that a design uses into its folder, so that it renders the same wherever the folder goes. */
final class AssetGatherer {
    private static final String SUBFOLDER = "assets";
    private static final int MOST_MEBIBYTES = 64;

    private final Path folder;
    private final Map<Path, byte[]> copies = new LinkedHashMap<>();

    AssetGatherer(Path folder) {
        this.folder = folder;
    }

    /** Returns the design as it is once {@link #copies} are written. A file that is missing keeps its reference. */
    Design gather(Design design) {
        return design.withLibrary(design.library().withSources(this::gather)).withPanel(gather(design.panel()));
    }

    Map<Path, byte[]> copies() {
        return copies;
    }

    private PanelSetup gather(PanelSetup setup) {
        Path file = setup.profile().file();
        return file == null
                ? setup
                : setup.withProfileFile(gather(new Source(file)).file());
    }

    private Source gather(Source source) {
        if (source.file().startsWith(folder) && !source.isScratch()) {
            return new Source(source.file());
        }
        if (!Files.isReadable(source.file()) || Files.isDirectory(source.file())) {
            return source;
        }
        byte[] content = InputFiles.bytes(source.file(), MOST_MEBIBYTES);
        String name = source.file().getFileName().toString();
        int dot = name.indexOf('.', 1) < 0 ? name.length() : name.indexOf('.', 1);
        Function<String, Path> withStem = stem -> folder.resolve(SUBFOLDER).resolve(stem + name.substring(dot));
        Path copy = withStem.apply(
                Words.unique(name.substring(0, dot), "-", stem -> isTaken(withStem.apply(stem), content)));
        if (!Files.exists(copy)) {
            copies.put(copy, content);
        }
        return new Source(copy);
    }

    private boolean isTaken(Path file, byte[] content) {
        byte[] planned = copies.get(file);
        return planned != null
                ? !Arrays.equals(planned, content)
                : Files.exists(file) && !AtomicFiles.holds(file, content);
    }
}
