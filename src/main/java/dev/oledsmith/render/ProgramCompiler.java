package dev.oledsmith.render;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.Screen;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Layer;
import dev.oledsmith.design.element.QrCode;
import dev.oledsmith.design.element.Text;
import dev.oledsmith.design.value.TextTemplate;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.program.CompiledScreen;
import dev.oledsmith.program.DrawLayer;
import dev.oledsmith.program.Expression;
import dev.oledsmith.program.Program;
import dev.oledsmith.runtime.State;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Compiles a design that has no errors. */
public final class ProgramCompiler {
    private ProgramCompiler() {}

    public static Program compile(Renderer renderer) {
        Design design = renderer.design();
        Renderer atStart = renderer.withState(State.START);
        Set<String> caveats = new LinkedHashSet<>();
        List<CompiledScreen> screens = new ArrayList<>();
        for (Screen screen : design.screens()) {
            List<DrawLayer> layers = new ArrayList<>();
            for (Layer layer : Layer.flatten(screen.elements(), atStart)) {
                Element element = layer.element();
                List<Expression> conditions = conditions(layer, screen, atStart);
                if (conditions.stream().noneMatch(Expression::isConstant)) {
                    layers.add(new DrawLayer(element.label(), caption(element), conditions, layer.ops(atStart)));
                }
                // No firmware that we write encodes a QR code.
                if (element.drawable() instanceof QrCode code
                        && !new TextTemplate(code.text()).valueNames().isEmpty()) {
                    caveats.add("the QR code " + Words.quoted(element.label())
                            + " is frozen, with its values at their samples.");
                }
            }
            screens.add(new CompiledScreen(screen.name(), layers));
        }
        return new Program(
                design.name(),
                design.panel(),
                design.library().values(),
                screens,
                design.device().pixelShift(),
                List.copyOf(caveats));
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
