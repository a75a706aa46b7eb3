package dev.oledsmith.design.element;

import dev.oledsmith.design.value.Condition;
import dev.oledsmith.design.value.Formula;
import dev.oledsmith.program.Expression;
import dev.oledsmith.program.Operator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * One layer of a screen. Its drawable is always within the limits of the file format, so what is edited can be saved
 * and opened again.
 *
 * @param name empty until the user gives it one
 * @param when what must hold for it to show
 * @param blink the milliseconds that it is on for, and then off for; 0 if it does not blink
 * @param ignore the checks that stay silent about it
 */
public record Element(
        Drawable drawable,
        String name,
        boolean hidden,
        boolean locked,
        Condition when,
        int blink,
        List<String> ignore) {
    public static final Property<Integer> BLINK = Property.whole("blink", "Blink", 0, 3_600_000, 0);

    public Element {
        ignore = List.copyOf(ignore);
        BLINK.require(blink);
        for (Property<?> property : drawable.kind().properties()) {
            requireAllowed(drawable, property);
        }
    }

    public Element(Drawable drawable) {
        this(drawable, "", false, false, Condition.ALWAYS, 0, List.of());
    }

    public Element withDrawable(Drawable other) {
        return new Element(other, name, hidden, locked, when, blink, ignore);
    }

    public Element withName(String other) {
        return new Element(drawable, other, hidden, locked, when, blink, ignore);
    }

    public Element withHidden(boolean other) {
        return new Element(drawable, name, other, locked, when, blink, ignore);
    }

    public Element withLocked(boolean other) {
        return new Element(drawable, name, hidden, other, when, blink, ignore);
    }

    public Element moved(int dx, int dy) {
        return dx == 0 && dy == 0 ? this : withDrawable(drawable.moved(dx, dy));
    }

    public Element withWhen(Condition other) {
        return new Element(drawable, name, hidden, locked, other, blink, ignore);
    }

    public Element withBlink(int other) {
        return new Element(drawable, name, hidden, locked, when, other, ignore);
    }

    /** Returns it with each expression changed, in its children too. */
    public Element withFormulas(UnaryOperator<Formula> change) {
        return withDrawable(drawable.withFormulas(change)).withWhen(when.withFormula(change));
    }

    /** Returns 1 while something that blinks at this pace is on. */
    static Expression blinking(int blink) {
        return new Expression.Time()
                .with(Operator.DIVIDED, blink)
                .with(Operator.REMAINDER, 2)
                .with(Operator.EQUAL, 0);
    }

    public Element withIgnore(List<String> others) {
        return new Element(drawable, name, hidden, locked, when, blink, others);
    }

    public Element renamed(Function<Reference, String> newName) {
        Condition renamed = when.renamed(value -> newName.apply(Reference.value(value)));
        return new Element(drawable.renamed(newName), name, hidden, locked, renamed, blink, ignore);
    }

    /** Returns what it and its condition refer to, leaving out what its children do. */
    public List<Reference> references() {
        return Stream.concat(
                        drawable.references().stream(),
                        when.valueNames().stream().map(Reference::value))
                .toList();
    }

    /** Tells whether it is drawn for the samples. */
    public boolean shows(Resources resources) {
        return !hidden
                && when.holds(resources)
                && (blink == 0 || blinking(blink).evaluate(resources) != 0);
    }

    /** Fails if a value does not suit the way in which it, or its condition, uses it. */
    public void require(Resources resources) {
        when.comparisons(resources);
        drawable.require(resources);
    }

    public String label() {
        return name.isEmpty() ? drawable.summary() : name;
    }

    /** Returns a group's elements; none for anything else. */
    public List<Element> children() {
        return drawable instanceof Group group ? group.elements() : List.of();
    }

    private static <T> void requireAllowed(Drawable drawable, Property<T> property) {
        property.require(drawable.get(property));
    }
}
