package dev.oledsmith.export.arrays;

import dev.oledsmith.design.Screen;
import dev.oledsmith.export.api.ExportOptions;
import dev.oledsmith.export.api.Frozen;
import dev.oledsmith.export.api.Output;
import dev.oledsmith.export.api.Target;
import dev.oledsmith.export.files.OutputFile;
import dev.oledsmith.export.source.ApiName;
import dev.oledsmith.export.source.Identifier;
import dev.oledsmith.export.source.Identifiers;
import dev.oledsmith.render.Renderer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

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
        String prefix = Identifiers.prefix(Identifiers.projectName(renderer.design()));
        Iterator<Identifier> ids =
                new Identifiers().claimAll(ApiName.screens(renderer.design())).iterator();
        List<OutputFile> files = new ArrayList<>();
        for (Screen screen : renderer.design().screens()) {
            Identifier id = ids.next();
            byte[] pages = renderer.pageArray(screen);
            Stream.concat(Stream.of(id.id()), id.alias().stream())
                    .forEach(name -> files.add(OutputFile.binary(prefix + "_" + name + ".bin", pages)));
        }
        return new Output(files, List.of(), Frozen.caveats(renderer));
    }
}
