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
        var pictures = new PictureSet(renderer);
        TemplateData data = TemplateData.of(renderer.design(), pictures);
        Map<String, OutputFile> files = new LinkedHashMap<>();
        for (UserTemplate template : UserTemplate.find(chosen)) {
            BiConsumer<String, Record> add = (name, model) -> {
                if (files.put(Words.lower(name), OutputFile.source(name, template.fill(model, data))) != null) {
                    throw new UserException(
                            template.file().toString(), "another template also writes " + name, "Rename one of them.");
                }
            };
            // A project's identifier is in lower case, so it cannot bring in the other placeholder.
            String name = template.outputName().replace("PROJECT", pictures.prefix());
            if (name.contains(EACH_SCREEN)) {
                data.screens()
                        .forEach(screen -> add.accept(
                                name.replace(EACH_SCREEN, screen.id()), new TemplateData.ScreenFile(screen)));
            } else {
                add.accept(name, data);
            }
        }
        return pictures.output(List.copyOf(files.values()));
    }
}
