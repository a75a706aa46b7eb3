package dev.oledsmith.export.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SourceTextTest {
    private interface Greeter {
        default String greeting() {
            return "hello";
        }
    }

    private record Sample(String prefix, int length, List<String> words, Optional<String> note) implements Greeter {
        int twice() {
            return 2 * length;
        }
    }

    private static final Sample SAMPLE = new Sample("oven", 7, List.of("a", "b"), Optional.of("hot"));

    @Test
    void aTemplateSeesComponentsMethodsAndDefaultMethods() {
        assertThat(SourceText.fill("test/names", SAMPLE)).isEqualTo("OVEN 14 hello 2 a/7 b/7 hot");
        assertThat(SAMPLE.twice() + SAMPLE.greeting()).isEqualTo("14hello");
    }

    @Test
    void aMissingNameFails() {
        assertThatThrownBy(() -> SourceText.fill("notice", SAMPLE)).hasMessageContaining("title");
        assertThatThrownBy(() -> SourceText.fill("test/section", SAMPLE)).hasMessageContaining("absent");
    }

    @Test
    void commentsStayReadable() {
        String text = "21 °C, Жук über km/h <a & b> {x} 2*3 😀 Sure?";
        assertThat(SourceText.comment(text)).isEqualTo(text);
    }

    @Test
    void commentsCannotEndOrHideAnything() {
        assertThat(SourceText.comment("a */ b /* c")).isEqualTo("a [U+002A][U+002F] b [U+002F][U+002A] c");
        assertThat(SourceText.comment("/a??/ b*")).isEqualTo("[U+002F]a?[U+003F]/ b[U+002A]");
        assertThat(SourceText.comment("a\nb\u202Ec\u00A0d\u2028\\"))
                .isEqualTo("a[U+000A]b[U+202E]c[U+00A0]d[U+2028][U+005C]");
        assertThat(SourceText.comment("Encoding: x")).isEqualTo("Encoding[U+003A] x");
    }

    @Test
    void javaCommentsAreAscii() {
        assertThat(SourceText.javaComment("°C @a 😀")).isEqualTo("[U+00B0]C [U+0040]a [U+1F600]");
    }
}
