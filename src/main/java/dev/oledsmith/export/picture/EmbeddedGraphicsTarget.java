package dev.oledsmith.export.picture;

import dev.oledsmith.export.ExportOptions;
import dev.oledsmith.export.Output;
import dev.oledsmith.export.OutputFile;
import dev.oledsmith.export.SourceText;
import dev.oledsmith.export.Target;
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
        var album = new Album(renderer);
        String module = SourceText.fill("rust/pictures.rs", album.model(Layout.ROW_MSB, true));
        return album.output(List.of(OutputFile.source(album.prefix() + ".rs", module)));
    }
}
