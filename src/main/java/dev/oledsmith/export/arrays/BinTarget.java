package dev.oledsmith.export.arrays;

import dev.oledsmith.export.api.ExportOptions;
import dev.oledsmith.export.api.Frozen;
import dev.oledsmith.export.api.Output;
import dev.oledsmith.export.api.Target;
import dev.oledsmith.export.files.OutputFile;
import dev.oledsmith.export.source.Identifiers;
import dev.oledsmith.render.Renderer;
import java.util.List;

/** One file of page bytes for each screen. */
public final class BinTarget implements Target {
    @Override
    public String id() {
        return "bin";
    }

    @Override
    public String description() {
        return "Raw page arrays, a file for each screen";
    }

    @Override
    public Output generate(Renderer renderer, ExportOptions options) {
        String prefix = Identifiers.prefix(renderer.design().name());
        var names = new Identifiers();
        List<OutputFile> files = renderer.design().screens().stream()
                .map(screen -> OutputFile.binary(
                        prefix + "_" + names.claim(screen.name(), "screen") + ".bin", renderer.pageArray(screen)))
                .toList();
        return new Output(files, List.of(), Frozen.caveats(renderer));
    }
}
