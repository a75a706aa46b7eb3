package dev.oledsmith.pixel;

/**
 * A rectangle whose corners are the quarters of an ellipse: with no corner it is a plain rectangle, and with the
 * corner as large as itself it is an ellipse. It touches all four sides of its box, filled or not.
 *
 * @param thickness how far the outline reaches inwards, or {@link #FILLED}
 */
public record Rounded(Box bounds, int cornerWidth, int cornerHeight, int thickness) implements Shape {
    public static final int FILLED = Short.MAX_VALUE;

    public static Rounded block(Box box) {
        return rectangle(box, 0, FILLED);
    }

    public static Rounded rectangle(Box box, int radius, int thickness) {
        int diameter = Math.min(2 * radius + 1, Math.min(box.width(), box.height()));
        return new Rounded(box, diameter, diameter, thickness);
    }

    public static Rounded ellipse(Box box, int thickness) {
        return new Rounded(box, box.width(), box.height(), thickness);
    }

    @Override
    public void trace(Surface surface) {
        var hollow = new Rounded(
                bounds.grown(-thickness), cornerWidth - 2 * thickness, cornerHeight - 2 * thickness, FILLED);
        Box visible = bounds.intersection(surface.clip());
        for (int y = visible.y(); y < visible.bottom(); y++) {
            int row = y - bounds.y();
            int start = inset(row);
            if (!hollow.bounds.contains(hollow.bounds.x(), y)) {
                surface.span(bounds.x() + start, y, bounds.width() - 2 * start);
                continue;
            }
            // Reaching the neighbouring rows' edges keeps the outline connected where it is nearly level.
            int end = Math.max(start + 1, Math.max(inset(row - 1), inset(row + 1)));
            if (thickness > 1) {
                end = Math.max(end, thickness + hollow.inset(row - thickness));
            }
            surface.span(bounds.x() + start, y, end - start);
            surface.span(bounds.right() - end, y, end - start);
        }
    }

    /** Returns how many pixels of a row lie outside the shape on each side. */
    private int inset(int row) {
        int fromEdge = Math.min(row, bounds.height() - 1 - row);
        if (fromEdge >= (cornerHeight - 1) / 2 || cornerWidth <= 0) {
            return 0;
        }
        if (cornerWidth == 3 && cornerHeight == 3) {
            // All nine centres lie inside this circle, which would make it a square.
            return 1;
        }
        // A pixel belongs to the ellipse if its centre does.
        double rise = (cornerHeight - 1.0 - 2 * fromEdge) / cornerHeight;
        double chord = cornerWidth * Math.sqrt(1 - rise * rise);
        int inset = (int) Math.ceil((cornerWidth - 1 - chord) / 2);
        return Math.max(0, Math.min(inset, (cornerWidth - 1) / 2));
    }
}
