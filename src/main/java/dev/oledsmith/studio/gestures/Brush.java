package dev.oledsmith.studio.gestures;

import dev.oledsmith.design.element.Drawable;
import dev.oledsmith.design.element.Property;
import dev.oledsmith.font.file.Fonts;
import dev.oledsmith.pixel.FillPattern;

/** The options that new things are drawn with. */
public record Brush(int size, FillPattern pattern, boolean filled, String font, Mirror mirror) {
    public static final Brush PLAIN = new Brush(1, FillPattern.SOLID, false, Fonts.DEFAULT, Mirror.NONE);

    /** What a tool lets the user set. */
    public enum Option {
        SIZE,
        PATTERN,
        FILLED,
        MIRROR
    }

    public Brush withSize(int other) {
        return new Brush(other, pattern, filled, font, mirror);
    }

    public Brush withPattern(FillPattern other) {
        return new Brush(size, other, filled, font, mirror);
    }

    public Brush withFilled(boolean other) {
        return new Brush(size, pattern, other, font, mirror);
    }

    public Brush withFont(String other) {
        return new Brush(size, pattern, filled, other, mirror);
    }

    public Brush withMirror(Mirror other) {
        return new Brush(size, pattern, filled, font, other);
    }

    /** An outline stays solid, whatever the pattern. */
    public Drawable styled(Drawable shape) {
        return shape.with(Property.FILL, filled).with(Property.PATTERN, filled ? pattern : FillPattern.SOLID);
    }
}
