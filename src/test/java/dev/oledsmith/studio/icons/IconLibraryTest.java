package dev.oledsmith.studio.icons;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.io.Bundled;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Pictures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IconLibraryTest {
    private static final String SVG = "<svg viewBox='0 0 3 2'><path d='M0 0h3v1H1v1H0z'/></svg>";

    @TempDir
    Path folder;

    private IconPackStore store;
    private IconLibrary library;

    @BeforeEach
    void start() {
        store = new IconPackStore(folder.resolve("home"));
        library = new IconLibrary(store);
    }

    @ParameterizedTest
    @ValueSource(ints = {12, 16})
    void theOwnIconsAreDrawnForTheirSizeAndComeFirst(int size) {
        List<IconLibrary.DrawnIcon> own =
                library.search("", IconLibrary.ALL, size, 99).icons();
        List<String> names = own.stream().map(IconLibrary.DrawnIcon::name).toList();

        assertThat(own).extracting(IconLibrary.DrawnIcon::set).containsOnly("Oledsmith");
        assertThat(own).extracting(IconLibrary.DrawnIcon::pixels).doesNotHaveDuplicates();
        assertThat(own).extracting(icon -> icon.pixels().bounds()).containsOnly(new Box(0, 0, size, size));
        assertThat(names).doesNotHaveDuplicates().containsAll(names("", 8));
        assertThat(Bundled.text("fonts/icons/keywords.txt").lines().map(line -> line.replaceFirst(":.*", "")))
                .isSubsetOf(names);
    }

    @Test
    void keywordsFindIconsAndNamesComeBeforeThem() {
        assertThat(names("Settings", 12)).startsWith("gear");
        assertThat(names("humidity", 16)).startsWith("drop");
        assertThat(names("arrow", 12)).startsWith("arrow-up");
        assertThat(names(" half  battery", 16)).startsWith("battery-half");
        assertThat(library.search("bell", IconLibrary.ALL, 24, 1).icons().get(0).set())
                .isEqualTo("Material Design");
    }

    @Test
    void aPackIsNamedForItsSetAndOutlivesItsFiles() throws IOException {
        Path svg = Designs.write(folder.resolve("My Set 2.0/svg/crook.svg"), SVG);
        Designs.write(folder.resolve("npm/info.json"), "{}");
        Designs.write(
                folder.resolve("npm/icons.json"),
                "{prefix: '../Up', icons: {dot: {body: '<path d=\"M0 0h1v1H0z\"/>'}}}");

        store.keep(IconPackStore.read(svg.getParent()));
        store.keep(IconPackStore.read(folder.resolve("npm")));
        Files.delete(svg);

        assertThat(library.setNames())
                .containsExactly(IconLibrary.ALL, "Oledsmith", "my-set-2-0", "up", "Material Design");
        assertThat(library.search("crook", "my-set-2-0", 2, 9).icons())
                .containsExactly(new IconLibrary.DrawnIcon("crook", "my-set-2-0", Pictures.of("###\n#..")));
    }

    @Test
    void onlyADifferentPackOfTheSameNameWouldReplaceOne() {
        Path set = Designs.write(folder.resolve("set/a.svg"), SVG).getParent();
        store.keep(IconPackStore.read(set));
        assertThat(store.wouldReplace(IconPackStore.read(set))).isFalse();

        IconPackStore.NewPack other = IconPackStore.read(
                Designs.write(folder.resolve("set.json"), "{icons: {dot: {body: '<path d=\"M0 0h1v1H0z\"/>'}}}"));
        assertThat(store.wouldReplace(other)).isTrue();
        store.keep(other);
        assertThat(folder.resolve("home/icon-packs").toFile().list()).containsExactly("set.json");
    }

    @Test
    void aDamagedPackIsReportedAndTheOthersAreStillSearched() {
        Designs.write(folder.resolve("home/icon-packs/broken.json"), "{icons: ");

        IconLibrary.IconResults results = library.search("bell", IconLibrary.ALL, 12, 1);

        assertThat(results.icons()).hasSize(1);
        assertThat(results.failures()).singleElement().asString().contains("broken.json");
    }

    private List<String> names(String words, int size) {
        return library.search(words, "Oledsmith", size, 999).icons().stream()
                .map(IconLibrary.DrawnIcon::name)
                .toList();
    }
}
