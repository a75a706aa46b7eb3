package dev.oledsmith.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.Design;
import dev.oledsmith.device.NumberText;
import dev.oledsmith.device.Paragraph;
import dev.oledsmith.device.ParagraphStyle;
import dev.oledsmith.export.source.SourceLanguage;
import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.Json;
import dev.oledsmith.io.JsonReader;
import dev.oledsmith.testing.Compilers;
import dev.oledsmith.testing.Designs;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One table of numbers and line breaks holds the Java, the C and the Python runtime together. */
class RuntimeVectorsTest {
    private static final Json VECTORS =
            JsonReader.parse(InputFiles.bytes(Path.of("src/test/resources/runtime-vectors.json"), 1), "vectors");
    private static final List<Json> NUMBERS = VECTORS.get("numbers").items();
    private static final List<Json> PARAGRAPHS = VECTORS.get("paragraphs").items();

    /** It makes an export switch on all of both. */
    private static final Design DESIGN = Designs.of(
            "values: {n: {type: 'decimal', decimals: 1, min: -200000000, max: 200000000}, t: {type: 'text', length: 40}},",
            "{type: 'text', x: 0, y: 0, width: 50, height: 30, wrap: true, ellipsis: true, text: '{n:+012} {t}'}");

    @TempDir
    private Path folder;

    @Test
    void java() {
        Stream<String> numbers = NUMBERS.stream()
                .map(row -> NumberText.format(
                        number(row, "number"),
                        number(row, "decimals"),
                        number(row, "width"),
                        flag(row, "zeros"),
                        flag(row, "plus")));
        Stream<String> paragraphs = PARAGRAPHS.stream()
                .map(row -> new Paragraph(row.get("text").asText(), character -> 1, style(row))
                        .lines().stream().map(line -> line.characters + "|").collect(Collectors.joining()));

        assertAsInTheTable(Stream.concat(numbers, paragraphs));
    }

    @Test
    void c() {
        Corpus.export(DESIGN, "c-driver", folder);
        String calls = each(
                        NUMBERS,
                        row -> "number(%s, %s, %s, %s, %s);"
                                .formatted(
                                        number(row, "number"),
                                        number(row, "decimals"),
                                        number(row, "width"),
                                        flag(row, "zeros"),
                                        flag(row, "plus")))
                + each(
                        PARAGRAPHS,
                        row -> "lines(%s, %s, %s, %s, %s);"
                                .formatted(
                                        text(row),
                                        number(row, "width"),
                                        style(row).mostLines(),
                                        flag(row, "wrap"),
                                        flag(row, "ellipsis")));
        Designs.write(folder.resolve("main.c"), """
                #include <stdio.h>
                #include "demo.c"
                static void number(int32_t value, uint8_t decimals, uint8_t width, bool zeros, bool plus) {
                    oledsmith_char text[20] = {0};
                    uint8_t flags = OLEDSMITH_SIGNED | (zeros ? OLEDSMITH_ZEROS : 0) | (plus ? OLEDSMITH_PLUS : 0);
                    puts((const char *)oledsmith_format(text + 19, (oledsmith_number)value, flags, decimals, width));
                }
                static void lines(const char *words, int width, int most, bool wraps, bool ellipsis) {
                    /* One range of 128 characters, which all have the same glyph. */
                    static const uint8_t blanks[] = {1, ' ', 0};
                    uint8_t font[2 + 256 + 1] = {128, 0};
                    oledsmith_char text[40];
                    oledsmith_breaker line = {.font = font, .rest = text, .limit = text + strlen(words),
                                              .style = {.width = width, .wraps = wraps, .has_ellipsis = ellipsis, .blanks = blanks}};
                    for (int i = 2; i < 258; i += 2) { font[i] = 2; font[i + 1] = 1; }
                    font[258] = 1;
                    strcpy((char *)text, words);
                    for (int count = 1; line.rest != NULL; count++) {
                        oledsmith_next_line(&line, count == most);
                        printf("%.*s%s|", (int)(line.end - line.first), (const char *)line.first, line.has_dots ? "~" : "");
                    }
                    puts("");
                }
                int main(void) {
                """ + calls + "return 0;\n}\n");

        assertAsInTheTable(new String(Compilers.runC(folder, Compilers.C99), UTF_8).lines());
    }

    @Test
    void python() {
        Corpus.export(DESIGN, "micropython", folder);
        String calls = each(
                        NUMBERS,
                        row -> "print(helpers.format_number(%s, %s, %s, %s, %s))"
                                .formatted(
                                        number(row, "number"),
                                        number(row, "decimals"),
                                        number(row, "width"),
                                        bit(row, "zeros"),
                                        bit(row, "plus")))
                + each(
                        PARAGRAPHS,
                        row -> "lines(%s, %s, %s, %s, %s)"
                                .formatted(
                                        text(row),
                                        number(row, "width"),
                                        style(row).mostLines(),
                                        bit(row, "wrap"),
                                        bit(row, "ellipsis")));
        String script = """
                import demo_helpers as helpers
                def lines(rest, box, most, wraps, ellipsis):
                    class style:
                        font = {chr(code): (0, 0, 0, 0, 1, b"") for code in range(128)}
                        width, most_lines, wrap, dots, blanks, spacing = box, most, wraps, "~" * ellipsis, " ", 0
                    found = []
                    while rest is not None:
                        line, rest = helpers.next_line(style, rest, len(found))
                        found.append(line + "|")
                    print("".join(found))
                """;

        assertAsInTheTable(MicroPythonTest.run(folder, script + calls).lines());
    }

    private static void assertAsInTheTable(Stream<String> results) {
        assertThat(results)
                .containsExactlyElementsOf(Stream.concat(
                                NUMBERS.stream().map(row -> row.get("text").asText()),
                                PARAGRAPHS.stream().map(row -> String.join("|", row.list("lines", Json::asText)) + "|"))
                        .toList());
    }

    private static ParagraphStyle style(Json row) {
        return new ParagraphStyle(
                number(row, "width"),
                number(row, "height"),
                0,
                0,
                flag(row, "wrap"),
                flag(row, "ellipsis") ? "~" : "",
                0,
                1,
                1);
    }

    private static String each(List<Json> rows, Function<Json, String> call) {
        return rows.stream().map(row -> call.apply(row) + "\n").collect(Collectors.joining());
    }

    private static String text(Json row) {
        return SourceLanguage.C.string(row.get("text").asText());
    }

    private static int number(Json row, String key) {
        return row.find(key)
                .map(json -> json.asInt(Integer.MIN_VALUE, Integer.MAX_VALUE))
                .orElse(0);
    }

    private static boolean flag(Json row, String key) {
        return row.find(key).map(Json::asBoolean).orElse(false);
    }

    private static int bit(Json row, String key) {
        return flag(row, key) ? 1 : 0;
    }
}
