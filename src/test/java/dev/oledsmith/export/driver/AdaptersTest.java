package dev.oledsmith.export.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.Design;
import dev.oledsmith.emulator.Emulator;
import dev.oledsmith.emulator.Trace;
import dev.oledsmith.testing.Compilers;
import dev.oledsmith.testing.Designs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The buses for other platforms, against stand-ins for their SDKs. */
class AdaptersTest {
    private static final Design DESIGN = Designs.of("{type: 'text', x: 3, y: 20, text: 'Through the adapter'}")
            .withName("boiler");
    private static final List<String> SDK_HEADERS = List.of(
            "hardware/gpio.h",
            "hardware/i2c.h",
            "hardware/spi.h",
            "pico/time.h",
            "freertos/FreeRTOS.h",
            "freertos/task.h",
            "driver/gpio.h",
            "driver/i2c_master.h",
            "driver/spi_master.h");

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            linux   | oledsmith_linux_i2c | {3, address}
            pico    | oledsmith_pico_i2c  | {NULL, address}
            pico    | oledsmith_pico_spi  | {NULL, 9, 10}
            stm32   | oledsmith_stm32_i2c | {NULL, address}
            stm32   | oledsmith_stm32_spi | {NULL, NULL, 9, NULL, 10}
            esp_idf | oledsmith_esp_i2c   | address
            esp_idf | oledsmith_esp_spi   | {NULL, 9}
            """)
    void aCAdapterCarriesThePictureWaitsAndReportsSilence(String header, String type, String port) throws IOException {
        Drivers.export(DESIGN, "c-driver", folder);
        SDK_HEADERS.forEach(name -> Designs.write(folder.resolve(name), ""));
        Files.writeString(folder.resolve("main.c"), """
                #include "boiler.c"
                #include "stand_in_sdks.h"
                #include "oledsmith_%s.h"
                static bool shows(uint8_t address) {
                    %s port = %s;
                    oledsmith_bus bus = %s_bus(&port);
                    boiler_ui ui;
                    return boiler_begin(&ui, &bus) && boiler_show(&ui, BOILER_SCREEN_MAIN);
                }
                int main(void) {
                    return shows(0x3C) && waited_ms >= 100 && shows(0x3D) == %s ? 0 : 1;
                }
                """.formatted(
                        header, port.startsWith("{") ? type : "unsigned", port, type, type.endsWith("spi")));
        byte[] trace = Compilers.runC(
                folder,
                Compilers.C99,
                "-Wno-unused-parameter",
                "-I",
                Path.of("src/test/firmware").toAbsolutePath());

        var panel = new Emulator(DESIGN.panel());
        new Trace(new String(trace, UTF_8), type).play(panel);

        assertThat(panel.glass()).isEqualTo(Designs.frame(DESIGN));
    }

    @ParameterizedTest
    @ValueSource(classes = {com.diozero.api.I2CDeviceInterface.class, com.pi4j.io.i2c.I2C.class})
    void theManualsJavaBusCarriesThePicture(Class<?> deviceType) throws Exception {
        Matcher example = Pattern.compile("(?ms)^static ThermostatDriver.Bus bus\\(" + deviceType.getName() + ".*?^}")
                .matcher(Files.readString(Path.of("docs/firmware/drivers.md")));
        assertThat(example.find()).isTrue();
        Drivers.export(DESIGN.withName("thermostat"), "java-driver", folder);
        Designs.write(folder.resolve("Example.java"), """
                public class Example {
                    %s
                    public static void show(%s device) throws java.io.IOException {
                        ThermostatDriver ui = new ThermostatDriver();
                        ui.begin(bus(device));
                        ui.show(ThermostatDriver.Screen.MAIN);
                    }
                }
                """.formatted(example.group(), deviceType.getName()));
        var panel = new Emulator(DESIGN.panel());
        Object device = java.lang.reflect.Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {deviceType}, (proxy, method, passed) -> {
                    var transfer = new ByteArrayOutputStream();
                    transfer.write(0x78);
                    if (method.getName().equals("writeRegister")) {
                        transfer.write((Integer) passed[0]);
                        transfer.write((byte[]) passed[1], (Integer) passed[2], (Integer) passed[3]);
                    } else {
                        transfer.writeBytes((byte[]) passed[0]);
                    }
                    return panel.transferI2c(transfer.toByteArray()) ? 0 : -1;
                });

        try (URLClassLoader loader = Compilers.java(folder)) {
            loader.loadClass("Example").getMethod("show", deviceType).invoke(null, device);
        }

        assertThat(panel.glass()).isEqualTo(Designs.frame(DESIGN));
    }
}
