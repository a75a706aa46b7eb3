package dev.oledsmith.studio.canvas;

import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.render.GlassColours;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** Enlarges panel pixels into device pixels, with the grids. */
final class CellPainter {
    private static final int OPAQUE = 0xFF000000;
    private static final int UNLIT = 0x04060A;
    private static final int GRID = 0x707888;
    private static final int SMALLEST_GRID_CELL = 5;
    private static final int SMALLEST_PAGE_CELL = 2;

    private final CanvasAppearance backdrop;
    private final Box panel;
    private final GlassColours colours;
    private final int unset;
    private final int cell;
    private final boolean pixelGrid;
    private final BitSet pageColumns = new BitSet();
    private final BitSet pageRows = new BitSet();

    CellPainter(CanvasAppearance backdrop) {
        this.backdrop = backdrop;
        PanelSetup setup = backdrop.setup();
        this.panel = setup.canvas();
        this.colours = new GlassColours(setup);
        this.unset = colours.litGround().orElse(UNLIT);
        this.cell = backdrop.viewport().cell();
        this.pixelGrid = backdrop.pixelGrid() && cell >= SMALLEST_GRID_CELL;
        if (backdrop.pageGrid() && cell >= SMALLEST_PAGE_CELL) {
            IntBinaryOperator pageAt = (x, y) -> setup.onGlass(x, y).y() / 8;
            IntStream.range(1, panel.width())
                    .filter(x -> pageAt.applyAsInt(x, 0) != pageAt.applyAsInt(x - 1, 0))
                    .forEach(pageColumns::set);
            IntStream.range(1, panel.height())
                    .filter(y -> pageAt.applyAsInt(0, y) != pageAt.applyAsInt(0, y - 1))
                    .forEach(pageRows::set);
        }
    }

    /** Fills {@code argb} with an area of device pixels, row by row. */
    void paint(CanvasPixels picture, Box area, int[] argb) {
        int originY = backdrop.viewport().originY();
        for (int row = 0; row < area.height(); row++) {
            int within = Math.floorMod(area.y() + row - originY, cell);
            // A cell's first row carries the grid line, and the others are all alike.
            if (row > 0 && within > 1) {
                System.arraycopy(argb, (row - 1) * area.width(), argb, row * area.width(), area.width());
            } else {
                paintRow(
                        picture,
                        Math.floorDiv(area.y() + row - originY, cell),
                        within == 0,
                        area,
                        argb,
                        row * area.width());
            }
        }
    }

    private void paintRow(CanvasPixels picture, int y, boolean topEdge, Box area, int[] argb, int offset) {
        int originX = backdrop.viewport().originX();
        int column = 0;
        while (column < area.width()) {
            int x = Math.floorDiv(area.x() + column - originX, cell);
            int start = originX + x * cell - area.x();
            int end = Math.min(area.width(), start + cell);
            boolean onPanel = panel.contains(x, y);
            int plain = plainColour(picture.at(x, y), onPanel, x, y);
            int colour = onPanel && topEdge ? lined(plain, pageRows.get(y)) : plain;
            Arrays.fill(argb, offset + column, offset + end, OPAQUE | colour);
            if (onPanel && start >= 0 && (!topEdge || pageColumns.get(x))) {
                argb[offset + start] = OPAQUE | lined(plain, pageColumns.get(x));
            }
            column = end;
        }
    }

    private int plainColour(CanvasPixels.Shade shade, boolean onPanel, int x, int y) {
        boolean lit = shade == CanvasPixels.Shade.LIT;
        if (onPanel) {
            return lit
                    ? colours.rgbAt(x, y)
                    : shade == CanvasPixels.Shade.FAINT ? blend(unset, backdrop.accent(), 40) : unset;
        }
        return lit ? backdrop.outside() : backdrop.ground();
    }

    private int lined(int colour, boolean pageLine) {
        if (pageLine) {
            return blend(colour, backdrop.accent(), 42);
        }
        return pixelGrid ? blend(colour, GRID, 20) : colour;
    }

    private static int blend(int under, int over, int percent) {
        int blended = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int mixed = (under >> shift & 0xFF) * (100 - percent) + (over >> shift & 0xFF) * percent;
            blended |= (mixed / 100) << shift;
        }
        return blended;
    }
}
