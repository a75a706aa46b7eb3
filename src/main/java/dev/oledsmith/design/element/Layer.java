package dev.oledsmith.design.element;

import dev.oledsmith.design.value.Condition;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.program.DrawOp;
import dev.oledsmith.program.Expression;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * An element as a screen shows it, with the groups and components around it taken apart.
 *
 * @param element with the overrides of those components applied
 * @param original the element that the design holds
 * @param offset how far those components move it
 * @param conditions its own and those around it, which must all hold
 * @param blinks the paces at which it and those around it blink
 *
 */
public record Layer(Element element, Element original, Point offset, List<Condition> conditions, List<Integer> blinks) {
    /** Lists the elements that are not hidden, back to front. */
    public static List<Layer> flatten(List<Element> elements, Resources resources) {
        List<Layer> layers = new ArrayList<>();
        elements.forEach(
                element -> new Layer(element, element, new Point(0, 0), List.of(), List.of()).addTo(layers, resources));
        return layers;
    }

    /** Returns its steps in the screen's coordinates. */
    public List<DrawOp> ops(Resources resources) {
        List<DrawOp> ops = element.drawable().ops(resources);
        return offset.equals(new Point(0, 0))
                ? ops
                : ops.stream().map(op -> op.moved(offset.x(), offset.y())).toList();
    }

    /** Returns the comparisons that must all hold for it to show, without those that always do. One may be a constant 0. */
    public List<Expression> comparisons(Resources resources) {
        return Stream.concat(
                        conditions.stream().flatMap(condition -> condition.comparisons(resources).stream()),
                        blinks.stream().map(Element::blinking))
                .filter(comparison -> comparison.min() == 0)
                .distinct()
                .toList();
    }

    /** Returns how it moves and blinks. */
    public Stream<Motion> motions(Resources resources) {
        return Stream.concat(
                element.drawable().motion(resources).stream(),
                blinks.stream().map(blink -> new Motion((resources.time() / blink + 1) * blink, 2L * blink)));
    }

    /** Tells whether it shows for the samples, if only between blinks. */
    public boolean shows(Resources resources) {
        return conditions.stream().allMatch(condition -> condition.holds(resources));
    }

    private void addTo(List<Layer> layers, Resources resources) {
        if (element.hidden()) {
            return;
        }
        List<Condition> all = element.when().isEmpty()
                ? conditions
                : Stream.concat(conditions.stream(), Stream.of(element.when())).toList();
        List<Integer> paces = element.blink() == 0
                ? blinks
                : Stream.concat(blinks.stream(), Stream.of(element.blink())).toList();
        if (element.drawable() instanceof Group group) {
            new Layer(element, original, offset, all, paces)
                    .addParts(group.elements(), original.children(), layers, resources);
        } else if (element.drawable() instanceof Instance instance) {
            new Layer(element, original, offset.moved(instance.x(), instance.y()), all, paces)
                    .addParts(instance.content(resources), instance.originals(resources), layers, resources);
        } else {
            layers.add(new Layer(element, original, offset, all, paces));
        }
    }

    private void addParts(List<Element> parts, List<Element> originals, List<Layer> layers, Resources resources) {
        for (int i = 0; i < parts.size(); i++) {
            new Layer(parts.get(i), originals.get(i), offset, conditions, blinks).addTo(layers, resources);
        }
    }
}
