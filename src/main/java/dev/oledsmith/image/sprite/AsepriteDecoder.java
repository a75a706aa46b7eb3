package dev.oledsmith.image.sprite;

import dev.oledsmith.image.GreyImage;
import dev.oledsmith.image.PictureLimits;
import dev.oledsmith.image.raster.ColourImage;
import dev.oledsmith.io.UserException;
import dev.oledsmith.pixel.Box;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/** Reads the files of Aseprite and LibreSprite: the visible layers of each frame, as the editor shows them. */
public final class AsepriteDecoder {
    private static final int MAGIC = 0xA5E0;
    private static final int FRAME_MAGIC = 0xF1FA;
    private static final int HEADER = 128;

    private static final int OLD_PALETTE = 0x0004;
    private static final int OLD_SIX_BIT_PALETTE = 0x0011;
    private static final int LAYER = 0x2004;
    private static final int CEL = 0x2005;
    private static final int PALETTE = 0x2019;
    private static final int TILESET = 0x2023;

    private static final int LAYERS_HAVE_OPACITY = 1;
    private static final int GROUPS_ARE_COMPOSED = 2;
    private static final int VISIBLE = 1;
    private static final int BACKGROUND = 8;
    private static final int REFERENCE = 64;
    private static final int GROUP_LAYER = 1;
    private static final int TILEMAP_LAYER = 2;
    private static final int RAW_CEL = 0;
    private static final int LINKED_CEL = 1;
    private static final int TILEMAP_CEL = 3;
    private static final int DEEPEST_GROUP = 32;

    private final ByteBuffer file;
    private final Box canvas;
    private final int pixelBytes;
    private final LayerBudget work = new LayerBudget();
    private final int[] palette = new int[256];
    private final Map<Integer, AsepriteTiles> tilesets = new HashMap<>();

    /** The top level first, and then the group that is open at each level. */
    private final List<List<AsepriteLayer>> groups = new ArrayList<>(List.of(new ArrayList<>()));

    /** Each frame's cel chunks, by their layer. */
    private final List<Map<Integer, ByteBuffer>> cels = new ArrayList<>();

    private int layerCount;
    private boolean hasNewPalette;

    private record AsepriteLayer(
            int index, int flags, int type, BlendMode mode, int opacity, int tileset, List<AsepriteLayer> children) {}

    /** The tiles lie one below the other. */
    private record AsepriteTiles(int width, int height, int count, ByteBuffer pixels) {}

    private AsepriteDecoder(byte[] bytes) {
        file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        canvas = new Box(0, 0, file.getChar(8), file.getChar(10));
        pixelBytes = file.getChar(12) / Byte.SIZE;
    }

    public static boolean accepts(byte[] bytes) {
        return bytes.length >= HEADER
                && ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getChar(4) == MAGIC;
    }

    public static List<GreyImage> read(byte[] bytes) throws IOException {
        return new AsepriteDecoder(bytes).frames();
    }

    private List<GreyImage> frames() throws IOException {
        int count = file.getChar(6);
        PictureLimits.requireSize(canvas.width(), canvas.height(), count);
        if (count == 0 || (pixelBytes != 1 && pixelBytes != 2 && pixelBytes != 4)) {
            throw new IOException("its header is wrong");
        }
        List<GreyImage> frames = new ArrayList<>();
        file.position(HEADER);
        while (frames.size() < count) {
            ByteBuffer frame = sized(file);
            if (frame.getChar(4) != FRAME_MAGIC) {
                throw new IOException("a frame's header is wrong");
            }
            cels.add(new HashMap<>());
            frame.position(16);
            for (int left = frame.getInt(12) != 0 ? frame.getInt(12) : frame.getChar(6); left > 0; left--) {
                ByteBuffer chunk = sized(frame);
                chunk(chunk.getChar(4), chunk.slice(6, chunk.limit() - 6).order(ByteOrder.LITTLE_ENDIAN));
            }
            frames.add(composed(groups.get(0)).frame(frame.getChar(8) != 0 ? frame.getChar(8) : file.getChar(18)));
        }
        return frames;
    }

    /** Passes and returns a part that starts with its own length. */
    private static ByteBuffer sized(ByteBuffer outer) {
        int at = outer.position();
        int length = outer.remaining() < 6 ? -1 : outer.getInt(at);
        if (length < 6 || length > outer.remaining()) {
            throw PictureLimits.cutShort();
        }
        outer.position(at + length);
        return outer.slice(at, length).order(ByteOrder.LITTLE_ENDIAN);
    }

    private void chunk(int type, ByteBuffer data) throws IOException {
        switch (type) {
            case LAYER -> layer(data);
            case CEL -> cels.get(cels.size() - 1).put((int) data.getChar(0), data);
            case PALETTE -> palette(data);
            case OLD_PALETTE, OLD_SIX_BIT_PALETTE -> oldPalette(data, type == OLD_PALETTE ? 255 : 63);
            case TILESET -> tileset(data);
            default -> {}
        }
    }

    private void layer(ByteBuffer data) throws IOException {
        int type = data.getChar(2);
        int level = data.getChar(4);
        if (level >= Math.min(groups.size(), DEEPEST_GROUP) || layerCount > Character.MAX_VALUE) {
            throw new IOException("its layers are out of order");
        }
        var layer = new AsepriteLayer(
                layerCount++,
                data.getChar(0),
                type,
                BlendMode.values()[data.getChar(10)],
                (file.get(14) & LAYERS_HAVE_OPACITY) != 0 ? data.get(12) & 0xFF : 255,
                type == TILEMAP_LAYER ? data.getInt(18 + data.getChar(16)) : 0,
                new ArrayList<>());
        groups.subList(level + 1, groups.size()).clear();
        groups.get(level).add(layer);
        groups.add(layer.children());
    }

    private void palette(ByteBuffer data) {
        hasNewPalette = true;
        data.position(20);
        for (int index = data.getInt(4); index <= data.getInt(8) && index < palette.length; index++) {
            boolean named = (data.getChar() & 1) != 0;
            palette[index] = argb(data.getInt());
            if (named) {
                data.get(new byte[data.getChar()]);
            }
        }
    }

    private void oldPalette(ByteBuffer data, int full) {
        int index = 0;
        for (int packets = hasNewPalette ? 0 : data.getChar(); packets > 0; packets--) {
            index += data.get() & 0xFF;
            for (int left = ((data.get() - 1) & 0xFF) + 1; left > 0; left--) {
                int colour = 0xFF;
                for (int channel = 0; channel < 3; channel++) {
                    colour = colour << 8 | (data.get() & full) * 255 / full;
                }
                palette[index++] = colour;
            }
        }
    }

    private void tileset(ByteBuffer data) throws IOException {
        int flags = data.getInt(4);
        if ((flags & 2) == 0) {
            throw new UserException("its tiles are in another file", "Export it as GIF or PNG.");
        }
        int start = 34 + data.getChar(32) + ((flags & 1) != 0 ? 8 : 0) + 4;
        int width = data.getChar(12);
        int height = data.getChar(14);
        int count = data.getInt(8);
        var sheet = new Box(0, 0, width, Math.multiplyExact(height, count));
        tilesets.put(data.getInt(0), new AsepriteTiles(width, height, count, inflated(data, start, sheet, pixelBytes)));
    }

    private ColourImage composed(List<AsepriteLayer> layers) throws IOException {
        work.spend(canvas);
        var image = new ColourImage(canvas.width(), canvas.height());
        Map<Integer, ByteBuffer> current = cels.get(cels.size() - 1);
        ToIntFunction<AsepriteLayer> lift = layer ->
                current.containsKey(layer.index()) ? current.get(layer.index()).getShort(9) : 0;
        List<AsepriteLayer> ordered = shown(layers)
                .sorted(Comparator.<AsepriteLayer>comparingInt(layer -> layer.index() + lift.applyAsInt(layer))
                        .thenComparingInt(lift))
                .toList();
        for (AsepriteLayer layer : ordered) {
            ByteBuffer cel = current.get(layer.index());
            if (layer.type() == GROUP_LAYER) {
                ColourImage group = composed(layer.children());
                image.draw(canvas, (x, y) -> ColourImage.faded(group.at(x, y), layer.opacity()), layer.mode()::blend);
            } else if (cel != null) {
                draw(
                        image,
                        layer,
                        cel.getChar(7) == LINKED_CEL ? cels.get(cel.getChar(16)).get(layer.index()) : cel);
            }
        }
        return image;
    }

    /** A group stands for its layers, unless the file asks for groups to be put together first. */
    private Stream<AsepriteLayer> shown(List<AsepriteLayer> layers) {
        return layers.stream()
                .filter(layer -> (layer.flags() & (VISIBLE | REFERENCE)) == VISIBLE)
                .flatMap(layer -> layer.type() == GROUP_LAYER && (file.get(14) & GROUPS_ARE_COMPOSED) == 0
                        ? shown(layer.children())
                        : Stream.of(layer));
    }

    private void draw(ColourImage image, AsepriteLayer layer, @Nullable ByteBuffer cel) throws IOException {
        if (cel == null || cel.getChar(7) == LINKED_CEL) {
            throw new IOException("a cel is linked to nothing");
        }
        var place = new Box(cel.getShort(2), cel.getShort(4), cel.getChar(16), cel.getChar(18));
        int opacity = ((cel.get(6) & 0xFF) * layer.opacity() + 127) / 255;
        IntBinaryOperator colours;
        if (cel.getChar(7) == TILEMAP_CEL) {
            AsepriteTiles tiles = tilesets.get(layer.tileset());
            if (tiles == null) {
                throw new IOException("a tileset is missing");
            }
            colours = tileColours(cel, inflated(cel, 48, place, Integer.BYTES), tiles, layer);
            place = new Box(place.x(), place.y(), place.width() * tiles.width(), place.height() * tiles.height());
        } else {
            ByteBuffer pixels = cel.getChar(7) == RAW_CEL
                    ? cel.slice(20, cel.limit() - 20).order(ByteOrder.LITTLE_ENDIAN)
                    : inflated(cel, 20, place, pixelBytes);
            colours = (x, y) -> colour(pixels, y * cel.getChar(16) + x, layer);
        }
        work.spend(place.intersection(canvas));
        image.draw(place, (x, y) -> ColourImage.faded(colours.applyAsInt(x, y), opacity), layer.mode()::blend);
    }

    private IntBinaryOperator tileColours(ByteBuffer cel, ByteBuffer map, AsepriteTiles tiles, AsepriteLayer layer) {
        return (x, y) -> {
            int tile = map.getInt(Integer.BYTES * (y / tiles.height() * cel.getChar(16) + x / tiles.width()));
            int id = tile & cel.getInt(22);
            int u = (tile & cel.getInt(26)) != 0 ? tiles.width() - 1 - x % tiles.width() : x % tiles.width();
            int v = (tile & cel.getInt(30)) != 0 ? tiles.height() - 1 - y % tiles.height() : y % tiles.height();
            boolean diagonal = (tile & cel.getInt(34)) != 0;
            int column = diagonal ? v : u;
            int row = diagonal ? u : v;
            return id < 0 || id >= tiles.count() || column >= tiles.width() || row >= tiles.height()
                    ? 0
                    : colour(tiles.pixels(), (id * tiles.height() + row) * tiles.width() + column, layer);
        };
    }

    private int colour(ByteBuffer pixels, int index, AsepriteLayer layer) {
        return switch (pixelBytes) {
            case 4 -> argb(pixels.getInt(4 * index));
            case 2 -> pixels.get(2 * index + 1) << 24 | (pixels.get(2 * index) & 0xFF) * 0x010101;
            default ->
                pixels.get(index) == file.get(28) && (layer.flags() & BACKGROUND) == 0
                        ? 0
                        : palette[pixels.get(index) & 0xFF];
        };
    }

    private ByteBuffer inflated(ByteBuffer chunk, int start, Box area, int bytesEach) throws IOException {
        work.spend(area);
        int length = area.width() * area.height() * bytesEach;
        try (var in = new InflaterInputStream(
                new ByteArrayInputStream(chunk.array(), chunk.arrayOffset() + start, chunk.limit() - start))) {
            byte[] bytes = in.readNBytes(length);
            if (bytes.length < length) {
                throw PictureLimits.cutShort();
            }
            return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        }
    }

    /** Takes the bytes R, G, B and A, read as a little-endian number. */
    private static int argb(int stored) {
        return Integer.rotateRight(Integer.reverseBytes(stored), 8);
    }
}
