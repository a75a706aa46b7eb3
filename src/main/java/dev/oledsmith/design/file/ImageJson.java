package dev.oledsmith.design.file;

import static dev.oledsmith.io.JsonWriter.object;
import static dev.oledsmith.io.JsonWriter.tall;

import dev.oledsmith.design.ImageAsset;
import dev.oledsmith.design.Source;
import dev.oledsmith.design.element.Pixels;
import dev.oledsmith.image.Conversion;
import dev.oledsmith.image.Setting;
import dev.oledsmith.io.Json;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Clip;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The JSON form of a project's image. */
final class ImageJson {
    private static final List<String> LINKED_KEYS = Stream.concat(
                    Stream.of("source"), Stream.of(Setting.values()).map(Words::id))
            .toList();

    private ImageJson() {}

    static ImageAsset read(Json json, Function<Json, Source> readSource) {
        json.allowing(
                Stream.concat(Stream.of("rows", "frames"), LINKED_KEYS.stream()).toList());
        if (json.find("source").isEmpty()) {
            List<Clip.TimedFrame> frames = json.find("frames").isPresent()
                    ? json.allowing("frames").list("frames", ImageJson::frame)
                    : List.of(frame(json));
            return json.placed(() -> new ImageAsset.Drawn(new Clip(frames)));
        }
        Conversion conversion = Conversion.DEFAULT;
        for (var member : json.allowing(LINKED_KEYS).members().entrySet()) {
            Conversion before = conversion;
            if (!member.getKey().equals("source")) {
                String value = member.getValue().asWritten();
                conversion = member.getValue()
                        .placed(() -> before.with(Words.constant(Setting.class, "key", member.getKey()), value));
            }
        }
        Json source = json.get("source");
        if (!source.isText() && source.items().isEmpty()) {
            throw source.error("this list is empty", "Name a file for each frame.");
        }
        return new ImageAsset.Linked(
                source.isText() ? List.of(readSource.apply(source)) : json.list("source", readSource), conversion);
    }

    static Object write(ImageAsset image, @Nullable Path folder) {
        if (image instanceof ImageAsset.Linked linked) {
            List<String> paths = linked.sources().stream()
                    .map(source -> source.writtenFrom(folder))
                    .toList();
            Map<String, Object> json = object("source", paths.size() == 1 ? paths.get(0) : tall(paths));
            linked.conversion()
                    .settings()
                    .forEach((setting, value) -> json.put(
                            Words.id(setting),
                            value.equals("true")
                                    ? (Object) true
                                    : value.matches("-?[\\d.]+") ? new BigDecimal(value) : value));
            return json;
        }
        Clip clip = ((ImageAsset.Drawn) image).clip();
        List<Object> frames = clip.frames().stream()
                .map(frame -> write(frame, clip.isAnimated()))
                .toList();
        return clip.isAnimated() ? tall(object("frames", tall(frames))) : frames.get(0);
    }

    private static Clip.TimedFrame frame(Json json) {
        json.allowing("rows", "mask", "delay");
        return new Clip.TimedFrame(
                Pixels.ROWS.codec().read(json.get("rows")),
                json.find("mask").map(Pixels.ROWS.codec()::read).orElse(null),
                json.find("delay")
                        .map(delay -> delay.asInt(1, Clip.LONGEST_DELAY))
                        .orElse(Clip.USUAL_DELAY));
    }

    private static Object write(Clip.TimedFrame frame, boolean animated) {
        Bitmap mask = frame.mask();
        return tall(object(
                "delay", animated || frame.delay() != Clip.USUAL_DELAY ? frame.delay() : null,
                "rows", tall(frame.pixels().rows()),
                "mask", mask == null ? null : tall(mask.rows())));
    }
}
