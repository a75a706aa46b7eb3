package dev.oledsmith.device;

import java.util.BitSet;
import java.util.function.Consumer;

/** The picture of a generated driver, as it is drawn. Each call applies its ink once to each pixel that it covers. */
public final class FrameBuffer {
    public static final int ON = 0;
    public static final int OFF = 1;
    public static final int XOR = 2;
    public static final int SOLID = 0xFFFF;

    private final Assets assets;
    private final int width;
    private final int height;
    private final BitSet pixels = new BitSet();

    public FrameBuffer(Assets assets, int width, int height) {
        this.assets = assets;
        this.width = width;
        this.height = height;
    }

    public void paint(Consumer<SpanSink> shape, int ink) {
        var covered = new BitSet();
        shape.accept(
                clipped(0, 0, width, height, (x, y, length) -> covered.set(y * width + x, y * width + x + length)));
        if (ink == ON) {
            pixels.or(covered);
        } else if (ink == OFF) {
            pixels.andNot(covered);
        } else {
            pixels.xor(covered);
        }
    }

    public void bitmap(int frames, int index, int ink) {
        paint(sink -> assets.trace(frames, index, 0, 0, sink), ink);
    }

    /** Bit {@code y % 4 * 4 + x % 4} of the tile says whether the box's pattern has a pixel at (x, y). */
    public void box(int left, int top, int columns, int rows, int tile, int ink) {
        paint(
                sink -> {
                    for (int y = Math.max(0, top); y < Math.min(height, top + rows); y++) {
                        for (int x = Math.max(0, left); x < Math.min(width, left + columns); x++) {
                            sink.span(x, y, tile >> (y % 4 * 4 + x % 4) & 1);
                        }
                    }
                },
                ink);
    }

    /** Draws a page array that is as large as the box, or empty. */
    public void region(byte[] pages, int left, int top, int columns, int rows, int ink) {
        paint(
                sink -> {
                    for (int y = 0; y < rows && pages.length > 0; y++) {
                        for (int x = 0; x < columns; x++) {
                            sink.span(left + x, top + y, pages[y / 8 * columns + x] >> y % 8 & 1);
                        }
                    }
                },
                ink);
    }

    public Paragraph paragraph(int font, ParagraphStyle style, String text) {
        return new Paragraph(text, character -> assets.advance(font, character), style);
    }

    /** Unless {@code padding} is negative, the text is cut out of a plate that much larger than its box. */
    public void text(int font, int x, int y, int padding, int ink, Paragraph text) {
        if (padding >= 0) {
            box(x - padding, y - padding, text.width + 2 * padding, text.height + 2 * padding, SOLID, ink);
        }
        int[] clip = text.clip(padding);
        paint(
                sink -> glyphs(font, x, y, text, clipped(x + clip[0], y + clip[1], x + clip[2], y + clip[3], sink)),
                padding < 0 || ink == XOR ? ink : ON + OFF - ink);
    }

    /**
     * Returns the page array of the upright panel.
     *
     * @param turns how many quarters the picture is turned clockwise
     * @param shift where the picture is in its square: not moved, right, right and down, down
     */
    public byte[] pages(int turns, int shift) {
        int columns = turns % 2 == 0 ? width : height;
        int rows = turns % 2 == 0 ? height : width;
        byte[] pages = new byte[(rows + 7) / 8 * columns];
        pixels.stream().forEach(at -> {
            int along = turns % 2 == 0 ? at % width : at / width;
            int down = turns % 2 == 0 ? at / width : at % width;
            int column = (turns == 1 || turns == 2 ? columns - 1 - along : along) + (shift == 1 || shift == 2 ? 1 : 0);
            int row = (turns >= 2 ? rows - 1 - down : down) + shift / 2;
            if (column < columns && row < rows) {
                pages[row / 8 * columns + column] |= (byte) (1 << row % 8);
            }
        });
        return pages;
    }

    private void glyphs(int font, int x, int y, Paragraph text, SpanSink sink) {
        for (Paragraph.PlacedLine line : text.lines()) {
            int pen = x + line.x;
            for (int character : line.characters.codePoints().toArray()) {
                assets.trace(font, character, pen, y + line.y, sink);
                pen += assets.advance(font, character);
            }
        }
    }

    private static SpanSink clipped(int left, int top, int right, int bottom, SpanSink sink) {
        return (x, y, length) -> {
            int from = Math.max(x, left);
            int to = Math.min(x + length, right);
            if (y >= top && y < bottom && from < to) {
                sink.span(from, y, to - from);
            }
        };
    }
}
