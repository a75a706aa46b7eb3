package dev.oledsmith.render.language;

import dev.oledsmith.design.ScreenId;
import dev.oledsmith.design.element.Drawable;
import dev.oledsmith.design.element.Layer;
import dev.oledsmith.design.value.TextTemplate;
import dev.oledsmith.design.value.Values;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.translation.Translation;
import dev.oledsmith.value.Value;
import dev.oledsmith.value.ValueSettings;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Finds the texts that a design looks up in its translations, by noting what its elements ask for. */
public final class ProjectTexts {
    private ProjectTexts() {}

    private record NotingValues(Renderer all, UnaryOperator<String> translation, Set<String> asked) implements Values {
        @Override
        public String translated(String source) {
            asked.add(source);
            return translation.apply(source);
        }

        @Override
        public ValueSettings settings(String name) {
            return all.settings(name);
        }

        @Override
        public Optional<Value> value(String name) {
            return all.value(name);
        }

        @Override
        public long time() {
            return 0;
        }
    }

    /** Lists each text once, in the order of the screens. A text that is nothing but values is left out. */
    public static List<ProjectText> of(Renderer renderer) {
        Map<String, Set<ScreenId>> uses = new LinkedHashMap<>();
        for (ScreenId id : renderer.design().screenIds()) {
            for (Layer layer : Layer.flatten(renderer.design().screen(id).elements(), renderer)) {
                asked(layer.element().drawable(), renderer, UnaryOperator.identity()).stream()
                        .filter(source -> !new TextTemplate(source).words().isBlank())
                        .forEach(
                                source -> uses.computeIfAbsent(Translation.key(source), unseen -> new LinkedHashSet<>())
                                        .add(id));
            }
        }
        return uses.entrySet().stream()
                .map(use -> new ProjectText(use.getKey(), List.copyOf(use.getValue())))
                .toList();
    }

    /** Lists what a drawable shows in the renderer's language, but for labels that a translation brings along itself. */
    public static List<String> of(Drawable drawable, Renderer renderer) {
        Set<String> texts = asked(drawable, renderer, UnaryOperator.identity());
        texts.retainAll(asked(drawable, renderer, renderer::translated));
        return List.copyOf(texts);
    }

    private static Set<String> asked(Drawable drawable, Renderer renderer, UnaryOperator<String> translation) {
        var noting = new NotingValues(renderer, translation, new LinkedHashSet<>());
        drawable.wording(noting);
        return noting.asked();
    }
}
