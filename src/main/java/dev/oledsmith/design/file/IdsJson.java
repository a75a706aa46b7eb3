package dev.oledsmith.design.file;

import dev.oledsmith.design.ChosenIds;
import dev.oledsmith.design.Design;
import dev.oledsmith.design.Library;
import dev.oledsmith.io.Json;
import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.io.Words;
import dev.oledsmith.value.ChoiceValue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The {@code id} keys, which stand in the objects of what they name. */
final class IdsJson {
    private static final String ID = "id";
    private static final String OPTION_IDS = "optionIds";

    private ChosenIds ids = ChosenIds.NONE;

    private IdsJson() {}

    /** Reads them from a project whose other keys are known to be sound. */
    static ChosenIds read(Json project, Library library) {
        var reader = new IdsJson();
        reader.add(ChosenIds.IdOwner.PROJECT, project.find(ID));
        for (Json screen : project.get("screens").items()) {
            reader.add(
                    new ChosenIds.IdOwner(
                            ChosenIds.IdKind.SCREEN, screen.get("name").asText()),
                    screen.find(ID));
        }
        for (Json component : project.list("components", item -> item)) {
            if (component.find(ID).isPresent()) {
                throw component.get(ID).error("a component has no identifier in generated source", "Remove its id.");
            }
        }
        for (ChosenIds.IdKind kind : List.of(ChosenIds.IdKind.FONT, ChosenIds.IdKind.IMAGE, ChosenIds.IdKind.VALUE)) {
            members(project, Words.id(kind) + "s").forEach((name, json) -> {
                reader.add(new ChosenIds.IdOwner(kind, name), json.find(ID));
                if (kind == ChosenIds.IdKind.VALUE && library.values().get(name) instanceof ChoiceValue choice) {
                    reader.addOptions(name, choice, json);
                }
            });
        }
        return reader.ids;
    }

    /** Returns a font, an image or a value for the reader of its other keys. */
    static Json withoutIds(Json definition) {
        return definition.without(definition.find("options").isPresent() ? Set.of(ID, OPTION_IDS) : Set.of(ID));
    }

    /** Adds its ids to the JSON form of a font, an image or a value. */
    static Object withIds(Object definition, ChosenIds.IdOwner owner, Design design) {
        Map<String, Object> options = new LinkedHashMap<>();
        if (owner.kind() == ChosenIds.IdKind.VALUE
                && design.library().values().get(owner.name()) instanceof ChoiceValue choice) {
            for (String option : choice.options()) {
                design.ids()
                        .of(ChosenIds.IdOwner.option(owner.name(), option))
                        .ifPresent(id -> options.put(option, id));
            }
        }
        return JsonWriter.extended(
                definition,
                JsonWriter.object(
                        ID, design.ids().of(owner).orElse(null), OPTION_IDS, options.isEmpty() ? null : options));
    }

    private void addOptions(String value, ChoiceValue choice, Json json) {
        members(json, OPTION_IDS)
                .forEach((option, id) -> add(
                        ChosenIds.IdOwner.option(
                                value, id.placed(() -> choice.withSample(option).sampleText())),
                        Optional.of(id)));
    }

    private void add(ChosenIds.IdOwner owner, Optional<Json> id) {
        id.ifPresent(json -> ids = json.placed(() -> ids.with(owner, json.asText())));
    }

    private static Map<String, Json> members(Json parent, String key) {
        return parent.find(key).map(Json::members).orElse(Map.of());
    }
}
