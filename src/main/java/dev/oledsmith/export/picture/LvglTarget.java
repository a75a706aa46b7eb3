package dev.oledsmith.export.picture;

import dev.oledsmith.export.api.ExportOptions;
import dev.oledsmith.export.api.Output;
import dev.oledsmith.export.api.Target;
import dev.oledsmith.export.files.OutputFile;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.render.Renderer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One-bit images and fonts for LVGL 9. */
public final class LvglTarget implements Target {
    @Override
    public String id() {
        return "lvgl";
    }

    @Override
    public String description() {
        return "Images and fonts for LVGL 9";
    }

    @Override
    public Output generate(Renderer renderer, ExportOptions options) {
        var album = new PictureSet(renderer);
        Map<String, OutputFile> fonts = album.fontFiles("lvgl");
        Map<String, Object> model = album.model(Layout.ROW_MSB, true);
        model.put("fonts", List.copyOf(fonts.keySet()));
        List<OutputFile> files = new ArrayList<>();
        files.add(OutputFile.source(album.prefix() + ".h", SourceText.fill("lvgl/pictures.h", model)));
        files.add(OutputFile.source(album.prefix() + ".c", SourceText.fill("lvgl/pictures.c", model)));
        files.addAll(fonts.values());
        return album.output(files);
    }
}
