package dev.oledsmith.design.element;

import java.util.List;
import java.util.function.Function;

/**
 * One layer of a screen. Its figure is always within the limits of the file format, so what is edited can be saved
 * and opened again.
 *
 * @param name empty until the user gives it one
 */
public record Element(Figure figure, String name, boolean hidden, boolean locked) {
    public Element {
        for (Property<?> property : figure.kind().properties()) {
            requireAllowed(figure, property);
        }
    }

    public Element(Figure figure) {
        this(figure, "", false, false);
    }

    public Element withFigure(Figure other) {
        return new Element(other, name, hidden, locked);
    }

    public Element withName(String other) {
        return new Element(figure, other, hidden, locked);
    }

    public Element withHidden(boolean other) {
        return new Element(figure, name, other, locked);
    }

    public Element withLocked(boolean other) {
        return new Element(figure, name, hidden, other);
    }

    public Element moved(int dx, int dy) {
        return dx == 0 && dy == 0 ? this : withFigure(figure.moved(dx, dy));
    }

    public Element renamed(Function<Reference, String> newName) {
        return withFigure(figure.renamed(newName));
    }

    public String label() {
        return name.isEmpty() ? figure.summary() : name;
    }

    /** Returns a group's elements; none for anything else. */
    public List<Element> children() {
        return figure instanceof Group group ? group.elements() : List.of();
    }

    private static <T> void requireAllowed(Figure figure, Property<T> property) {
        property.require(figure.get(property));
    }
}
