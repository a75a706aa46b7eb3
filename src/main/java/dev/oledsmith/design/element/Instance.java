package dev.oledsmith.design.element;

import dev.oledsmith.pixel.Box;
import dev.oledsmith.program.DrawOp;
import java.util.List;

/** A shared component, drawn with its origin at (x, y). */
public record Instance(int x, int y, String component) implements Drawable {
    static final Kind KIND = new Kind(
            "component",
            "Component",
            Instance.class,
            Property.X,
            Property.Y,
            Property.reference(Reference.AssetType.COMPONENT));

    /** Stands in for a component that is missing or empty, so that the instance can still be picked. */
    private static final Box PLACEHOLDER = new Box(0, 0, 8, 8);

    @Override
    public List<DrawOp> ops(Resources resources) {
        return Elements.ops(content(resources), resources).stream()
                .map(op -> op.moved(x, y))
                .toList();
    }

    @Override
    public Box bounds(Resources resources) {
        Box content = Elements.bounds(content(resources), resources);
        return (content.isEmpty() ? PLACEHOLDER : content).moved(x, y);
    }

    @Override
    public Drawable resized(Box target, Resources resources) {
        Box old = bounds(resources);
        return moved(target.x() - old.x(), target.y() - old.y());
    }

    @Override
    public boolean stretches() {
        return false;
    }

    @Override
    public String summary() {
        return component;
    }

    /** Returns a copy of the component's elements in this place, no longer tied to it. */
    public Drawable detached(Resources resources) {
        return new Group(content(resources)).moved(x, y);
    }

    List<Element> content(Resources resources) {
        return resources.component(component).orElse(List.of());
    }
}
