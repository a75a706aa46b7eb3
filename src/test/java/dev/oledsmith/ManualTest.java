package dev.oledsmith;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.io.Words;
import dev.oledsmith.testing.ManualPage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
    private static final ManualPage README = new ManualPage(Path.of("README.md"));
    private static final Path DOCS = Path.of("docs");
    private static final ManualPage INDEX = new ManualPage(DOCS.resolve("README.md"));
    /** The lines that CI itself runs, or that open a window. */
    private static final Set<String> NOT_RUN_HERE = Set.of("./oledsmith", "./mvnw verify", "installer/build");

    @Test
    void theReadmesCommandsWork(@TempDir Path folder) {
        List<String> commands = README.commands().stream()
                .filter(line -> !NOT_RUN_HERE.contains(line))
                .toList();

        for (String command : commands) {
            ManualPage.run(folder, command);
            if (command.contains(" -o ")) {
                assertThat(folder.resolve(command.replaceFirst(".* -o (\\S+).*", "$1")))
                        .exists();
            }
        }
        assertThat(commands).hasSizeGreaterThan(4);
    }

    @Test
    void theIndexListsEveryPage() throws IOException {
        assertThat(INDEX.text())
                .contains(pages().filter(page -> !page.equals(INDEX))
                        .map(page ->
                                "(" + DOCS.relativize(page.file()).toString().replace('\\', '/') + ")")
                        .toList());
    }

    @Test
    void everyLinkLeadsToItsFileAndHeading() throws IOException {
        List<String> broken = new ArrayList<>();
        Stream.concat(Stream.of(README, new ManualPage(Path.of("CONTRIBUTING.md"))), pages())
                .forEach(page -> Pattern.compile("]\\((?!https?:)([^)#\\s]*)(?:#([^)]+))?\\)")
                        .matcher(page.text().replaceAll("(?s)```.*?```", ""))
                        .results()
                        .forEach(link -> {
                            Path target = link.group(1).isEmpty()
                                    ? page.file()
                                    : page.file().resolveSibling(link.group(1));
                            if (!Files.exists(target)
                                    || (link.group(2) != null
                                            && !anchors(target).contains(link.group(2)))) {
                                broken.add(page.file() + " " + link.group());
                            }
                        }));

        assertThat(broken).isEmpty();
    }

    private static Stream<ManualPage> pages() throws IOException {
        try (Stream<Path> files = Files.walk(DOCS)) {
            return files.filter(file -> file.toString().endsWith(".md")).map(ManualPage::new).toList().stream();
        }
    }

    private static List<String> anchors(Path page) {
        return new ManualPage(page)
                .text()
                .lines()
                .filter(line -> line.matches("#+ .*"))
                .map(line -> Words.lower(line).replaceAll("^#+ |[^\\w -]", "").replace(' ', '-'))
                .toList();
    }
}
