package dev.oledsmith.export.picture;

import dev.oledsmith.export.api.ExportOptions;
import dev.oledsmith.export.api.Output;
import dev.oledsmith.export.api.Target;
import dev.oledsmith.export.files.OutputFile;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.render.Renderer;
import java.util.List;

/** A Rust module of {@code ImageRaw} constants for embedded-graphics 0.8. */
public final class EmbeddedGraphicsTarget implements Target {
    @Override
    public String id() {
        return "embedded-graphics";
    }

    @Override
    public String description() {
        return "A Rust module of images for embedded-graphics 0.8";
    }

    @Override
    public Output generate(Renderer renderer, ExportOptions options) {
        var pictures = new PictureSet(renderer);
        String module = pictures.fill("rust/pictures.rs", pictures.packed(Layout.ROW_MSB, true, List.of()));
        return pictures.output(List.of(OutputFile.source(pictures.prefix() + ".rs", module)));
    }
}
