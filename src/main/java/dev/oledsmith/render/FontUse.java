package dev.oledsmith.render;

import dev.oledsmith.design.element.Drawable;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Instance;
import dev.oledsmith.design.element.Layer;
import dev.oledsmith.design.element.MenuList;
import dev.oledsmith.design.element.Text;
import dev.oledsmith.font.CharacterSet;
import dev.oledsmith.font.Font;
import dev.oledsmith.font.TextLayout;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.program.DrawText;
import dev.oledsmith.program.GlyphRun;
import dev.oledsmith.shaping.Scripts;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a design can show in one font, in all its languages.
 *
 * @param strings its texts that hold no value, by the name of their layer
 */
public record FontUse(BitSet characters, Map<String, String> strings) {
    /** Returns the use of each font that a text is set in, counting the characters that values and ellipses can bring. */
    public static Map<String, FontUse> of(Renderer renderer) {
        Map<String, FontUse> byFont = new LinkedHashMap<>();
        add(renderer, byFont);
        renderer.languages().stream()
                .filter(language -> !language.equals(renderer.language()))
                .forEach(language -> add(renderer.inLanguage(language), byFont));
        return byFont;
    }

    private static void add(Renderer renderer, Map<String, FontUse> byFont) {
        Stream.concat(renderer.design().allElements(), overridden(renderer)).forEach(element -> {
            Drawable drawable = element.drawable();
            GlyphRun run = drawable.wording(renderer).orElse(null);
            if (run == null || !showsInLanguage(element, renderer)) {
                return;
            }
            FontUse use = byFont.computeIfAbsent(
                    drawable.get(Text.FONT), font -> new FontUse(new BitSet(), new LinkedHashMap<>()));
            use.characters.or(CharacterSet.of(IntStream.concat(
                            run.characters().stream().filter(c -> !Scripts.isInvisible(c)),
                            joiningForms(run, drawable.get(Text.FONT), renderer))
                    .mapToObj(Character::toString)
                    .collect(Collectors.joining())));
            if (drawable instanceof MenuList || (drawable instanceof Text text && text.ellipsis())) {
                use.characters.or(CharacterSet.of(TextLayout.ellipsis(renderer.font(drawable.get(Text.FONT)))));
            }
            if (run.isFixed() && !use.strings.containsValue(run.text(renderer))) {
                use.strings.put(Words.unique(element.label(), " ", use.strings::containsKey), run.text(renderer));
            }
        });
    }

    private static boolean showsInLanguage(Element element, Renderer renderer) {
        try {
            return !renderer.isTranslated()
                    || LayerCompiler.canShow(element.when().comparisons(renderer), renderer);
        } catch (UserException e) {
            return true;
        }
    }

    /** Returns the characters that shaping takes from the font itself. */
    private static IntStream joiningForms(GlyphRun run, String fontName, Renderer renderer) {
        Font font = renderer.font(fontName);
        return renderer.shaped(DrawText.plain(run, fontName, font)).drawn().run().characters().stream()
                .filter(c -> c > '~' && font.glyph(c).isPresent());
    }

    /** Returns the elements of components as the instances that override anything show them. */
    private static Stream<Element> overridden(Renderer renderer) {
        return renderer.design()
                .allElements()
                .filter(element -> element.drawable() instanceof Instance instance && instance.hasOverrides())
                .flatMap(element -> Layer.flatten(List.of(element.withHidden(false)), renderer).stream())
                .map(Layer::element);
    }
}
