package dev.oledsmith.export.arrays;

import dev.oledsmith.design.Design;
import dev.oledsmith.export.api.ExportOptions;
import dev.oledsmith.export.api.Frozen;
import dev.oledsmith.export.api.Output;
import dev.oledsmith.export.api.Target;
import dev.oledsmith.export.files.OutputFile;
import dev.oledsmith.export.source.Identifiers;
import dev.oledsmith.export.source.JavaNames;
import dev.oledsmith.export.source.ProjectModel;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.render.Renderer;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;

/** One class with no dependency. Pictures are Base64 constants: array literals would pass a method's 64 KiB at nine frames. */
public final class JavaTarget implements Target {
    @Override
    public String id() {
        return "java";
    }

    @Override
    public String description() {
        return "A Java class with page bytes, pixels and BufferedImages";
    }

    @Override
    public boolean takesPackage() {
        return true;
    }

    @Override
    public Output generate(Renderer renderer, ExportOptions options) {
        Design design = renderer.design();
        String className = JavaNames.className(design.name());
        var screenNames = new Identifiers();
        var imageNames = new Identifiers();
        List<Object> screens = design.screens().stream()
                .map(screen -> constant(
                        screen.name(),
                        screenNames.claim(screen.name(), "screen"),
                        design.panel().onGlass(renderer.render(screen))))
                .toList();
        List<Object> images = design.library().images().keySet().stream()
                .map(name -> constant(name, imageNames.claim(name, "image"), renderer.image(name)))
                .toList();

        Map<String, Object> model = ProjectModel.of(design);

        model.put(
                "enums",
                List.of(
                        Map.of("enum", "Screen", "about", "screens", "constants", screens),
                        Map.of("enum", "Image", "about", "images", "constants", images)));
        List<OutputFile> files = List.of(JavaNames.source(options.javaPackage(), className, "java/Class.java", model));
        return new Output(files, List.of(), Frozen.caveats(renderer));
    }

    private static Object constant(String name, String identifier, Bitmap picture) {
        byte[] pages = Layout.PAGE.pack(picture);
        Map<String, Object> model = SourceText.base64Constant(ByteBuffer.allocate(4 + pages.length)
                .putShort((short) picture.width())
                .putShort((short) picture.height())
                .put(pages)
                .array());
        model.putAll(Map.of("NAME", Words.upper(identifier), "literal", SourceText.javaString(name)));
        return model;
    }
}
