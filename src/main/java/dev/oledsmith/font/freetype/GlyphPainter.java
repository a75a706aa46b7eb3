package dev.oledsmith.font.freetype;

import static java.util.Objects.requireNonNull;

import dev.oledsmith.font.FontOptions;
import dev.oledsmith.font.Glyph;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.util.freetype.FT_BBox;
import org.lwjgl.util.freetype.FT_Bitmap;
import org.lwjgl.util.freetype.FT_GlyphSlot;
import org.lwjgl.util.freetype.FreeType;

/** Draws the glyphs of a face whose size is set. Not thread-safe. */
final class GlyphPainter {
    private static final int MONOCHROME_HINTING = FreeType.FT_RENDER_MODE_MONO << 16;

    private final FreeTypeFace face;
    private final FontOptions options;
    private final boolean onPixels;
    private final double pictureScale;
    private final boolean hasLayers;

    /**
     * @param onPixels whether the font's own pixels are whole ones of the panel's at this size; hinting could only move them
     * @param pictureScale how much a colour font's pictures are enlarged
     */
    GlyphPainter(FreeTypeFace face, FontOptions options, boolean onPixels, double pictureScale) {
        this.face = face;
        this.options = options;
        this.onPixels = onPixels;
        this.hasLayers = face.hasLayers();
        this.pictureScale = pictureScale;
    }

    FreeTypeFace face() {
        return face;
    }

    /** Draws a glyph, from an embedded bitmap if there is one at this size. Nothing if it is damaged or oversized. */
    Optional<Glyph> draw(int index) {
        // An outline beside the colour layers is the designer's own version for one colour.
        boolean layered = hasLayers && face.isScalable() && face.outline(index).isEmpty();
        Optional<Glyph> plain = render(index);
        if (!layered || plain.isEmpty()) {
            return plain;
        }
        return ColourLayers.draw(
                        face, index, options.greyThreshold(), plain.get().advance())
                .or(() -> plain);
    }

    private Optional<Glyph> render(int index) {
        boolean monochrome = options.threshold() == 0;
        int flags = (monochrome ? MONOCHROME_HINTING : 0)
                | (options.autoHint() ? FreeType.FT_LOAD_FORCE_AUTOHINT : 0)
                | (onPixels ? FreeType.FT_LOAD_NO_HINTING : 0)
                | (face.isScalable() ? 0 : FreeType.FT_LOAD_COLOR);
        if (FreeType.FT_Load_Glyph(face.handle(), index, flags) != 0) {
            return Optional.empty();
        }
        FT_GlyphSlot slot = requireNonNull(face.handle().glyph());
        if (slot.format() == FreeType.FT_GLYPH_FORMAT_OUTLINE) {
            if (onPixels) {
                moveOntoPixels(slot);
            }
            if (FreeType.FT_Render_Glyph(
                            slot, monochrome ? FreeType.FT_RENDER_MODE_MONO : FreeType.FT_RENDER_MODE_NORMAL)
                    != 0) {
                return Optional.empty();
            }
        }
        return glyphOf(slot);
    }

    private static void moveOntoPixels(FT_GlyphSlot slot) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            FT_BBox box = FT_BBox.malloc(stack);
            FreeType.FT_Outline_Get_CBox(slot.outline(), box);
            FreeType.FT_Outline_Translate(
                    slot.outline(),
                    PixelGrid.shiftOntoPixels(box.xMin(), box.xMax()),
                    PixelGrid.shiftOntoPixels(box.yMin(), box.yMax()));
        }
    }

    private Optional<Glyph> glyphOf(FT_GlyphSlot slot) {
        FT_Bitmap image = slot.bitmap();
        var source = new Box(slot.bitmap_left(), -slot.bitmap_top(), image.width(), image.rows());
        Box target = Box.ofEdges(
                (int) Math.floor(source.x() * pictureScale),
                (int) Math.floor(source.y() * pictureScale),
                (int) Math.ceil(source.right() * pictureScale),
                (int) Math.ceil(source.bottom() * pictureScale));
        int advance = (int) Math.round((double) slot.advance().x() * pictureScale / 64);
        if (image.pitch() < 0
                || IntStream.of(target.width(), target.height(), target.x(), target.y(), advance)
                        .anyMatch(n -> n <= -Glyph.LARGEST || n >= Glyph.LARGEST)) {
            return Optional.empty();
        }
        ByteBuffer rows = image.buffer(image.pitch() * image.rows());
        if (rows == null) {
            return Optional.of(new Glyph(Bitmap.EMPTY, target.x(), -target.y(), advance));
        }
        IntBinaryOperator opacity = opacity(rows, image.pitch(), image.pixel_mode());
        int level = options.greyThreshold();
        Bitmap bitmap = Bitmap.of(
                target.width(),
                target.height(),
                pictureScale == 1
                        ? (x, y) -> opacity.applyAsInt(x, y) >= level
                        : (x, y) -> average(opacity, source, target.x() + x, target.y() + y) >= level);
        return Optional.of(new Glyph(bitmap, target.x(), -target.y(), advance));
    }

    /** Returns each pixel's opacity, from 0 to 255. */
    private static IntBinaryOperator opacity(ByteBuffer rows, int pitch, int mode) {
        if (mode == FreeType.FT_PIXEL_MODE_BGRA) {
            return (x, y) -> rows.get(y * pitch + 4 * x + 3) & 0xFF;
        }
        int bits = switch (mode) {
            case FreeType.FT_PIXEL_MODE_GRAY -> 8;
            case FreeType.FT_PIXEL_MODE_GRAY4 -> 4;
            case FreeType.FT_PIXEL_MODE_GRAY2 -> 2;
            default -> 1;
        };
        int full = (1 << bits) - 1;
        return (x, y) -> ((rows.get(y * pitch + x * bits / 8) >> (8 - bits - x * bits % 8)) & full) * (255 / full);
    }

    /** Averages the part of the picture that falls on one pixel. */
    private long average(IntBinaryOperator opacity, Box picture, int x, int y) {
        double side = 1 / pictureScale;
        double left = x * side - picture.x();
        double top = y * side - picture.y();
        double sum = 0;
        for (int row = Math.max(0, (int) top); row < Math.min(picture.height(), top + side); row++) {
            for (int column = Math.max(0, (int) left); column < Math.min(picture.width(), left + side); column++) {
                sum += opacity.applyAsInt(column, row)
                        * (Math.min(column + 1, left + side) - Math.max(column, left))
                        * (Math.min(row + 1, top + side) - Math.max(row, top));
            }
        }
        return Math.round(sum / (side * side));
    }
}
