package dev.oledsmith.render;

import dev.oledsmith.design.element.Layer;
import dev.oledsmith.design.value.Values;
import dev.oledsmith.program.DrawMarquee;
import dev.oledsmith.program.DrawMenu;
import dev.oledsmith.program.DrawOp;
import dev.oledsmith.program.DrawText;
import dev.oledsmith.program.Expression;
import dev.oledsmith.shaping.ShapedFont;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Compiles layers for all of a project's languages, with one set of shaped glyphs for each font. */
public final class LayerCompiler {
    private final Renderer renderer;
    private final Map<String, ShapedFont> fonts = new HashMap<>();

    public LayerCompiler(Renderer renderer) {
        this.renderer = renderer;
    }

    /** Tells whether conditions can all hold in the renderer's language, as far as that alone decides them. */
    public static boolean canShow(List<Expression> conditions, Renderer renderer) {
        UnaryOperator<Expression> fixed =
                leaf -> leaf instanceof Expression.Input input && input.name().equals(Values.LANGUAGE)
                        ? Expression.of(input.evaluate(renderer))
                        : leaf;
        return !renderer.isTranslated()
                || conditions.stream()
                        .noneMatch(condition -> !condition.isConstant()
                                && condition.mapped(fixed).max() == 0);
    }

    /** A language in which the layer never shows adds no words and no glyphs. */
    public List<DrawOp> ops(Layer layer) {
        if (!renderer.isTranslated()
                || layer.element().drawable().wording(renderer).isEmpty()) {
            return opsIn(renderer, layer);
        }
        List<Expression> conditions = layer.comparisons(renderer);
        List<Optional<List<DrawOp>>> inEach = renderer.languages().stream()
                .map(renderer::inLanguage)
                .map(spoken -> Optional.of(spoken)
                        .filter(unused -> canShow(conditions, spoken))
                        .map(unused -> opsIn(spoken, layer)))
                .toList();
        return inEach.stream()
                .flatMap(Optional::stream)
                .findFirst()
                .map(first -> new LanguageMerge(renderer.input(Values.LANGUAGE))
                        .ops(inEach.stream().map(ops -> ops.orElse(first)).toList()))
                .orElse(List.of());
    }

    private List<DrawOp> opsIn(Renderer spoken, Layer layer) {
        return layer.ops(spoken).stream().map(this::sharingGlyphs).toList();
    }

    private DrawOp sharingGlyphs(DrawOp op) {
        if (op instanceof DrawMenu menu) {
            List<DrawText> texts = menu.texts().stream().map(this::adopted).toList();
            return new DrawMenu(menu.list(), menu.pitch(), menu.track(), texts, menu.rows());
        } else if (op instanceof DrawMarquee marquee) {
            return new DrawMarquee(adopted(marquee.line()), marquee.gap(), marquee.travelled());
        }
        return op instanceof DrawText text ? adopted(text) : op;
    }

    private DrawText adopted(DrawText text) {
        return fonts.computeIfAbsent(text.fontName(), name -> new ShapedFont(renderer.font(name)))
                .adopted(text);
    }
}
