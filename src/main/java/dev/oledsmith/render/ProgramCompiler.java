package dev.oledsmith.render;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.Screen;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Layer;
import dev.oledsmith.design.element.QrCode;
import dev.oledsmith.design.element.Text;
import dev.oledsmith.design.value.Condition;
import dev.oledsmith.design.value.TextTemplate;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Rounded;
import dev.oledsmith.program.CompiledScreen;
import dev.oledsmith.program.DrawBitmap;
import dev.oledsmith.program.DrawLayer;
import dev.oledsmith.program.DrawOp;
import dev.oledsmith.program.Expression;
import dev.oledsmith.program.Program;
import dev.oledsmith.runtime.State;
import dev.oledsmith.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Compiles a design that has no errors. */
public final class ProgramCompiler {
    private ProgramCompiler() {}

    public static Program compile(Renderer renderer) {
        Design design = renderer.design();
        Renderer atStart = renderer.withState(State.START);
        Set<String> caveats = new LinkedHashSet<>();
        var compiler = new LayerCompiler(atStart);
        List<CompiledScreen> screens = new ArrayList<>();
        for (Screen screen : design.screens()) {
            List<DrawLayer> layers = new ArrayList<>();
            for (Layer layer : Layer.flatten(screen.elements(), atStart)) {
                Element element = layer.element();
                List<Expression> conditions = conditions(layer, screen, atStart);
                if (conditions.stream().noneMatch(Expression::isConstant)) {
                    layers.add(new DrawLayer(element.label(), caption(element), conditions, compiler.ops(layer)));
                }
                // No firmware that we write encodes a QR code.
                if (element.drawable() instanceof QrCode code
                        && !new TextTemplate(code.text()).valueNames().isEmpty()) {
                    caveats.add("the QR code " + Words.quoted(element.label())
                            + " is frozen, with its values at their samples.");
                }
            }
            inversion(atStart).ifPresent(layers::add);
            screens.add(new CompiledScreen(screen.name(), layers));
        }
        Map<String, Value> starts = new LinkedHashMap<>(design.library().values());
        starts.replaceAll((name, value) -> atStart.settings(name).start(value));
        Condition flip = design.controls().flip();
        return new Program(
                design.name(),
                design.panel(),
                Collections.unmodifiableMap(starts),
                design.library().settings(),
                screens,
                FlowCompiler.compile(atStart),
                flip.isEmpty() ? Expression.of(0) : flip.truth(atStart),
                design.device().pixelShift(),
                List.copyOf(caveats));
    }

    private static Optional<DrawLayer> inversion(Renderer renderer) {
        Condition invert = renderer.design().controls().invert();
        Expression inverted = invert.isEmpty() ? Expression.of(0) : invert.truth(renderer);
        DrawOp all = DrawBitmap.of(Rounded.block(renderer.design().panel().canvas()), Ink.XOR);
        return Optional.of(inverted)
                .filter(truth -> truth.max() != 0)
                .map(truth -> new DrawLayer(
                        "invert", "invert", truth.isConstant() ? List.of() : List.of(truth), List.of(all)));
    }

    private static List<Expression> conditions(Layer layer, Screen screen, Renderer renderer) {
        try {
            return layer.comparisons(renderer);
        } catch (UserException e) {
            throw e.at(screen.name() + " > " + Words.quoted(layer.element().label()) + ", in its condition");
        }
    }

    private static String caption(Element element) {
        boolean hidden = !element.name().isEmpty()
                && element.drawable() instanceof Text text
                && text.text().chars().anyMatch(c -> c == '{' || c > '~');
        return hidden ? element.name() + ": " + element.drawable().summary() : element.label();
    }
}
