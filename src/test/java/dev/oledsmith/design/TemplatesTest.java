package dev.oledsmith.design;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.file.Templates;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.render.Playback;
import dev.oledsmith.testing.Cli;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Devices;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
    @CsvSource(delimiter = '|', textBlock = """
            thermostat     | up up turn:1                                  | target   | target=25
            thermostat     | down wait:3000                                | home     | target=21
            thermostat     | select turn:2 select down select              | menu     | eco-target=15
            thermostat     | select turn:9 select                          | home     | boost
            soldering-iron | down turn:3 wait:2000                         | heating  | target=340
            soldering-iron | wait:300000                                   | asleep   | sleep
            soldering-iron | long:down up                                  | heating  | wake
            media-player   | select                                        | playing  | playing=false
            media-player   | turn:-2                                       | volume   | volume=60
            media-player   | up wait:1500 long:select                      | playing  | next-track
            power-meter    | select select long:select                     | totals   | charge=0
            battery-gauge  | select wait:9999                              | details  | charge=60
            air-quality    | select select                                 | air      | humidity=48
            sensor-graph   | select                                        | barometer | humidity=58
            boot-animation | wait:100                                      | starting | progress=0
            boot-animation | set:progress=100                              | ready    | progress=100
            """)
    void itWorksAsADevice(String name, String script, String screen, String valueOrEvent) {
        Playback playback = Devices.played(Designs.renderer(Templates.named(name)), script);
        List<String> seen = new ArrayList<>(playback.events());
        playback.player().state().values().forEach((value, reading) -> seen.add(value + "=" + reading.sampleText()));

        assertThat(playback.player().screen()).isEqualTo(screen);
        assertThat(seen).contains(valueOrEvent);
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
