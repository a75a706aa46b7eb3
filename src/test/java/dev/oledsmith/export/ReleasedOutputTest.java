package dev.oledsmith.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.export.api.ExportOptions;
import dev.oledsmith.export.source.Identifiers;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.ReferenceDesigns;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the frames and the generated declarations of release 0.1.0, for the reference designs and for the templates as
 * that release had them, since users' projects are copies of those. A later release may add declarations.
 * {@code -Doledsmith.record=true} writes the file of a design that has none yet.
 */
class ReleasedOutputTest {
    private static final List<String> TARGETS =
            List.of("c", "java", "c-driver", "java-driver", "u8g2", "adafruit-gfx", "micropython");
    private static final Pattern DECLARATION = Pattern.compile(
            "(#define|typedef enum|void|bool|inline|extern|def draw_|\\w+: int = | {4}public |\\s+[A-Z][A-Z0-9_]+,?$).*");

    private static final Path TEMPLATES = Path.of("src/test/resources/released/templates");

    static Stream<String> designs() throws IOException {
        try (Stream<Path> files = Files.list(TEMPLATES)) {
            List<String> templates = files.map(
                            file -> file.getFileName().toString().replace(ProjectFile.SUFFIX, ""))
                    .sorted()
                    .toList();
            return Stream.concat(templates.stream(), ReferenceDesigns.NAMES.stream());
        }
    }

    @ParameterizedTest
    @MethodSource("designs")
    void framesAndDeclarationsAreThoseReleased(String name) throws IOException {
        Design design = ReferenceDesigns.NAMES.contains(name)
                ? ReferenceDesigns.named(name)
                : ProjectFile.open(TEMPLATES.resolve(name + ProjectFile.SUFFIX)).design();
        List<String> today = new ArrayList<>(frames(design));
        TARGETS.forEach(target -> today.addAll(declarations(design, target)));
        Path released = Path.of("src/test/resources/released", name + ".txt");
        if (Boolean.getBoolean("oledsmith.record") && !Files.exists(released)) {
            Designs.write(released, String.join("\n", today) + "\n");
        }
        assertThat(today).containsSubsequence(Files.readAllLines(released));
    }

    /** Gives a checksum of each screen over many values and times. */
    private static List<String> frames(Design design) {
        var sums = new LinkedHashMap<String, CRC32>();
        for (Trial trial : Trial.of(Designs.renderer(design), 40, new Random(14))) {
            sums.computeIfAbsent(trial.screen().name(), name -> new CRC32()).update(Layout.PAGE.pack(trial.expected()));
        }
        return sums.entrySet().stream()
                .map(sum -> "frames of %s: %08x"
                        .formatted(sum.getKey(), sum.getValue().getValue()))
                .toList();
    }

    private static List<String> declarations(Design design, String target) {
        if (target.equals("adafruit-gfx") && design.panel().wiring().columnOffset() == 28) {
            return List.of();
        }
        String prefix = Identifiers.libraryPrefix(design.name());
        return Targets.named(target)
                .generate(Designs.renderer(design), ExportOptions.into(Path.of("out")))
                .files()
                .stream()
                .filter(file -> file.path().matches(prefix + "(\\.py|(_panel)?\\.h)|.*\\.java"))
                .flatMap(file -> file.lines().stream())
                .filter(line -> DECLARATION.matcher(line).matches())
                .map(line -> target + ": " + line.strip().replaceFirst(" \\{.*", ""))
                .toList();
    }
}
