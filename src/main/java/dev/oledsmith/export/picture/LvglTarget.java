package dev.oledsmith.export.picture;

import dev.oledsmith.export.api.ExportOptions;
import dev.oledsmith.export.api.Output;
import dev.oledsmith.export.api.Target;
import dev.oledsmith.export.files.OutputFile;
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
        var pictures = new PictureSet(renderer);
        Map<String, OutputFile> fonts = pictures.fontFiles("lvgl");
        PackedPictures model = pictures.packed(Layout.ROW_MSB, true, fonts.keySet());
        List<OutputFile> files = new ArrayList<>();
        files.add(OutputFile.source(pictures.prefix() + ".h", pictures.fill("lvgl/pictures.h", model)));
        files.add(OutputFile.source(pictures.prefix() + ".c", pictures.fill("lvgl/pictures.c", model)));
        files.addAll(fonts.values());
        return pictures.output(files);
    }
}
