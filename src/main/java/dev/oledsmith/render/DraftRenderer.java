package dev.oledsmith.render;

import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Elements;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Raster;
import dev.oledsmith.pixel.Shape;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Draws one draft after another. Most elements are the same objects each time, so their shapes are worked out once. */
public final class DraftRenderer {
    private IdentityHashMap<Element, List<Mark>> marks = new IdentityHashMap<>();
    private List<Object> markedWith = List.of();

    private record Mark(Shape shape, Ink ink) {}

    /** Gives the same pixels as {@link Renderer#render(List, Box)}. */
    public Raster render(Renderer renderer, List<Element> elements, Box window) {
        List<Object> resources = List.of(
                renderer.design().library(), renderer.design().components(), renderer.assets(), renderer.state());
        IdentityHashMap<Element, List<Mark>> earlier = resources.equals(markedWith) ? marks : new IdentityHashMap<>();
        marks = new IdentityHashMap<>(elements.size());
        markedWith = resources;
        var raster = new Raster(window);
        for (Element element : elements) {
            List<Mark> found = earlier.computeIfAbsent(element, unseen -> marksOf(unseen, renderer));
            marks.put(element, found);
            found.forEach(mark -> raster.paint(mark.shape(), mark.ink()));
        }
        return raster;
    }

    private static List<Mark> marksOf(Element element, Renderer renderer) {
        List<Mark> marks = new ArrayList<>();
        Elements.paint(List.of(element), renderer, (shape, ink) -> marks.add(new Mark(shape, ink)));
        return marks;
    }
}
