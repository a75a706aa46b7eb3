package dev.oledsmith.export.driver;

import dev.oledsmith.export.c.MenuPrinter;
import dev.oledsmith.export.c.OpInputs;
import dev.oledsmith.export.c.PrintedOp;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.program.DrawMenu;
import dev.oledsmith.runtime.FlatScreen.LiveOp;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** One screen's two functions in C: drawing a strip from the states, and taking the values into those. */
public final class CScreen {
    private static final String INDENT = "    ";

    private final DriverApi.ApiScreen api;
    private final List<PrintedOp> ops;
    private final List<OpGroup> groups = new ArrayList<>();
    private final int lastGroup;

    /** Operations whose changes are sent together. {@code next} spells the group after it, which is 0 for the last. */
    record OpGroup(int number, List<String> lines, String next) {}

    /** {@code joined} holds the operations whose changes wait for the next one's. */
    CScreen(
            DriverApi.ApiScreen api,
            List<PrintedOp> ops,
            BitSet joined,
            boolean hasTiles,
            Function<LiveOp, String> conditionOf) {
        this.api = api;
        this.ops = ops;
        List<List<String>> bodies = new ArrayList<>();
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < ops.size(); i++) {
            lines.addAll(take(ops.get(i), conditionOf.apply(ops.get(i).live()), hasTiles));
            if (!joined.get(i) && !lines.isEmpty()) {
                bodies.add(List.copyOf(lines));
                lines.clear();
            }
        }
        Optional<PrintedOp> menu =
                ops.stream().filter(op -> op.live().op() instanceof DrawMenu).findFirst();
        lastGroup = bodies.size()
                + menu.map(op -> MenuPrinter.parts((DrawMenu) op.live().op())).orElse(0);
        bodies.forEach(body ->
                groups.add(new OpGroup(groups.size() + 1, body, "" + (groups.size() + 2) % (lastGroup + 1))));
        menu.ifPresent(op -> {
            String condition = conditionOf.apply(op.live());
            String take =
                    op.takePart("(uint8_t)(group - " + groups.size() + ")", condition.isEmpty() ? "true" : condition);
            groups.add(new OpGroup(
                    groups.size() + 1,
                    List.of(comment(op), take),
                    "(oledsmith_group)(group < " + lastGroup + " ? group + 1 : 0)"));
        });
    }

    public List<PrintedOp> ops() {
        return ops;
    }

    DriverApi.ApiScreen api() {
        return api;
    }

    List<OpGroup> groups() {
        return groups;
    }

    /** Returns the number of its last group. Each part of a menu has its own. */
    int lastGroup() {
        return lastGroup;
    }

    boolean hasStencil() {
        return ops.stream().anyMatch(PrintedOp::needsStencil);
    }

    int stateSize() {
        return ops.stream().mapToInt(PrintedOp::stateSize).sum();
    }

    /** Returns the size of the buffer for one operation's inputs; nothing if all are handed over directly. */
    Optional<Integer> bufferSize() {
        return ops.stream()
                .map(PrintedOp::inputs)
                .filter(inputs -> !inputs.statements().isEmpty())
                .map(OpInputs::size)
                .max(Integer::compare);
    }

    List<String> drawing() {
        List<String> lines = new ArrayList<>(List.of(ops.get(0).draw("strip")));
        for (PrintedOp op : ops.subList(1, ops.size())) {
            lines.add(comment(op));
            lines.add("if (OLEDSMITH_MEETS(strip, " + PrintedOp.sides(op.area()) + ")) {");
            if (op.needsStencil()) {
                lines.add(INDENT + "oledsmith_blank(&stencil, strip);");
            }
            (op.needsStencil() ? op.paint("strip", "&stencil") : List.of(op.draw("strip")))
                    .forEach(line -> lines.add(INDENT + line));
            lines.add("}");
        }
        return lines;
    }

    private static List<String> take(PrintedOp op, String condition, boolean hasTiles) {
        List<String> lines = new ArrayList<>();
        op.take().ifPresent(take -> {
            lines.add(comment(op));
            if (!hasTiles) {
                lines.add("oledsmith_mark_pages(ui, " + op.area().y() / 8 + ", "
                        + (op.area().bottom() + 7) / 8 + ");");
            }
            if (condition.isEmpty()) {
                lines.addAll(op.inputs().statements());
            } else {
                lines.add("memset(next, 0, " + op.inputs().size() + ");");
                lines.add("if (" + condition + ") {");
                op.inputs().statements().forEach(line -> lines.add(INDENT + line));
                lines.add("}");
            }
            lines.add(take);
        });
        return lines;
    }

    private static String comment(PrintedOp op) {
        return "/* " + SourceText.remark(op.live().label()) + " */";
    }
}
