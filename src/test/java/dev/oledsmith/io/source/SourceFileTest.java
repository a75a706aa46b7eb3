package dev.oledsmith.io.source;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledsmith.io.source.Initialiser.Numeral;
import dev.oledsmith.io.source.Initialiser.Pointer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class SourceFileTest {
    private static int[] numbers(String source, String name) {
        return SourceFile.parse(source).variable(name).orElseThrow().numbers();
    }

    @Test
    void readsEveryKindOfLiteral() {
        assertThat(numbers(
                        "int a[] = {0x1F, 017, 0b101, B0101, 'A', '\\n', '\\x41', '\\'', 1'000, 7UL, -3, (uint8_t) ~1, true};",
                        "a"))
                .containsExactly(31, 15, 5, 5, 65, 10, 65, 39, 1000, 7, -3, 254, 1);
        assertThat(numbers("const uint8_t f[6] U8G2_FONT_SECTION(\"f\") = \"a\\0\\377\" /* \" */\n \"\\42?\";", "f"))
                .containsExactly(97, 0, 255, 34, 63, 0);
    }

    @Test
    void expandsMacrosAndWorksOutConstants() {
        String source = """
                #define W (H * 2)
                #define H 4
                #define BIN(x) 0b##x
                #define ROW(a, ...) BIN(a), \\
                    __VA_ARGS__
                #define SELF SELF
                enum { FIRST = W + 1, SECOND };
                constexpr int N = 1 << 2 | 1;
                uint8_t a[] = {ROW(11, W, H), SECOND, N > 4 ? N : 0, (W + 7) / 8 % 3};
                uint8_t b[] = {sizeof(a), SELF};
                """;

        assertThat(numbers(source, "a")).containsExactly(3, 8, 4, 10, 5, 1);
        assertThat(numbers(source, "b")).startsWith(6);
        assertThat(SourceFile.parse(source).variable("b").orElseThrow().value().names())
                .containsExactly("SELF");
        assertThat(SourceFile.parse(source).number("W")).hasValue(8);
    }

    @Test
    void takesTheBranchesThatACompilerTakes() {
        String source = """
                #define STYLE 2
                char a[] = {
                #if STYLE == 1
                  1, // don't
                #elif defined(STYLE) && !defined OTHER
                  2,
                #  if 0
                  3,
                #  endif
                #else
                  4,
                #endif
                #ifdef ELSEWHERE
                  5,
                #endif
                  6, // a backslash joins lines \\
                  7,
                };
                """;

        assertThat(numbers(source, "a")).containsExactly(2, 6);
    }

    @Test
    void readsWhatStandsUnderAnotherFilesMacroAndSaysSo() {
        SourceFile source = SourceFile.parse("""
                #ifdef OLED_ENABLE
                #define W 1
                char a[] = {1};
                #endif
                #ifndef W
                #define W 2
                #endif
                #if 0
                char never[] = {1};
                #endif
                char b[] = {W};
                """);

        assertThat(source.variables()).extracting(SourceVariable::assumption).containsExactly("#ifdef OLED_ENABLE", "");
        assertThat(source.variables().get(1).numbers()).containsExactly(2);
    }

    @Test
    void fillsShortAndDesignatedInitialisers() {
        assertThat(numbers("char a[3][2] = {{1}, {2, 3}};", "a")).containsExactly(1, 0, 2, 3, 0, 0);
        assertThat(numbers("char a[][2] = {1, 2, 3};", "a")).containsExactly(1, 2, 3, 0);
        assertThat(numbers("char a[] = {[2] = 5, 6, [0] = 1};", "a")).containsExactly(1, 0, 5, 6);
        assertThat(numbers("char a[][2] = {[1 ... 2] = {7}};", "a")).containsExactly(0, 0, 7, 0, 7, 0);
        assertThat(numbers("const byte PROGMEM x[] = {1}, a[2] {9};", "a")).containsExactly(9, 0);
        assertThat(numbers("std::array<uint8_t, 3> a = {{1, 2}};", "a")).containsExactly(1, 2, 0);
    }

    @Test
    void readsTypesStructsAndCalls() {
        SourceFile source = SourceFile.parse("""
                typedef unsigned short row;
                typedef struct { const row *data; uint8_t w, h; } icon;
                static const LV_ATTRIBUTE_LARGE_CONST row rows[2] __attribute__((aligned(4))) = {1, 2};
                const icon first PROGMEM = {(row *) rows, 16, 2};
                const icon second = {.header = {.w = 3}, .size.h = 4, .data = &rows[1]};
                void draw(int x) {
                    if (x) { oled->drawBitmap(x + 1, 0, rows, 2 * 8, 2); } // the icon
                }
                """);

        SourceVariable rows = source.variables().get(0);
        assertThat(rows.elementBits()).isEqualTo(16);
        assertThat(rows.bytes(2)).containsExactly(0, 1, 0, 2);
        assertThat(source.fieldsOf("icon")).containsExactly("data", "w", "h");
        SourceVariable first = source.variable("first").orElseThrow();
        assertThat(first.type()).isEqualTo("icon");
        assertThat(source.target(first.value().field("data", 0))).contains(rows);
        Aggregate second = source.variable("second").orElseThrow().value();
        assertThat(second.field("header.w")).contains(new Numeral(3));
        assertThat(second.field("size.h")).contains(new Numeral(4));
        assertThat(second.field("data")).contains(new Pointer("rows", "", 1, false));
        SourceCall call = source.calls().get(source.calls().size() - 1);
        assertThat(call.receiver() + "." + call.name() + ":" + call.line()).isEqualTo("oled.drawBitmap:7");
        assertThat(call.arguments().items().subList(2, 4))
                .containsExactly(new Pointer("rows", "", 0, false), new Numeral(16));
        assertThat(source.comments(7, 7)).containsExactly(new SourceComment(" the icon", 7, true));
    }

    @Test
    void readsPython() {
        SourceFile source = SourceFile.parse("""
                '''It's a font.'''
                def height() -> int:
                    return const(10)  # rows
                _font =\\
                b'\\x01A'\\
                b"\\n"
                TABLE: bytes = (
                    b"\\x02"
                    b"\\x03"
                )
                rows = bytearray([1, 0o7] + [0] * 2)
                glyphs = {"a": (1, 2), 98: bytes.fromhex("ff 01")}
                fb = framebuf.FrameBuffer(rows, 4, height=8)
                """);

        assertThat(source.number("height")).hasValue(10);
        assertThat(source.variables())
                .extracting(SourceVariable::numbers)
                .containsExactly(
                        new int[] {1, 65, 10}, new int[] {2, 3}, new int[] {1, 7, 0, 0}, new int[] {1, 2, 255, 1});
        assertThat(source.variable("TABLE")).isPresent();
        assertThat(source.variables().get(3).value().label(1)).isEqualTo("98");
        assertThat(source.calls().get(0).arguments().field("height")).contains(new Numeral(8));
    }

    @Test
    void readsJava() {
        String source = """
                public final class Logo {
                    public static final byte[] PLAIN = new byte[] {(byte) 0xFF, -1, 1_0};
                    private static final ByteBuffer DATA =
                            ByteBuffer.wrap(Base64.getDecoder().decode(String.join("", "AQ" + "ID", "/w==")));
                }
                """;

        assertThat(SourceFile.parse(source).variable("PLAIN").orElseThrow().bytes())
                .containsExactly(-1, -1, 10);
        assertThat(numbers(source, "DATA")).containsExactly(1, 2, 3, 255);
    }

    @Test
    void bareListsEndAtACommentOnItsOwnLine() {
        assertThat(SourceFile.parse("// a\n1, 2, // row\n3,\n// b\n0x04 5\n{6, 7}")
                        .variables())
                .extracting(SourceVariable::numbers)
                .containsExactly(new int[] {1, 2, 3}, new int[] {4, 5}, new int[] {6, 7});
    }

    @Test
    void readsTextHoweverItWasSaved() {
        String source = "// é\n#define N 2\nchar a[] =\u00A0{1,\nN};\n";
        for (byte[] saved : List.of(
                source.getBytes(UTF_16),
                source.getBytes(StandardCharsets.ISO_8859_1),
                ("\uFEFF" + source.replace("\n", "\r\n")).getBytes(UTF_8),
                source.replace('\n', '\r').getBytes(UTF_8))) {
            SourceVariable array = SourceFile.parse(saved, "a.h").variables().get(0);
            assertThat(array.numbers()).containsExactly(1, 2);
            assertThat(array.name() + array.line() + array.lastLine()).isEqualTo("a34");
        }
    }

    @Test
    void refusesWhatIsCutShortOrBlowsUp() {
        var bomb = new StringBuilder("#define M0 1,\n");
        for (int i = 1; i < 40; i++) {
            bomb.append("#define M%d M%d M%d\n".formatted(i, i - 1, i - 1));
        }

        assertThat(SourceFile.parse(bomb + "char a[] = {M2};")
                        .variables()
                        .get(0)
                        .length())
                .isEqualTo(4);
        assertThatThrownBy(() -> SourceFile.parse(bomb + "char a[] = {M39};"))
                .hasMessageContaining("macros expand past");
        assertThatThrownBy(() -> SourceFile.parse("char a[] = {1,\n2"))
                .hasMessageContaining("line 2: the source ends inside a");
        assertThatThrownBy(() -> SourceFile.parse("a = " + "(".repeat(9999))).hasMessageContaining("nests brackets");
        assertThatThrownBy(() -> numbers("char a[1 << 30][1 << 30] = {0};", "a"))
                .hasMessageContaining("limit");
    }
}
