package dev.oledsmith;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.check.CheckedProject;
import dev.oledsmith.export.api.ExportOptions;
import dev.oledsmith.export.driver.CDriverTarget;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.ManualPage;
import dev.oledsmith.testing.ReferenceDesigns;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps the code in the pages for contributors true. */
class ContributingTest {
    /** A block of code that follows a file's path and a colon is that file, or as a diff a change to it. */
    private static final Pattern STEP = Pattern.compile("(?sm)`(src/[^`]+)`:\n\n```(\\w+)\n(.*?)^```");

    @Test
    void theExamplesApplyAndCompile(@TempDir Path folder) throws IOException {
        List<Path> files = new ArrayList<>();
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-d", folder.toString()));
        String page = new ManualPage(Path.of("CONTRIBUTING.md")).text();
        for (MatchResult step : STEP.matcher(page).results().toList()) {
            Path file = Path.of(step.group(1));
            boolean isChange = step.group(2).equals("diff");
            Path copy = Designs.write(folder.resolve(file), isChange ? patched(file, step.group(3)) : step.group(3));
            files.add(copy);
            // A change to a test need only apply, as a real element may since have taken the example's case.
            if (file.toString().endsWith(".java") && !(isChange && file.startsWith("src/test"))) {
                arguments.add(copy.toString());
            }
        }

        assertThat(files).as("one for each block of code").hasSize(page.split("(?m)^```(?!sh|$)").length - 1);
        assertThat(Panels.read(named(files, "example-96x32.json")).width()).isEqualTo(96);

        var errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments.toArray(String[]::new));
        assertThat(status).as(errors.toString(UTF_8)).isZero();
    }

    @Test
    void theArchitecturesExcerptsAreReal() throws IOException {
        Path boiler = ReferenceDesigns.file("boiler");
        String source = new CDriverTarget()
                        .generate(CheckedProject.open(boiler, warning -> {}), ExportOptions.into(Path.of("boiler")))
                        .files()
                        .stream()
                        .map(file -> new String(file.content(), UTF_8))
                        .collect(Collectors.joining());

        assertExcerpts("json", Files.readString(boiler));
        assertExcerpts("java", Files.readString(Path.of("src/main/java/dev/oledsmith/design/element/Bar.java")));
        assertExcerpts("c", source);
    }

    private static void assertExcerpts(String language, String whole) {
        List<String> parts = new ManualPage(Path.of("docs/architecture.md"))
                .blocks(language).stream()
                        .flatMap(block -> Stream.of(block.split("\\.\\.\\.")))
                        .map(ContributingTest::squeezed)
                        .toList();
        assertThat(parts).isNotEmpty();
        assertThat(squeezed(whole)).containsSubsequence(parts);
    }

    private static String squeezed(String code) {
        return code.strip().replaceAll("\\s+", " ");
    }

    private static Path named(List<Path> files, String name) {
        return files.stream().filter(file -> file.endsWith(name)).findFirst().orElseThrow();
    }

    /** Each hunk's old lines must stand once in the file. */
    private static String patched(Path file, String diff) throws IOException {
        String text = Files.readString(file);
        for (String hunk : diff.split("(?m)^@@\n", -1)) {
            String before = "\n" + hunk.replaceAll("(?m)^\\+.*\n", "").replaceAll("(?m)^.", "");
            String after = "\n" + hunk.replaceAll("(?m)^-.*\n", "").replaceAll("(?m)^.", "");
            assertThat(text).as("%s", file).containsOnlyOnce(before);
            text = text.replace(before, after);
        }
        return text;
    }
}
