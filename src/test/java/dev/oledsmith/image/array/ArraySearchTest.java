package dev.oledsmith.image.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledsmith.export.image.ImageFormat;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.image.Conversion;
import dev.oledsmith.image.file.SourcePictures;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Clip;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.PictureSamples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArraySearchTest {
    /** A ring with a wedge beside it, which is like no mirror image or turn of itself. */
    private static final Bitmap MARK =
            Bitmap.of(20, 14, (x, y) -> Math.abs(Math.hypot(x - 6, y - 6) - 5) < 1 || x + y > 24 || (y == 13 && x < 5));

    @TempDir
    Path folder;

    private static String hex(byte[] bytes) {
        return String.join("\n", SourceText.hexLines(bytes, 12));
    }

    /** Fills in MSB, LSB, PAGES and COLUMNS with the mark's bytes. */
    private static String filled(String source) {
        return source.replace("\\n", "\n")
                .replace("<MSB>", hex(Layout.ROW_MSB.pack(MARK)))
                .replace("<LSB>", hex(Layout.ROW_LSB.pack(MARK)))
                .replace("<PAGES>", hex(Layout.PAGE.pack(MARK)))
                .replace("<COLUMNS>", hex(Layout.COLUMN.pack(MARK)));
    }

    private static FoundPicture only(SourcePictures found) {
        assertThat(found.pictures()).hasSize(1);
        return found.pictures().get(0);
    }

    private static FoundPicture only(String source) {
        return only(SourcePictures.parse(filled(source)));
    }

    private static List<Bitmap> frames(FoundPicture picture) {
        return picture.reading().frames().get().stream()
                .map(Conversion.DEFAULT::apply)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#include <Adafruit_SSD1306.h>\\n byte a_bits[] = {<MSB>}; void f() { d.drawBitmap(x, y, a_bits, 20, 14, WHITE); }",
                "byte a[] = {<LSB>}; void f() { d.drawXBitmap(0, 0, a, 20, 14, 1); }",
                "#define W 10\\n const int H = 14; byte a[] = {<LSB>}; void f() { u8g2.drawXBMP(x, (64 - H) / 2, 2 * W, H, a); }",
                "byte a[] = {<LSB>}; void f() { u8g2_DrawXBM(&u8g2, 0, 0, 20, 14, (const uint8_t *) a); }",
                "byte a[] = {<COLUMNS>}; void f() { display->drawFastImage(0, 0, 20, 14, a); }",
                "#include <Arduboy2.h>\\n byte a[] = {<PAGES>}; void f() { ab.drawBitmap(0, 0, a, 20, 14, WHITE); }",
                "byte a[] = {20, 14, <PAGES>}; void f() { Sprites::drawSelfMasked(x, y, a, 0); }",
                "byte a[] = {<LSB>}; const byte *all[] = {a}; void f() { d.drawXbm(0, 0, 20, 14, all[i]); }",
                "#define SHOW(p) d.drawXbm(0, 0, 20, 14, p)\\n byte a[] = {<LSB>}; void f() { SHOW(a); }",
                "import framebuf\\na = bytearray([<LSB>])\\nfb = framebuf.FrameBuffer(a, 20, 14, framebuf.MONO_HMSB)",
                "import framebuf\\nfb = framebuf.FrameBuffer(bytearray([<PAGES>]), 20, 14, framebuf.MONO_VLSB)",
                "#define a_width 20\\n#define a_height 14\\n#define SCREEN_WIDTH 128\\n#define SCREEN_HEIGHT 64\\n char a_bits[] = {<LSB>};",
                "import thumby\\nclass A:\\n def f(self):\\n  self.a = bytearray([<PAGES>])\\n  thumby.display.blit(self.a, 0, 0, 20, 14, 0, 0, 0)",
                "#define CUSTOM_BOOTSCREEN_BMPWIDTH 20\\n char custom_start_bmp[] = {<MSB>};",
                "// 20x14, row-msb layout\\n#if 0\\n char a[] = {<LSB>};\\n#else\\n char a[] = {<MSB>};\\n#endif"
            })
    void whatTheSourceSettlesNeedsNoWord(String source) {
        FoundPicture picture = only(source);

        assertThat(frames(picture)).containsExactly(MARK);
        assertThat(picture.remarks()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "// 'a', 20x14px\\nbyte a[] = {<PAGES>};                                  | layout of a, 20x14 page: the size is from its comment",
                "#define a_width 20\\n#define a_height 14\\nbyte a_bits[] = {<MSB>};      | layout of a, 20x14 row-msb",
                "byte icon_20x14[] = {<COLUMNS>};                                         | from its name",
                "#define BADGE_W 20\\n#define BADGE_H 14\\nbyte logo[] = {<LSB>};         | size and layout of logo, 20x14 row-lsb: the size is from BADGE_W",
                "byte boat[] = {20, 14, <PAGES>};                                         | its first two bytes",
                "byte a[] = {<MSB>}; const tImage b = {a, 20, 14, 8};                     | the struct b",
                "byte a[] = {<MSB>}; void f() { showIcon(a, 20, 14); }                    | showIcon on line",
                "byte logo[] = {<LSB>}; void f(byte *p) { u8g2.drawXBM(0, 0, 20, 14, p); } | which may draw it"
            })
    void everyGuessIsSaidWithItsReason(String source, String words) {
        FoundPicture picture = only(source);

        assertThat(frames(picture)).containsExactly(MARK);
        assertThat(picture.remarks()).singleElement().asString().contains("guessed", words, "--in-");
        assertThat(picture.guess().orElseThrow().likeliest().get(0).thumbnail().get())
                .isEqualTo(MARK);
    }

    @ParameterizedTest
    @CsvSource({"ROW_MSB, 48, 32", "ROW_LSB, 64, 24", "PAGE, 50, 40", "PAGE, 128, 64", "ROW_MSB, 128, 64"})
    void withNothingStatedTheSmoothestReadingIsTakenWithAWarning(Layout layout, int width, int height) {
        Bitmap picture = MARK.scaled(width, height);

        FoundPicture found = only("const uint8_t thing[] = {" + hex(layout.pack(picture)) + "};");

        assertThat(frames(found)).containsExactly(picture);
        assertThat(found.remarks()).singleElement().asString().contains("guessed the size and layout");
    }

    @Test
    void otherDataIsPassedOverAndCanBeAskedFor() {
        Path sketch = Designs.write(folder.resolve("a.ino"), filled("""
                const uint8_t pins[] = {2, 3, 4, 7};
                const char greeting[] = "Hello, and welcome";
                const byte mac[] = {0xDE, 0xAD, 0xBE, 0xEF, 0xFE, 0xED};
                const uint8_t curve[] = {0, 1, 3, 7, 15, 30, 60, 99, 150, 200, 255, 255};
                const uint8_t shapes[] = {0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07};
                const int tune[] = {262, 294, 330, 349, 392, 440, 494, 523};
                const uint8_t SansBitmaps[] = {<MSB>};
                const GFXfont Sans = {(uint8_t *) SansBitmaps, glyphs, 32, 126, 9};
                #ifdef BIG
                const uint8_t big_logo[] = {<MSB>};
                #endif
                const uint8_t mark[] = {<LSB>};
                void loop() { u8g2.drawXBM(0, 0, 20, 14, mark); }
                """));

        SourcePictures found = SourcePictures.read(sketch, ArrayOptions.NONE);

        assertThat(only(found).name()).isEqualTo("mark");
        assertThat(found.passedOver()).contains("pins (it is too short)", "greeting (it is text)", "and 2 more");
        assertThat(frames(
                        only(SourcePictures.read(sketch, new ArrayOptions(MARK.bounds(), null, List.of("big_logo"))))))
                .containsExactly(MARK);
        assertThatThrownBy(
                        () -> SourcePictures.read(Designs.write(sketch, "byte pins[] = {2, 3, 4};"), ArrayOptions.NONE))
                .hasMessageContainingAll("array in it is a picture", "pins");
    }

    @Test
    void framesShortArraysAndMasks() {
        assertThat(frames(only("byte a[3][42] = {{<LSB>}, {<LSB>}, {0}}; void f() { d.drawXbm(0, 0, 20, 14, a[i]); }")))
                .containsExactly(MARK, MARK, Bitmap.blank(20, 14));
        FoundPicture cut = only("byte a[] = {0xff, 0x01, 0x01}; void f() { d.drawXbm(0, 0, 8, 4, a); }");
        assertThat(frames(cut).get(0).rows()).containsExactly("########", "#.......", "#.......", "........");
        assertThat(cut.remarks()).singleElement().asString().contains("has 3 bytes", "takes 4");
        assertThat(PictureSamples.rows(only("byte a[] = {2, 2, 1, 3, 0, 2}; void f() { s.drawPlusMask(0, 0, a, 0); }")
                        .reading()
                        .frames()
                        .get()
                        .get(0)))
                .isEqualTo("#. oo");
    }

    @Test
    void arraysPastTheLimitsAreRefusedBeforeTheyAreFilled() {
        assertThatThrownBy(() -> SourcePictures.parse("char logo[60000000] = {1, 2};".repeat(40)))
                .hasMessageContaining("limit of 16,000,000 numbers");
        assertThatThrownBy(() -> SourcePictures.parse("char a[] = {1, 2};".repeat(5001)))
                .hasMessageContaining("limit of 5,000 arrays");
    }

    @Test
    void wordsAndSinglePixels() {
        assertThat(PictureSamples.rows(
                        only("uint16_t a[] = {0xFFFF, 0, 0xF800, 0xFFFF}; void f() { t.drawRGBBitmap(0, 0, a, 2, 2); }")
                                .reading()
                                .frames()
                                .get()
                                .get(0)))
                .isEqualTo("#o +#");
        assertThat(frames(only("ICON = [[1, 1, 1, 1], [1, 0, 0, 0], [1, 1, 0, 0], [1, 0, 0, 0]]"))
                        .get(0)
                        .rows())
                .containsExactly("####", "#...", "##..", "#...");
    }

    @Test
    void bareListsArePartedByTheirComments() {
        assertThat(SourcePictures.parse(filled(
                                "// 'sun', 20x14px\n<MSB>\n// 'moon', 20x14px\n<MSB>\n// and its second frame\n<MSB>"))
                        .pictures())
                .extracting(picture -> picture.name() + " " + picture.reading().label())
                .containsExactly("sun 20x14 row-msb", "moon 20x14 row-msb (2 frames)");
    }

    @Test
    void aHeaderAndItsSketchAreReadTogetherFromEither() {
        Path header =
                Designs.write(folder.resolve("art.h"), filled("#define SIDE 20\nconst uint8_t mark[] = {<COLUMNS>};"));
        Path sketch = Designs.write(
                folder.resolve("main.ino"),
                "#include \"art.h\"\nvoid loop() { d.drawFastImage(0, 0, SIDE, SIDE - 6, mark); }");
        Designs.write(
                folder.resolve("other.ino"), "byte mark[] = {1, 2}; void loop() { d.drawXbm(0, 0, 8, 40, mark); }");

        assertThat(List.of(header, sketch)).allSatisfy(file -> {
            FoundPicture picture = only(SourcePictures.read(file, ArrayOptions.NONE));
            assertThat(frames(picture)).containsExactly(MARK);
            assertThat(picture.remarks()).isEmpty();
        });
    }

    @ParameterizedTest
    @CsvSource({"PACKED_C, Walk.h", "PACKED_JAVA, Walk.java"})
    void ourOwnPackedAnimationsAreReadBack(ImageFormat format, String name) throws IOException {
        List<Bitmap> frames = List.of(MARK, MARK, Bitmap.of(20, 14, (x, y) -> MARK.isLit(x, y) || x == 0));
        var clip = new Clip(frames.stream()
                .map(frame -> new Clip.TimedFrame(frame, null, 100))
                .toList());
        Path file =
                Files.write(folder.resolve(name), format.write(Map.of("step", clip), "Walk", ImageFormat.Style.USUAL));

        assertThat(frames(only(SourcePictures.read(file, ArrayOptions.NONE)))).isEqualTo(frames);
    }
}
