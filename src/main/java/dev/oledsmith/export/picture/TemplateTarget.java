package dev.oledsmith.export.picture;

import dev.oledsmith.export.api.ExportOptions;
import dev.oledsmith.export.api.Output;
import dev.oledsmith.export.api.Target;
import dev.oledsmith.export.files.OutputFile;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.render.Renderer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Fills the user's own Mustache files. */
public final class TemplateTarget implements Target {
    private static final String EACH_SCREEN = "SCREEN";

    @Override
    public String id() {
        return "template";
    }

    @Override
    public String description() {
        return "Your own Mustache templates";
    }

    @Override
    public boolean takesTemplate() {
        return true;
    }

    @Override
    public Output generate(Renderer renderer, ExportOptions options) {
        Path chosen = options.template();
        if (chosen == null) {
            throw new UserException(
                    "no template is chosen", "Choose a .mustache file, or a folder of them, in the Export dialog.");
        }
        var album = new PictureSet(renderer);
        Map<String, Object> data = TemplateData.of(renderer, album);
        Map<String, OutputFile> files = new LinkedHashMap<>();
        for (UserTemplate template : UserTemplate.find(chosen)) {
            BiConsumer<String, Map<String, Object>> add = (name, model) -> {
                if (files.put(Words.lower(name), OutputFile.source(name, template.fill(model))) != null) {
                    throw new UserException(
                            template.file().toString(), "another template also writes " + name, "Rename one of them.");
                }
            };
            // A project's identifier is in lower case, so it cannot bring in the other placeholder.
            String name = template.outputName().replace("PROJECT", album.prefix());
            if (name.contains(EACH_SCREEN)) {
                TemplateData.byScreen(data).forEach((id, model) -> add.accept(name.replace(EACH_SCREEN, id), model));
            } else {
                add.accept(name, data);
            }
        }
        return album.output(List.copyOf(files.values()));
    }
}
