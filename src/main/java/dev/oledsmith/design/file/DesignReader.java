package dev.oledsmith.design.file;

import dev.oledsmith.design.Board;
import dev.oledsmith.design.ChosenIds;
import dev.oledsmith.design.Design;
import dev.oledsmith.design.DeviceSettings;
import dev.oledsmith.design.ExportSettings;
import dev.oledsmith.design.FontAsset;
import dev.oledsmith.design.Guide;
import dev.oledsmith.design.ImageAsset;
import dev.oledsmith.design.Languages;
import dev.oledsmith.design.Library;
import dev.oledsmith.design.Limits;
import dev.oledsmith.design.Screen;
import dev.oledsmith.design.Source;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.ElementJson;
import dev.oledsmith.design.element.Property;
import dev.oledsmith.design.flow.Controls;
import dev.oledsmith.design.flow.Handler;
import dev.oledsmith.design.flow.Step;
import dev.oledsmith.design.flow.Trigger;
import dev.oledsmith.design.value.Condition;
import dev.oledsmith.design.value.Values;
import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.Json;
import dev.oledsmith.io.UserException;
import dev.oledsmith.value.ChoiceValue;
import dev.oledsmith.value.Value;
import dev.oledsmith.value.ValueSettings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads the JSON form of a design. Names that lead nowhere are left to the checks, so that the designer can mend them. */
final class DesignReader {
    private final Path folder;
    private final IdentityHashMap<Object, Json> origins = new IdentityHashMap<>();

    DesignReader(Path folder) {
        this.folder = folder;
    }

    /** Returns the place in the file of an element or an asset that this reader made. */
    Optional<String> placeOf(Object part) {
        return Optional.ofNullable(origins.get(part)).map(Json::place);
    }

    Design read(Json json, String defaultName) {
        json.requireFormat(ProjectFile.FORMAT)
                .allowing(
                        "$schema",
                        "format",
                        "name",
                        "id",
                        "panel",
                        "rotation",
                        "bus",
                        "address",
                        "supply",
                        "overrides",
                        "export",
                        "product",
                        "language",
                        "translations",
                        "keys",
                        "flip",
                        "invert",
                        "fonts",
                        "images",
                        "values",
                        "components",
                        "screens");
        requireCounts(json);
        Languages languages = noted(
                LanguagesJson.read(json, this::source),
                json.find("translations").orElse(json));
        var design = new Design(
                json.find("name").map(Json::asText).orElse(defaultName),
                PanelJson.read(json, folder),
                library(json, languages),
                json.list(
                        "components",
                        component -> screen(component.allowing("name", "id", "share", "guides", "elements"))),
                json.get("screens").items().stream().map(this::screen).toList(),
                json.find("export").map(this::export).orElse(null),
                json.find("product")
                        .map(product -> noted(device(product), product))
                        .orElse(DeviceSettings.USUAL),
                controls(json),
                languages,
                json.find("$schema").map(Json::asText).orElse(""),
                ChosenIds.NONE);
        return json.placed(() -> {
            Limits.require(design);
            return design.withIds(IdsJson.read(json, design.library()));
        });
    }

    private static void requireCounts(Json project) {
        List<Json> screens = project.get("screens").items();
        int total = 0;
        for (Json screen : Stream.concat(screens.stream(), project.list("components", item -> item).stream())
                .toList()) {
            int onScreen = elementCount(screen);
            total += onScreen;
            try {
                Limits.requireCounts(screens.size(), onScreen, total);
            } catch (UserException e) {
                throw e.at(screen.place());
            }
        }
    }

    private static int elementCount(Json parent) {
        Optional<Json> elements = parent.find("elements");
        return elements.isEmpty()
                ? 0
                : elements.get().items().stream()
                        .mapToInt(element -> 1 + elementCount(element))
                        .sum();
    }

    private <T> Map<String, T> named(Json parent, String key, Function<Json, T> read) {
        Map<String, T> entries = new LinkedHashMap<>();
        parent.find(key).map(Json::members).orElse(Map.of()).forEach((name, json) -> {
            T entry = read.apply(IdsJson.withoutIds(json));
            entries.put(name, entry);
            origins.put(entry, json);
        });
        return entries;
    }

    private static DeviceSettings device(Json json) {
        json.allowing("flashBudget", "batteryMah", "onPercent", "pixelShift", "board", "ignore");
        int flashBudget = json.find("flashBudget")
                .map(found -> found.asInt(0, DeviceSettings.LARGEST))
                .orElse(0);
        int batteryMah = json.find("batteryMah")
                .map(found -> found.asInt(0, DeviceSettings.LARGEST))
                .orElse(0);
        double onPercent =
                json.find("onPercent").map(found -> found.asDouble(0, 100)).orElse(DeviceSettings.USUAL.onPercent());
        boolean pixelShift = json.find("pixelShift").map(Json::asBoolean).orElse(false);
        Board board = json.find("board").map(found -> found.asEnum(Board.class)).orElse(Board.UNO);
        List<String> ignore = json.list("ignore", Json::asText);
        return json.placed(() -> new DeviceSettings(flashBudget, batteryMah, onPercent, pixelShift, board, ignore));
    }

    private Screen screen(Json json) {
        json.allowing("name", "id", "share", "guides", "ignore", "on", "elements");
        List<Element> elements = json.list("elements", ElementJson::read);
        noteOrigins(elements, json);
        List<Guide> guides = new ArrayList<>();
        json.find("guides").map(found -> found.allowing("x", "y")).ifPresent(found -> {
            guides.addAll(
                    found.list("x", at -> new Guide(true, Property.X.codec().read(at))));
            guides.addAll(
                    found.list("y", at -> new Guide(false, Property.Y.codec().read(at))));
        });
        String name = json.get("name").asText();
        int share = json.find("share")
                .map(found -> found.asInt(0, Screen.LARGEST_SHARE))
                .orElse(1);
        List<Handler> on = new ArrayList<>();
        json.find("on")
                .map(Json::members)
                .orElse(Map.of())
                .forEach((trigger, steps) -> on.add(
                        noted(new Handler(steps.placed(() -> Trigger.parse(trigger)), Step.read(steps)), steps)));
        List<String> ignore = json.list("ignore", Json::asText);
        return noted(json.placed(() -> new Screen(name, elements, guides, share, on, ignore)), json);
    }

    private Controls controls(Json project) {
        List<String> keys = project.list("keys", Json::asWritten);
        Condition flip = project.find("flip")
                .map(found -> noted(ElementJson.condition(found), found))
                .orElse(Condition.ALWAYS);
        Condition invert = project.find("invert")
                .map(found -> noted(ElementJson.condition(found), found))
                .orElse(Condition.ALWAYS);
        Json listed = project.find("keys").orElse(project);
        return noted(listed.placed(() -> new Controls(keys, flip, invert)), listed);
    }

    private Library library(Json project, Languages languages) {
        Map<String, FontAsset> fonts = named(project, "fonts", font -> FontJson.read(font, this::source));
        Map<String, ImageAsset> images = named(project, "images", image -> ImageJson.read(image, this::source));
        Map<String, Value> values = new LinkedHashMap<>();
        Map<String, ValueSettings> settings = new HashMap<>();
        project.find("values").map(Json::members).orElse(Map.of()).forEach((name, written) -> {
            Json json = IdsJson.withoutIds(written);
            boolean isLanguage =
                    name.equals(Values.LANGUAGE) && !languages.files().isEmpty();
            values.put(name, noted(isLanguage ? LanguagesJson.value(json, languages) : ValueJson.read(json), written));
            settings.put(name, isLanguage ? LanguagesJson.settings(json) : ValueJson.settings(json));
        });
        if (!languages.files().isEmpty()) {
            values.putIfAbsent(Values.LANGUAGE, new ChoiceValue(languages.codes(), 0));
        }
        return new Library(fonts, images, values, settings);
    }

    private <T> T noted(T part, Json origin) {
        origins.put(part, origin);
        return part;
    }

    private void noteOrigins(List<Element> elements, Json parent) {
        for (int i = 0; i < elements.size(); i++) {
            Json json = parent.get("elements").items().get(i);
            origins.put(elements.get(i), json);
            noteOrigins(elements.get(i).children(), json);
        }
    }

    private ExportSettings export(Json json) {
        json.allowing("target", "folder", "package", "template");
        return new ExportSettings(
                json.get("target").asText(),
                source(json.get("folder")),
                json.find("package").map(Json::asText).orElse(""),
                json.find("template").map(this::source).orElse(null));
    }

    private Source source(Json json) {
        String written = json.asText();
        return json.placed(() -> new Source(
                InputFiles.resolve(folder, written),
                InputFiles.resolve(Path.of(""), written).isAbsolute()));
    }
}
