package dev.oledsmith.export.driver;

import dev.oledsmith.export.ExportOptions;
import dev.oledsmith.export.JavaNames;
import dev.oledsmith.export.Output;
import dev.oledsmith.export.OutputFile;
import dev.oledsmith.export.SourceText;
import dev.oledsmith.export.Target;
import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.io.Words;
import dev.oledsmith.render.Renderer;
import java.util.List;
import java.util.Map;

/** The driver as one Java class with no dependency. */
public final class JavaDriverTarget implements Target {
    @Override
    public String id() {
        return "java-driver";
    }

    @Override
    public String description() {
        return "A Java driver with live values; it needs only a bus";
    }

    @Override
    public boolean takesPackage() {
        return true;
    }

    @Override
    public Output generate(Renderer renderer, ExportOptions options) {
        String javaPackage = options.javaPackage();
        JavaNames.requirePackage(javaPackage);
        var program = new Program(renderer, Language.JAVA);
        String className = JavaNames.className(renderer.design().name()) + "Driver";
        Map<String, Object> model = program.model();
        model.putAll(JsonWriter.object(
                "class",
                className,
                "package",
                javaPackage,
                "hasPackage",
                !javaPackage.isEmpty(),
                "data",
                SourceText.base64Constant(program.data())));
        String folder = javaPackage.isEmpty() ? "" : javaPackage.replace('.', '/') + "/";
        return new Output(
                List.of(OutputFile.source(
                        folder + className + ".java", SourceText.fill("driver/java/Driver.java", model))),
                List.of("the data takes " + Words.counted(program.dataBytes(), "byte") + "."),
                program.caveats());
    }
}
