package dev.oledsmith.design.file;

import dev.oledsmith.design.Source;
import dev.oledsmith.io.Json;
import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.panel.BusKind;
import dev.oledsmith.panel.Overrides;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.panel.Profile;
import dev.oledsmith.panel.Supply;
import dev.oledsmith.panel.controller.InitSequence;
import dev.oledsmith.pixel.Rotation;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The keys of a project file that say which panel it is for, and how that is wired. */
final class PanelJson {
    private PanelJson() {}

    static PanelSetup read(Json project, Path folder) {
        Json panel = project.get("panel");
        String idOrPath = panel.asText();
        Profile profile = panel.placed(() -> Panels.find(idOrPath, folder));
        PanelSetup setup = PanelSetup.of(profile);
        setup = apply(
                setup,
                project,
                "rotation",
                json -> json.asInt(0, 270),
                (s, degrees) -> s.withRotation(Rotation.ofDegrees(degrees)));
        setup = apply(setup, project, "bus", json -> json.asEnum(BusKind.class), PanelSetup::withBus);
        setup = apply(setup, project, "address", Json::asByte, PanelSetup::withAddress);
        setup = apply(setup, project, "supply", json -> json.asEnum(Supply.class), PanelSetup::withSupply);
        return apply(setup, project, "overrides", json -> overrides(json, profile), PanelSetup::withOverrides);
    }

    /** Leaves out what is usual for the panel. */
    static Map<String, Object> write(PanelSetup setup, @Nullable Path folder) {
        PanelSetup usual = PanelSetup.of(setup.profile());
        Path file = setup.profile().file();
        return JsonWriter.object(
                "panel", file == null ? setup.profile().id() : new Source(file).writtenFrom(folder),
                "rotation",
                        setup.rotation() == usual.rotation()
                                ? null
                                : setup.rotation().degrees(),
                "bus", setup.bus() == usual.bus() ? null : setup.bus(),
                "address", setup.address() == usual.address() ? null : JsonWriter.hexByte(setup.address()),
                "supply", setup.supply() == usual.supply() ? null : setup.supply(),
                "overrides", setup.overrides().equals(Overrides.NONE) ? null : write(setup.overrides()));
    }

    private static <T> PanelSetup apply(
            PanelSetup setup,
            Json project,
            String key,
            Function<Json, T> read,
            BiFunction<PanelSetup, T, PanelSetup> change) {
        return project.find(key)
                .map(json -> {
                    T value = read.apply(json);
                    return json.placed(() -> change.apply(setup, value));
                })
                .orElse(setup);
    }

    private static Overrides overrides(Json json, Profile profile) {
        json.allowing(
                "columnOffset",
                "flippedColumnOffset",
                "comPins",
                "contrast",
                "init",
                "mirrored",
                "clockHz",
                "comOffset");
        return new Overrides(
                json.find("columnOffset").map(Json::asByte).orElse(null),
                json.find("flippedColumnOffset").map(Json::asByte).orElse(null),
                json.find("comPins").map(Json::asByte).orElse(null),
                json.find("contrast").map(Json::asByte).orElse(null),
                json.find("init").map(init -> init(init, profile)).orElse(null),
                json.find("mirrored").map(Json::asBoolean).orElse(false),
                json.find("clockHz")
                        .map(clock -> clock.asInt(1000, 100_000_000))
                        .orElse(null),
                json.find("comOffset").map(Json::asByte).orElse(null));
    }

    private static InitSequence init(Json json, Profile profile) {
        String hex = json.asText();
        return json.placed(() -> InitSequence.parse(profile.controller(), hex));
    }

    private static Object write(Overrides overrides) {
        Integer comPins = overrides.comPins();
        InitSequence init = overrides.init();
        return JsonWriter.object(
                "columnOffset",
                overrides.columnOffset(),
                "flippedColumnOffset",
                overrides.flippedColumnOffset(),
                "comPins",
                comPins == null ? null : JsonWriter.hexByte(comPins),
                "contrast",
                overrides.contrast(),
                "init",
                init == null ? null : init.toString(),
                "mirrored",
                overrides.mirrored() ? true : null,
                "clockHz",
                overrides.clockHz(),
                "comOffset",
                overrides.comOffset());
    }
}
