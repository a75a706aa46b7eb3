package dev.oledsmith.export.driver;

import dev.oledsmith.export.api.ExportOptions;
import dev.oledsmith.export.api.Output;
import dev.oledsmith.export.api.Target;
import dev.oledsmith.export.source.JavaNames;
import dev.oledsmith.export.source.SourceText;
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
        var program = new Program(renderer, Language.JAVA);
        String className = JavaNames.className(renderer.design().name()) + "Driver";
        Map<String, Object> model = program.model();
        model.put("data", SourceText.base64Constant(program.data()));
        return new Output(
                List.of(JavaNames.source(options.javaPackage(), className, "driver/java/Driver.java", model)),
                List.of("the data takes " + Words.counted(program.dataBytes(), "byte") + "."),
                program.caveats());
    }
}
