package dev.oledsmith.panel;

import dev.oledsmith.io.Json;
import dev.oledsmith.io.Words;
import dev.oledsmith.panel.controller.ChipSetting;
import dev.oledsmith.panel.controller.Controller;
import dev.oledsmith.panel.controller.InitSequence;
import dev.oledsmith.panel.controller.RamLayout;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a panel profile from its JSON form. */
final class ProfileReader {
    static final int FORMAT = 1;
    static final String ID_PATTERN = "[a-z0-9][a-z0-9._-]{0,63}";

    private static final int DEFAULT_ADDRESS = 0x3C;
    private static final List<String> KEYS = List.of(
            "format",
            "id",
            "name",
            "controller",
            "width",
            "height",
            "columnOffset",
            "flippedColumnOffset",
            "pageOffset",
            "comPins",
            "glass",
            "maxClockHz",
            "address",
            "supplies",
            "logicMilliamps",
            "sleepMilliamps",
            "lifetime",
            "departures",
            "borrowed");

    private ProfileReader() {}

    static Profile read(Json json, @Nullable Path file) {
        json.requireFormat(FORMAT).allowing(KEYS);
        String id = Words.lower(json.get("id").asText());
        if (!id.matches(ID_PATTERN)) {
            throw json.get("id").error("this cannot be a panel id", "Use letters, digits and dashes.");
        }
        Controller controller = json.get("controller").asEnum(Controller.class);
        RamLayout ram = controller.ram();
        int width = json.get("width").asInt(1, ram.columns());
        int height = json.get("height").asInt(1, ram.rows());
        if (ram.transposed() && height % 8 != 0) {
            throw json.get("height").error("glass on the " + controller + " has whole pages", "Use a multiple of 8.");
        }
        return new Profile(
                id,
                json.find("name").map(Json::asText).orElse(id),
                file,
                controller,
                width,
                height,
                wiring(json, controller, width, height),
                glass(json.get("glass"), height),
                byConstant(json.get("maxClockHz"), BusKind.class, clock -> clock.asInt(1_000, 100_000_000)),
                json.find("address").map(Json::asByte).orElse(DEFAULT_ADDRESS),
                byConstant(json.get("supplies"), Supply.class, drive -> drive(drive, controller)),
                current(json, "logicMilliamps"),
                current(json, "sleepMilliamps"),
                json.list("lifetime", ProfileReader::lifetime),
                json.list("departures", Json::asText),
                json.list("borrowed", Json::asText));
    }

    private static Profile.Wiring wiring(Json json, Controller controller, int width, int height) {
        RamLayout ram = controller.ram();
        int spareColumns = ram.columns() - width;
        int upright = json.get("columnOffset").asInt(0, spareColumns);
        int flipped = json.find("flippedColumnOffset")
                .map(offset -> ram.transposed() ? offset.asInt(upright, upright) : offset.asInt(0, spareColumns))
                .orElse(ram.transposed() ? upright : spareColumns - upright);
        int page = json.find("pageOffset")
                .map(offset -> offset.asInt(0, ram.transposed() ? ram.pages() - height / 8 : 0))
                .orElse(0);
        int comPins = controller.family().has(ChipSetting.COM_PINS)
                ? json.get("comPins").asByte()
                : Profile.Wiring.COMS_IN_SEQUENCE;
        return new Profile.Wiring(upright, flipped, page, comPins);
    }

    private static Glass glass(Json json, int height) {
        json.allowing("pitchMm", "pixelMm", "outlineMm", "colour", "cie", "band");
        Optional<Glass.Band> band = json.find("band")
                .map(found -> found.allowing("rows", "colour", "cie"))
                .map(found -> new Glass.Band(found.get("rows").asInt(1, height), colour(found)));
        return new Glass(
                size(json.get("pitchMm")),
                size(json.get("pixelMm")),
                json.find("outlineMm").map(ProfileReader::size).orElse(null),
                colour(json),
                band.orElse(null));
    }

    private static Glass.Millimetres size(Json json) {
        List<Json> pair = json.items(2);
        return new Glass.Millimetres(
                pair.get(0).asDouble(0.05, 200), pair.get(1).asDouble(0.05, 200));
    }

    private static Glass.Colour colour(Json json) {
        List<Json> point = json.get("cie").items(2);
        return new Glass.Colour(
                json.get("colour").asText(),
                point.get(0).asDouble(0.01, 0.8),
                point.get(1).asDouble(0.01, 0.9));
    }

    private static Profile.Drive drive(Json json, Controller controller) {
        Json init = json.allowing("init", "allLitMilliamps", "halfLitMilliamps", "luminance")
                .get("init");
        String hex = init.asText();
        return new Profile.Drive(
                init.placed(() -> InitSequence.parse(controller, hex)),
                current(json, "allLitMilliamps"),
                current(json, "halfLitMilliamps"),
                json.find("luminance")
                        .map(luminance -> luminance.asInt(1, 100_000))
                        .orElse(null));
    }

    private static Profile.@Nullable Current current(Json parent, String key) {
        return parent.find(key)
                .map(json -> json.allowing("typical", "maximum"))
                .map(json -> new Profile.Current(
                        json.get("typical").asDouble(0, 1000),
                        json.get("maximum").asDouble(0, 1000)))
                .orElse(null);
    }

    private static Profile.Lifetime lifetime(Json json) {
        json.allowing("luminance", "hours");
        return new Profile.Lifetime(
                json.get("luminance").asInt(1, 100_000), json.get("hours").asInt(1, 10_000_000));
    }

    private static <E extends Enum<E>, T> Map<E, T> byConstant(Json json, Class<E> type, Function<Json, T> read) {
        List<String> keys = Stream.of(type.getEnumConstants()).map(Words::id).toList();
        Map<E, T> found = new EnumMap<>(type);
        json.allowing(keys)
                .members()
                .forEach((key, value) -> found.put(Words.constant(type, "key", key), read.apply(value)));
        if (found.isEmpty()) {
            throw json.error("this is empty", "Add at least one of: " + String.join(", ", keys) + ".");
        }
        return found;
    }
}
