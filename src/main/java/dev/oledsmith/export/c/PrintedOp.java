package dev.oledsmith.export.c;

import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.program.DrawText;
import dev.oledsmith.runtime.FlatScreen.LiveOp;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** An operation as statements of C that call the runtime. */
public final class PrintedOp {
    private final RuntimeBuild build;
    private final LiveOp live;
    private final OpInputs inputs;
    private final OpCalls calls;

    /** {@code inputs} says where its inputs are written and where its state lies. */
    public PrintedOp(RuntimeBuild build, LiveOp live, OpInputs inputs) {
        this.build = build;
        this.live = live;
        this.inputs = inputs;
        this.calls = live.op()
                .text()
                .map(text -> new TextPrinter(build, TextPlan.of(live, text), inputs).calls())
                .orElseGet(() -> new ShapePrinter(build, live, inputs).calls());
        build.use(Feature.CONDITIONS, !live.conditions().isEmpty());
    }

    public LiveOp live() {
        return live;
    }

    public OpInputs inputs() {
        return inputs;
    }

    /** Returns its reach on the upright panel. */
    public Box area() {
        return build.space.turned(live.area());
    }

    public int stateSize() {
        return inputs.size() + calls.layoutSize();
    }

    public int layoutSize() {
        return calls.layoutSize();
    }

    /** Returns the statement that takes its inputs into its state and marks what changed; nothing if it has none. */
    public Optional<String> take() {
        return inputs.size() == 0 ? Optional.empty() : Optional.of(calls.take());
    }

    /** Returns the statement that takes one part of a menu, which is drawn while {@code shows}. */
    public String takePart(String part, String shows) {
        return "oledsmith_take_menu(ui, %s, %s, %s);".formatted(calls.arguments(), part, shows);
    }

    /** Returns the statement that completes a state whose inputs were written in place, if it needs one. */
    public Optional<String> layOut() {
        return calls.layOut();
    }

    /** Tells whether it does more than light pixels. */
    public boolean needsStencil() {
        return live.op().ink() != Ink.ON || calls.masks();
    }

    public String draw(String strip) {
        return calls.routine() + "(" + strip + ", " + calls.arguments() + ");";
    }

    /** Returns the statements that draw it in a blank stencil, and apply that to a target. */
    public List<String> paint(String target, String stencil) {
        List<String> lines = new ArrayList<>();
        String apply = "oledsmith_apply(" + target + ", " + stencil + ", OLEDSMITH_%s, %s);";
        calls.plate()
                .ifPresent(plate -> lines.addAll(List.of(
                        "oledsmith_fill(" + stencil + ", " + plate + ");",
                        apply.formatted(live.op().ink(), plate),
                        "oledsmith_blank(" + stencil + ", " + stencil + ");")));
        lines.add(draw(stencil));
        calls.pattern().ifPresent(pattern -> lines.add("oledsmith_pattern(" + stencil + ", " + pattern + ");"));
        Ink ink = live.op().text().map(DrawText::glyphInk).orElse(live.op().ink());
        lines.add(apply.formatted(ink, calls.clip().orElse(area(area()))));
        return lines;
    }

    /** Spells an oledsmith_box. */
    public static String area(Box box) {
        return "oledsmith_area(" + sides(box) + ")";
    }

    public static String sides(Box box) {
        return SourceText.list(IntStream.of(box.x(), box.y(), box.width(), box.height()));
    }
}
