package dev.oledsmith.export.driver;

import dev.oledsmith.device.FlowTables;
import dev.oledsmith.device.Navigator;
import dev.oledsmith.export.c.Feature;
import dev.oledsmith.export.c.RuntimeBuild;
import dev.oledsmith.export.source.Bytes;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.io.Words;
import dev.oledsmith.program.CompiledScreen;
import dev.oledsmith.program.DrawMenu;
import dev.oledsmith.program.Expression;
import dev.oledsmith.program.Flow;
import dev.oledsmith.program.Program;
import dev.oledsmith.value.Range;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A program's flow for oledsmith_flow.h. Its methods without arguments are the names of the templates driver/flow.*. */
final class CFlow {
    /** The numbers of the menu keys that a device lacks. No trigger has them. */
    private static final int NO_KEY = 0x7C;
    /** The fields of a flow that do not depend on the design, and its events. */
    private static final int FIXED_RAM = 7 + Navigator.DEPTH;

    private final Program program;
    private final Flow flow;
    private final DriverApi api;
    private final CValues values;
    private final String prefix;
    private final Range amounts;
    private final List<String> rows = new ArrayList<>();
    private final List<CCase> actions = new ArrayList<>();
    private final List<CCase> conditions = new ArrayList<>();
    private final List<CCase> counts = new ArrayList<>();
    private final List<CCase> widths = new ArrayList<>();

    /** A case of a switch. */
    record CCase(int number, List<String> lines) {}

    record MenuKey(String name, int number) {}

    CFlow(Program program, DriverApi api, CValues values, RuntimeBuild runtime, String prefix) {
        this.program = program;
        this.flow = program.flow();
        this.api = api;
        this.values = values;
        this.prefix = Words.upper(prefix) + "_";
        amounts = flow.rows().stream()
                .filter(row -> row.value() >= 0)
                .map(row -> api.values().get(row.value()).range())
                .reduce(new Range(0, 1, 0), Range::union);
        values.nameTables("flow");
        IntStream.range(0, flow.menus().size()).forEach(this::addRows);
        flow.actions()
                .forEach(action -> actions.add(new CCase(
                        actions.size() + 1, action.stream().map(this::statement).toList())));
        flow.conditions()
                .forEach(condition -> conditions.add(new CCase(
                        conditions.size(), List.of(values.expressions().test(condition)))));
        runtime.use(Feature.FLOW, true);
        runtime.use(Feature.ROWS, !rows.isEmpty());
        runtime.use(Feature.CHANGING_ROWS, !counts.isEmpty());
        runtime.use(Feature.LISTS, hasLists());
        runtime.use(Feature.LOOPS, flow.menus().stream().anyMatch(Flow.RowSpan::loops));
        runtime.use(Feature.WHEN, !conditions.isEmpty());
        runtime.use(
                Feature.LONG_PRESSES, bindings(FlowTables.LONG_PRESS).findAny().isPresent());
        runtime.use(
                Feature.PLACEHOLDERS,
                api.values().stream().anyMatch(value -> value.known().isPresent()));
    }

    /** Returns its share of the driver's structure on an AVR. */
    int ramBytes() {
        int cursor = Bytes.sizeFor(0, program.screens().size()) + 1 + (hasLists() ? 2 : 0);
        return FIXED_RAM
                + (stackDepth() + 1) * cursor
                + CValues.bytesOf(amounts)
                + keyBytes()
                + elapsedBytes()
                + firedBytes();
    }

    /** Returns what its tables take on an AVR. */
    int dataBytes() {
        int row = 4 + actionBytes() + 3 * CValues.bytesOf(amounts);
        int trigger = actionBytes() + Bytes.sizeFor(0, program.screens().size());
        return rows.size() * row
                + 3 * (flow.menus().size() + 1)
                + (keyTriggers().size() + 1) * (trigger + 1)
                + (idleTriggers().size() + 1) * (trigger + elapsedBytes())
                + conditions.size() * trigger;
    }

    List<DriverApi.ApiConstant> keys() {
        return api.keys();
    }

    List<DriverApi.ApiConstant> events() {
        return api.events();
    }

    List<MenuKey> menuKeys() {
        int[] numbers = flow.menuKeyTable();
        return IntStream.range(0, numbers.length)
                .mapToObj(i -> new MenuKey(Flow.MENU_KEYS.get(i), numbers[i] < 0 ? NO_KEY + i : numbers[i]))
                .toList();
    }

    int stackDepth() {
        return Math.max(1, flow.deepestStack());
    }

    boolean hasLists() {
        return flow.rows().stream().anyMatch(row -> row.kind() == FlowTables.CHOOSE);
    }

    boolean hasConditions() {
        return !conditions.isEmpty();
    }

    int firedBytes() {
        return (conditions.size() + 7) / 8;
    }

    String amountType() {
        return CValues.typeOf(amounts);
    }

    String strideType() {
        return RuntimeBuild.unsigned(CValues.bytesOf(amounts));
    }

    String keySetType() {
        return RuntimeBuild.unsigned(keyBytes());
    }

    String elapsedType() {
        return RuntimeBuild.unsigned(elapsedBytes());
    }

    String actionType() {
        return RuntimeBuild.unsigned(actionBytes());
    }

    String rowNumberType() {
        return RuntimeBuild.unsigned(Bytes.sizeFor(0, rows.size()));
    }

    String positionType() {
        return hasLists() ? "uint16_t" : "uint8_t";
    }

    /** Returns what holds a scroll bar's height times a position. */
    String productType() {
        int height = drawnMenus().mapToInt(menu -> menu.track().height()).reduce(0, Math::max);
        return hasLists() || height > 0xFF ? "uint32_t" : "uint16_t";
    }

    /** Returns what holds the place of a value in the driver's structure, on a machine whose pointers have 8 bytes too. */
    String fieldType() {
        return RuntimeBuild.unsigned(
                Bytes.sizeFor(0, 4L * values.ram() + 4L * values.fields().size() + 8));
    }

    List<String> rows() {
        return rows;
    }

    List<String> menus() {
        return flow.menus().stream()
                .map(menu -> SourceText.list(IntStream.of(menu.first(), menu.count(), menu.loops() ? 1 : 0)))
                .toList();
    }

    List<String> keyTriggers() {
        return Stream.of(
                        bindings(FlowTables.PRESS).map(bound -> start(bound) + ", " + key(bound)),
                        bindings(FlowTables.LONG_PRESS).map(bound -> start(bound) + ", OLEDSMITH_LONG + " + key(bound)),
                        bindings(FlowTables.TURN)
                                .map(bound ->
                                        start(bound) + ", OLEDSMITH_TURN_" + (bound.argument() > 0 ? "ON" : "BACK")))
                .flatMap(lines -> lines)
                .toList();
    }

    List<String> idleTriggers() {
        return bindings(FlowTables.IDLE)
                .sorted(Comparator.comparingInt(Flow.Binding::argument))
                .map(bound -> start(bound) + ", " + bound.argument())
                .toList();
    }

    List<String> whenTriggers() {
        return bindings(FlowTables.WHEN).map(this::start).toList();
    }

    List<CCase> actions() {
        return actions;
    }

    List<CCase> conditions() {
        return conditions;
    }

    List<CCase> counts() {
        return counts;
    }

    List<CCase> widths() {
        return widths;
    }

    private int keyBytes() {
        return Bytes.sizeFor(0, (1L << flow.keys().size()) - 1);
    }

    private int elapsedBytes() {
        return Bytes.sizeFor(
                0,
                bindings(FlowTables.IDLE).mapToInt(Flow.Binding::argument).reduce(Navigator.LONG_PRESS_MS, Math::max));
    }

    private int actionBytes() {
        return Bytes.sizeFor(0, flow.actions().size());
    }

    private Stream<Flow.Binding> bindings(int kind) {
        return flow.bindings().stream().filter(bound -> bound.kind() == kind);
    }

    private String start(Flow.Binding bound) {
        return (bound.action() + 1) + ", " + screen(bound.screen());
    }

    private String key(Flow.Binding bound) {
        return prefix + Words.upper(api.keys().get(bound.argument()).constant());
    }

    private String screen(int index) {
        return prefix + Words.upper(api.screens().get(index).constant());
    }

    private Stream<DrawMenu> drawnMenus() {
        return program.screens().stream().flatMap(CFlow::menusOf);
    }

    private static Stream<DrawMenu> menusOf(CompiledScreen screen) {
        return screen.layers().stream()
                .flatMap(layer -> layer.ops().stream())
                .flatMap(op -> op instanceof DrawMenu menu ? Stream.of(menu) : Stream.empty());
    }

    private void addRows(int screen) {
        Flow.RowSpan span = flow.menus().get(screen);
        Optional<DrawMenu> drawn = menusOf(program.screens().get(screen)).findFirst();
        for (int index = 0; index < span.count(); index++) {
            Flow.FlowRow row = flow.rows().get(span.first() + index);
            if (!row.count().equals(Expression.of(1))) {
                counts.add(new CCase(rows.size(), List.of(values.expressions().as("oledsmith_position", row.count()))));
            }
            Expression width = drawn.isEmpty()
                    ? Expression.of(0)
                    : drawn.get().rows().get(index).valueWidth();
            if (!width.isConstant()) {
                widths.add(new CCase(rows.size(), List.of(values.expressions().as("oledsmith_place", width))));
            }
            rows.add("%s, %s, (oledsmith_place)%s, %s, %s, %s"
                    .formatted(value(row), row.action() + 1, width.min(), row.min(), row.max(), row.step()));
        }
    }

    /** Spells what a row does with its value, and where that lies. */
    private String value(Flow.FlowRow row) {
        if (row.kind() == FlowTables.KEEP) {
            return "0, 0";
        }
        CValues.CField field = values.fields().get(row.value());
        List<String> flags = new ArrayList<>(List.of(
                row.kind() == FlowTables.EDIT ? "EDIT" : row.kind() == FlowTables.TOGGLE ? "TOGGLE" : "CHOOSE"));
        if (field.bytes() > 1) {
            flags.add(Byte.SIZE * field.bytes() + "_BITS");
        }
        field.api().known().ifPresent(known -> flags.add("HAS_FLAG"));
        return flags.stream().map(flag -> "OLEDSMITH_" + flag).collect(Collectors.joining(" | "))
                + ", offsetof(oledsmith_values, " + field.api().field() + ")";
    }

    private String statement(Flow.Instruction step) {
        return switch (step.kind()) {
            case OPEN -> "oledsmith_open(ui, " + screen(step.target()) + ");";
            case GO -> "oledsmith_go(ui, " + screen(step.target()) + ");";
            case BACK -> "oledsmith_back(ui);";
            case EMIT ->
                "oledsmith_emit(ui, " + prefix
                        + Words.upper(api.events().get(step.target()).constant()) + ");";
            case SET -> {
                CValues.CField field = values.fields().get(step.target());
                yield "v->" + field.api().field() + " = " + values.expressions().as(field.type(), step.number()) + ";"
                        + field.api()
                                .known()
                                .map(known -> " v->" + known + " = true;")
                                .orElse("");
            }
        };
    }
}
