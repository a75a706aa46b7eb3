package dev.oledsmith.benchmark;

import dev.oledsmith.link.session.SimulatedLink;
import dev.oledsmith.panel.BusKind;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.testing.Pictures;
import dev.oledsmith.testing.SimulatedUno;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/** The live link on a simulated Uno. All times are simulated, with 4 ms added to each round trip. */
public final class BridgeBenchmark {
    private static final int FRAMES = 100;
    private static final int DIGITS = 100;
    private static final PanelSetup I2C = PanelSetup.of(Panels.find("ssd1306-128x64"));

    private BridgeBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path bridge = SimulatedUno.bridge();
        Path throughWire = SimulatedUno.bridge("BRIDGE_USE_WIRE");
        Path stock = SimulatedUno.bridge("BRIDGE_USE_SERIAL", "BRIDGE_USE_WIRE");
        noise("I2C at 400 kHz, 1 Mbaud", bridge, I2C, 1_000_000);
        noise("the same through Arduino's Wire", throughWire, I2C, 1_000_000);
        noise("SPI at 8 MHz, 1 Mbaud", bridge, I2C.withBus(BusKind.SPI), 1_000_000);
        noise(
                "SPI at 4 MHz to an SH1106, 1 Mbaud",
                bridge,
                PanelSetup.of(Panels.find("oed130-12864yb001-c16")),
                1_000_000);
        noise("I2C, 115200 baud", bridge, I2C, 115_200);
        noise("the same through Wire and Serial, a request at a time", stock, I2C, 115_200);
        digits(bridge, 1_000_000);
        digits(bridge, 115_200);
        noise("I2C at 400 kHz, 1 Mbaud, with keys", SimulatedUno.bridgeWithKeys(), I2C, 1_000_000);
        keys();
        size("Sketch", bridge);
        size("The same with three keys and an encoder", SimulatedUno.bridgeWithKeys());
        size("The same through Wire and Serial", stock);
    }

    private static void noise(String how, Path firmware, PanelSetup setup, int baud) throws IOException {
        var random = new Random(1);
        try (var link = new SimulatedLink(firmware, setup, baud)) {
            link.show(Pictures.noise(setup.canvas(), random));
            double rate = link.framesPerSecond(Stream.generate(() -> Pictures.noise(setup.canvas(), random))
                    .limit(FRAMES)
                    .toList());
            Report.row(
                    "Frames of noise, " + how,
                    String.format(
                            Locale.ROOT,
                            "%.1f a second, %d sent again",
                            rate,
                            link.traffic().retries()));
        }
    }

    /** The digit is 10 by 20 pixels. Changes come at random moments, so some wait behind a refresh. */
    private static void digits(Path firmware, int baud) throws IOException {
        var random = new Random(2);
        Bitmap background = Pictures.noise(I2C.canvas(), random);
        var digit = new Box(52, 20, 10, 20);
        List<Double> milliseconds = new ArrayList<>();
        try (var link = new SimulatedLink(firmware, I2C, baud)) {
            link.show(background);
            for (int i = 0; i < DIGITS; i++) {
                link.run(Duration.ofNanos(random.nextInt(30_000_000, 230_000_000)));
                Bitmap frame = Bitmap.of(
                        128, 64, (x, y) -> digit.contains(x, y) ? random.nextBoolean() : background.isLit(x, y));
                milliseconds.add(link.show(frame).toNanos() / 1e6);
            }
        }
        Report.row("One digit on the glass, I2C, " + baud + " baud", spread(milliseconds));
    }

    private static void keys() throws IOException {
        var random = new Random(4);
        List<Double> milliseconds = new ArrayList<>();
        try (var link = new SimulatedLink(SimulatedUno.bridgeWithKeys(), I2C, 1_000_000)) {
            link.show(Pictures.noise(I2C.canvas(), random));
            for (int i = 0; i < DIGITS; i++) {
                Duration delay = Duration.ofNanos(random.nextInt(30_000_000, 230_000_000));
                milliseconds.add(link.timeKey(4, i % 2 == 0, delay).toNanos() / 1e6);
            }
        }
        Report.row("From a key's contact to the listener", spread(milliseconds));
    }

    private static String spread(List<Double> milliseconds) {
        return String.format(
                Locale.ROOT,
                "median %.1f ms, slowest %.1f ms",
                Report.percentile(milliseconds, 50),
                Report.percentile(milliseconds, 100));
    }

    private static void size(String what, Path firmware) throws IOException {
        SimulatedUno.Size size = SimulatedUno.size(firmware);
        var random = new Random(3);
        try (var link = new SimulatedLink(firmware, I2C, 1_000_000)) {
            link.framesPerSecond(Stream.generate(() -> Pictures.noise(I2C.canvas(), random))
                    .limit(FRAMES)
                    .toList());
            Report.row(
                    what,
                    String.format(
                            Locale.ROOT,
                            "%,d B of flash, %d B of RAM and %d B of stack",
                            size.flash(),
                            size.ram(),
                            link.stackBytes()));
        }
    }
}
