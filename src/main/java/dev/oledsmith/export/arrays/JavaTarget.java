package dev.oledsmith.export.arrays;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.Screen;
import dev.oledsmith.export.api.ExportOptions;
import dev.oledsmith.export.api.Frozen;
import dev.oledsmith.export.api.Output;
import dev.oledsmith.export.api.Target;
import dev.oledsmith.export.files.OutputFile;
import dev.oledsmith.export.source.Alias;
import dev.oledsmith.export.source.ApiName;
import dev.oledsmith.export.source.Base64Constant;
import dev.oledsmith.export.source.Identifier;
import dev.oledsmith.export.source.Identifiers;
import dev.oledsmith.export.source.JavaNames;
import dev.oledsmith.export.source.ProjectModel;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.render.Renderer;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** One class with no dependency. Pictures are Base64 constants: array literals would pass a method's 64 KiB at nine frames. */
public final class JavaTarget implements Target {
    private record PictureClass(ProjectModel project, List<PictureEnum> enums) {}

    private record PictureEnum(String type, String about, List<EnumConstant> constants, List<Alias> aliases) {}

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
        String className = JavaNames.className(Identifiers.projectName(design));
        List<Screen> screens = design.screens();
        List<String> images = List.copyOf(design.library().images().keySet());
        var model = new PictureClass(
                ProjectModel.inJava(design),
                List.of(
                        pictures(
                                "Screen",
                                "screens",
                                ApiName.screens(design),
                                i -> design.panel().onGlass(renderer.render(screens.get(i)))),
                        pictures("Image", "images", ApiName.images(design), i -> renderer.image(images.get(i)))));
        List<OutputFile> files = List.of(JavaNames.source(options.javaPackage(), className, "java/Class.java", model));
        return new Output(files, List.of(), Frozen.caveats(renderer));
    }

    private static PictureEnum pictures(String type, String about, List<ApiName> names, IntFunction<Bitmap> picture) {
        List<Identifier> ids = new Identifiers()
                .claimAll(names).stream().map(Identifier::releasedFirst).toList();
        List<EnumConstant> constants = IntStream.range(0, ids.size())
                .mapToObj(i -> constant(names.get(i).text(), ids.get(i).id(), picture.apply(i)))
                .toList();
        return new PictureEnum(type, about, constants, Alias.of(ids, "%S"));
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
