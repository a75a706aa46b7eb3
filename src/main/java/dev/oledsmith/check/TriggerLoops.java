package dev.oledsmith.check;

import static java.util.Objects.requireNonNull;

import dev.oledsmith.design.Screen;
import dev.oledsmith.device.FlowTables;
import dev.oledsmith.device.Navigator;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.program.Expression;
import dev.oledsmith.program.Flow;
import dev.oledsmith.program.Program;
import dev.oledsmith.render.ProgramCompiler;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.runtime.Player;
import dev.oledsmith.runtime.State;
import dev.oledsmith.value.Range;
import dev.oledsmith.value.Scalar;
import dev.oledsmith.value.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds {@code when} triggers that set each other off, by playing them from readings near the numbers that they name. So
 * each loop that it reports can happen, and one that takes rare readings may be missed.
 */
final class TriggerLoops {
    private static final int MOST_RUNS = 1000;
    private static final int RUNS_OF_A_TRIGGER = 30;
    private static final int DRAWS_OF_A_RUN = 40;

    private final Renderer renderer;
    private final Program program;
    private final Flow flow;
    private final List<Flow.Binding> triggers;
    private final Map<String, List<Integer>> telling = new LinkedHashMap<>();
    private final Random random = new Random(1);
    private final Map<Integer, UserException> found = new TreeMap<>();
    private final Set<Integer> involved = new HashSet<>();

    private record Firing(int screen, int action) {}

    private TriggerLoops(Renderer renderer, List<Flow.Binding> triggers) {
        this.renderer = renderer;
        this.triggers = triggers;
        program = ProgramCompiler.compile(renderer);
        flow = program.flow();
        for (Flow.Binding trigger : triggers) {
            addTelling(condition(trigger));
            flow.actions().get(trigger.action()).forEach(step -> addTelling(step.number()));
        }
    }

    /** Returns each loop once, under the index of a screen in it. */
    static Map<Integer, UserException> of(Renderer renderer, Flow flow) {
        List<Flow.Binding> triggers = flow.bindings().stream()
                .filter(bound -> bound.kind() == FlowTables.WHEN)
                .toList();
        if (triggers.size() < 2) {
            return Map.of();
        }
        var loops = new TriggerLoops(renderer, triggers);
        for (int run = 0; run < Math.min(MOST_RUNS, RUNS_OF_A_TRIGGER * triggers.size()); run++) {
            Flow.Binding trigger = triggers.get(run % triggers.size());
            if (!loops.involved.contains(trigger.screen())) {
                loops.play(trigger.screen(), loops.readingsFor(trigger));
            }
        }
        return loops.found;
    }

    private void addTelling(Expression expression) {
        List<Long> constants = constants(expression).toList();
        expression.leaves().forEach(leaf -> {
            String name = leaf instanceof Expression.Input input ? input.name() : ((Expression.Member) leaf).name();
            if (program.values().get(name) instanceof Scalar value) {
                Range range = value.range();
                List<Integer> numbers = telling.computeIfAbsent(
                        name, unseen -> new ArrayList<>(List.of(range.min(), range.max(), value.sample())));
                constants.stream()
                        .flatMap(constant -> Stream.of(constant - 1, constant, constant + 1))
                        .map(range::clamped)
                        .filter(number -> !numbers.contains(number))
                        .forEachOrdered(numbers::add);
            }
        });
    }

    private static Stream<Long> constants(Expression expression) {
        return expression.isConstant()
                ? Stream.of(expression.min())
                : expression.operands().stream().flatMap(TriggerLoops::constants);
    }

    /** Draws readings until they set a trigger off, or gives up. */
    private Map<String, Value> readingsFor(Flow.Binding trigger) {
        Map<String, Value> readings = new LinkedHashMap<>();
        for (int draw = 0; draw == 0 || (draw < DRAWS_OF_A_RUN && !holds(trigger, new State(readings, 0))); draw++) {
            telling.forEach((name, numbers) -> {
                var value = (Scalar) requireNonNull(program.values().get(name));
                long any = value.range().min() + random.nextLong(value.range().span() + 1);
                readings.put(
                        name,
                        value.withSample(
                                random.nextInt(4) == 0 ? (int) any : numbers.get(random.nextInt(numbers.size()))));
            });
        }
        return readings;
    }

    private void play(int screen, Map<String, Value> readings) {
        var player = new Player(program);
        List<Firing> firings = new ArrayList<>();
        player.watchActions(action -> firings.add(new Firing(player.screenIndex(), action)));
        readings.forEach(player::preset);
        player.show(screen);
        List<Integer> screens =
                firings.stream().map(Firing::screen).distinct().sorted().toList();
        if (screens.stream().anyMatch(involved::contains)) {
            return;
        }
        if (firings.size() == Navigator.MOST_FIRINGS && Set.copyOf(firings).size() <= firings.size() / 2) {
            report(
                    screens,
                    "the triggers " + named(firings) + " keep setting each other off",
                    "Change a condition or an action, so that they come to rest.");
        } else if (screens.size() > 1
                && player.screenIndex() == screen
                && firings.stream()
                        .allMatch(firing -> triggersOf(firing).anyMatch(one -> holds(one, player.state())))) {
            report(
                    screens,
                    "the triggers " + named(firings) + " can hold together, and then send the device there and back",
                    "Make the conditions exclude each other.");
        }
    }

    private void report(List<Integer> screens, String problem, String cure) {
        involved.addAll(screens);
        found.put(screens.get(0), new UserException(problem, cure));
    }

    private String named(List<Firing> firings) {
        return firings.stream()
                .flatMap(this::triggersOf)
                .distinct()
                .map(trigger -> {
                    // A screen's bindings start with its own triggers, in their order.
                    List<Flow.Binding> ofScreen = flow.bindings().stream()
                            .filter(bound -> bound.screen() == trigger.screen())
                            .toList();
                    Screen screen = renderer.design().screens().get(trigger.screen());
                    return Words.quoted(screen.on()
                                    .get(ofScreen.indexOf(trigger))
                                    .trigger()
                                    .source())
                            + " on " + Words.quoted(screen.name());
                })
                .collect(Collectors.joining(" and "));
    }

    private Stream<Flow.Binding> triggersOf(Firing firing) {
        return triggers.stream()
                .filter(trigger -> trigger.screen() == firing.screen && trigger.action() == firing.action);
    }

    private boolean holds(Flow.Binding trigger, State state) {
        return condition(trigger).evaluate(renderer.withState(state)) != 0;
    }

    private Expression condition(Flow.Binding trigger) {
        return flow.conditions().get(trigger.argument());
    }
}
