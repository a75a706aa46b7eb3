package dev.oledsmith.design;

/** A position in a design's list of screens or of components. */
public record SheetId(boolean component, int index) {
    public static SheetId screen(int index) {
        return new SheetId(false, index);
    }

    public String noun() {
        return component ? "component" : "screen";
    }
}
