package dev.oledsmith.render;

import static java.util.Objects.requireNonNull;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.Screen;
import dev.oledsmith.design.element.Layer;
import dev.oledsmith.design.element.MenuList;
import dev.oledsmith.design.flow.Handler;
import dev.oledsmith.design.flow.MenuRow;
import dev.oledsmith.design.flow.Step;
import dev.oledsmith.design.flow.Trigger;
import dev.oledsmith.design.value.Formula;
import dev.oledsmith.device.FlowTables;
import dev.oledsmith.device.Navigator;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.program.Expression;
import dev.oledsmith.program.Flow;
import dev.oledsmith.program.Operator;
import dev.oledsmith.runtime.State;
import dev.oledsmith.value.FlagValue;
import dev.oledsmith.value.Scalar;
import dev.oledsmith.value.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Compiles a design's keys, triggers, actions and menus into tables. */
public final class FlowCompiler {
    private static final int NONE = Navigator.NONE;
    private static final int MOST_EVENTS = 250;
    private static final int MOST_ENTRIES = 30_000;

    private final Renderer renderer;
    private final Design design;
    private final List<String> keys;
    private final List<String> values;
    private final List<String> events = new ArrayList<>();
    private final List<Flow.Binding> bindings = new ArrayList<>();
    private final List<Expression> conditions = new ArrayList<>();
    private final Map<List<Flow.Instruction>, Integer> actions = new LinkedHashMap<>();
    private final List<Flow.RowSpan> menus = new ArrayList<>();
    private final List<Flow.FlowRow> rows = new ArrayList<>();

    /** Makes a compiler that single parts can be tried on, each failing with what is wrong with it. */
    public FlowCompiler(Renderer renderer) {
        this.renderer = renderer;
        design = renderer.design();
        keys = design.controls().allKeys();
        values = List.copyOf(renderer.valueNames());
    }

    public static Flow compile(Renderer renderer) {
        var flow = new FlowCompiler(renderer);
        List<Screen> screens = renderer.design().screens();
        IntStream.range(0, screens.size()).forEach(flow::addScreen);
        boolean isUsed = !renderer.design().controls().keys().isEmpty()
                || !flow.rows.isEmpty()
                || screens.stream().anyMatch(screen -> !screen.on().isEmpty());
        return new Flow(
                isUsed,
                flow.keys,
                List.copyOf(flow.events),
                List.copyOf(flow.bindings),
                List.copyOf(flow.conditions),
                List.copyOf(flow.actions.keySet()),
                List.copyOf(flow.menus),
                List.copyOf(flow.rows));
    }

    public void addHandler(int screen, Handler handler) {
        try {
            int action = addAction(handler.steps());
            if (handler.trigger() instanceof Trigger.KeyPress press) {
                bind(screen, FlowTables.PRESS, key(press.key()), action);
            } else if (handler.trigger() instanceof Trigger.LongPress press) {
                bind(screen, FlowTables.LONG_PRESS, key(press.key()), action);
            } else if (handler.trigger() instanceof Trigger.Idle idle) {
                bind(screen, FlowTables.IDLE, idle.milliseconds(), action);
            } else if (handler.trigger() instanceof Trigger.When when) {
                conditions.add(when.condition().truth(renderer));
                bind(screen, FlowTables.WHEN, conditions.size() - 1, action);
            }
        } catch (UserException e) {
            throw e.at("on " + Words.quoted(handler.trigger().source()));
        }
    }

    public int addAction(List<Step> steps) {
        List<Flow.Instruction> instructions =
                steps.stream().flatMap(this::instructions).toList();
        return actions.computeIfAbsent(instructions, unseen -> actions.size());
    }

    /** Returns the menu that a screen's keys go to: the one with rows, or else the first. Fails if two have rows. */
    public Optional<Layer> menuOf(Screen screen) {
        List<Layer> all = Layer.flatten(screen.elements(), renderer).stream()
                .filter(layer -> layer.element().drawable() instanceof MenuList)
                .toList();
        List<Layer> withRows = all.stream()
                .filter(layer -> !layer.element().drawable().get(MenuList.ROWS).isEmpty())
                .toList();
        if (withRows.size() > 1) {
            throw new UserException(
                    "two menus on it have rows", "Make them one, with \"when\" on its rows, or use two screens.");
        }
        return Stream.concat(withRows.stream(), all.stream()).findFirst();
    }

    private void addScreen(int index) {
        Screen screen = design.screens().get(index);
        int first = rows.size();
        Optional<Layer> layer = menuOf(screen);
        List<Handler> handlers = new ArrayList<>(screen.on());
        layer.ifPresent(found -> addMenu(found, handlers));
        handlers.forEach(handler -> addHandler(index, handler));
        bindTurns(index);
        boolean loops = layer.filter(found -> ((MenuList) found.element().drawable()).loop())
                .isPresent();
        menus.add(new Flow.RowSpan(first, rows.size() - first, loops));
        if (rows.stream().skip(first).mapToLong(row -> row.count().max()).sum() > MOST_ENTRIES) {
            throw new UserException(screen.name(), "its menu has more than three lists", "Use more screens.");
        }
    }

    private void addMenu(Layer layer, List<Handler> handlers) {
        var menu = (MenuList) layer.element().drawable();
        Expression shows = layer.conditions().stream()
                .map(condition -> condition.truth(renderer))
                .reduce(Expression.of(1), (a, b) -> a.with(Operator.AND, b));
        menu.rows().forEach(row -> rows.add(row(row, shows.choosing(row.count(renderer), Expression.of(0)))));
        if (menu.rows().isEmpty()) {
            long options = renderer.scalar(menu.value()).range().span() + 1;
            for (String key : List.of("up", "down")) {
                var trigger = new Trigger.KeyPress(key);
                String next = menu.value() + (key.equals("up") ? " - 1" : " + 1");
                String moved = menu.loop() ? "(%s + %s) %% %2$s".formatted(next, options) : next;
                if (keys.contains(key)
                        && handlers.stream()
                                .noneMatch(handler -> handler.trigger().equals(trigger))) {
                    handlers.add(new Handler(trigger, List.of(new Step.Assign(menu.value(), new Formula(moved)))));
                }
            }
        }
    }

    private Flow.FlowRow row(MenuRow row, Expression count) {
        int action = row.steps().isEmpty() ? NONE : addAction(row.steps());
        if (row.edit().isEmpty()) {
            int kind = row.list().isEmpty() ? FlowTables.KEEP : FlowTables.CHOOSE;
            return new Flow.FlowRow(kind, values.indexOf(row.list()), action, 0, 0, 0, count);
        }
        Scalar value = renderer.settable(row.edit());
        return new Flow.FlowRow(
                value instanceof FlagValue ? FlowTables.TOGGLE : FlowTables.EDIT,
                values.indexOf(row.edit()),
                action,
                value.range().min(),
                value.range().max(),
                renderer.settings(row.edit()).stepIn(value.range()),
                count);
    }

    /** A positive turn is the next row or a higher value: the key {@code down}, unless it is {@code up} that raises one. */
    private void bindTurns(int screen) {
        Optional<Integer> up = actionOf(screen, "up");
        Optional<Integer> down = actionOf(screen, "down");
        int forwards = up.map(this::trend).orElse(0) > down.map(this::trend).orElse(0) ? -1 : 1;
        up.ifPresent(action -> bind(screen, FlowTables.TURN, -forwards, action));
        down.ifPresent(action -> bind(screen, FlowTables.TURN, forwards, action));
    }

    /** Tells whether an action's first setting mostly raises its value (above 0) or lowers it, tried over its range. */
    private int trend(int action) {
        for (Flow.Instruction instruction : List.copyOf(actions.keySet()).get(action)) {
            if (instruction.kind() == Flow.InstructionKind.SET) {
                String name = values.get(instruction.target());
                Scalar value = renderer.scalar(name);
                return IntStream.rangeClosed(0, 8)
                        .map(eighth ->
                                (int) (value.range().min() + value.range().span() * eighth / 8))
                        .map(tried -> Long.compare(
                                instruction
                                        .number()
                                        .evaluate(renderer.withState(State.START.with(name, value.withSample(tried)))),
                                tried))
                        .sum();
            }
        }
        return 0;
    }

    private Optional<Integer> actionOf(int screen, String key) {
        return bindings.stream()
                .filter(bound -> bound.screen() == screen
                        && bound.kind() == FlowTables.PRESS
                        && bound.argument() == keys.indexOf(key))
                .map(Flow.Binding::action)
                .findFirst();
    }

    private void bind(int screen, int kind, int argument, int action) {
        bindings.add(new Flow.Binding(screen, kind, argument, action));
    }

    private int key(String name) {
        return keys.indexOf(Words.choose(keys, key -> key, "key", name));
    }

    private Stream<Flow.Instruction> instructions(Step step) {
        if (step instanceof Step.Open open) {
            return plain(Flow.InstructionKind.OPEN, screen(open.screen()));
        } else if (step instanceof Step.Go go) {
            return plain(Flow.InstructionKind.GO, screen(go.screen()));
        } else if (step instanceof Step.Emit emit) {
            return plain(Flow.InstructionKind.EMIT, event(emit.event()));
        } else if (step instanceof Step.Assign assign) {
            return Stream.of(
                    set(assign.value(), assign.formula().assignedTo(renderer.settable(assign.value()), renderer)));
        } else if (step instanceof Step.Reset) {
            return values.stream()
                    .filter(name -> renderer.settings(name).stored())
                    .map(name -> {
                        Value start = renderer.settings(name)
                                .start(requireNonNull(design.library().values().get(name)));
                        return set(name, Expression.of(((Scalar) start).sample()));
                    });
        }
        return plain(Flow.InstructionKind.BACK, NONE);
    }

    private static Stream<Flow.Instruction> plain(Flow.InstructionKind kind, int target) {
        return Stream.of(new Flow.Instruction(kind, target, Expression.of(0)));
    }

    private Flow.Instruction set(String name, Expression number) {
        return new Flow.Instruction(Flow.InstructionKind.SET, values.indexOf(name), number);
    }

    private int screen(String name) {
        List<String> names = design.screens().stream().map(Screen::name).toList();
        return names.indexOf(Words.choose(names, String::strip, "screen", name.strip()));
    }

    private int event(String name) {
        if (!events.contains(name)) {
            events.add(name);
        }
        if (events.size() > MOST_EVENTS) {
            throw new UserException("this is past the limit of " + MOST_EVENTS + " events", "Set a value instead.");
        }
        return events.indexOf(name);
    }
}
