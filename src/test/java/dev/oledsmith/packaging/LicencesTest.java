package dev.oledsmith.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LicencesTest {
    private static final Path DEJAVU = Path.of("target/unpacked/net/sf/jasperreports/fonts/dejavu");

    @TempDir
    Path folder;

    private Path licences;
    private final List<Path> jars = new ArrayList<>();

    /** Lays out what installer/build packs. Oledsmith's own jar is not built yet, so its fonts stand in for it. */
    @BeforeEach
    void pack() throws IOException {
        licences = Files.createDirectory(folder.resolve("licences"));
        for (Path file : filesOf(Path.of("installer/licences"))) {
            Files.copy(file, licences.resolve(file.getFileName()));
        }
        Files.copy(Path.of("LICENSE"), licences.resolve("Oledsmith.txt"));
        Stream.of(Files.readString(Path.of("target/runtime.classpath")).split(File.pathSeparator))
                .map(Path::of)
                .forEach(jars::add);
        try (var zip = newJar("oledsmith.jar")) {
            for (Path file : filesOf(DEJAVU)) {
                zip.putNextEntry(new ZipEntry("dev/oledsmith/dejavu/" + file.getFileName()));
                Files.copy(file, zip);
            }
        }
    }

    @Test
    void allThatIsPackedHasItsTextAndNothingElseIsListed() throws IOException {
        assertThat(problems()).isEmpty();
        assertThat(licences.resolve("jackson-core/LICENSE")).content(UTF_8).contains("Apache License", "Version 2.0");
        assertThat(licences.resolve("oledsmith/dejavu/LICENSE")).content(UTF_8).contains("Bitstream");
    }

    @Test
    void everyPlatformsFreeTypeHasTheSameLibraries() throws IOException {
        jars.removeIf(jar -> !jar.getFileName().toString().matches("lwjgl-freetype-.*-natives-.*"));

        for (Path jar : jars) {
            assertThat(PackedParts.of(jar).names())
                    .as(jar.toString())
                    .map(name -> name.replace("lwjgl-freetype", ""))
                    .containsExactly("", "/freetype", "/harfbuzz", "/libpng", "/zlib");
        }
        assertThat(jars).hasSize(5);
    }

    @Test
    void findsWhatIsNew() throws IOException {
        addJar("newcomer-1.0.jar", Map.of("New.class", ""));
        addJar("core-9.9.jar", Map.of("Other.class", ""));
        addJar("oledsmith.jar", Map.of("fonts/Other.otf", "", "libknown.so", "... incorrect header check ..."));

        assertThat(problems())
                .contains(
                        "newcomer is packed, but has no licence.",
                        "Two libraries are packed as core, and one row cannot stand for both.",
                        "oledsmith/Other.otf is packed, but has no licence.",
                        "oledsmith/zlib is packed, but has no licence.");
    }

    @Test
    void findsAnUnknownLibraryInsideANativeFile() throws IOException {
        Path serial = remove("jSerialComm");
        addJar(serial.getFileName().toString(), Map.of("Linux/x86_64/libjSerialComm.so", "a library with no mark"));

        assertThat(problems()).singleElement().asString().startsWith(serial.getFileName() + " has new native code.");
    }

    @Test
    void findsWhatIsGone() throws IOException {
        remove("picocli");
        jars.removeIf(jar -> jar.getFileName().toString().matches("lwjgl-freetype-.*-natives-.*"));
        Files.move(licences.resolve("libffi.txt"), licences.resolve("stray.txt"));

        assertThat(problems())
                .containsExactly(
                        "lwjgl-freetype/freetype is listed, but no longer packed.",
                        "lwjgl-freetype/harfbuzz is listed, but no longer packed.",
                        "lwjgl-freetype/libpng is listed, but no longer packed.",
                        "lwjgl-freetype/zlib is listed, but no longer packed.",
                        "picocli is listed, but no longer packed.",
                        "libffi.txt is named as a text, but is missing or empty.",
                        "stray.txt is the text of nothing that is listed.");
    }

    private List<String> problems() throws IOException {
        return Licences.gather(jars, licences, System.getProperty("os.name"));
    }

    private Path remove(String name) {
        Path jar = jars.stream()
                .filter(packed -> PackedParts.nameOf(packed).equals(name))
                .findFirst()
                .orElseThrow();
        jars.remove(jar);
        return jar;
    }

    private void addJar(String name, Map<String, String> entries) throws IOException {
        try (var zip = newJar(name)) {
            for (Map.Entry<String, String> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue().getBytes(UTF_8));
            }
        }
    }

    private ZipOutputStream newJar(String name) throws IOException {
        Path jar = Files.createTempDirectory(folder, "jar").resolve(name);
        jars.add(jar);
        var zip = new ZipOutputStream(Files.newOutputStream(jar));
        zip.setLevel(Deflater.NO_COMPRESSION);
        return zip;
    }

    private static List<Path> filesOf(Path parent) throws IOException {
        try (Stream<Path> files = Files.list(parent)) {
            return files.toList();
        }
    }
}
