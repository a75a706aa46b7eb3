package dev.oledsmith.studio.inspector;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.edit.LayoutEdits;
import dev.oledsmith.design.element.Codec;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Elements;
import dev.oledsmith.design.element.Line;
import dev.oledsmith.design.element.MenuList;
import dev.oledsmith.design.element.Property;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.design.element.Resources;
import dev.oledsmith.design.element.Sparkline;
import dev.oledsmith.design.flow.MenuRow;
import dev.oledsmith.design.value.Condition;
import dev.oledsmith.design.value.Formula;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.studio.document.NumberInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The inspector's fields for a selection: the properties that all its elements have. */
final class ElementFields {
    private ElementFields() {}

    static List<Field> of(EditState state, Function<EditState, Resources> resources) {
        List<Element> selected = state.selected();
        List<Field> fields = new ArrayList<>();
        fields.add(new Field(
                "name",
                "Name",
                Field.ControlType.LINE,
                List.of(),
                current -> shared(current, Element::name),
                (current, name) -> current.namingSelected(name.strip())));
        List<Property<?>> common =
                new ArrayList<>(selected.get(0).drawable().kind().properties());
        selected.forEach(element -> common.retainAll(element.drawable().kind().properties()));
        if (!common.contains(Property.X)
                && state.selected().stream().anyMatch(element -> !(element.drawable() instanceof Line))) {
            fields.addAll(boundsFields(resources));
            common.removeIf(
                    property -> property.key().equals("width") || property.key().equals("height"));
        }
        if (selected.stream()
                .anyMatch(element -> element.drawable() instanceof MenuList menu
                        && !menu.rows().isEmpty())) {
            common.remove(MenuList.VALUE);
        }
        // A graph and a menu need the value itself; the others follow any number.
        boolean byName = selected.stream()
                .map(Element::drawable)
                .anyMatch(drawable -> drawable instanceof Sparkline || drawable instanceof MenuList);
        common.forEach(property -> field(property, state.design(), byName).ifPresent(fields::add));
        fields.addAll(OverrideControls.of(state, resources));
        fields.add(new Field(
                "when",
                "Show when",
                Field.ControlType.CONDITION,
                List.of(),
                current -> shared(current, element -> element.when().source()),
                (current, typed) -> current.changingSelected(element -> element.withWhen(new Condition(typed)))));
        fields.add(new Field(
                        "blink",
                        "Blink",
                        Field.ControlType.OPTIONAL_NUMBER,
                        List.of(),
                        current -> shared(
                                current, element -> element.blink() == 0 ? "" : Integer.toString(element.blink())),
                        (current, typed) -> current.changingUnlocked(
                                element -> element.withBlink(typed.isBlank() ? 0 : NumberInput.parse(typed))))
                .within(0, ((Codec.Whole) Element.BLINK.codec()).max()));
        fields.add(new Field(
                "ignore",
                "Skip checks",
                Field.ControlType.LINE,
                List.of(),
                current -> shared(current, element -> String.join(", ", element.ignore())),
                (current, typed) -> current.changingSelected(element -> element.withIgnore(items(typed, "[\\s,]+")))));
        return fields;
    }

    /** For drawables that have no position of their own, such as groups. */
    private static List<Field> boundsFields(Function<EditState, Resources> resources) {
        Function<EditState, Box> bounds = state -> Elements.bounds(state.selected(), resources.apply(state));
        BiFunction<EditState, Box, EditState> resize =
                (state, box) -> LayoutEdits.resize(state, box, resources.apply(state));
        return List.of(
                Field.of(
                        "x",
                        "X",
                        Field.ControlType.NUMBER,
                        state -> bounds.apply(state).x(),
                        (state, typed) -> LayoutEdits.move(
                                state,
                                NumberInput.parse(typed) - bounds.apply(state).x(),
                                0)),
                Field.of(
                        "y",
                        "Y",
                        Field.ControlType.NUMBER,
                        state -> bounds.apply(state).y(),
                        (state, typed) -> LayoutEdits.move(
                                state,
                                0,
                                NumberInput.parse(typed) - bounds.apply(state).y())),
                Field.of(
                                "width",
                                "Width",
                                Field.ControlType.NUMBER,
                                state -> bounds.apply(state).width(),
                                (state, typed) -> {
                                    Box box = bounds.apply(state);
                                    return resize.apply(state, new Box(box.x(), box.y(), size(typed), box.height()));
                                })
                        .within(1, Property.FARTHEST),
                Field.of(
                                "height",
                                "Height",
                                Field.ControlType.NUMBER,
                                state -> bounds.apply(state).height(),
                                (state, typed) -> {
                                    Box box = bounds.apply(state);
                                    return resize.apply(state, new Box(box.x(), box.y(), box.width(), size(typed)));
                                })
                        .within(1, Property.FARTHEST));
    }

    private static int size(String typed) {
        int size = NumberInput.parse(typed);
        Property.WIDTH.require(size);
        return size;
    }

    /** Pixels and children are edited on the canvas, so they have no field. */
    private static <T> Optional<Field> field(Property<T> property, Design design, boolean byName) {
        Codec<T> codec = property.codec();
        if (property.equals(Property.FREE_WIDTH) || property.equals(Property.FREE_HEIGHT)) {
            return field(
                            property,
                            Field.ControlType.OPTIONAL_NUMBER,
                            size -> size.equals(0) ? "" : size.toString(),
                            typed -> typed.isBlank() ? 0 : NumberInput.parse(typed))
                    .map(field -> field.within(1, Property.FARTHEST));
        } else if (codec instanceof Codec.Whole whole) {
            return field(property, Field.ControlType.NUMBER, Object::toString, NumberInput::parse)
                    .map(field -> field.within(whole.min(), whole.max()));
        } else if (codec instanceof Codec.Flag) {
            return field(property, Field.ControlType.FLAG, Object::toString, Boolean::valueOf);
        } else if (codec instanceof Codec.Wording) {
            return field(property, Field.ControlType.WORDING, Object::toString, typed -> typed);
        } else if (codec instanceof Codec.Word) {
            return field(property, Field.ControlType.LINE, Object::toString, String::strip);
        } else if (codec instanceof Codec.RowList) {
            return Optional.of(new Field(
                    property.key(),
                    property.label(),
                    Field.ControlType.ROWS,
                    List.of(),
                    state ->
                            shared(state, element -> rowsText(element.drawable().get(MenuList.ROWS))),
                    (state, typed) -> state));
        } else if (codec instanceof Codec.Name name && name.target() == Reference.AssetType.VALUE && !byName) {
            return field(property, Field.ControlType.FORMULA, Object::toString, ElementFields::formula)
                    .map(field -> field.offering(design.names(name.target())));
        } else if (codec instanceof Codec.Names) {
            return field(
                    property,
                    Field.ControlType.PARAGRAPH,
                    names -> ((List<?>) names).stream().map(Object::toString).collect(Collectors.joining("\n")),
                    typed -> items(typed, "\n"));
        } else if (codec instanceof Codec.Points) {
            return field(property, Field.ControlType.LINE, ElementFields::pointsText, ElementFields::points);
        } else if (codec instanceof Codec.Choice<?> choice) {
            List<Enum<?>> constants = List.of(choice.type().getEnumConstants());
            return field(
                            property,
                            Field.ControlType.CHOICE,
                            constant -> Words.id((Enum<?>) constant),
                            id -> Words.choose(constants, Words::id, "choice", id))
                    .map(field ->
                            field.offering(constants.stream().map(Words::id).toList()));
        } else if (codec instanceof Codec.Name name) {
            Field.ControlType input =
                    name.target() == Reference.AssetType.FONT ? Field.ControlType.FONT : Field.ControlType.NAME;
            return field(property, input, Object::toString, typed -> typed)
                    .map(field -> field.offering(design.names(name.target())));
        }
        return Optional.empty();
    }

    @SuppressWarnings("unchecked")
    private static <T> Optional<Field> field(
            Property<T> property, Field.ControlType input, Function<T, String> format, Function<String, Object> parse) {
        return Optional.of(new Field(
                property.key(),
                property.label(),
                input,
                List.of(),
                state ->
                        shared(state, element -> format.apply(element.drawable().get(property))),
                (state, typed) ->
                        state.changingDrawables(drawable -> drawable.with(property, (T) parse.apply(typed)))));
    }

    private static Optional<String> shared(EditState state, Function<Element, String> valueOf) {
        List<String> values = state.selected().stream().map(valueOf).distinct().toList();
        return values.size() == 1 ? Optional.of(values.get(0)) : Optional.empty();
    }

    private static String formula(String typed) {
        new Formula(typed).requireSyntax();
        return typed.strip();
    }

    private static String rowsText(List<MenuRow> rows) {
        return rows.isEmpty() ? "Use Rows Instead…" : "Edit " + Words.counted(rows.size(), "Row") + "…";
    }

    private static List<String> items(String typed, String separator) {
        return Stream.of(typed.split(separator))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    private static String pointsText(Object points) {
        return ((List<?>) points)
                .stream()
                        .map(Point.class::cast)
                        .map(point -> point.x() + "," + point.y())
                        .collect(Collectors.joining("  "));
    }

    private static List<Point> points(String typed) {
        int[] numbers = Pattern.compile("[\\s,;]+")
                .splitAsStream(typed.strip())
                .mapToInt(NumberInput::parse)
                .toArray();
        if (numbers.length % 2 != 0) {
            throw new UserException("the last point has no y", "Write points as x,y with spaces between them.");
        }
        return IntStream.range(0, numbers.length / 2)
                .mapToObj(i -> new Point(numbers[2 * i], numbers[2 * i + 1]))
                .toList();
    }
}
