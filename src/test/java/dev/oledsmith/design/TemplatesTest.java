package dev.oledsmith.design;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.file.Templates;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.testing.Cli;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TemplatesTest {
    @TempDir
    Path folder;

    @Test
    void eachSizeHasAtLeastTwo() {
        Map<String, Long> bySize = Templates.names().stream()
                .map(name -> Templates.named(name).panel().canvas())
                .collect(Collectors.groupingBy(size -> size.width() + "x" + size.height(), Collectors.counting()));

        assertThat(bySize).containsOnlyKeys("96x16", "72x40", "128x32", "128x64");
        assertThat(bySize.values()).allMatch(count -> count >= 2);
    }

    @ParameterizedTest
    @MethodSource("dev.oledsmith.design.file.Templates#names")
    void itPassesStrictlyOnEveryPanelOfItsSize(String name) {
        Design design = Templates.named(name);

        assertThat(design.library().values()).isNotEmpty();
        assertThat(Panels.all(unusable -> {}))
                .filteredOn(profile ->
                        PanelSetup.of(profile).canvas().equals(design.panel().canvas()))
                .hasSizeGreaterThan(1)
                .allSatisfy(profile -> {
                    Path file = folder.resolve(profile.id() + ".oled.json");
                    Cli.ok("new", file, "--panel", profile.id(), "--template", name);
                    assertThat(Cli.run("check", file, "--strict").out()).startsWith("No problems.");
                });
    }
}
