package dev.oledsmith.program;

import dev.oledsmith.device.FlowTables;
import dev.oledsmith.device.Navigator;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What keys and time do, as tables. Screens, values, keys, events, conditions and actions are named by their index, and
 * none by -1.
 *
 * @param isUsed whether the design has keys of its own, a trigger or a menu with rows. Firmware has no keys without
 * @param conditions those of the {@code when} triggers, as truth values
 * @param menus one for each screen
 */
public record Flow(
        boolean isUsed,
        List<String> keys,
        List<String> events,
        List<Binding> bindings,
        List<Expression> conditions,
        List<List<Instruction>> actions,
        List<RowSpan> menus,
        List<FlowRow> rows) {
    /** The keys that menus answer to, which a project has unless it lists its own. */
    public static final List<String> MENU_KEYS = List.of("up", "down", "select", "back");

    /** A trigger and its action; {@code kind} and {@code argument} are those of {@link FlowTables}. */
    public record Binding(int screen, int kind, int argument, int action) {}

    /** A screen's share of the rows; none if it has no menu. */
    public record RowSpan(int first, int count, boolean loops) {}

    /** A menu's row; {@code kind} is that of {@link FlowTables}, and {@code count} gives its entries. */
    public record FlowRow(int kind, int value, int action, int min, int max, int step, Expression count) {}

    public enum InstructionKind {
        OPEN,
        GO,
        BACK,
        SET,
        EMIT
    }

    /** {@code target} is a screen, a value or an event. {@code number} is what is set, already within its range. */
    public record Instruction(InstructionKind kind, int target, Expression number) {}

    public int[] menuKeyTable() {
        return MENU_KEYS.stream().mapToInt(keys::indexOf).toArray();
    }

    public int[][] triggerTable() {
        return bindings.stream()
                .map(bound -> new int[] {bound.screen, bound.kind, bound.argument, bound.action})
                .toArray(int[][]::new);
    }

    public int[][] menuTable() {
        return menus.stream()
                .map(menu -> new int[] {menu.first, menu.count, menu.loops ? 1 : 0})
                .toArray(int[][]::new);
    }

    public int[][] rowTable() {
        return rows.stream()
                .map(row -> new int[] {row.kind, row.value, row.action, row.min, row.max, row.step})
                .toArray(int[][]::new);
    }

    /** Returns the numbers that it works out. */
    public Stream<Expression> expressions() {
        return Stream.of(
                        conditions.stream(),
                        rows.stream().map(FlowRow::count),
                        actions.stream().flatMap(List::stream).map(Instruction::number))
                .flatMap(numbers -> numbers);
    }

    /** Returns how many screens the back stack can come to hold. */
    public int deepestStack() {
        int[] depths = new int[menus.size()];
        for (int round = 0; round <= Navigator.DEPTH; round++) {
            for (int screen = 0; screen < depths.length; screen++) {
                int from = screen;
                actionsOn(screen).forEach(action -> deepen(depths, depths[from], actions.get(action)));
            }
        }
        return Arrays.stream(depths).max().orElse(0);
    }

    private IntStream actionsOn(int screen) {
        RowSpan menu = menus.get(screen);
        return IntStream.concat(
                bindings.stream().filter(bound -> bound.screen == screen).mapToInt(Binding::action),
                rows.subList(menu.first, menu.first + menu.count).stream()
                        .mapToInt(FlowRow::action)
                        .filter(action -> action >= 0));
    }

    /** Notes the depths at which an action shows screens. One that it goes back to has been there before. */
    private static void deepen(int[] depths, int start, List<Instruction> action) {
        int depth = start;
        for (Instruction step : action) {
            depth = switch (step.kind) {
                case OPEN -> Math.min(depth + 1, Navigator.DEPTH);
                case GO -> 0;
                case BACK -> Math.max(0, depth - 1);
                case SET, EMIT -> depth;
            };
            if (step.kind == InstructionKind.OPEN) {
                depths[step.target] = Math.max(depths[step.target], depth);
            }
        }
    }
}
