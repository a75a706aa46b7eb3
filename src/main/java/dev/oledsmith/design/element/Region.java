package dev.oledsmith.design.element;

import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.program.DrawOp;
import dev.oledsmith.program.DrawRegion;
import java.util.List;

/** A box that firmware fills with a bitmap of its own, under the name {@code region}. */
public record Region(int x, int y, int width, int height, String region, Ink ink) implements Boxed {
    static final Kind KIND = Kind.boxed(
            "region",
            "Firmware region",
            Region.class,
            new Property<>("region", "Region", new Codec.Word(), "picture"),
            Property.INK);

    public static Region of(Box box, String name) {
        return new Region(box.x(), box.y(), box.width(), box.height(), name, Ink.ON);
    }

    @Override
    public List<DrawOp> ops(Resources resources) {
        return List.of(new DrawRegion(region, box(), ink));
    }

    @Override
    public String summary() {
        return region + " region";
    }
}
