package dev.oledsmith.export.source;

import dev.oledsmith.design.Design;
import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.io.Words;
import dev.oledsmith.panel.BusKind;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Profile;
import dev.oledsmith.panel.Supply;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.pixel.Rotation;
import java.util.Map;

/** The part of a template's data that describes the project and its panel. */
public final class ProjectModel {
    private ProjectModel() {}

    public static Map<String, Object> of(Design design) {
        PanelSetup setup = design.panel();
        Profile profile = setup.profile();
        return JsonWriter.object(
                "title",
                SourceText.comment(design.name()),
                "panel",
                SourceText.comment(profile.id()),
                "width",
                profile.width(),
                "height",
                profile.height(),
                "frameBytes",
                Layout.PAGE.size(profile.width(), profile.height()),
                "columnOffset",
                setup.wiring().columnOffset(),
                "segmentOrder",
                setup.overrides().mirrored() ? "A0" : "A1",
                "rotated",
                setup.rotation() != Rotation.NONE,
                "rotation",
                setup.rotation().degrees(),
                "hasValues",
                !design.library().values().isEmpty());
    }

    /** Adds the prefix and the wiring, for output that lives beside a library. */
    public static Map<String, Object> forLibrary(Design design) {
        PanelSetup setup = design.panel();
        String prefix = Identifiers.libraryPrefix(design.name());
        Map<String, Object> model = of(design);
        model.putAll(JsonWriter.object(
                "prefix",
                prefix,
                "PREFIX",
                Words.upper(prefix),
                "canvasWidth",
                setup.canvas().width(),
                "canvasHeight",
                setup.canvas().height(),
                "i2c",
                setup.bus() == BusKind.I2C,
                "address",
                JsonWriter.hexByte(setup.address()),
                "clockHz",
                setup.clockHz(),
                "external",
                setup.supply() == Supply.EXTERNAL));
        return model;
    }

    /** Names what decides whether a library can drive a panel. */
    public static String describe(PanelSetup setup) {
        Profile profile = setup.profile();
        return "a " + profile.width() + "x" + profile.height() + " " + profile.controller() + " with column offset "
                + setup.wiring().columnOffset() + " on " + setup.bus();
    }
}
