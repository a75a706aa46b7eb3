package dev.oledsmith.render;

import dev.oledsmith.design.element.Text;
import dev.oledsmith.design.value.TextTemplate;
import dev.oledsmith.font.CharacterSet;
import dev.oledsmith.font.TextLayout;
import dev.oledsmith.io.Words;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a design can show in one font.
 *
 * @param strings its texts that hold no value, by the name of their layer
 */
public record FontUse(BitSet characters, Map<String, String> strings) {
    /** Returns the use of each font that a text is set in, counting the characters that values and ellipses can bring. */
    public static Map<String, FontUse> of(Renderer renderer) {
        Map<String, FontUse> byFont = new LinkedHashMap<>();
        renderer.design().allElements().forEach(element -> {
            if (element.figure() instanceof Text text) {
                FontUse use =
                        byFont.computeIfAbsent(text.font(), font -> new FontUse(new BitSet(), new LinkedHashMap<>()));
                var characters = new StringBuilder(text.shown(renderer));
                List<String> values = new TextTemplate(text.text()).valueNames();
                values.forEach(name -> renderer.value(name).ifPresent(value -> characters.append(value.characters())));
                characters.append(text.ellipsis() ? TextLayout.ellipsis(renderer.font(text.font())) : "");
                use.characters.or(CharacterSet.of(characters.toString()));
                if (values.isEmpty() && !use.strings.containsValue(text.shown(renderer))) {
                    use.strings.put(Words.unique(element.label(), " ", use.strings::containsKey), text.shown(renderer));
                }
            }
        });
        return byFont;
    }
}
