package dev.oledsmith.export;

import dev.oledsmith.export.api.Target;
import dev.oledsmith.export.arrays.BinTarget;
import dev.oledsmith.export.arrays.CTarget;
import dev.oledsmith.export.arrays.JavaTarget;
import dev.oledsmith.export.cost.FirmwareCosts;
import dev.oledsmith.export.cost.UnoBuild;
import dev.oledsmith.export.driver.ArduinoTarget;
import dev.oledsmith.export.driver.CDriverTarget;
import dev.oledsmith.export.driver.JavaDriverTarget;
import dev.oledsmith.export.library.AdafruitGfxTarget;
import dev.oledsmith.export.library.MicroPythonTarget;
import dev.oledsmith.export.library.U8g2Target;
import dev.oledsmith.export.picture.EmbeddedGraphicsTarget;
import dev.oledsmith.export.picture.EspHomeTarget;
import dev.oledsmith.export.picture.LvglTarget;
import dev.oledsmith.export.picture.QmkTarget;
import dev.oledsmith.export.picture.TemplateTarget;
import dev.oledsmith.export.picture.ThingPulseTarget;
import dev.oledsmith.io.Words;
import java.util.List;

/** The register of export targets. */
public final class Targets {
    public static final List<Target> ALL = List.of(
            new CTarget(),
            new JavaTarget(),
            new BinTarget(),
            new CDriverTarget(),
            new ArduinoTarget(),
            new JavaDriverTarget(),
            new U8g2Target(renderer -> new FirmwareCosts(renderer).fits(UnoBuild.U8G2_FULL)),
            new AdafruitGfxTarget(),
            new MicroPythonTarget(),
            new ThingPulseTarget(),
            new QmkTarget(),
            new LvglTarget(),
            new EspHomeTarget(),
            new EmbeddedGraphicsTarget(),
            new TemplateTarget());

    private Targets() {}

    public static Target named(String id) {
        return Words.choose(ALL, Target::id, "target", id);
    }
}
