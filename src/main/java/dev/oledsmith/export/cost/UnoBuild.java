package dev.oledsmith.export.cost;

import java.util.List;
import java.util.stream.Stream;

/** A way to put a design on an Uno. */
public enum UnoBuild {
    DRIVER("c-driver, arduino", "c-driver arduino"),
    U8G2_PAGES("u8g2, page loop", "u8g2"),
    U8G2_FULL("u8g2, full buffer", "u8g2"),
    ADAFRUIT_GFX("adafruit-gfx", "adafruit-gfx");

    private final String title;
    private final String targets;

    UnoBuild(String title, String targets) {
        this.title = title;
        this.targets = targets;
    }

    /** Returns a target's builds, the smallest first; none if it is not for an Uno. */
    public static List<UnoBuild> of(String target) {
        return Stream.of(values())
                .filter(build -> build.targets().contains(target))
                .toList();
    }

    public String title() {
        return title;
    }

    public List<String> targets() {
        return List.of(targets.split(" ", -1));
    }
}
