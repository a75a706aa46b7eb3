package dev.oledsmith.image.sprite;

import dev.oledsmith.image.GreyImage;
import dev.oledsmith.image.PictureLimits;
import dev.oledsmith.image.raster.ColourImage;
import dev.oledsmith.image.raster.RasterDecoder;
import dev.oledsmith.io.Json;
import dev.oledsmith.io.JsonReader;
import dev.oledsmith.io.UserException;
import dev.oledsmith.pixel.Box;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads a .piskel file: JSON whose layers are JSON strings, each with its frames on sheets in PNG. */
public final class PiskelDecoder {
    private static final double USUAL_FPS = 12;

    private PiskelDecoder() {}

    /** Frames that the editor hides are left out. */
    public static List<GreyImage> read(byte[] bytes) throws IOException {
        Json piskel = JsonReader.parse(bytes, "Piskel").get("piskel");
        var size = new Box(
                0,
                0,
                piskel.get("width").asInt(1, Integer.MAX_VALUE),
                piskel.get("height").asInt(1, Integer.MAX_VALUE));
        double fps = piskel.find("fps")
                .map(rate -> Double.parseDouble(rate.asWritten()))
                .orElse(USUAL_FPS);
        List<ColourImage> frames = new ArrayList<>();
        var work = new LayerBudget();
        for (Json text : piskel.get("layers").items()) {
            Json layer = JsonReader.parse(text.asText(), "Piskel layer");
            int count = layer.get("frameCount").asInt(1, Integer.MAX_VALUE);
            PictureLimits.requireSize(size.width(), size.height(), count);
            while (frames.size() < count) {
                frames.add(new ColourImage(size.width(), size.height()));
            }
            int opacity = (int) Math.round(255
                    * layer.find("opacity").map(share -> share.asDouble(0, 1)).orElse(1.0));
            for (Json chunk : layer.find("chunks").map(Json::items).orElse(List.of(layer))) {
                String address = chunk.get("base64PNG").asText();
                ColourImage sheet = RasterDecoder.colours(
                        Base64.getMimeDecoder().decode(address.substring(address.indexOf(',') + 1)));
                work.spend(sheet.bounds());
                List<List<Integer>> columns = layout(chunk, count);
                for (int column = 0; column < columns.size(); column++) {
                    for (int row = 0; row < columns.get(column).size(); row++) {
                        Box cell = size.moved(column * size.width(), row * size.height());
                        if (!sheet.bounds().contains(cell)) {
                            throw new IOException("a frame lies outside its sheet");
                        }
                        frames.get(columns.get(column).get(row))
                                .draw(
                                        size,
                                        (x, y) -> ColourImage.faded(sheet.at(cell.x() + x, cell.y() + y), opacity),
                                        ColourImage.OVER);
                    }
                }
            }
        }
        // Piskel writes an empty string in place of an empty list.
        Set<Integer> hidden =
                piskel.find("hiddenFrames").filter(list -> !list.isText()).map(Json::items).orElse(List.of()).stream()
                        .filter(index -> !index.isText())
                        .map(index -> index.asInt(0, Integer.MAX_VALUE))
                        .collect(Collectors.toSet());
        List<GreyImage> shown = IntStream.range(0, frames.size())
                .filter(index -> !hidden.contains(index))
                .mapToObj(index -> frames.get(index).frame(fps > 0 ? Math.round(1000 / fps) : 0))
                .toList();
        if (shown.isEmpty()) {
            throw new UserException("this Piskel shows no frame", "Show one, and save it again.");
        }
        return shown;
    }

    /** Returns the frame in each cell of a sheet, column by column. Older files have one row, in order. */
    private static List<List<Integer>> layout(Json chunk, int frames) {
        return chunk.find("layout").isEmpty()
                ? IntStream.range(0, frames).mapToObj(List::of).toList()
                : chunk.list(
                        "layout",
                        column -> column.items().stream()
                                .map(index -> index.asInt(0, frames - 1))
                                .toList());
    }
}
