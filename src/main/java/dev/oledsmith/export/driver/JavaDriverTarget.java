package dev.oledsmith.export.driver;

import dev.oledsmith.export.api.ExportOptions;
import dev.oledsmith.export.api.Output;
import dev.oledsmith.export.api.Target;
import dev.oledsmith.export.source.Identifiers;
import dev.oledsmith.export.source.JavaNames;
import dev.oledsmith.io.Words;
import dev.oledsmith.render.Renderer;
import java.util.List;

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
        var driver = new JavaDriver(renderer);
        String className = JavaNames.className(Identifiers.projectName(renderer.design())) + "Driver";

        return new Output(
                List.of(JavaNames.source(options.javaPackage(), className, "driver/Driver.java", driver)),
                List.of("the data takes " + Words.counted(driver.assets().bytes(), "byte") + "."),
                driver.program().caveats());
    }
}
