package dev.oledsmith.design.element;

import dev.oledsmith.design.value.Formula;
import dev.oledsmith.design.value.TextTemplate;
import dev.oledsmith.design.value.Values;
import dev.oledsmith.io.UserException;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.program.DrawOp;
import dev.oledsmith.program.GlyphRun;
import dev.oledsmith.runtime.OpPainter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** What an element draws. The defaults suit a drawable whose top left is its {@code x} and {@code y}. */
public interface Drawable {
    /** Returns what it draws for any values and time, or fails if a value does not suit it. A group or a component gives what
     * shows now; {@link Layer} takes those apart with their conditions. */
    List<DrawOp> ops(Resources resources);

    /** While a value does not suit it, it draws nothing. The checks report that, through {@link #require}. */
    default List<DrawOp> usableOps(Resources resources) {
        try {
            return ops(resources);
        } catch (UserException e) {
            return List.of();
        }
    }

    default void paint(Resources resources, Painter painter) {
        usableOps(resources).forEach(op -> new OpPainter(resources).paint(op, painter::paint));
    }

    /** Returns the box that the editor selects, aligns and resizes. */
    Box bounds(Resources resources);

    /** Returns what it writes in its {@link Text#FONT}; nothing if it has none. */
    default Optional<GlyphRun> wording(Values values) {
        return Optional.empty();
    }

    /** Returns how it moves by itself; nothing if it stands still. */
    default Optional<Motion> motion(Resources resources) {
        return Optional.empty();
    }

    /** Fails if a value does not suit the way in which it is used. */
    default void require(Resources resources) {
        if (kind().properties().contains(Text.TEXT)) {
            new TextTemplate(get(Text.TEXT)).require(resources);
        }
        if (kind().properties().contains(Property.VALUE)) {
            ops(resources);
        }
    }

    default Drawable moved(int dx, int dy) {
        return with(Property.X, get(Property.X) + dx).with(Property.Y, get(Property.Y) + dy);
    }

    /** Returns the drawable changed so that its bounds are the target, or as near to that as it can be. */
    default Drawable resized(Box target, Resources resources) {
        return with(Property.X, target.x())
                .with(Property.Y, target.y())
                .with(Property.WIDTH, target.width())
                .with(Property.HEIGHT, target.height());
    }

    /** Tells whether it grows with a group that is resized, or only moves with it. */
    default boolean stretches() {
        return true;
    }

    /** Returns the points that can be dragged one by one; none if it is edited by its box. */
    default List<Point> points() {
        return List.of();
    }

    default Drawable withPoints(List<Point> points) {
        return this;
    }

    /** Returns what the layer list calls it until it has a name. */
    default String summary() {
        return kind().label();
    }

    default Kind kind() {
        return Kinds.of(this);
    }

    default <T> T get(Property<T> property) {
        return kind().get(this, property);
    }

    default <T> Drawable with(Property<T> changed, T value) {
        return kind().create(property -> property.key().equals(changed.key()) ? value : get(property));
    }

    /** Returns the drawable with each expression in it changed, a value's bare name among them. */
    default Drawable withFormulas(UnaryOperator<Formula> change) {
        return kind().create(property -> {
            Object value = get(property);
            if (property.codec().equals(Property.VALUE.codec()) && !value.equals("")) {
                return change.apply(new Formula((String) value)).source();
            } else if (property.codec() instanceof Codec.Wording) {
                return new TextTemplate((String) value).withFormulas(change).source();
            }
            return property.codec() instanceof Codec.RowList
                    ? get(MenuList.ROWS).stream()
                            .map(row -> row.withFormulas(change))
                            .toList()
                    : value;
        });
    }

    /** Returns the drawable with each name that it refers to replaced. */
    default Drawable renamed(Function<Reference, String> newName) {
        Drawable changed = withFormulas(formula -> formula.renamed(name -> newName.apply(Reference.value(name))));
        return kind().create(property -> {
            Object value = changed.get(property);
            if (property.codec() instanceof Codec.Name name && name.target() != Reference.AssetType.VALUE) {
                return newName.apply(new Reference(name.target(), (String) value));
            }
            return property.codec() instanceof Codec.Names names
                    ? names.references(value).map(newName).toList()
                    : value;
        });
    }

    /** Returns what it refers to itself, leaving out what its children refer to. A value among them may be an option. */
    default List<Reference> references() {
        List<Reference> references = new ArrayList<>();
        for (Property<?> property : kind().properties()) {
            if (property.codec().equals(Property.VALUE.codec())) {
                new Formula((String) get(property)).valueNames().forEach(name -> references.add(Reference.value(name)));
            } else if (property.codec() instanceof Codec.Name name) {
                references.add(new Reference(name.target(), (String) get(property)));
            } else if (property.codec() instanceof Codec.Names names) {
                names.references(get(property)).forEach(references::add);
            } else if (property.codec() instanceof Codec.Wording) {
                new TextTemplate((String) get(property))
                        .valueNames()
                        .forEach(shown -> references.add(Reference.value(shown)));
            } else if (property.codec() instanceof Codec.RowList) {
                get(MenuList.ROWS).stream()
                        .flatMap(row -> Formula.namesIn(row::withFormulas).stream())
                        .forEach(name -> references.add(Reference.value(name)));
            }
        }
        return references;
    }
}
