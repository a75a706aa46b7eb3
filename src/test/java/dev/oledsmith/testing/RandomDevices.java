package dev.oledsmith.testing;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.Screen;
import dev.oledsmith.design.element.Bar;
import dev.oledsmith.design.element.Drawable;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.MenuList;
import dev.oledsmith.design.element.Property;
import dev.oledsmith.design.element.Region;
import dev.oledsmith.design.element.Sparkline;
import dev.oledsmith.design.element.Text;
import dev.oledsmith.design.flow.Controls;
import dev.oledsmith.design.flow.Handler;
import dev.oledsmith.design.flow.MenuRow;
import dev.oledsmith.design.flow.Step;
import dev.oledsmith.design.flow.Trigger;
import dev.oledsmith.design.value.Condition;
import dev.oledsmith.io.UserException;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.program.Program;
import dev.oledsmith.runtime.Player;
import dev.oledsmith.value.FlagValue;
import dev.oledsmith.value.ListValue;
import dev.oledsmith.value.NumberValue;
import dev.oledsmith.value.Range;
import dev.oledsmith.value.Scalar;
import dev.oledsmith.value.SeriesValue;
import dev.oledsmith.value.TextValue;
import dev.oledsmith.value.Value;
import dev.oledsmith.value.ValueSettings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Seeded devices with keys, triggers, menus and expressions, and what a user and firmware might do to them. */
public final class RandomDevices {
    private static final int SCREENS = 4;
    private static final List<String> SETTABLE = List.of("count", "level", "flag", "mode", "gain", "probe", "left");
    private static final List<String> NUMBERS = List.of(
            "count", "gain", "probe", "flag", "mode", "files", "files.count", "probe.known", "3", "0", "2.5", "-7");
    private static final List<String> OPERATORS = List.of("+", "-", "*", "/", "%", "<", ">=", "==", "!=", "&&", "||");
    private static final List<String> LABELS = List.of(
            "Gain",
            "Set up",
            "Wg",
            "",
            "Too long a label for any row of these menus",
            "{count} left",
            "{note}",
            "é {probe}");
    private static final List<List<String>> KEYS = List.of(
            List.of(), List.of(), List.of("select", "down", "aux"), List.of("aux", "back", "select", "down", "up"));

    private final Random random;
    private final Box canvas;
    private final List<String> keys;
    private Design design;

    /** What a user or the firmware does. */
    public sealed interface DeviceCall {
        void on(Player player);
    }

    public record KeyCall(int key, boolean isDown) implements DeviceCall {
        @Override
        public void on(Player player) {
            player.key(player.program().flow().keys().get(key), isDown);
        }
    }

    public record TurnCall(int detents) implements DeviceCall {
        @Override
        public void on(Player player) {
            player.turn(detents);
        }
    }

    public record TickCall(int milliseconds) implements DeviceCall {
        @Override
        public void on(Player player) {
            player.tick(milliseconds);
        }
    }

    public record ShowCall(int screen) implements DeviceCall {
        @Override
        public void on(Player player) {
            player.show(screen);
        }
    }

    /** Sets a number or a text, pushes a series' sample, or supplies a list's items. */
    public record SetCall(String name, Value reading) implements DeviceCall {
        @Override
        public void on(Player player) {
            Value now = player.reading(name);
            if (now instanceof ListValue list) {
                player.set(name, list.withItems(((ListValue) reading).samples()));
            } else {
                player.set(
                        name,
                        now instanceof SeriesValue series ? series.withSample(((Scalar) reading).sample()) : reading);
            }
        }
    }

    public record ClearCall(String name) implements DeviceCall {
        @Override
        public void on(Player player) {
            player.clear(name);
        }
    }

    public record FillCall(String region, Bitmap pixels) implements DeviceCall {
        @Override
        public void on(Player player) {
            player.fill(region, pixels);
        }
    }

    private RandomDevices(Random random, PanelSetup panel) {
        this.random = random;
        canvas = panel.canvas();
        design = RandomDesigns.design(random, panel, SCREENS);
        design = design.withControls(new Controls(oneOf(KEYS), sometimes("left"), sometimes("count == 1")));
        keys = design.controls().allKeys();
    }

    /** Makes a device that has no errors. Its list has no samples, so that play starts as firmware does. */
    public static Design design(Random random, PanelSetup panel) {
        var maker = new RandomDevices(random, panel);
        maker.defineValues();
        return maker.design.withScreens(
                false, maker.design.screens().stream().map(maker::screen).toList());
    }

    public static List<DeviceCall> script(Random random, Program program, int length) {
        List<DeviceCall> calls = new ArrayList<>();
        List<String> names = List.copyOf(program.values().keySet());
        List<String> clearable = names.stream()
                .filter(name -> program.values().get(name) instanceof SeriesValue
                        || program.settingsOf(name).placeholder().isPresent())
                .toList();
        while (calls.size() < length) {
            int key = random.nextInt(program.flow().keys().size());
            String name = names.get(random.nextInt(names.size()));
            switch (random.nextInt(20)) {
                case 0 -> calls.add(new KeyCall(key, random.nextBoolean()));
                case 1, 2 ->
                    calls.addAll(List.of(
                            new KeyCall(key, true),
                            new TickCall(List.of(399, 400, 650, 3000).get(random.nextInt(4))),
                            new KeyCall(key, false)));
                case 3, 4 -> calls.add(new TurnCall(random.nextInt(-3, 5)));
                case 5 -> calls.add(new TickCall(random.nextInt(random.nextBoolean() ? 500 : 80_000)));
                case 6, 7, 8 ->
                    calls.add(new SetCall(name, changed(random, program.values().get(name))));
                case 9 ->
                    names.stream()
                            .filter(list -> program.values().get(list) instanceof ListValue)
                            .forEach(list -> calls.add(new SetCall(
                                    list, changed(random, program.values().get(list)))));
                case 10 ->
                    clearable.stream()
                            .skip(random.nextInt(3))
                            .limit(1)
                            .forEach(value -> calls.add(new ClearCall(value)));
                case 11 ->
                    calls.add(new ShowCall(random.nextInt(program.screens().size())));
                case 12 ->
                    program.regions()
                            .forEach(region -> calls.add(new FillCall(
                                    region.name(),
                                    Bitmap.of(
                                            region.reach().width(),
                                            region.reach().height(),
                                            (x, y) -> random.nextBoolean()))));
                default -> calls.addAll(List.of(new KeyCall(key, true), new KeyCall(key, false)));
            }
        }
        return calls;
    }

    private static Value changed(Random random, Value value) {
        return value instanceof ListValue list
                ? list.withItems(IntStream.range(0, random.nextInt(9))
                        .mapToObj(
                                i -> RandomDesigns.changed(random, list.item()).sampleText())
                        .toList())
                : RandomDesigns.changed(random, value);
    }

    private void defineValues() {
        ValueSettings none = ValueSettings.NONE;
        design = design.withLibrary(design.library()
                .withValue("gain", new NumberValue(new Range(-150, oneOf(List.of(150, 40_000)), 1), 10))
                .withValue("probe", new NumberValue(new Range(oneOf(List.of(0, -20)), 99, 0), 50))
                .withValue("left", new FlagValue(false))
                .withValue("note", new TextValue(6, "a-c ", "abc"))
                .withValue("lines", new TextValue(12, "a-d ", "a\nb", true))
                .withValue("files", new ListValue(new TextValue(1 + random.nextInt(18), "a-z.é", ""), List.of(), 0))
                .withSettings(
                        "gain",
                        none.withStep(Optional.of("2.5"))
                                .withInitial(Optional.of("-3.5"))
                                .withStored(true))
                .withSettings("probe", none.withPlaceholder(Optional.of("--")))
                .withSettings("note", none.withPlaceholder(Optional.of("?")))
                .withSettings("mode", none.withStored(true))
                .withSettings("level", none.withStored(random.nextBoolean()))
                .withSettings("flag", none.withStored(true)));
    }

    private Screen screen(Screen plain) {
        List<Element> elements = new ArrayList<>(plain.elements().subList(0, random.nextInt(3)));
        for (int i = random.nextInt(4); i > 0; i--) {
            elements.add(usable(() -> dressed(drawable())));
        }
        if (random.nextInt(4) > 0) {
            elements.add(random.nextInt(elements.size() + 1), dressed(menu()));
        }
        Map<Trigger, Handler> on = new LinkedHashMap<>();
        for (int i = 1 + random.nextInt(3); i > 0; i--) {
            Trigger trigger = switch (random.nextInt(5)) {
                case 0 -> new Trigger.LongPress(oneOf(keys));
                case 1 -> new Trigger.Idle(oneOf(List.of(300, 2000, 70_000)));
                case 2 -> new Trigger.When(condition());
                default -> new Trigger.KeyPress(oneOf(keys));
            };
            on.put(trigger, new Handler(trigger, steps()));
        }
        return plain.withElements(elements).withOn(List.copyOf(on.values()));
    }

    private Element dressed(Drawable drawable) {
        return new Element(drawable)
                .withWhen(random.nextInt(6) == 0 ? condition() : Condition.ALWAYS)
                .withBlink(random.nextInt(10) == 0 ? 250 : 0);
    }

    private Drawable drawable() {
        var box = new Box(random.nextInt(-4, canvas.width() - 4), random.nextInt(-4, canvas.height() - 4), 20, 13);
        String format = oneOf(List.of("", "", ":.2", ":+05", ":x", ":04X", ":3x", ":a|b|c"));
        return switch (random.nextInt(8)) {
            case 0 -> Bar.of(box, random.nextBoolean() ? formula(2) : "clamp(" + formula(2) + ", 0, 50)");
            case 1 -> Region.of(box, "photo").with(Property.INK, oneOf(List.of(Ink.values())));
            case 2 ->
                new Sparkline(
                        box.x(),
                        box.y(),
                        40,
                        20,
                        "history",
                        oneOf(List.of(Sparkline.SparklineStyle.values())),
                        true,
                        Ink.ON);
            case 3 ->
                Text.of(
                        oneOf(List.of("{lines}", "{history.min}/{history.max}", "<{files}>", "{note}{level:X}")),
                        "smith",
                        box.x(),
                        box.y());
            default ->
                Text.of(
                        "=" + "{" + formula(2) + format + "}" + oneOf(LABELS.subList(2, 4)),
                        "smith-small",
                        box.x(),
                        box.y());
        };
    }

    private Drawable menu() {
        Box box = random.nextBoolean()
                ? new Box(0, 2, canvas.width(), canvas.height() - 4)
                : new Box(
                        random.nextInt(-9, 20),
                        random.nextInt(-9, 20),
                        1 + random.nextInt(140),
                        1 + random.nextInt(70));
        List<MenuRow> rows = new ArrayList<>();
        for (int i = 1 + random.nextInt(7); i > 0; i--) {
            String label = oneOf(random.nextBoolean() ? LABELS : LABELS.subList(0, 3));
            MenuRow row = switch (random.nextInt(7)) {
                case 0, 1 -> MenuRow.doing(label, steps());
                case 2 ->
                    new MenuRow(
                            oneOf(List.of("{files}", "{files + 1} {files}")), Condition.ALWAYS, "", "files", steps());
                default -> MenuRow.editing(label, oneOf(SETTABLE));
            };
            if (row.list().isEmpty()
                    || rows.stream().allMatch(other -> other.list().isEmpty())) {
                rows.add(random.nextInt(6) == 0 ? row.withWhen(condition()) : row);
            }
        }
        return new MenuList(
                box.x(),
                box.y(),
                box.width(),
                box.height(),
                "",
                oneOf(List.of("smith", "smith-small", "smith-bold")),
                oneOf(List.of(0, 0, 5, 13)),
                random.nextInt(4),
                random.nextInt(4) > 0,
                random.nextBoolean(),
                rows);
    }

    private List<Step> steps() {
        return IntStream.rangeClosed(0, random.nextInt(3))
                .mapToObj(i -> switch (random.nextInt(9)) {
                    case 0, 1, 2 -> "open screen" + random.nextInt(SCREENS);
                    case 3 -> oneOf(List.of("go screen" + random.nextInt(SCREENS), "back", "reset"));
                    case 4, 5 -> "emit " + oneOf(List.of("done", "was-reset"));
                    case 6 ->
                        oneOf(List.of(
                                "level = level + 1", "level = level * count / gain", "mode = Off", "left = !left"));
                    default -> oneOf(SETTABLE) + " = " + formula(1);
                })
                .map(Step::parse)
                .toList();
    }

    private Condition condition() {
        return new Condition(
                random.nextBoolean() ? oneOf(List.of("flag", "!flag", "probe > 40", "mode != Off")) : formula(1));
    }

    private Condition sometimes(String condition) {
        return new Condition(random.nextInt(3) == 0 ? condition : "");
    }

    /** Its first number is never an enum's or a bool's, as what is compared with those must be an option. */
    private String formula(int depth) {
        String left = depth == 0 ? "+" + oneOf(NUMBERS) : "(" + formula(depth - 1) + ")";
        String right = depth == 0 || random.nextBoolean() ? "+" + oneOf(NUMBERS) : "abs(" + formula(depth - 1) + ")";
        return left + " " + oneOf(OPERATORS) + " " + right;
    }

    /** Draws again until a formula fits its bits and its format. */
    private Element usable(Supplier<Element> maker) {
        while (true) {
            Element element = maker.get();
            try {
                element.require(Designs.renderer(design));
                return element;
            } catch (UserException e) {
                // Another is drawn.
            }
        }
    }

    private <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
