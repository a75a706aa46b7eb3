package dev.oledsmith.image.sprite;

import static dev.oledsmith.testing.PictureSamples.aseprite;
import static dev.oledsmith.testing.PictureSamples.asepriteCel;
import static dev.oledsmith.testing.PictureSamples.asepriteChunk;
import static dev.oledsmith.testing.PictureSamples.asepriteLayer;
import static dev.oledsmith.testing.PictureSamples.deflated;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledsmith.image.GreyImage;
import dev.oledsmith.image.array.FoundPicture;
import dev.oledsmith.image.file.ImageDecoder;
import dev.oledsmith.image.file.SourcePictures;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Outside;
import dev.oledsmith.testing.PictureSamples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpriteFilesTest {
    private static final byte[] PLAIN_LAYER = asepriteLayer(1, 0, 0, 0, 255);

    @TempDir
    Path folder;

    private List<String> frames(byte[] file) throws IOException {
        return PictureSamples.framesWithDelays(Files.write(folder.resolve("misnamed.png"), file));
    }

    @Test
    void asepriteShowsItsVisibleLayersInEachFrame() throws IOException {
        List<byte[]> first = List.of(
                PLAIN_LAYER,
                asepriteLayer(0, 1, 0, 0, 255),
                asepriteLayer(1, 0, 1, 0, 255),
                asepriteLayer(65, 0, 0, 0, 255),
                PLAIN_LAYER,
                asepriteCel(0, -1, 0, "o###"),
                asepriteCel(2, 0, 0, "oooo"),
                asepriteCel(3, 0, 0, "oooo"),
                asepriteCel(4, 1, 0, "o"));
        byte[] linkedToFirst = asepriteChunk(0x2005, "0000 ffff 0000 ff 0100 0000 0000000000 0000", new byte[0]);

        assertThat(frames(aseprite(
                        4, 1, 32, List.of(first, List.of(linkedToFirst, asepriteCel(4, 2, -4, "oo")), List.of()))))
                .containsExactly("#o#. 50", "###o 100", ".... 150");
    }

    @ParameterizedTest
    @CsvSource({"0, 128, +o+#", "1, 255, ooo#", "2, 255, #o##", "10, 255, #o#o", "17, 255, #ooo"})
    void asepritesLayersAreBlended(int mode, int opacity, String expected) throws IOException {
        List<byte[]> chunks = List.of(
                PLAIN_LAYER,
                asepriteLayer(1, 0, 0, mode, opacity),
                asepriteCel(0, 0, 0, "#oo#"),
                asepriteCel(1, 0, 0, "oo##"));

        assertThat(frames(aseprite(4, 1, 32, List.of(chunks)))).containsExactly(expected + " 50");
    }

    @Test
    void asepriteHasGreysPalettesAndTiles() throws IOException {
        String rawCel = "0000 0000 0000 ff 0000 0000 0000000000 0300 0100";
        byte[] palette = asepriteChunk(4, "0100 00 03 ffffff 000000 ffffff", new byte[0]);
        byte[] indexed = asepriteChunk(0x2005, rawCel, new byte[] {0, 1, 2});
        byte[] tiles = asepriteChunk(
                0x2023,
                "00000000 06000000 02000000 0200 0100 0100" + "00".repeat(14) + "0000 00000000",
                deflated(PictureSamples.rgba(".. #o", false)));
        byte[] map = asepriteChunk(
                0x2005,
                "0000 0000 0000 ff 0300 0000 0000000000 0300 0100 2000 ffffff1f 00000080 00000040 00000020"
                        + "00".repeat(10),
                deflated(HexFormat.of().parseHex("010000000000000001000080")));

        assertThat(frames(aseprite(
                        3,
                        1,
                        16,
                        List.of(List.of(PLAIN_LAYER, asepriteChunk(0x2005, rawCel + "ffff 00ff ff00", new byte[0]))))))
                .containsExactly("#o. 50");
        assertThat(frames(aseprite(3, 1, 8, List.of(List.of(palette, PLAIN_LAYER, indexed)))))
                .containsExactly(".o# 50");
        assertThat(frames(aseprite(3, 1, 8, List.of(List.of(palette, asepriteLayer(9, 0, 0, 0, 255), indexed)))))
                .containsExactly("#o# 50");
        assertThat(frames(aseprite(6, 1, 32, List.of(List.of(tiles, asepriteLayer(1, 2, 0, 0, 255), map)))))
                .containsExactly("#o..o# 50");
    }

    @Test
    void asepritePastTheLimitsIsRefusedFromItsHeaders() {
        byte[] hugeCel = asepriteChunk(0x2005, "0000 0000 0000 ff 0200 0000 0000000000 ffff ffff", new byte[9]);

        assertThatThrownBy(() -> frames(aseprite(60_000, 9, 32, List.of(List.of()))))
                .hasMessageContaining("limit");
        assertThatThrownBy(() -> frames(aseprite(1, 1, 32, List.of(List.of(PLAIN_LAYER, hugeCel)))))
                .hasMessageContaining("limit");
    }

    @Test
    void piskelHasLayersSheetsAndHiddenFrames() throws IOException {
        assertThat(frames(PictureSamples.piskel("\"\""))).containsExactly("#o 250", "o# 250", "## 250", "o+ 250");
        assertThat(frames(PictureSamples.piskel("[1, 2]"))).containsExactly("#o 250", "o+ 250");
    }

    @Test
    void anXpmHasTheLevelsThatImageMagickReads() throws IOException {
        Path xpm = Designs.write(folder.resolve("a.xpm"), """
                /* XPM */
                static const char *const a_xpm[] = {
                /* width height colours letters */
                "4 2 8 2 0 0",
                "aa c #F00", "ab c #123456", "ac c #80008000FFFF", "   c None",
                "ba m black c gray40", "bb s ink c LightGray", "bc c Navy", "// c white",
                "aaabac  ",
                "babbbc//"};
                """);
        byte[] theirs = Outside.run(
                folder,
                "convert",
                xpm,
                "-background",
                "black",
                "-flatten",
                "-grayscale",
                "Rec601Luma",
                "-depth",
                8,
                "gray:-");

        GreyImage ours = ImageDecoder.read(xpm);

        assertThat(IntStream.range(0, 8).map(i -> Math.abs(ours.brightness(i % 4, i / 4) - (theirs[i] & 0xFF))))
                .allMatch(error -> error <= 1);
        assertThat(ours.alpha(3, 0)).isZero();
    }

    @Test
    void anXpmMayBePlainTextOrLieInAHeader() throws IOException {
        assertThat(frames("! XPM2\n2 1 2 1\nx c ghost white\n. m black\nx.\n".getBytes(UTF_8)))
                .containsExactly("+o 100");
        assertThat(SourcePictures.parse("char *dot[] = {\"1 1 1 1\", \"x c #fff\", \"x\"};")
                        .pictures())
                .extracting(FoundPicture::name)
                .containsExactly("dot");
        assertThatThrownBy(() -> frames("! XPM2\n2 2 1 1\nx c red\nxx\n".getBytes(UTF_8)))
                .hasMessageContaining("cut short");
    }
}
