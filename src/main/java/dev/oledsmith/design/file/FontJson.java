package dev.oledsmith.design.file;

import static dev.oledsmith.io.JsonWriter.object;
import static dev.oledsmith.io.JsonWriter.tall;

import dev.oledsmith.design.FontAsset;
import dev.oledsmith.design.Source;
import dev.oledsmith.design.element.Pixels;
import dev.oledsmith.font.CharacterSet;
import dev.oledsmith.font.FontOptions;
import dev.oledsmith.font.Glyph;
import dev.oledsmith.font.VariationAxis;
import dev.oledsmith.font.file.Fonts;
import dev.oledsmith.io.Json;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Bitmap;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The JSON form of a project's font. */
final class FontJson {
    private FontJson() {}

    static FontAsset read(Json json, Function<Json, Source> readSource) {
        json.allowing(
                "source",
                "base",
                "size",
                "face",
                "autoHint",
                "threshold",
                "embolden",
                "cell",
                "first",
                "axes",
                "ascent",
                "descent",
                "fallback",
                "glyphs");
        if (json.find("source").isPresent() && json.find("base").isPresent()) {
            throw json.error("this font has both \"source\" and \"base\"", "Keep one of them.");
        }
        String base = json.find("base")
                .map(name -> Map.entry(name, name.asText()))
                .map(name -> name.getKey()
                        .placed(() -> Words.choose(Fonts.baseNames(), id -> id, "built-in font", name.getValue())))
                .orElse("");
        var origin = new FontAsset.Origin(json.find("source").map(readSource).orElse(null), base, options(json));
        boolean fromNothing = origin.source() == null && base.isEmpty();
        if (fromNothing && json.find("ascent").isEmpty()) {
            throw json.error(
                    "this font has no \"source\"",
                    "Name its file, or give \"ascent\" and \"descent\" to draw one from nothing.");
        }
        FontAsset.Metrics metrics =
                json.find("ascent").isEmpty() && json.find("descent").isEmpty()
                        ? null
                        : new FontAsset.Metrics(
                                json.get("ascent").asInt(0, Glyph.LARGEST),
                                json.get("descent").asInt(0, Glyph.LARGEST));
        Map<Integer, Optional<Glyph>> edits = new HashMap<>();
        json.find("glyphs")
                .map(Json::members)
                .orElse(Map.of())
                .forEach((name, glyph) -> edits.put(glyph.placed(() -> CharacterSet.codePoint(name)), glyph(glyph)));
        return new FontAsset(origin, metrics, edits, json.list("fallback", Json::asText));
    }

    static Object write(FontAsset font, @Nullable Path folder) {
        Source source = font.origin().source();
        FontOptions options = font.origin().options();
        FontAsset.Metrics metrics = font.metrics();
        Map<String, Object> glyphs = new LinkedHashMap<>();
        font.edits()
                .forEach((code, glyph) ->
                        glyphs.put(Glyph.name(code), glyph.map(FontJson::write).orElse(object("deleted", true))));
        Map<String, Object> axes = new LinkedHashMap<>();
        options.axes().forEach((tag, position) -> axes.put(tag, new BigDecimal(VariationAxis.spelled(position))));
        return object(
                "source", source == null ? null : source.writtenFrom(folder),
                "base", font.origin().base().isEmpty() ? null : font.origin().base(),
                "size", unlessZero(options.size()),
                "face", unlessZero(options.face()),
                "autoHint", options.autoHint() ? true : null,
                "threshold", unlessZero(options.threshold()),
                "embolden", options.embolden() ? true : null,
                "cell",
                        options.cellWidth() + options.cellHeight() == 0
                                ? null
                                : List.of(options.cellWidth(), options.cellHeight()),
                "first", options.first() == FontOptions.UNSTATED ? null : options.first(),
                "axes", axes.isEmpty() ? null : axes,
                "ascent", metrics == null ? null : metrics.ascent(),
                "descent", metrics == null ? null : metrics.descent(),
                "fallback", font.fallback().isEmpty() ? null : font.fallback(),
                "glyphs", glyphs.isEmpty() ? null : tall(glyphs));
    }

    private static FontOptions options(Json json) {
        Optional<List<Json>> cell = json.find("cell").map(pair -> pair.items(2));
        Map<String, Double> axes = new HashMap<>();
        json.find("axes")
                .map(Json::members)
                .orElse(Map.of())
                .forEach((tag, position) -> axes.put(tag, position.asDouble(Short.MIN_VALUE, Short.MAX_VALUE)));
        return new FontOptions(
                number(json, "size", 1, FontOptions.LARGEST_SIZE),
                number(json, "face", 0, 0xFFFF),
                json.find("autoHint").map(Json::asBoolean).orElse(false),
                number(json, "threshold", 0, 255),
                json.find("embolden").map(Json::asBoolean).orElse(false),
                cell.map(pair -> pair.get(0).asInt(0, Glyph.LARGEST)).orElse(0),
                cell.map(pair -> pair.get(1).asInt(0, Glyph.LARGEST)).orElse(0),
                json.find("first")
                        .map(code -> code.asInt(0, Character.MAX_CODE_POINT))
                        .orElse(FontOptions.UNSTATED),
                axes);
    }

    private static Optional<Glyph> glyph(Json json) {
        json.allowing("deleted", "advance", "left", "top", "rows");
        if (json.find("deleted").map(Json::asBoolean).orElse(false)) {
            return Optional.empty();
        }
        Bitmap rows = json.find("rows").map(Pixels.ROWS.codec()::read).orElse(Bitmap.EMPTY);
        int left = number(json, "left", -Glyph.LARGEST, Glyph.LARGEST);
        int top = json.find("top")
                .map(found -> found.asInt(-Glyph.LARGEST, Glyph.LARGEST))
                .orElse(rows.height());
        int advance = json.get("advance").asInt(-Glyph.LARGEST, Glyph.LARGEST);
        return Optional.of(json.placed(() -> new Glyph(rows, left, top, advance).trimmed()));
    }

    private static Object write(Glyph glyph) {
        return glyph.bitmap().litCount() == 0
                ? object("advance", glyph.advance())
                : object(
                        "advance",
                        glyph.advance(),
                        "left",
                        glyph.left(),
                        "top",
                        glyph.top(),
                        "rows",
                        tall(glyph.bitmap().rows()));
    }

    private static int number(Json json, String key, int min, int max) {
        return json.find(key).map(found -> found.asInt(min, max)).orElse(0);
    }

    private static @Nullable Integer unlessZero(int number) {
        return number == 0 ? null : number;
    }
}
