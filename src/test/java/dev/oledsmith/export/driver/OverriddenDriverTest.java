package dev.oledsmith.export.driver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.Design;
import dev.oledsmith.testing.Designs;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OverriddenDriverTest {
    private static final String KEYS = """
            values: {inside: {type: 'int', min: 0, max: 99, sample: 10}, outside: {type: 'int', min: 0, max: 99, sample: 20}},
            images: {house: {rows: ['.#.', '###']}, tree: {rows: ['###', '.#.']}},
            components: [{name: 'row', elements: [
              {type: 'text', name: 'label', x: 0, y: 0, text: 'In {inside}'},
              {type: 'image', x: 60, y: 0, image: 'house', when: 'inside > 50'},
              {type: 'bar', x: 70, y: 0, width: 50, height: 6, value: 'inside'}]}],
            """;

    @ParameterizedTest
    @EnumSource
    void twoInstancesFollowDifferentValues(Drivers.DriverLanguage language, @TempDir Path folder) throws Exception {
        Design design = Designs.of(KEYS, """
                {type: 'component', x: 0, y: 0, component: 'row'},
                {type: 'component', x: 0, y: 32, component: 'row',
                 texts: {label: 'Out {inside}'}, images: {house: 'tree'}, values: {inside: 'outside'}}
                """);
        Script script = new Script(design)
                .show(0)
                .set("inside", 99)
                .update()
                .set("outside", 77)
                .update()
                .set("inside", 3)
                .update();
        language.run(folder, List.of(script));
        // The run held the glass to the script's frames, and this holds the last to a screen without components.
        assertThat(script.calls.get(script.calls.size() - 1).glass()).isEqualTo(Designs.frame(Designs.of(KEYS, """
                {type: 'text', x: 0, y: 0, text: 'In 3'}, {type: 'rect', x: 70, y: 0, width: 1, height: 6, fill: true},
                {type: 'text', x: 0, y: 32, text: 'Out 77'}, {type: 'image', x: 60, y: 32, image: 'tree'},
                {type: 'rect', x: 70, y: 32, width: 38, height: 6, fill: true}
                """)));
    }
}
