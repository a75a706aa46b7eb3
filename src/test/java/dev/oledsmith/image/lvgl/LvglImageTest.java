package dev.oledsmith.image.lvgl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledsmith.image.array.ArrayOptions;
import dev.oledsmith.image.array.FoundPicture;
import dev.oledsmith.image.file.SourcePictures;
import dev.oledsmith.testing.PictureSamples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LvglImageTest {
    @TempDir
    Path folder;

    private static String array(String hex) {
        return "const LV_ATTRIBUTE_MEM_ALIGN uint8_t leaf_map[] = {"
                + hex.replace(" ", "").replaceAll("..", "0x$0, ") + "};\n";
    }

    private static String read(String source) {
        List<FoundPicture> found = SourcePictures.parse(source).pictures();
        assertThat(found).extracting(FoundPicture::name).containsExactly("leaf");
        return PictureSamples.rows(found.get(0).reading().frames().get().get(0));
    }

    @ParameterizedTest
    @CsvSource({
        "LV_IMG_CF_INDEXED_1BIT,            0, ffffffff 000000ff 40 80,                   #o o#",
        "LV_COLOR_FORMAT_I1,                2, 00000000 ffffffff 8000 4000,               #. .#",
        "LV_COLOR_FORMAT_I2,                0, 000000ff ffffffff 00000000 808080ff 10 b0, o# .+",
        "LV_IMG_CF_ALPHA_1BIT,              0, 80 40,                                     #. .#",
        "LV_COLOR_FORMAT_A4,                0, f0 8f,                                     #. +#",
        "LV_COLOR_FORMAT_L8,                0, ff00 80ff,                                 #o +#",
        "LV_COLOR_FORMAT_AL88,              0, ffff 00ff ff00 ffff,                       #o .#",
        "LV_COLOR_FORMAT_RGB565,            0, ffff 0000 00f8 ffff,                       #o +#",
        "LV_COLOR_FORMAT_RGB565A8,          0, ffff 0000 ffff ffff ffff 00ff,             #o .#",
        "LV_COLOR_FORMAT_RGB888,            0, ffffff 000000 0000ff ffffff,               #o +#",
        "LV_COLOR_FORMAT_ARGB8888,          0, ffffffff 000000ff ffffff00 ffffffff,       #o .#",
        "LV_IMG_CF_TRUE_COLOR,              0, ff 00 e0 ff,                               #o +#",
        "LV_IMG_CF_TRUE_COLOR_ALPHA,        0, ffffff 0000ff ffff00 ffffff,               #o .#",
        "LV_IMG_CF_TRUE_COLOR_CHROMA_KEYED, 0, ffffffff 000000ff 00ff00ff ffffffff,       #o .#"
    })
    void everyColourFormatIsRead(String format, int stride, String hex, String expected) {
        assertThat(read(array(hex) + "const lv_image_dsc_t leaf = {.header = {.cf = " + format
                        + ", .w = 2, .h = 2, .stride = " + stride + "}, .data = leaf_map};"))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lv_img_dsc_t leaf = {.header.cf = LV_IMG_CF_ALPHA_1BIT, .header.w = 3, .header.h = 1, .data = leaf_map};",
                "lv_img_dsc_t leaf = {{LV_IMG_CF_ALPHA_1BIT, 0, 0, 3, 1}, 1, leaf_map};",
                "lv_image_dsc_t leaf = {{LV_IMAGE_HEADER_MAGIC, LV_COLOR_FORMAT_A1, 0, 3, 1, 1, 0}, 1, leaf_map};"
            })
    void descriptorsMayNameTheirFieldsOrNot(String descriptor) {
        assertThat(read(array("a0") + descriptor)).isEqualTo("#.#");
    }

    @Test
    void oneDepthOfColourIsTakenOfThoseThatAFileHas() {
        assertThat(read("""
                const uint8_t leaf_map[] = {
                #if LV_COLOR_DEPTH == 16 && LV_COLOR_16_SWAP == 0
                  0xff, 0xff, 0x00, 0x00,
                #endif
                #if LV_COLOR_DEPTH == 1 || LV_COLOR_DEPTH == 8
                  0xff, 0x00,
                #endif
                };
                const lv_img_dsc_t leaf = {.header.cf = LV_IMG_CF_TRUE_COLOR, .header.w = 2, .header.h = 1, .data = leaf_map};
                """)).isEqualTo("#o");
    }

    @ParameterizedTest
    @CsvSource({
        "version 8,   07102000 000000ff ffffffff d0",
        "version 9,   19 07 0000 0400 0100 0100 0000 000000ff ffffffff d0",
        "run lengths, 19 06 0800 0400 0100 0400 0000 01000000 05000000 04000000 02ff 8200ff",
        "LZ4,         19 06 0800 0400 0100 0800 0000 02000000 08000000 08000000 30ffff00 0300 10ff"
    })
    void binaryFilesAreKnownByTheirHeaders(String kind, String hex) throws IOException {
        Path file = Files.write(folder.resolve("a.bin"), HexFormat.of().parseHex(hex.replace(" ", "")));

        assertThat(PictureSamples.rows(SourcePictures.read(file, ArrayOptions.NONE)
                        .pictures()
                        .get(0)
                        .reading()
                        .frames()
                        .get()
                        .get(0)))
                .as(kind)
                .isEqualTo("##o#");
    }

    @Test
    void aDescriptorThatAsksForMoreThanThereIsIsRefused() {
        assertThatThrownBy(() ->
                        read(array("ff") + "lv_img_dsc_t leaf = {{LV_IMG_CF_ALPHA_8BIT, 0, 0, 3, 1}, 1, leaf_map};"))
                .hasMessageContainingAll("line 2, leaf", "3x1 in A8 takes 3");
    }

    @Test
    void aDamagedImageDoesNotCostTheOthers() {
        SourcePictures found = SourcePictures.parse(
                array("ff") + "lv_img_dsc_t bad = {{LV_IMG_CF_ALPHA_8BIT, 0, 0, 3, 1}, 1, leaf_map};"
                        + "lv_img_dsc_t good = {{LV_IMG_CF_ALPHA_8BIT, 0, 0, 1, 1}, 1, leaf_map};");

        assertThat(found.pictures()).extracting(FoundPicture::name).containsExactly("good");
        assertThat(found.failures()).singleElement().asString().contains("bad");
    }
}
