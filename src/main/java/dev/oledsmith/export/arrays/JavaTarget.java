package dev.oledsmith.export.arrays;

import dev.oledsmith.design.Design;
import dev.oledsmith.export.api.ExportOptions;
import dev.oledsmith.export.api.Frozen;
import dev.oledsmith.export.api.Output;
import dev.oledsmith.export.api.Target;
import dev.oledsmith.export.files.OutputFile;
import dev.oledsmith.export.source.Base64Constant;
import dev.oledsmith.export.source.Identifiers;
import dev.oledsmith.export.source.JavaNames;
import dev.oledsmith.export.source.ProjectModel;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.render.Renderer;
import java.nio.ByteBuffer;
import java.util.List;

/** One class with no dependency. Pictures are Base64 constants: array literals would pass a method's 64 KiB at nine frames. */
public final class JavaTarget implements Target {
    private record PictureClass(ProjectModel project, List<PictureEnum> enums) {}

    private record PictureEnum(String type, String about, List<EnumConstant> constants) {}

    private record EnumConstant(String id, String literal, Base64Constant data) {}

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
        List<EnumConstant> screens = design.screens().stream()
                .map(screen -> constant(
                        screen.name(),
                        screenNames.claim(screen.name(), "screen"),
                        design.panel().onGlass(renderer.render(screen))))
                .toList();
        List<EnumConstant> images = design.library().images().keySet().stream()
                .map(name -> constant(name, imageNames.claim(name, "image"), renderer.image(name)))
                .toList();

        var model = new PictureClass(
                ProjectModel.inJava(design),
                List.of(new PictureEnum("Screen", "screens", screens), new PictureEnum("Image", "images", images)));
        List<OutputFile> files = List.of(JavaNames.source(options.javaPackage(), className, "java/Class.java", model));
        return new Output(files, List.of(), Frozen.caveats(renderer));
    }

    private static EnumConstant constant(String name, String identifier, Bitmap picture) {
        byte[] pages = Layout.PAGE.pack(picture);
        byte[] data = ByteBuffer.allocate(4 + pages.length)
                .putShort((short) picture.width())
                .putShort((short) picture.height())
                .put(pages)
                .array();
        return new EnumConstant(identifier, SourceText.javaString(name), Base64Constant.of(data));
    }
}
