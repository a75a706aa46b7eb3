package dev.oledsmith.studio.entry;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.Library;
import dev.oledsmith.testing.Designs;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CompletionTest {
    private static final Library LIBRARY = Designs.of("""
            values: {level: {type: 'int', min: 0, max: 9, placeholder: '--'}, mode: {type: 'enum', options: ['Eco plus', 'Max']},
                     history: {type: 'series', min: 0, max: 9, length: 4}, files: {type: 'list', length: 8}},
            """, "").library();

    @Test
    void anExpressionOffersNamesPartsFunctionsAndOptions() {
        Map.of(
                        "2 * le", List.of("level", "files"),
                        "level > his", List.of("history"),
                        "history.", List.of("min", "max"),
                        "files.c", List.of("count"),
                        "!level.", List.of("known"),
                        "cl", List.of("clamp("),
                        "(level < 2 || mode == ", List.of("\"Eco plus\"", "Max"),
                        "level < ", List.of(),
                        "level * 1.", List.of(),
                        "mode == Max", List.of())
                .forEach((typed, choices) -> assertThat(
                                Completion.inFormula(typed, LIBRARY).choices())
                        .as(typed)
                        .isEqualTo(choices));
    }

    @Test
    void onlyANameAloneClosesItsBrace() {
        assertThat(Completion.inText("At {lev", LIBRARY)).isEqualTo(new Completion("lev", List.of("level"), "}"));
        assertThat(Completion.inText("At {9 - lev", LIBRARY)).isEqualTo(new Completion("lev", List.of("level"), ""));
        assertThat(Completion.inText("At {level:m", LIBRARY).choices()).isEmpty();
    }
}
