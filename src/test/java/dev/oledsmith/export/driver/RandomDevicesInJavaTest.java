package dev.oledsmith.export.driver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.Design;
import dev.oledsmith.export.source.JavaNames;
import dev.oledsmith.io.Words;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.pixel.Rotation;
import dev.oledsmith.render.Playback;
import dev.oledsmith.runtime.Player;
import dev.oledsmith.testing.Compilers;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.RandomDevices;
import dev.oledsmith.value.FlagValue;
import dev.oledsmith.value.ListValue;
import dev.oledsmith.value.Scalar;
import dev.oledsmith.value.SeriesValue;
import dev.oledsmith.value.Value;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random devices in generated Java, beside play mode. */
class RandomDevicesInJavaTest {
    private static final List<String> PANELS = List.of("ssd1306-128x64", "gdoa0069w", "sh1107-64x128");
    private static final int CALLS = 160;

    @Test
    void screensValuesEventsSettingsAndPixelsAreThoseOfPlayMode(@TempDir Path folder) throws Exception {
        List<Design> designs = new ArrayList<>();
        for (int seed = 0; seed < 6 * Integer.getInteger("oledsmith.rounds", 1); seed++) {
            PanelSetup panel = PanelSetup.of(Panels.find(PANELS.get(seed % PANELS.size())))
                    .withRotation(Rotation.ofDegrees(90 * (seed % 4)));
            designs.add(
                    RandomDevices.design(new Random(seed * 104_729L + 3), panel).withName("device" + seed));
            Drivers.export(designs.get(seed), "java-driver", folder);
        }
        try (URLClassLoader loader = Compilers.java(folder)) {
            for (Design design : designs) {
                var driver = new JavaDevice(loader.loadClass(JavaNames.className(design.name()) + "Driver"));
                var playback = new Playback(Designs.renderer(design));
                Player player = playback.player();
                int step = 0;
                for (RandomDevices.DeviceCall call : RandomDevices.script(new Random(7), player.program(), CALLS)) {
                    call.on(player);
                    make(call, driver);
                    assertAlike(driver, playback, design.name() + ", call " + step++ + ": " + call);
                }
            }
        }
    }

    private static void assertAlike(JavaDevice driver, Playback playback, String place) {
        Player player = playback.player();
        byte[] expected = player.program().panel().pageArray(playback.frame());
        byte[] pages = new byte[expected.length];
        driver.call("render", driver.call("currentScreen"), 0, 200, pages);

        assertThat(driver.call("currentScreen")).as(place).isEqualTo(driver.constant("Screen", player.screenIndex()));
        assertThat(pages).as(place).isEqualTo(expected);
        assertThat(driver.call("settingsChanged")).as(place).isEqualTo(player.settingsChanged());
        assertThat(driver.call("save")).as(place).isEqualTo(player.save());
        assertThat(Optional.ofNullable(driver.call("nextEvent")).map(event -> Words.id((Enum<?>) event)))
                .as(place)
                .isEqualTo(player.nextEvent());
        player.state().values().forEach((name, value) -> {
            if (!(value instanceof SeriesValue)) {
                assertThat(driver.call("get" + Words.capitalised(name)))
                        .as(place)
                        .isEqualTo(argument(value));
            }
        });
    }

    private static void make(RandomDevices.DeviceCall call, JavaDevice driver) {
        if (call instanceof RandomDevices.KeyCall key) {
            driver.call("key", driver.constant("Key", key.key()), key.isDown());
        } else if (call instanceof RandomDevices.TurnCall turn) {
            driver.call("turn", turn.detents());
        } else if (call instanceof RandomDevices.TickCall tick) {
            driver.call("tick", tick.milliseconds());
        } else if (call instanceof RandomDevices.ShowCall show) {
            driver.call("showAsync", driver.constant("Screen", show.screen()));
        } else if (call instanceof RandomDevices.ClearCall clear) {
            driver.call("clear" + Words.capitalised(clear.name()));
        } else if (call instanceof RandomDevices.FillCall fill) {
            driver.call("fill" + Words.capitalised(fill.region()), (Object) Layout.PAGE.pack(fill.pixels()));
        } else if (call instanceof RandomDevices.SetCall set) {
            driver.call(
                    (set.reading() instanceof SeriesValue ? "push" : "set") + Words.capitalised(set.name()),
                    set.reading() instanceof ListValue list ? list.samples() : argument(set.reading()));
        }
    }

    private static Object argument(Value value) {
        if (value instanceof FlagValue flag) {
            return flag.on();
        }
        return value instanceof Scalar scalar ? (Object) scalar.sample() : value.sampleText();
    }
}
