package dev.oledsmith.font.source;

import dev.oledsmith.font.CellFont;
import dev.oledsmith.io.Words;
import dev.oledsmith.io.source.SourceVariable;
import dev.oledsmith.pixel.Layout;
import java.util.Arrays;
import java.util.Optional;

/** Reads U8x8's fonts: the first and last codes, the tiles across and down, then each glyph's 8x8 tiles. */
final class U8x8Fonts {
    private static final int HEADER_BYTES = 4;
    /** Before 2019 every glyph was one tile, and the header had only the codes. */
    private static final int OLD_HEADER_BYTES = 2;

    private static final int TILE = 8;
    private static final int MOST_TILES_A_SIDE = 16;

    private U8x8Fonts() {}

    static Optional<FoundFont> find(SourceVariable array) {
        int count = Structs.unsignedByte(array, 1) - Structs.unsignedByte(array, 0) + 1;
        int across = Structs.unsignedByte(array, 2);
        int down = Structs.unsignedByte(array, 3);
        boolean named = Words.lower(array.name()).contains("u8x8");
        // The header of a picture with one frame could add up by chance.
        if (!Structs.isByteArray(array) || count < 1 || (count == 1 && Structs.unsignedByte(array, 0) == 0)) {
            return Optional.empty();
        } else if (Math.max(across, down) <= MOST_TILES_A_SIDE
                && across * down > 0
                && hasLength(array, HEADER_BYTES + count * across * down * TILE)) {
            return Optional.of(found(array, HEADER_BYTES, across, down));
        }
        return (named || count > 26) && hasLength(array, OLD_HEADER_BYTES + count * TILE)
                ? Optional.of(found(array, OLD_HEADER_BYTES, 1, 1))
                : Optional.empty();
    }

    /** A string's closing zero may be one byte more, or may be the font's last. */
    private static boolean hasLength(SourceVariable array, int length) {
        return Math.abs(array.length() - length) <= (array.value().isString() ? 1 : 0) || array.length() == length + 1;
    }

    private static FoundFont found(SourceVariable array, int headerBytes, int across, int down) {
        return new FoundFont(array.name(), array.name(), notes -> {
            byte[] bytes = Arrays.copyOf(array.bytes(), (int) array.length() + 1);
            int first = bytes[0] & 0xFF;
            var font = new CellFont(down * TILE);
            for (int code = first; code <= (bytes[1] & 0xFF); code++) {
                int offset = headerBytes + (code - first) * across * down * TILE;
                font.putUnlessFiller(
                        code, Structs.unpack(Layout.PAGE, bytes, offset, across * TILE, down * TILE), across * TILE);
            }
            return font.toFont();
        });
    }
}
