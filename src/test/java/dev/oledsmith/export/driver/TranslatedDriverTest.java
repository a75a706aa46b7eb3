package dev.oledsmith.export.driver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.Design;
import dev.oledsmith.testing.Designs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TranslatedDriverTest {
    /** {@link RandomDevicesInCTest} does the same for C. */
    @Test
    void theJavaDriversGlassFollowsTheLanguage(@TempDir Path folder) throws Exception {
        List<Script> scripts = new ArrayList<>();
        for (Design design : Designs.kilns()) {
            var script = new Script(design);
            for (int screen = 0; screen < design.screens().size(); screen++) {
                script.show(screen);
                for (int language = design.languages().codes().size() - 1; language >= 0; language--) {
                    script.set("language", language)
                            .update()
                            .set("heat", 40 * language - 20)
                            .set("mode", screen)
                            .tick(700)
                            .update();
                }
            }
            scripts.add(script);
        }

        Drivers.DriverLanguage.JAVA.run(folder, scripts);

        assertThat(scripts.get(0).calls.stream().map(Script.Call::glass).distinct())
                .hasSizeGreaterThan(12);
    }
}
