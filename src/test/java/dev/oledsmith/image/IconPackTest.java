package dev.oledsmith.image;

import static dev.oledsmith.testing.Pictures.assertPixels;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledsmith.image.icons.IconPack;
import dev.oledsmith.image.icons.SvgArchive;
import dev.oledsmith.image.icons.SvgIcon;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.testing.Designs;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IconPackTest {
    private static final String HOOK = "<path d='M0 0h3v1H1v1H0z'/>";
    private static final String SET = """
            {"prefix": "made", "width": 3, "height": 2,
             "icons": {
               "hook": {"body": "HOOK"},
               "moved": {"body": "HOOK", "left": -1, "top": -1, "width": 4, "height": 3},
               "old": {"body": "HOOK", "hidden": true}},
             "aliases": {
               "crook": {"parent": "hook"},
               "mirrored": {"parent": "hook", "hFlip": true},
               "upturned": {"parent": "hook", "vFlip": true},
               "right": {"parent": "hook", "rotate": 1},
               "half": {"parent": "right", "rotate": 1},
               "left": {"parent": "hook", "rotate": 3},
               "both": {"parent": "mirrored", "rotate": 1},
               "twice": {"parent": "mirrored", "hFlip": true},
               "orphan": {"parent": "gone"},
               "ring": {"parent": "ring"}},
             "categories": {"Tools": ["hook"]}}
            """.replace("HOOK", HOOK);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "hook, ###/#..",
        "moved, ..../.###/.#..",
        "mirrored, ###/..#",
        "upturned, #../###",
        "right, ##/.#/.#",
        "half, ..#/###",
        "left, #./#./##",
        "both, .#/.#/##",
        "twice, ###/#.."
    })
    void anIconifyIconTakesItsBoxFlipsAndTurnsFromItsParentsAndTheSet(String name, String rows) {
        IconPack pack = read(SET);
        SvgIcon icon = icon(pack, name);

        assertPixels(pack.draw(icon, (int) icon.height()).orElseThrow(), rows.replace('/', '\n'));
    }

    @Test
    void plainAliasesAndCategoriesAreKeywordsAndWhatIsHiddenOrBrokenIsLeftOut() {
        IconPack pack = IconPack.read(SET.getBytes(UTF_16), Path.of("icons.json"));

        assertThat(pack.name()).isEqualTo("made");
        assertThat(icon(pack, "hook").keywords()).isEqualTo("Tools crook");
        assertThat(pack.icons()).extracting(SvgIcon::name).doesNotContain("old", "orphan", "ring", "crook");
    }

    /** Each is written as icon sets write theirs, a square for each lit pixel, and must come back as it was. */
    @ParameterizedTest
    @CsvSource({"8, 8, 1", "12, 12, 1", "12, 16, 1", "22, 16, 1", "22, 48, 2", "24, 20, 1", "24, 24, 1", "12, 36, 3"})
    void pixelArtIsExactAtAnySizeThatIsAskedFor(int grid, int asked, int scale) {
        var random = new Random(grid);
        var path = new StringBuilder();
        Set<Point> lit = new HashSet<>();
        for (int i = 0; i < grid * grid; i++) {
            if (random.nextBoolean()) {
                lit.add(new Point(i % grid, i / grid));
                path.append("M" + i % grid + " " + i / grid + "h1v1h-1z");
            }
        }
        IconPack pack = read("{width: " + grid + ", height: " + grid
                + ", icons: {noise: {body: '<path fill=\"currentColor\" d=\"" + path + "\"/>'}}}");

        assertThat(pack.draw(pack.icons().get(0), asked))
                .contains(
                        Bitmap.of(grid * scale, grid * scale, (x, y) -> lit.contains(new Point(x / scale, y / scale))));
    }

    @Test
    void aSetOfCurvesIsDrawnAtTheSizeAskedForItsStraightIconsToo() {
        IconPack pack = read("""
                {width: 24, height: 24, icons: {
                  disc: {body: "<circle cx='12' cy='12' r='12'/>"}, bar: {body: "<path d='M5 11h14v2H5z'/>"}}}
                """);

        assertThat(pack.icons())
                .extracting(icon -> pack.draw(icon, 20).orElseThrow().bounds())
                .containsOnly(new Box(0, 0, 20, 20));
        assertThat(pack.draw(icon(pack, "disc"), 20).orElseThrow().litCount()).isBetween(305, 323);
    }

    @Test
    void aFolderGivesItsSvgsHoweverTheyStateTheirSize() throws IOException {
        Designs.write(folder.resolve("box.svg"), "<svg viewBox='0,0,3,2' width='1em' height='1em'>" + HOOK + "</svg>");
        Designs.write(
                folder.resolve("in/side/Sized.SVG"), "<svg width='3px' height='2px' fill='#fff'>" + HOOK + "</svg>");
        Designs.write(
                folder.resolve("styled.svg"),
                "<?xml version='1.0'?>\r\n<!-- <svg> by hand -->\r\n<svg style='width:90px;height:60px' stroke-width='9'\r\nviewBox='0 0 3 2'>"
                        + HOOK + "</svg>");
        Designs.write(
                folder.resolve("stroked.svg"),
                "<svg viewBox='0 -0.5 3 2'><path stroke='#000' d='M0 0h3M0 1h1'/></svg>");
        Files.writeString(folder.resolve("wide.svg"), "<svg viewBox='0 0 3 2'>" + HOOK + "</svg>", UTF_16);
        Designs.write(folder.resolve("._box.svg"), "<svg viewBox='0 0 1 1'/>");
        Designs.write(folder.resolve("empty.svg"), "");
        Designs.write(folder.resolve("README.md"), "<svg viewBox='0 0 1 1'/>");

        IconPack pack = IconPack.read(SvgArchive.pack(folder), folder);

        assertThat(pack.icons()).extracting(SvgIcon::name).containsExactly("box", "Sized", "stroked", "styled", "wide");
        assertThat(icon(pack, "Sized").keywords()).isEqualTo("in side");
        assertThat(pack.icons())
                .allSatisfy(icon -> assertPixels(pack.draw(icon, 2).orElseThrow(), "###\n#.."));
    }

    @Test
    void anIconWithNoClearPixelIsLitAndItsWhiteGroundIsNot() {
        IconPack pack = read("""
                {width: 3, height: 2, icons: {solid: {body: "<path d='M0 0h3v2H0z'/>"},
                  paper: {body: "<path fill='white' d='M0 0h3v2H0z'/><path d='M1 0h1v2H1z'/>"}}}
                """);

        assertPixels(pack.draw(icon(pack, "solid"), 2).orElseThrow(), "###\n###");
        assertPixels(pack.draw(icon(pack, "paper"), 2).orElseThrow(), ".#.\n.#.");
    }

    @Test
    void aDamagedIconIsPassedOverAndTheRestAreDrawn() {
        IconPack pack = read("{icons: {bad: {body: '<path'}, good: {body: \"" + HOOK + "\"}}}");

        assertThat(pack.draw(icon(pack, "bad"), 16)).isEmpty();
        assertThat(pack.draw(icon(pack, "good"), 16).orElseThrow().litCount()).isEqualTo(4);
    }

    @Test
    void whatIsNoPackIsRefusedWithItsPlaceAndTheCure() throws IOException {
        assertThatThrownBy(() -> read("{name: 'a package'}"))
                .hasMessageContainingAll("set.json:1", "choose icons.json");
        assertThatThrownBy(() -> read("{icons: {\na: {}}}")).hasMessageContainingAll("set.json:2", "\"body\"");
        assertThatThrownBy(() -> read("{icons: {}}")).hasMessageContainingAll("set.json", "no icon");
        assertThatThrownBy(() -> IconPack.read(SvgArchive.pack(folder), folder)).hasMessageContaining("no icon");

        Designs.write(folder.resolve("a.svg"), "<svg viewBox='0 0 3 2'>" + HOOK + "</svg>");
        byte[] cut = Arrays.copyOf(SvgArchive.pack(folder), 60);
        assertThatThrownBy(() -> IconPack.read(cut, Path.of("cut.zip")))
                .hasMessageContainingAll("cut.zip", "cut short");

        try (var large = new RandomAccessFile(folder.resolve("large.svg").toFile(), "rw")) {
            large.setLength(65 << 20);
        }
        assertThatThrownBy(() -> SvgArchive.pack(folder)).hasMessageContaining("64 MiB");
    }

    private static IconPack read(String json) {
        return IconPack.read(json.getBytes(UTF_8), Path.of("set.json"));
    }

    private static SvgIcon icon(IconPack pack, String name) {
        return pack.icons().stream()
                .filter(icon -> icon.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
