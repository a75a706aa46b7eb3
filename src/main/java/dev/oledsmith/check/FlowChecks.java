package dev.oledsmith.check;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.Screen;
import dev.oledsmith.design.ScreenId;
import dev.oledsmith.device.FlowTables;
import dev.oledsmith.device.Navigator;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.program.Expression;
import dev.oledsmith.program.Flow;
import dev.oledsmith.render.FlowCompiler;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.value.Scalar;
import dev.oledsmith.value.ValueSettings;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks the ways between a design's screens, and what its keys can do. A design with no flow has none of these problems. */
final class FlowChecks {
    private final Renderer renderer;
    private final Design design;
    private final Flow flow;
    private final List<Problem> problems = new ArrayList<>();

    private FlowChecks(Renderer renderer, Flow flow) {
        this.renderer = renderer;
        this.design = renderer.design();
        this.flow = flow;
    }

    /** Takes a design whose parts have no errors. */
    static Stream<Problem> of(Renderer renderer) {
        FlowChecks checks;
        try {
            checks = new FlowChecks(renderer, FlowCompiler.compile(renderer));
        } catch (UserException e) {
            return Stream.of(new Problem(Check.BROKEN, e, renderer.design()));
        }
        checks.checkIgnoreLists();
        if (checks.flow.isUsed()) {
            checks.checkWays();
            checks.checkKeys();
            checks.checkSettings();
            TriggerLoops.of(renderer, checks.flow)
                    .forEach((screen, loop) -> checks.warn(screen, Check.TRIGGER_LOOP, loop));
        }
        return checks.problems.stream();
    }

    private void checkIgnoreLists() {
        for (Screen screen : design.screens()) {
            checkIgnored(screen, screen.ignore(), Check.ofScreens());
        }
        checkIgnored(design.device(), design.device().ignore(), Check.ofProduct());
    }

    private void checkIgnored(Object subject, List<String> ignored, List<String> known) {
        ignored.stream()
                .filter(id -> !known.contains(Words.lower(id)))
                .forEach(id -> problems.add(
                        new Problem(Check.UNKNOWN_CHECK, Words.unknown("check to ignore", id, known), subject)));
    }

    /** A screen that ignores being unreachable is one that firmware shows, so the ways from it count. */
    private void checkWays() {
        int count = design.screens().size();
        var reached = new BitSet();
        var withoutHistory = new BitSet();
        Deque<Integer> waiting = new ArrayDeque<>();
        IntStream.range(0, count)
                .filter(screen -> screen == 0 || silences(screen, Check.UNREACHABLE))
                .forEach(waiting::add);
        while (!waiting.isEmpty()) {
            int screen = waiting.remove();
            if (!reached.get(screen)) {
                reached.set(screen);
                steps(screen).filter(FlowChecks::showsScreen).forEach(step -> {
                    waiting.add(step.target());
                    if (step.kind() == Flow.InstructionKind.GO) {
                        withoutHistory.set(step.target());
                    }
                });
            }
        }
        for (int screen = 0; screen < count; screen++) {
            checkMenu(screen);
            if (!reached.get(screen)) {
                warn(
                        screen,
                        Check.UNREACHABLE,
                        "no key or trigger leads to it from the first screen",
                        "Add an action that opens it, or ignore this if firmware shows it.");
            } else if (screen > 0 && !silences(screen, Check.UNREACHABLE)) {
                checkExit(screen, withoutHistory.get(screen));
            }
        }
    }

    private void checkExit(int screen, boolean withoutHistory) {
        if (steps(screen).anyMatch(step -> showsScreen(step) && step.target() != screen)) {
            return;
        }
        boolean goesBack =
                reachesMenu(screen, "back") || steps(screen).anyMatch(step -> step.kind() == Flow.InstructionKind.BACK);
        if (!goesBack) {
            warn(screen, Check.DEAD_END, "no key or trigger leaves it", "Add an action that goes back or on.");
        } else if (withoutHistory) {
            warn(
                    screen,
                    Check.DEAD_END,
                    "it cannot be left after \"go\", which forgets the way back",
                    "Use \"open\" to get there, or add an action that leaves it.");
        }
    }

    private void checkMenu(int screen) {
        if (!reachesMenu(screen, "select") && rows(screen).anyMatch(FlowChecks::acts)) {
            warn(
                    screen,
                    Check.UNUSABLE_MENU,
                    "its menu's rows cannot be selected",
                    flow.keys().contains("select")
                            ? "Take \"select\" out of the screen's triggers, which get a key before the menu."
                            : "Add \"select\" to the project's keys.");
        }
    }

    /** The four keys of a project that lists none need not all be used. */
    private void checkKeys() {
        for (String key : design.controls().keys()) {
            boolean isBound = flow.bindings().stream()
                    .anyMatch(bound -> (bound.kind() == FlowTables.PRESS || bound.kind() == FlowTables.LONG_PRESS)
                            && bound.argument() == flow.keys().indexOf(key));
            if (!isBound && !hasUseOfItsOwn(key)) {
                warn(
                        design.controls(),
                        Check.UNUSED_KEY,
                        "no screen answers to the key " + Words.quoted(key),
                        "Give it an action, or remove it.");
            }
        }
    }

    private boolean hasUseOfItsOwn(String key) {
        return switch (key) {
            case "up", "down", "select" -> !flow.rows().isEmpty();
            case "back" ->
                flow.rows().stream().anyMatch(row -> row.kind() == FlowTables.EDIT)
                        || allSteps().anyMatch(step -> step.kind() == Flow.InstructionKind.OPEN);
            default -> false;
        };
    }

    /** What sets a value only to its initial reading, as a reset does, is no way to change it. */
    private void checkSettings() {
        List<String> names = List.copyOf(renderer.valueNames());
        design.library().values().forEach((name, value) -> {
            ValueSettings settings = renderer.settings(name);
            if (settings.stored() && !canChange(names.indexOf(name), ((Scalar) settings.start(value)).sample())) {
                warn(
                        value,
                        Check.FIXED_SETTING,
                        "value " + Words.quoted(name) + " is stored, but no row or action changes it",
                        "Add a row that edits it, or ignore this if firmware sets it.");
            }
        });
    }

    private boolean canChange(int value, int start) {
        return flow.rows().stream().anyMatch(row -> row.value() == value)
                || allSteps()
                        .anyMatch(step -> step.kind() == Flow.InstructionKind.SET
                                && step.target() == value
                                && !step.number().equals(Expression.of(start)));
    }

    /** Tells whether the device has a key, and a screen's triggers let it pass. */
    private boolean reachesMenu(int screen, String key) {
        int index = flow.keys().indexOf(key);
        return index >= 0
                && bindings(screen).noneMatch(bound -> bound.kind() == FlowTables.PRESS && bound.argument() == index);
    }

    /** Returns the steps of all actions that can run on a screen. */
    private Stream<Flow.Instruction> steps(int screen) {
        Stream<Integer> ofTriggers = bindings(screen)
                .filter(bound -> bound.kind() != FlowTables.WHEN
                        || Conditions.canHold(flow.conditions().get(bound.argument())))
                .map(Flow.Binding::action);
        Stream<Integer> ofRows = rows(screen)
                .filter(row -> row.action() != Navigator.NONE && reachesMenu(screen, "select"))
                .map(Flow.FlowRow::action);
        return Stream.concat(ofTriggers, ofRows).map(flow.actions()::get).flatMap(List::stream);
    }

    private Stream<Flow.Instruction> allSteps() {
        return flow.actions().stream().flatMap(List::stream);
    }

    private Stream<Flow.Binding> bindings(int screen) {
        return flow.bindings().stream().filter(bound -> bound.screen() == screen);
    }

    private Stream<Flow.FlowRow> rows(int screen) {
        Flow.RowSpan menu = flow.menus().get(screen);
        return flow.rows().subList(menu.first(), menu.first() + menu.count()).stream()
                .filter(row -> row.count().max() > 0);
    }

    private static boolean acts(Flow.FlowRow row) {
        return row.kind() != FlowTables.KEEP || row.action() != Navigator.NONE;
    }

    private static boolean showsScreen(Flow.Instruction step) {
        return step.kind() == Flow.InstructionKind.OPEN || step.kind() == Flow.InstructionKind.GO;
    }

    private boolean silences(int screen, Check check) {
        return check.isAmong(design.screens().get(screen).ignore());
    }

    private void warn(int screen, Check check, String problem, String cure) {
        warn(screen, check, new UserException(problem, cure));
    }

    private void warn(int screen, Check check, UserException message) {
        if (!silences(screen, check)) {
            var location = new Problem.Location(ScreenId.screen(screen), List.of());
            problems.add(new Problem(check, message, design.screens().get(screen), location, null));
        }
    }

    private void warn(Object subject, Check check, String problem, String cure) {
        if (!check.isAmong(design.device().ignore())) {
            problems.add(new Problem(check, new UserException(problem, cure), subject));
        }
    }
}
