package dev.oledsmith.design.element;

import dev.oledsmith.design.step.Plot;
import dev.oledsmith.design.step.Step;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.value.SeriesValue;
import java.util.List;

/** A series as a line or as bars, the newest sample on the right. */
public record Sparkline(int x, int y, int width, int height, String value, SparklineStyle style, Ink ink)
        implements Boxed, LiveDrawable {
    static final Kind KIND = Kind.boxed(
            "sparkline",
            "Sparkline",
            Sparkline.class,
            VALUE,
            Property.choice("style", "Style", SparklineStyle.LINE),
            Property.INK);

    public enum SparklineStyle {
        LINE,
        BARS
    }

    public static Sparkline of(Box box, String value) {
        return new Sparkline(box.x(), box.y(), box.width(), box.height(), value, SparklineStyle.LINE, Ink.ON);
    }

    @Override
    public List<Step> steps(Resources resources) {
        return List.of(new Plot(
                value,
                resources.value(value, SeriesValue.class, "a series"),
                box(),
                style == SparklineStyle.BARS,
                ink));
    }

    @Override
    public String summary() {
        return value + " sparkline";
    }
}
