package dev.oledsmith.font;

import static dev.oledsmith.testing.Pictures.assertPixels;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledsmith.design.FontAsset;
import dev.oledsmith.design.Source;
import dev.oledsmith.font.file.Fonts;
import dev.oledsmith.io.UserException;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.render.FontLoader;
import dev.oledsmith.testing.Outside;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FontsTest {
    private static final String BDF = """
            STARTFONT 2.1
            FONTBOUNDINGBOX 4 6 0 -2
            CHARSET_REGISTRY "ISO8859"
            CHARSET_ENCODING "5"
            STARTCHAR zhe
            ENCODING 182
            DWIDTH 5 0
            BBX 3 3 1 -1
            BITMAP
            A0
            4
            E000
            ENDCHAR
            ENDFONT
            """;

    @Test
    void aBdfGlyphSitsOnTheBaselineUnderItsUnicodeName() {
        assertPixels(TextLayout.sample(read(BDF), "Ж", 99), ".....\n.....\n.#.#.\n..#..\n.###.\n.....");
    }

    @Test
    void aDamagedBdfIsRefusedWithItsLine() {
        assertThatThrownBy(() -> read(BDF.replace("BBX 3", "BBX x"))).hasMessageContaining("a.bdf:8:");
        assertThatThrownBy(() -> read(BDF.replace("BBX 3", "BBX 99999")))
                .hasMessageContainingAll("a.bdf:8:", "0 to 512");
        assertThatThrownBy(() -> read(BDF.substring(0, 150))).hasMessageContaining("cut short");
    }

    /** Java2D is another route to FreeType's monochrome hinting. */
    @Test
    void anOutlineFontIsDrawnAsJava2dDrawsIt() throws Exception {
        Path file = Outside.file("/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf", "fonts-dejavu-core");
        Font font = FontLoader.load(origin(file, 12));
        Bitmap ours = TextLayout.sample(font, "Hello, gjq 123", 200);
        var theirs = new BufferedImage(ours.width(), ours.height(), BufferedImage.TYPE_BYTE_BINARY);
        java.awt.Graphics2D pen = theirs.createGraphics();
        pen.setFont(java.awt.Font.createFont(java.awt.Font.TRUETYPE_FONT, file.toFile())
                .deriveFont(12f));
        pen.drawString("Hello, gjq 123", 0, font.ascent());

        assertThat(font.ascent()).isEqualTo(12);
        assertThat(ours).isEqualTo(Bitmap.of(ours.width(), ours.height(), (x, y) -> theirs.getRGB(x, y) == -1));
        assertThatThrownBy(() -> FontLoader.load(origin(file, 0))).hasMessageContaining("needs a size");
        assertThatThrownBy(() -> Fonts.read(
                        Arrays.copyOf(Files.readAllBytes(file), 900), FontOptions.PLAIN.withSize(12), "cut.ttf"))
                .isInstanceOf(UserException.class)
                .hasMessageContaining("cut.ttf");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"smith", "smith-bold", "smith-small", "smith-mono", "smith-16", "smith-text-12", "smith-text-16"
            })
    void builtInFontsCoverAsciiWithDigitsOfOneWidth(String name) {
        Font font = Fonts.builtIn(name);

        assertThat(IntStream.rangeClosed(' ', '~').mapToObj(font::glyph))
                .allMatch(Optional::isPresent)
                .doesNotHaveDuplicates();
        assertThat(IntStream.rangeClosed('0', '9')
                        .map(digit -> font.glyphOrBox(digit).advance())
                        .distinct())
                .hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"smith", "smith-mono", "smith-text-12", "smith-text-16"})
    void theTextFontsCoverEuropeanScriptsAndInstrumentSigns(String name) {
        BitSet wanted = CharacterSet.parse(
                "latin-1,latin-extended-a,0x391-0x3A1,0x3A3-0x3CE,0x400-0x45F,0x2190-0x2193,0x20AC,0x2126");

        assertThat(wanted.stream()
                        .filter(code -> Fonts.builtIn(name).glyph(code).isEmpty()))
                .isEmpty();
    }

    @Test
    void theMonospacedFontKeepsToItsCellAndNumeralsAreTabular() {
        BitmapFont mono = Fonts.builtIn("smith-mono").subset(code -> true);

        assertThat(new Box(0, -7, 6, 8).contains(mono.inkBounds())).isTrue();
        assertThat(mono.glyphs().values()).allMatch(glyph -> glyph.advance() == 6);
        assertThat(Fonts.builtInNames().stream()
                        .filter(name -> name.matches(".*(digits|seven).*"))
                        .map(Fonts::builtIn))
                .hasSize(6)
                .allSatisfy(font -> {
                    assertThat(font.lineHeight()).isIn(16, 24, 32);
                    assertThat(IntStream.rangeClosed('0', '9')
                                    .map(digit ->
                                            font.glyph(digit).orElseThrow().advance())
                                    .distinct())
                            .hasSize(1);
                });
    }

    private static FontAsset.Origin origin(Path file, int size) {
        return new FontAsset.Origin(new Source(file), "", FontOptions.PLAIN.withSize(size));
    }

    private static Font read(String text) {
        return Fonts.read(text.getBytes(UTF_8), FontOptions.PLAIN, "a.bdf");
    }
}
