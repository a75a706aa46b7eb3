package dev.oledsmith.export;

import dev.oledsmith.design.Design;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.render.Renderer;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One class with no dependency. Pictures are Base64 constants: array literals would pass a method's 64 KiB at nine frames. */
final class JavaTarget implements Target {
    private static final int CHARACTERS_PER_LINE = 96;
    /** A string constant holds at most 65,534 characters, so longer data is joined at run time. */
    private static final int LINES_PER_CONSTANT = 600;

    private static final Pattern NAMES_IN_TEMPLATE =
            Pattern.compile("Screen|Image|Picture|String|Base64|BufferedImage|ByteBuffer|Override");
    private static final Set<String> KEYWORDS =
            Set.of(("abstract assert boolean break byte case catch char class const "
                            + "continue default do double else enum extends false final finally float for goto if implements "
                            + "import instanceof int interface long native new null package private protected public return "
                            + "short static strictfp super switch synchronized this throw throws transient true try void "
                            + "volatile while _")
                    .split(" "));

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
    public List<OutputFile> generate(Renderer renderer, String javaPackage) {
        requirePackage(javaPackage);
        Design design = renderer.design();
        String className = Pattern.compile("_")
                .splitAsStream(Identifiers.prefix(design.name()))
                .map(Words::capitalised)
                .collect(Collectors.joining());
        className += NAMES_IN_TEMPLATE.matcher(className).matches() ? "Ui" : "";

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
        model.putAll(Map.of("package", javaPackage, "hasPackage", !javaPackage.isEmpty(), "class", className));
        model.put(
                "enums",
                List.of(
                        Map.of("enum", "Screen", "about", "screens", "constants", screens),
                        Map.of("enum", "Image", "about", "images", "constants", images)));
        String folder = javaPackage.isEmpty() ? "" : javaPackage.replace('.', '/') + "/";
        return List.of(OutputFile.source(folder + className + ".java", SourceText.fill("java/Class.java", model)));
    }

    private static Object constant(String name, String identifier, Bitmap picture) {
        byte[] pages = Layout.PAGE.pack(picture);
        String data = Base64.getEncoder()
                .encodeToString(ByteBuffer.allocate(4 + pages.length)
                        .putShort((short) picture.width())
                        .putShort((short) picture.height())
                        .put(pages)
                        .array());
        List<Object> lines = new ArrayList<>();
        for (int at = 0; at < data.length(); at += CHARACTERS_PER_LINE) {
            lines.add(Map.of(
                    "text",
                    data.substring(at, Math.min(data.length(), at + CHARACTERS_PER_LINE)),
                    "newConstant",
                    at > 0 && lines.size() % LINES_PER_CONSTANT == 0));
        }
        return Map.of(
                "NAME",
                Words.upper(identifier),
                "literal",
                SourceText.javaString(name),
                "long",
                lines.size() > LINES_PER_CONSTANT,
                "lines",
                lines);
    }

    private static void requirePackage(String name) {
        boolean legal = Stream.of(name.split("\\.", -1))
                .allMatch(part -> part.matches("[A-Za-z_]\\w*") && !KEYWORDS.contains(part));
        if (!name.isEmpty() && (!legal || (name + ".").startsWith("java."))) {
            throw new UserException(
                    Words.quoted(name) + " cannot be a Java package",
                    "Use ASCII words joined by dots, with no keywords, such as com.example.ui.");
        }
    }
}
