package dev.oledsmith.design.file;

import dev.oledsmith.design.Languages;
import dev.oledsmith.design.Source;
import dev.oledsmith.design.value.Values;
import dev.oledsmith.io.Json;
import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.translation.Catalogue;
import dev.oledsmith.translation.LanguageCodes;
import dev.oledsmith.value.ChoiceValue;
import dev.oledsmith.value.Value;
import dev.oledsmith.value.ValueSettings;
import dev.oledsmith.value.ValueType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The JSON form of a project's languages, and of the value that chooses between them. */
final class LanguagesJson {
    private LanguagesJson() {}

    /**
     * Reads the files for their codes. One that cannot be read is left to the checks, and until it can, the codes that
     * the project itself names stay, so that saving loses none.
     */
    static Languages read(Json project, Function<Json, Source> source) {
        String code = project.find("language").map(LanguagesJson::code).orElse("");
        List<Source> files = project.find("translations").map(Json::oneOrMore).orElse(List.of()).stream()
                .map(source)
                .toList();
        Languages named = project.placed(() -> new Languages(code, files, List.of()));
        if (files.isEmpty()) {
            return named;
        }
        Catalogue catalogue = named.read();
        List<String> codes = new ArrayList<>(named.following(catalogue).codes());
        if (!catalogue.failures().isEmpty()) {
            declaration(project).stream()
                    .flatMap(value -> Stream.concat(
                            value.list("options", option -> option).stream(), value.find("sample").stream()))
                    .flatMap(option -> LanguageCodes.parse(option.asWritten()).stream())
                    .limit(Catalogue.MOST_LANGUAGES)
                    .filter(option -> LanguageCodes.find(codes, option).isEmpty())
                    .forEachOrdered(codes::add);
        }
        return named.withCodes(codes);
    }

    /** Reads a declaration of the value, which needs no type. Any options in it give way to the codes. */
    static Value value(Json json, Languages languages) {
        json.allowing("type", "options", "sample", "initial", "stored", "id");
        if (json.find("type")
                .filter(type -> type.asEnum(ValueType.class) != ValueType.ENUM)
                .isPresent()) {
            throw Languages.takenName().at(json.place());
        }
        var value = new ChoiceValue(languages.codes(), 0);
        return json.find("sample")
                .map(sample -> sample.placed(() -> value.withSample(sample.asWritten())))
                .orElse(value);
    }

    static ValueSettings settings(Json json) {
        return ValueSettings.NONE
                .withInitial(json.find("initial").map(Json::asWritten))
                .withStored(json.find("stored").map(Json::asBoolean).orElse(false));
    }

    /** Returns members for {@link JsonWriter}. */
    static Map<String, Object> write(Languages languages, @Nullable Path folder) {
        List<String> files =
                languages.files().stream().map(file -> file.writtenFrom(folder)).toList();
        return JsonWriter.object(
                "language", languages.source().isEmpty() ? null : languages.source(),
                "translations", files.isEmpty() ? null : files);
    }

    private static Optional<Json> declaration(Json project) {
        return project.find("values").flatMap(values -> values.find(Values.LANGUAGE));
    }

    private static String code(Json json) {
        String written = json.asText();
        return json.placed(() -> LanguageCodes.require(written));
    }
}
