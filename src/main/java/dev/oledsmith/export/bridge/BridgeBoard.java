package dev.oledsmith.export.bridge;

import dev.oledsmith.panel.BusKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The boards that the bridge knows, with the pins that it uses on each unless it is told otherwise. */
public enum BridgeBoard {
    UNO("Uno or Nano", "ARDUINO_ARCH_AVR", "", new BusPins("A4", "A5", "13", "11", "12"), 10, 9, 8),
    LEONARDO("Leonardo", "ARDUINO_ARCH_AVR", "", new BusPins("2", "3", "ICSP 3", "ICSP 4", "ICSP 1"), 10, 9, 8),
    MEGA("Mega", "ARDUINO_ARCH_AVR", "", new BusPins("20", "21", "52", "51", "50"), 10, 9, 8),
    ESP32("ESP32", "CONFIG_IDF_TARGET_ESP32", "ESP32", new BusPins("21", "22", "18", "23", "19"), 5, 27, 26),
    ESP32_C3("ESP32-C3", "CONFIG_IDF_TARGET_ESP32C3", "ESP32C3.*", new BusPins("8", "9", "4", "6", "5"), 7, 10, 3),
    ESP32_S3("ESP32-S3", "CONFIG_IDF_TARGET_ESP32S3", "ESP32S3.*", new BusPins("8", "9", "12", "11", "13"), 10, 14, 21),
    /** SPI borrows the I2C pins, as the other free ones decide how the chip boots. */
    ESP8266("ESP8266", "ARDUINO_ARCH_ESP8266", "ESP8266", new BusPins("4", "5", "14", "13", "12"), 5, 4, 2),
    /** The RP2350 has the same core and the same pins. */
    RP2040(
            "Pico or Pico 2",
            "ARDUINO_ARCH_RP2040",
            "RP2040|RP2350.*",
            new BusPins("4", "5", "18", "19", "16"),
            17,
            20,
            21);

    private final String title;
    private final String macro;
    private final String chip;

    @SuppressWarnings("ImmutableEnumChecker")
    private final BusPins buses;

    private final int chipSelect;
    private final int dataCommand;
    private final int reset;

    /** The pins that the board's Arduino core gives its buses. */
    public record BusPins(String sda, String scl, String sck, String mosi, String miso) {}

    /** What the templates of the pin files see. */
    public record BoardPins(String macro, String chip, BusPins buses, int cs, int dc, int reset) {}

    /** One wire, by the names at its two ends. */
    public record Wire(String panelPin, String boardPin) {}

    /** The macro is the one that the board's Arduino core defines, and the chip is a pattern for its name under MicroPython. */
    BridgeBoard(String title, String macro, String chip, BusPins buses, int chipSelect, int dataCommand, int reset) {
        this.title = title;
        this.macro = macro;
        this.chip = chip;
        this.buses = buses;
        this.chipSelect = chipSelect;
        this.dataCommand = dataCommand;
        this.reset = reset;
    }

    public String title() {
        return title;
    }

    public boolean runsMicroPython() {
        return !chip.isEmpty();
    }

    public boolean hasFiveVoltLogic() {
        return macro.equals(UNO.macro);
    }

    public List<Wire> wires(BusKind bus) {
        List<Wire> wires =
                new ArrayList<>(List.of(new Wire("GND (VSS)", "GND"), new Wire("VDD (a module's VCC)", "3.3 V")));
        if (bus == BusKind.I2C) {
            wires.addAll(List.of(wire("SDA", buses.sda()), wire("SCL", buses.scl())));
        } else {
            wires.addAll(List.of(
                    wire("SCK (D0)", buses.sck()),
                    wire("MOSI (D1)", buses.mosi()),
                    wire("CS", chipSelect),
                    wire("D/C", dataCommand)));
        }
        wires.add(wire("RES, if it has one", reset));
        return wires;
    }

    /** Returns pins for four keys and an encoder, as far as the board has free ones. The example sketches have the same. */
    public BridgeKeys usualKeys(BusKind bus) {
        String words = switch (this) {
            case UNO, MEGA, ESP32_S3 -> "4 5 6 7 2 3";
            case LEONARDO -> "4 5 6 7 A0 A1";
            case ESP32 -> "32 33 25 4 16 17";
            case ESP32_C3 -> bus == BusKind.I2C ? "0 1 2 5" : "0 1 2";
            case ESP8266 -> bus == BusKind.I2C ? "12 13 14 0" : "0";
            case RP2040 -> "10 11 12 13 8 9";
        };
        List<String> pins = List.of(words.split(" "));
        int keys = Math.min(4, pins.size());
        return new BridgeKeys(pins.subList(0, keys), pins.subList(keys, pins.size()), BridgeKeys.USUAL_ENCODER_STEPS);
    }

    /** Returns the buses whose pins the keys leave free. */
    public Set<BusKind> busesBeside(BridgeKeys keys) {
        return Stream.of(BusKind.values())
                .filter(bus -> Collections.disjoint(takenPins(Set.of(bus)), keys.pins()))
                .collect(Collectors.toSet());
    }

    /** Returns the pins that the buses, the panel's reset, the serial line and the flash have. */
    Set<String> takenPins(Set<BusKind> used) {
        Stream<Object> i2c = used.contains(BusKind.I2C) ? Stream.of(buses.sda(), buses.scl()) : Stream.empty();
        Stream<Object> spi = used.contains(BusKind.SPI)
                ? Stream.of(buses.sck(), buses.mosi(), buses.miso(), chipSelect, dataCommand)
                : Stream.empty();
        Stream<Object> own = switch (this) {
            case UNO, MEGA -> Stream.of(reset, 0, 1);
            case ESP32, ESP8266 -> Stream.of(reset, 1, 3, 6, 7, 8, 9, 10, 11);
            case ESP32_C3 -> Stream.of(reset, 12, 13, 14, 15, 16, 17);
            case ESP32_S3 -> Stream.of(reset, 19, 20, 26, 27, 28, 29, 30, 31, 32, 43, 44);
            case LEONARDO, RP2040 -> Stream.of(reset);
        };
        return Stream.of(i2c, spi, own)
                .flatMap(pins -> pins)
                .map(String::valueOf)
                .collect(Collectors.toSet());
    }

    public BoardPins pins() {
        return new BoardPins(macro, chip, buses, chipSelect, dataCommand, reset);
    }

    private Wire wire(String panelPin, Object pin) {
        return new Wire(panelPin, (hasFiveVoltLogic() ? "" : "GPIO ") + pin);
    }
}
