package dev.oledsmith.testing;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.ImageAsset;
import dev.oledsmith.design.Library;
import dev.oledsmith.design.Screen;
import dev.oledsmith.design.element.Arc;
import dev.oledsmith.design.element.Bar;
import dev.oledsmith.design.element.Battery;
import dev.oledsmith.design.element.Checkbox;
import dev.oledsmith.design.element.Codec;
import dev.oledsmith.design.element.Drawable;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Ellipse;
import dev.oledsmith.design.element.Gauge;
import dev.oledsmith.design.element.Group;
import dev.oledsmith.design.element.ImageSwitch;
import dev.oledsmith.design.element.Instance;
import dev.oledsmith.design.element.Line;
import dev.oledsmith.design.element.Marquee;
import dev.oledsmith.design.element.MenuList;
import dev.oledsmith.design.element.Picture;
import dev.oledsmith.design.element.Polygon;
import dev.oledsmith.design.element.Property;
import dev.oledsmith.design.element.Rect;
import dev.oledsmith.design.element.Sparkline;
import dev.oledsmith.design.element.Text;
import dev.oledsmith.design.value.Condition;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Clip;
import dev.oledsmith.pixel.FillPattern;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.value.ChoiceValue;
import dev.oledsmith.value.FlagValue;
import dev.oledsmith.value.NumberValue;
import dev.oledsmith.value.Range;
import dev.oledsmith.value.Scalar;
import dev.oledsmith.value.SeriesValue;
import dev.oledsmith.value.TextValue;
import dev.oledsmith.value.Value;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Seeded designs that use every kind of element and value, piled on each other and hanging off the panel. */
public final class RandomDesigns {
    private static final List<String> FONTS = List.of("smith", "smith-small", "smith-bold", "smith-mono");
    private static final List<String> WORDS =
            List.of("Hi", "a b", "well-set", "°C", "Wg ", "é", "%", "\"*/", "  ", "{{", "\n", "Жук");
    private static final List<String> FORMATS =
            List.of("", "", "", ":4", ":03", ":+", ":+06", ":.0", ":m:ss", ":hh:mm:ss", ":lo|mid|hi");
    private static final List<Range> RANGES = List.of(
            new Range(0, 9, 0),
            new Range(0, 255, 0),
            new Range(-40, 125, 0),
            new Range(-999, 999, 1),
            new Range(1000, 70_000, 3),
            new Range(-32_768, 32_767, 0),
            new Range(-9, -2, 2),
            new Range(Integer.MIN_VALUE, Integer.MAX_VALUE, 0));
    private static final List<String> SCALARS = List.of("count", "level", "flag", "mode", "history");

    private final Random random;
    private final Box canvas;
    private Library library = Library.EMPTY;

    private RandomDesigns(Random random, Box canvas) {
        this.random = random;
        this.canvas = canvas;
    }

    /** Makes a design called "demo", with the values count, level, flag, mode, history and title. */
    public static Design design(Random random, PanelSetup panel, int screens) {
        var maker = new RandomDesigns(random, panel.canvas());
        maker.defineAssets();
        var part = new Screen("part", maker.elements(3, 0));
        List<Screen> made = IntStream.range(0, screens)
                .mapToObj(i -> new Screen("screen" + i, maker.elements(2 + random.nextInt(7), 2)))
                .toList();
        return Design.blank("demo", panel)
                .withLibrary(maker.library)
                .withComponent(part)
                .withScreens(false, made);
    }

    /** Returns the value with another sample: often at an end of its range, or next to the old one. */
    public static Value changed(Random random, Value value) {
        if (value instanceof TextValue text) {
            int[] allowed = text.allowed().stream().toArray();
            return text.withSample(IntStream.range(0, random.nextInt(text.length() + 1))
                    .mapToObj(i -> random.nextInt(5) == 0 && text.allowed().get(' ')
                            ? " "
                            : Character.toString(allowed[random.nextInt(allowed.length)]))
                    .collect(Collectors.joining()));
        }
        var scalar = (Scalar) value;
        Range range = scalar.range();
        long[] choices = {range.min(), range.max(), 0, scalar.sample() + 1L, scalar.sample() - 1L};
        int pick = random.nextInt(2 * choices.length);
        return scalar.withSample(
                range.clamped(pick < choices.length ? choices[pick] : random.nextLong(range.min(), range.max() + 1L)));
    }

    private void defineAssets() {
        define("count", new NumberValue(RANGES.get(random.nextInt(3)), 0));
        Range range = oneOf(RANGES);
        define("level", new NumberValue(range, range.min()));
        define("flag", new FlagValue(false));
        List<String> options = List.of("Off", "Low power", "Ünï", "A very long option indeed", "x", "Boost", "7");
        define("mode", new ChoiceValue(options.subList(0, 2 + random.nextInt(6)), 0));
        define(
                "title",
                new TextValue(
                        1 + random.nextInt(24),
                        oneOf(List.of(TextValue.ASCII, "A-Z -", "a-zé° ", "а-яa-c\u3000 ")),
                        ""));
        Value history = new SeriesValue(oneOf(RANGES), 2 + random.nextInt(30), List.of());
        for (int i = random.nextInt(20); i > 0; i--) {
            history = changed(random, history);
        }
        define("history", history);
        library = library.withImage("still", image(1)).withImage("moving", image(2 + random.nextInt(3)));
    }

    private void define(String name, Value value) {
        library = library.withValue(name, changed(random, value));
    }

    private ImageAsset image(int frames) {
        int width = 1 + random.nextInt(20);
        int height = 1 + random.nextInt(20);
        boolean masked = random.nextBoolean();
        boolean even = random.nextBoolean();
        Supplier<Bitmap> noise = () -> Bitmap.of(width, height, (x, y) -> random.nextBoolean());
        return new ImageAsset.Drawn(new Clip(IntStream.range(0, frames)
                .mapToObj(i -> new Clip.TimedFrame(
                        noise.get(), masked ? noise.get() : null, even ? 100 : 20 + random.nextInt(300)))
                .toList()));
    }

    private List<Element> elements(int count, int depth) {
        return IntStream.range(0, count).mapToObj(i -> element(depth)).toList();
    }

    private Element element(int depth) {
        Drawable drawable = drawable(depth);
        for (Property<?> property : drawable.kind().properties()) {
            drawable = varied(drawable, property);
        }
        var element = new Element(drawable).withHidden(random.nextInt(25) == 0);
        List<String> conditions =
                List.of("flag", "!flag", "count > 4", "mode == Off", "mode != Off && level <= 0", "history < 0");
        return random.nextInt(5) == 0 ? element.withWhen(new Condition(oneOf(conditions))) : element;
    }

    private Drawable drawable(int depth) {
        int x = random.nextInt(-8, canvas.width() - 4);
        int y = random.nextInt(-8, canvas.height() - 4);
        var box = new Box(x, y, 1 + random.nextInt(70), 1 + random.nextInt(40));
        var far = new Point(box.right(), y + random.nextInt(-20, 20));
        return switch (random.nextInt(depth > 0 ? 22 : 20)) {
            case 0 -> Rect.of(box);
            case 1 -> Ellipse.of(box);
            case 2 -> Arc.of(box);
            case 3 -> Line.between(new Point(x, y), far);
            case 4 ->
                new Polygon(
                        List.of(new Point(x, y), far, new Point(x + 5, box.bottom())),
                        true,
                        false,
                        FillPattern.SOLID,
                        Ink.ON);
            case 5 -> Picture.of(oneOf(List.of("still", "moving")), x, y);
            case 6, 7 -> Bar.of(box, oneOf(SCALARS));
            case 8 -> Battery.of(box, oneOf(SCALARS));
            case 9 -> Gauge.of(box, oneOf(SCALARS));
            case 10 -> Sparkline.of(box, "history");
            case 11 -> Checkbox.of(box, oneOf(SCALARS));
            case 12 ->
                new ImageSwitch(x, y, oneOf(SCALARS), List.of("still", "moving").subList(random.nextInt(2), 2), Ink.ON);
            case 13 -> MenuList.of(box, "mode");
            case 14 -> Marquee.of(box, wording());
            case 20 -> new Group(elements(2, depth - 1));
            case 21 -> new Instance(random.nextInt(-9, 10), random.nextInt(-9, 10), "part");
            default -> Text.of(wording(), "smith", x, y);
        };
    }

    private String wording() {
        return IntStream.rangeClosed(0, random.nextInt(3))
                .mapToObj(i -> switch (random.nextInt(5)) {
                    case 0, 1 -> oneOf(WORDS);
                    case 2 -> "{title}";
                    default -> "{" + oneOf(SCALARS) + oneOf(FORMATS) + "}";
                })
                .collect(Collectors.joining());
    }

    /** Gives about a third of the optional properties some other value, near the usual one. */
    @SuppressWarnings("unchecked")
    private <T> Drawable varied(Drawable drawable, Property<T> property) {
        if (property.fallback() == null || property.codec() instanceof Codec.Replacements || random.nextInt(3) != 0) {
            return drawable;
        }
        Object value = drawable.get(property);
        if (property.codec() instanceof Codec.Whole whole) {
            int spread = switch (property.key()) {
                case "width", "height", "start", "sweep" -> 60;
                case "scale" -> 1;
                default -> 5;
            };
            int usual = (Integer) value;
            value = random.nextInt(Math.max(whole.min(), usual - spread), Math.min(whole.max(), usual + spread) + 1);
        } else if (property.codec() instanceof Codec.Flag) {
            value = !(Boolean) value;
        } else if (property.codec() instanceof Codec.Choice<?> choice) {
            value = oneOf(List.of(choice.type().getEnumConstants()));
        } else if (property.equals(Text.FONT)) {
            value = oneOf(FONTS);
        }
        return drawable.with(property, (T) value);
    }

    private <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
