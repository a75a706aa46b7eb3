package dev.oledsmith.design.element;

import dev.oledsmith.design.value.Formula;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.program.DrawOp;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Elements that are selected and moved as one. They keep the screen's coordinates and their own inks. */
public record Group(List<Element> elements) implements Drawable {
    public static final Property<List<Element>> ELEMENTS =
            new Property<>("elements", "Elements", new Codec.Children(), null);

    static final Kind KIND = new Kind("group", "Group", Group.class, ELEMENTS);

    public Group {
        elements = List.copyOf(elements);
    }

    @Override
    public List<DrawOp> ops(Resources resources) {
        return Elements.ops(elements, resources);
    }

    @Override
    public Box bounds(Resources resources) {
        return Elements.bounds(elements, resources);
    }

    @Override
    public Drawable moved(int dx, int dy) {
        return mapped(element -> element.moved(dx, dy));
    }

    @Override
    public Drawable resized(Box target, Resources resources) {
        Box old = bounds(resources);
        return mapped(element -> Elements.stretched(element, old, target, resources));
    }

    @Override
    public Drawable renamed(Function<Reference, String> newName) {
        return mapped(element -> element.renamed(newName));
    }

    @Override
    public Drawable withFormulas(UnaryOperator<Formula> change) {
        return mapped(element -> element.withFormulas(change));
    }

    private Group mapped(UnaryOperator<Element> change) {
        return new Group(elements.stream().map(change).toList());
    }
}
