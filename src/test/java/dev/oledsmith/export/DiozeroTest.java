package dev.oledsmith.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.diozero.api.I2CDeviceInterface;
import com.diozero.devices.oled.MonochromeSsdOled;
import com.diozero.devices.oled.SSD1306;
import com.diozero.devices.oled.SsdOledCommunicationChannel;
import dev.oledsmith.design.Design;
import dev.oledsmith.design.Screen;
import dev.oledsmith.emulator.Emulator;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Rotation;
import dev.oledsmith.testing.Compilers;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.RandomDesigns;
import java.io.ByteArrayOutputStream;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Java export, drawn by diozero's own driver on the emulator. */
class DiozeroTest {
    private static final String PROGRAM = """
            public class Show implements java.util.function.BiConsumer<com.diozero.devices.oled.SSD1306, Boolean> {
                public void accept(com.diozero.devices.oled.SSD1306 oled, Boolean asImage) {
                    Demo.Screen screen = Demo.Screen.values()[asImage ? 0 : 1];
                    if (asImage) {
                        oled.display(screen.toImage());
                        return;
                    }
                    for (int y = 0; y < screen.height(); y++) for (int x = 0; x < screen.width(); x++) oled.setPixel(x, y, screen.isLit(x, y));
                    oled.show();
                }
            }
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"ssd1306-128x64, TALL, 0", "ssd1306-128x64, TALL, 90", "sog12832b1, SHORT, 180"})
    @SuppressWarnings("unchecked")
    void theScreensReachTheGlass(String panelId, MonochromeSsdOled.Height height, int degrees) throws Exception {
        PanelSetup panel = PanelSetup.of(Panels.find(panelId)).withRotation(Rotation.ofDegrees(degrees));
        Design design = RandomDesigns.design(new Random(11), panel, 2);
        Corpus.export(design, "java", folder);
        Designs.write(folder.resolve("Show.java"), PROGRAM);
        var emulator = new Emulator(panel);
        var oled = new SSD1306(new SsdOledCommunicationChannel.I2cCommunicationChannel(wiredTo(emulator)), height);

        try (var loader = Compilers.java(folder)) {
            var show = (BiConsumer<SSD1306, Boolean>)
                    loader.loadClass("Show").getConstructor().newInstance();
            for (Screen screen : design.screens()) {
                Bitmap expected = panel.onGlass(Designs.renderer(design).render(screen));
                show.accept(oled, screen.equals(design.screens().get(0)));
                assertThat(expected.litCount()).isPositive();
                assertThat(emulator.glass()).isEqualTo(expected);
            }
        }
    }

    private static I2CDeviceInterface wiredTo(Emulator emulator) {
        return (I2CDeviceInterface) Proxy.newProxyInstance(
                DiozeroTest.class.getClassLoader(),
                new Class<?>[] {I2CDeviceInterface.class},
                (device, method, arguments) -> {
                    assertThat(method.getName()).startsWith("write");
                    var transfer = new ByteArrayOutputStream();
                    transfer.write(0x78);
                    for (Object argument : arguments) {
                        transfer.writeBytes(
                                argument instanceof byte[] bytes
                                        ? bytes
                                        : new byte[] {((Number) argument).byteValue()});
                    }
                    assertThat(emulator.transferI2c(transfer.toByteArray())).isTrue();
                    return null;
                });
    }
}
