package dev.oledsmith.design.element;

import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.program.DrawGraph;
import dev.oledsmith.program.DrawOp;
import dev.oledsmith.value.SeriesValue;
import java.util.List;

/** A series as a line or as bars, the newest sample on the right. */
public record Sparkline(
        int x, int y, int width, int height, String value, SparklineStyle style, boolean autoScale, Ink ink)
        implements Boxed {
    static final Kind KIND = Kind.boxed(
            "sparkline",
            "Sparkline",
            Sparkline.class,
            Property.VALUE,
            Property.choice("style", "Style", SparklineStyle.LINE),
            Property.flag("autoScale", "Scale itself", false),
            Property.INK);

    public enum SparklineStyle {
        LINE,
        BARS
    }

    public static Sparkline of(Box box, String value) {
        return new Sparkline(box.x(), box.y(), box.width(), box.height(), value, SparklineStyle.LINE, false, Ink.ON);
    }

    @Override
    public List<DrawOp> ops(Resources resources) {
        SeriesValue series = resources.value(value, SeriesValue.class, "a series");
        return List.of(new DrawGraph(
                value, series.range(), series.length(), box(), style == SparklineStyle.BARS, autoScale, ink));
    }

    @Override
    public String summary() {
        return value + " sparkline";
    }
}
