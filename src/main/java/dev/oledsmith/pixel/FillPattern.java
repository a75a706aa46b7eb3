package dev.oledsmith.pixel;

/** Stand-ins for grey. A pattern is fixed to the pixel grid, not to a shape, so that neighbouring fills line up. */
public enum FillPattern implements PixelTest {
    SOLID,
    DENSE,
    CHECKER,
    SPARSE,
    DOTS,
    HORIZONTAL,
    VERTICAL,
    DIAGONAL,
    GRID;

    @Override
    public boolean isLit(int x, int y) {
        return switch (this) {
            case SOLID -> true;
            case DENSE -> !SPARSE.isLit(x, y);
            case CHECKER -> ((x + y) & 1) == 0;
            case SPARSE -> ((x | y) & 1) == 0;
            case DOTS -> (y & 1) == 0 && ((x + y) & 3) == 0;
            case HORIZONTAL -> (y & 1) == 0;
            case VERTICAL -> (x & 1) == 0;
            case DIAGONAL -> ((x + y) & 3) == 0;
            case GRID -> (x & 3) == 0 || (y & 3) == 0;
        };
    }

    public Shape applyTo(Shape shape) {
        return this == SOLID ? shape : shape.masked(shape.bounds(), this);
    }
}
