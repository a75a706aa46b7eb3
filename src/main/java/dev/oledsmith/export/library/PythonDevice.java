package dev.oledsmith.export.library;

import static java.util.Objects.requireNonNull;

import dev.oledsmith.design.ChosenIds;
import dev.oledsmith.design.Design;
import dev.oledsmith.export.source.ApiName;
import dev.oledsmith.export.source.ExpressionPrinter;
import dev.oledsmith.export.source.Identifier;
import dev.oledsmith.export.source.Identifiers;
import dev.oledsmith.export.source.SourceLanguage;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.program.Expression;
import dev.oledsmith.program.Flow;
import dev.oledsmith.program.Program;
import dev.oledsmith.program.StoredValue;
import dev.oledsmith.value.ListValue;
import dev.oledsmith.value.Range;
import dev.oledsmith.value.Scalar;
import dev.oledsmith.value.ValueType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The class that makes a whole device of the screens' functions in MicroPython, as its templates read it. */
final class PythonDevice implements ExpressionPrinter.Operands {
    /** The pins of a Raspberry Pi Pico that neither bus of the example takes. */
    private static final List<Integer> FREE_PINS =
            List.of(6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 22, 26, 27, 28, 0, 1, 2, 3);

    private final LibrarySources sources;
    private final Program program;
    private final Flow flow;
    private final Map<String, DeviceField> fields = new LinkedHashMap<>();
    private final List<String> screenNames;
    private final List<String> keyNames;
    private final List<String> eventNames;
    private final ExpressionPrinter printer = new ExpressionPrinter(SourceLanguage.PYTHON, this);

    /**
     * One value.
     *
     * @param method what its methods end in
     * @param floatScale the steps in 1, if it is a decimal that has a method for floats
     */
    record DeviceField(int index, String method, Parameters.Parameter parameter, Optional<Long> floatScale) {
        String attribute() {
            return "_v_" + method;
        }

        String items() {
            return "_items_" + method;
        }

        String verb() {
            return parameter.isSeries() ? "push" : "set";
        }

        boolean isPlain() {
            return !parameter.isSeries() && !parameter.isList();
        }

        boolean isClearable() {
            return parameter.isSeries() || parameter.hasPlaceholder();
        }

        String initial() {
            return parameter.isSeries()
                    ? "[" + parameter.sample() + "]"
                    : parameter.value() instanceof Scalar scalar
                            ? Integer.toString(scalar.sample())
                            : parameter.sample();
        }

        /** Returns the items that a list has in the designer. */
        String samples() {
            return tuple(((ListValue) parameter.value())
                    .samples().stream().map(SourceLanguage.PYTHON::string).toList());
        }
    }

    record DeviceRegion(String method, String parameter, Box box) {}

    record DeviceTable(String name, List<String> rows) {}

    /** The statements for one screen, condition or action. */
    record DeviceBranch(String test, List<String> lines) {}

    record KeyPin(String key, int pin) {}

    PythonDevice(LibrarySources sources, Design design) {
        this.sources = sources;
        program = sources.program;
        flow = program.flow();
        List<Identifier> ids = new Identifiers()
                .claimAll(ApiName.of(
                        design, ChosenIds.IdKind.VALUE, program.values().keySet()));
        for (Identifier id : ids) {
            Parameters.Parameter parameter = sources.parameters.named(id.name().text());
            int decimals =
                    parameter.value() instanceof Scalar scalar ? scalar.range().decimals() : 0;
            boolean hasFloats =
                    decimals > 0 && ids.stream().noneMatch(other -> other.id().equals(id.id() + "_float"));
            Optional<Long> scale = hasFloats ? Optional.of(Range.powerOfTen(decimals)) : Optional.empty();
            fields.put(parameter.name(), new DeviceField(fields.size(), id.id(), parameter, scale));
        }
        screenNames = sources.screens().stream()
                .map(screen -> "SCREEN_" + Words.upper(screen.id()))
                .toList();
        keyNames = constants("key", flow.keys());
        eventNames = constants("event", flow.events());
    }

    static String tuple(List<String> items) {
        return "(" + String.join(", ", items) + (items.size() == 1 ? ",)" : ")");
    }

    List<String> modules() {
        return Stream.of("navigator", "settings", "device", "board")
                .map(LibrarySources::module)
                .toList();
    }

    List<Parameters.OptionList> constants() {
        return Stream.of(screenNames, keyNames, eventNames)
                .filter(names -> !names.isEmpty())
                .map(names -> new Parameters.OptionList("", names))
                .toList();
    }

    List<DeviceField> fields() {
        return List.copyOf(fields.values());
    }

    List<DeviceRegion> regions() {
        List<LibrarySources.RegionParameter> all = sources.regions();
        List<Identifier> ids = new Identifiers()
                .claimAll(ApiName.withoutAliases(
                        "region",
                        all.stream().map(LibrarySources.RegionParameter::name).toList()));
        return IntStream.range(0, all.size())
                .mapToObj(i -> new DeviceRegion(
                        ids.get(i).id(), all.get(i).id(), all.get(i).box()))
                .toList();
    }

    String menuKeys() {
        return tuple(IntStream.of(flow.menuKeyTable()));
    }

    String timedScreens() {
        return tuple(sources.screens().stream().filter(ScreenFunction::timed).mapToInt(ScreenFunction::number));
    }

    String unknown() {
        return tuple(fields.values().stream()
                .filter(field -> field.parameter.hasPlaceholder())
                .mapToInt(DeviceField::index));
    }

    boolean hasSettings() {
        return !StoredValue.of(program).isEmpty();
    }

    List<DeviceTable> tables() {
        return Stream.of(
                        table("_TRIGGERS", flow.triggerTable()),
                        table("_MENUS", flow.menuTable()),
                        table("_ROWS", flow.rowTable()),
                        table("_STORED", StoredValue.table(program)))
                .filter(table -> !table.rows.isEmpty())
                .toList();
    }

    Optional<String> flipped() {
        return Optional.of(program.flipped()).filter(truth -> truth.max() != 0).map(printer::test);
    }

    List<DeviceBranch> draws() {
        return sources.screens().stream()
                .map(screen -> new DeviceBranch(screenNames.get(screen.number()), List.of(call(screen))))
                .toList();
    }

    List<DeviceBranch> counts() {
        List<DeviceBranch> branches = new ArrayList<>();
        for (int screen = 0; screen < flow.menus().size(); screen++) {
            Flow.RowSpan menu = flow.menus().get(screen);
            List<String> counts = flow.rows().subList(menu.first(), menu.first() + menu.count()).stream()
                    .map(row -> printer.number(row.count()))
                    .toList();
            if (!counts.isEmpty()) {
                branches.add(new DeviceBranch(screenNames.get(screen), List.of("return " + tuple(counts))));
            }
        }
        return branches;
    }

    List<DeviceBranch> conditions() {
        return numbered(flow.conditions(), truth -> List.of("return " + printer.test(truth)));
    }

    List<DeviceBranch> actions() {
        return numbered(
                flow.actions(),
                steps -> steps.isEmpty()
                        ? List.of("pass")
                        : steps.stream().map(this::statement).toList());
    }

    /** Wires as many keys as the example's board has pins for. */
    List<KeyPin> keyPins() {
        return IntStream.range(0, Math.min(keyNames.size(), FREE_PINS.size()))
                .mapToObj(key -> new KeyPin(keyNames.get(key), FREE_PINS.get(key)))
                .toList();
    }

    List<String> unwiredKeys() {
        return keyNames.stream().skip(FREE_PINS.size()).toList();
    }

    List<String> events() {
        return eventNames;
    }

    @Override
    public String input(Expression.Input input) {
        String attribute = "self." + field(input.name()).attribute();
        return input.type() == ValueType.SERIES
                ? "(%1$s[-1] if %1$s else %2$s)".formatted(attribute, input.min())
                : attribute;
    }

    @Override
    public String member(Expression.Member member) {
        DeviceField field = field(member.name());
        return switch (member.kind()) {
            case KNOWN -> "int(" + field.index + " not in self._unknown)";
            case COUNT -> "min(len(self." + field.items() + "), " + ListValue.MOST_ITEMS + ")";
            case MIN, MAX -> Words.id(member.kind()) + "(self." + field.attribute() + " or [" + member.min() + "])";
        };
    }

    @Override
    public String helper(String name, String left, String right) {
        return sources.library.helper(name, left, right);
    }

    @Override
    public String constant(Expression.Input input, long number) {
        String constant = sources.parameters.constant(input.name(), number);
        return constant.equals(Long.toString(number)) ? constant : "screens." + constant;
    }

    @Override
    public String time() {
        return "self._time";
    }

    @Override
    public String lookup(List<Integer> table, String index) {
        return tuple(table.stream().mapToInt(Integer::intValue)) + "[" + index + "]";
    }

    @Override
    public String frameAt(List<Integer> ends, String time) {
        return helper("frame_at", tuple(ends.stream().mapToInt(Integer::intValue)), time);
    }

    private DeviceField field(String name) {
        return requireNonNull(fields.get(name));
    }

    private String call(ScreenFunction screen) {
        List<String> arguments = new ArrayList<>(List.of("fb"));
        for (Parameters.Parameter parameter : screen.parameters()) {
            DeviceField field = field(parameter.name());
            if (parameter.isList()) {
                arguments.add("self." + field.items());
            }
            arguments.add(
                    parameter.hasPlaceholder() ? "self._argument(" + field.index + ")" : "self." + field.attribute());
        }
        screen.regions().forEach(region -> arguments.add("self._" + region.id()));
        if (screen.hasMenu()) {
            arguments.add("self._cursor");
        }
        if (screen.timed()) {
            arguments.add(time());
        }
        return "screens.draw_" + screen.id() + "(" + String.join(", ", arguments) + ")";
    }

    private String statement(Flow.Instruction step) {
        return switch (step.kind()) {
            case OPEN -> "self._open(" + screenNames.get(step.target()) + ")";
            case GO -> "self._go(" + screenNames.get(step.target()) + ")";
            case BACK -> "self._back()";
            case EMIT -> "self._emit(" + eventNames.get(step.target()) + ")";
            case SET ->
                "self._set(%s, %s)  # %s"
                        .formatted(step.target(), printer.number(step.number()), fields().get(step.target()).method);
        };
    }

    private static <T> List<DeviceBranch> numbered(List<T> all, Function<T, List<String>> lines) {
        return IntStream.range(0, all.size())
                .mapToObj(i -> new DeviceBranch(Integer.toString(i), lines.apply(all.get(i))))
                .toList();
    }

    private static List<String> constants(String noun, List<String> names) {
        return new Identifiers()
                        .claimAll(ApiName.withoutAliases(noun, names).stream()
                                .map(name -> name.after(noun))
                                .toList())
                        .stream()
                        .map(id -> Words.upper(id.id()))
                        .toList();
    }

    private static DeviceTable table(String name, int[][] rows) {
        return new DeviceTable(
                name, Stream.of(rows).map(row -> tuple(IntStream.of(row))).toList());
    }

    private static String tuple(IntStream numbers) {
        return tuple(numbers.mapToObj(Integer::toString).toList());
    }
}
