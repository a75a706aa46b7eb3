package dev.oledsmith.export;

import dev.oledsmith.design.Design;
import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Profile;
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
                "title", SourceText.comment(design.name()),
                "panel", profile.id(),
                "width", profile.width(),
                "height", profile.height(),
                "frameBytes", Layout.PAGE.size(profile.width(), profile.height()),
                "columnOffset", setup.wiring().columnOffset(),
                "rotated", setup.rotation() != Rotation.NONE,
                "rotation", setup.rotation().degrees(),
                "hasValues", !design.library().values().isEmpty());
    }
}
