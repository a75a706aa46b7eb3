package dev.oledsmith.pixel;

import dev.oledsmith.io.UserException;

/** A clockwise turn. */
public enum Rotation {
    NONE,
    QUARTER,
    HALF,
    THREE_QUARTERS;

    public static Rotation ofDegrees(int degrees) {
        if (degrees < 0 || degrees > 270 || degrees % 90 != 0) {
            throw new UserException("a panel cannot be turned by " + degrees + " degrees", "Use 0, 90, 180 or 270.");
        }
        return values()[degrees / 90];
    }

    public int degrees() {
        return ordinal() * 90;
    }

    public boolean swapsAxes() {
        return this == QUARTER || this == THREE_QUARTERS;
    }

    public Rotation inverse() {
        return values()[(4 - ordinal()) % 4];
    }

    /** Returns where a pixel of a picture of this size lands when the picture is turned. */
    public Point apply(int x, int y, int width, int height) {
        return switch (this) {
            case NONE -> new Point(x, y);
            case QUARTER -> new Point(height - 1 - y, x);
            case HALF -> new Point(width - 1 - x, height - 1 - y);
            case THREE_QUARTERS -> new Point(y, width - 1 - x);
        };
    }
}
