package dev.oledsmith.export.driver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.Device;
import dev.oledsmith.Project;
import dev.oledsmith.emulator.Emulator;
import dev.oledsmith.io.Words;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.testing.Compilers;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Devices;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses generated Java drivers as an application would. */
class JavaFlowTest {
    @TempDir
    static Path folder;

    @AutoClose
    private static URLClassLoader loader;

    /** Calls that the compiler checks, as they would not be through reflection. */
    private static final String APPLICATION = """
            import java.util.*;
            public class Application {
                public static List<Object> run() {
                    List<Object> seen = new ArrayList<>();
                    OvenDriver oven = new OvenDriver();
                    oven.press(OvenDriver.Key.SELECT);
                    oven.press(OvenDriver.Key.SELECT);
                    oven.turn(2);
                    Collections.addAll(seen, oven.getTarget(), oven.settingsChanged());
                    oven.press(OvenDriver.Key.SELECT);
                    Collections.addAll(seen, oven.getTarget(), oven.settingsChanged(), oven.currentScreen().name());
                    byte[] bytes = new byte[OvenDriver.SETTINGS_SIZE];
                    oven.save(bytes);
                    OvenDriver next = new OvenDriver();
                    Collections.addAll(seen, next.load(new byte[64]), next.load(bytes), next.getTarget(), next.nextEvent());

                    RecorderDriver recorder = new RecorderDriver();
                    for (double gain : new double[] {1.25, -1.25, 1e99, Double.NaN}) {
                        recorder.setGainFloat(gain);
                        seen.add(recorder.getGain());
                    }
                    recorder.setFiles(Arrays.asList("a", null, "c"));
                    recorder.key(RecorderDriver.Key.SELECT, true);
                    recorder.tick(400);
                    recorder.key(RecorderDriver.Key.SELECT, false);
                    recorder.turn(3);
                    recorder.press(RecorderDriver.Key.SELECT);
                    Collections.addAll(seen, recorder.nextEvent() == RecorderDriver.Event.PLAY, recorder.getFiles());

                    DemoDriver demo = new DemoDriver();
                    demo.setClass(7);
                    Collections.addAll(seen, demo.getClass_(), demo.settingsChanged());
                    return seen;
                }
            }
            """;

    @BeforeAll
    static void compile() throws IOException {
        Drivers.export(Devices.open(Devices.RECORDER).design(), "java-driver", folder.resolve("a"));
        Drivers.export(Devices.open(Devices.oven()).design(), "java-driver", folder.resolve("b"));
        Drivers.export(
                Designs.of("values: {class: {type: 'int', min: 0, max: 9, stored: true}},", ""),
                "java-driver",
                folder.resolve("c"));
        Path all = Files.createDirectory(folder.resolve("all"));
        for (String file : List.of("a/RecorderDriver.java", "b/OvenDriver.java", "c/DemoDriver.java")) {
            Files.move(folder.resolve(file), all.resolve(file.substring(2)));
        }
        Designs.write(all.resolve("Application.java"), APPLICATION);
        loader = Compilers.java(all);
    }

    @Test
    void anApplicationUsesKeysListsFloatsAndSettings() throws ReflectiveOperationException {
        assertThat(loader.loadClass("Application").getMethod("run").invoke(null))
                .hasToString(
                        "[180, false, 190, true, SETTINGS, false, true, 190, null, 13, -13, 120, 120, true, 2, 7, true]");
    }

    @Test
    void aDriverCarriesOnlyWhatItsDesignUses() {
        assertThat(folder.resolve("all/DemoDriver.java"))
                .content()
                .contains("class SettingsCodec")
                .doesNotContain("class Navigator", "class MenuView", "enum Key");
    }

    @Test
    void randomUseGivesWhatTheFacadeDoesOnTheGlass() throws Exception {
        Project project = Project.load(Devices.RECORDER);
        Set<String> visited = new HashSet<>();
        for (int seed = 0; seed < 4 * Integer.getInteger("oledsmith.rounds", 1); seed++) {
            var random = new Random(seed);
            var panel = new Emulator(PanelSetup.of(Panels.find("ssd1306-128x64")));
            var twins = new Twins(project.play(), loader.loadClass("RecorderDriver"), panel);
            for (int step = 0; step < 250; step++) {
                twins.useAtRandom(random);
                twins.driver.call("update");

                Device device = twins.device;
                assertThat(Layout.PAGE.pack(panel.glass()))
                        .as("seed %s, step %s", seed, step)
                        .isEqualTo(device.frame().pageBytes());
                assertThat(twins.driver.call("currentScreen")).hasToString(Words.upper(device.currentScreen()));
                assertThat(twins.driver.call("settingsChanged")).isEqualTo(device.settingsChanged());
                assertThat(twins.driver.call("getFiles")).isEqualTo((int) device.getNumber("files"));
                assertThat(Optional.ofNullable(twins.driver.call("nextEvent")).map(event -> Words.id((Enum<?>) event)))
                        .isEqualTo(device.nextEvent());
                visited.add(device.currentScreen() + device.getBoolean("left-handed"));
            }
        }
        assertThat(visited).hasSize(2 * project.screenNames().size());
    }

    /** The facade and a driver, which are given the same calls. */
    private static final class Twins {
        private final Device device;
        private final JavaDevice driver;
        private final Object[] keys;
        private byte[] saved = {};

        Twins(Device device, Class<?> type, Emulator panel) throws ReflectiveOperationException {
            this.device = device;
            driver = new JavaDevice(type);
            keys = driver.nested("Key").getEnumConstants();
            Class<?>[] bus = {driver.nested("Bus")};
            driver.call("begin", Proxy.newProxyInstance(loader, bus, (proxy, method, passed) -> {
                if (method.getName().equals("write")) {
                    panel.write((Boolean) passed[0], (byte[]) passed[1]);
                }
                return null;
            }));
        }

        void useAtRandom(Random random) {
            int key = random.nextInt(keys.length);
            int number = random.nextInt(120) - 10;
            switch (random.nextInt(22)) {
                case 0, 1 -> {
                    device.key(device.keyNames().get(key), number % 3 == 0);
                    driver.call("key", keys[key], number % 3 == 0);
                }
                case 2, 3, 4 -> {
                    device.turn(number % 7 - 3);
                    driver.call("turn", number % 7 - 3);
                }
                case 5, 6 -> {
                    long elapsed = number > 100 ? 20_000 : 10L * Math.abs(number);
                    device.tick(elapsed);
                    driver.call("tick", elapsed);
                }
                case 7 -> {
                    double volts = number < 0 ? Double.NaN : 2.5 + number / 40.0;
                    device.set("volts", volts);
                    driver.call("setVoltsFloat", volts);
                }
                case 8 -> {
                    device.set("level", number);
                    driver.call("pushLevel", number);
                }
                case 9 -> {
                    String name = List.of("Level", "Note", "Volts").get(key % 3);
                    device.clear(Words.lower(name));
                    driver.call("clear" + name);
                }
                case 10 -> {
                    device.set("note", "Lösch\r\n" + "die Karte ".repeat(key));
                    driver.call("setNote", "Lösch\r\n" + "die Karte ".repeat(key));
                }
                case 11 -> {
                    List<String> files = IntStream.range(0, key * key)
                            .mapToObj(file -> file + "É.and-much-more")
                            .toList();
                    device.set("files", files);
                    driver.call("setFiles", files);
                }
                case 12 -> {
                    byte[] pages = new byte[key == 0 ? 0 : 40];
                    random.nextBytes(pages);
                    device.fill("wave", pages);
                    driver.call("fillWave", (Object) (key == 0 ? null : pages));
                }
                case 13 -> {
                    assertThat(driver.call("load", (Object) saved)).isEqualTo(device.load(saved));
                    device.set("left-handed", key < 2);
                    driver.call("setLeftHanded", key < 2);
                }
                case 14 -> {
                    saved = device.save();
                    assertThat(driver.call("save")).isEqualTo(saved);
                }
                case 15 -> {
                    device.show("files");
                    driver.call("show", driver.constant("Screen", 2));
                }
                default -> {
                    device.press(device.keyNames().get(key));
                    driver.call("press", keys[key]);
                }
            }
        }
    }
}
