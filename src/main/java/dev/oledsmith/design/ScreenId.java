package dev.oledsmith.design;

/** A position in a design's list of screens or of components. */
public record ScreenId(boolean component, int index) {
    public static ScreenId screen(int index) {
        return new ScreenId(false, index);
    }

    public String noun() {
        return component ? "component" : "screen";
    }
}
