package dev.oledsmith.panel;

import static dev.oledsmith.io.JsonWriter.object;
import static dev.oledsmith.io.JsonWriter.tall;

import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.panel.controller.ChipSetting;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives a profile's JSON form, which is also a starting point for a profile of one's own. */
public final class ProfileWriter {
    private ProfileWriter() {}

    /** Returns a value for {@link JsonWriter}. */
    public static Object toJson(Profile profile) {
        return tall(members(profile));
    }

    static Map<String, Object> members(Profile profile) {
        Map<String, Object> json = object("format", ProfileReader.FORMAT, "id", profile.id(), "name", profile.name());
        json.put("controller", profile.controller());
        json.put("width", profile.width());
        json.put("height", profile.height());
        json.put("columnOffset", profile.wiring().columnOffset());
        json.put("flippedColumnOffset", profile.wiring().flippedColumnOffset());
        if (profile.wiring().pageOffset() != 0) {
            json.put("pageOffset", profile.wiring().pageOffset());
        }
        if (profile.controller().family().has(ChipSetting.COM_PINS)) {
            json.put("comPins", JsonWriter.hexByte(profile.wiring().comPins()));
        }
        json.put("glass", glass(profile.glass()));
        json.put("maxClockHz", profile.maxClockHz());
        if (profile.maxClockHz().containsKey(BusKind.I2C)) {
            json.put("address", JsonWriter.hexByte(profile.address()));
        }
        json.put("supplies", supplies(profile.supplies()));
        json.putAll(object("logicMilliamps", current(profile.logicCurrent())));
        json.putAll(object("sleepMilliamps", current(profile.sleepCurrent())));
        json.put(
                "lifetime",
                profile.lifetime().stream().map(ProfileWriter::lifetime).toList());
        json.put("departures", tall(profile.departures()));
        json.put("borrowed", tall(profile.borrowed()));
        return json;
    }

    static Object supplies(Map<Supply, Profile.Drive> drives) {
        Map<Supply, Object> supplies = new EnumMap<>(Supply.class);
        drives.forEach((supply, drive) -> supplies.put(supply, drive(drive)));
        return tall(supplies);
    }

    static Object glass(Glass glass) {
        Map<String, Object> json = object("pitchMm", size(glass.pitch()), "pixelMm", size(glass.pixel()));
        json.putAll(object("outlineMm", size(glass.outline())));
        json.putAll(colour(glass.colour()));
        Glass.Band band = glass.band();
        if (band != null) {
            Map<String, Object> bandJson = object("rows", band.rows());
            bandJson.putAll(colour(band.colour()));
            json.put("band", bandJson);
        }
        return json;
    }

    private static Map<String, Object> colour(Glass.Colour colour) {
        return object("colour", colour.name(), "cie", List.of(colour.x(), colour.y()));
    }

    private static Object drive(Profile.Drive drive) {
        Map<String, Object> json = object("init", drive.init().toString());
        json.putAll(object("allLitMilliamps", current(drive.allLit()), "halfLitMilliamps", current(drive.halfLit())));
        json.putAll(object("luminance", drive.luminance()));
        return tall(json);
    }

    private static Object lifetime(Profile.Lifetime point) {
        return object("luminance", point.luminance(), "hours", point.hours());
    }

    private static @Nullable Object size(Glass.@Nullable Millimetres size) {
        return size == null ? null : List.of(size.width(), size.height());
    }

    private static @Nullable Object current(Profile.@Nullable Current current) {
        return current == null ? null : object("typical", current.typical(), "maximum", current.maximum());
    }
}
