package dev.oledsmith.export.driver;

import dev.oledsmith.design.Board;
import dev.oledsmith.export.api.ExampleSdk;
import dev.oledsmith.export.bridge.BridgeBoard;
import dev.oledsmith.export.files.OutputFile;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.io.Words;
import dev.oledsmith.panel.BusKind;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** The files that make a driver a project that builds. Each follows the design until the user edits it. */
final class BoardProjects {
    private record PlatformIoModel(String defaultBoard) {}

    /** The last of the ESP32s' pins serve for all other chips of the family. */
    private record SdkModel(CDriver driver, SdkPins pico, List<SdkPins> esp32s) {}

    private record SdkPins(BridgeBoard.BoardPins panelPins, String keyPins) {}

    private BoardProjects() {}

    static OutputFile platformIo(Board board) {
        var model = new PlatformIoModel(board == Board.OTHER ? "esp32" : Words.id(board));
        return OutputFile.example("platformio.ini", SourceText.fill("boards/platformio.ini", model));
    }

    /** The pins are the bridge's, so a panel that was wired for the live link stays as it is. */
    static List<OutputFile> around(CDriver driver, ExampleSdk sdk) {
        BusKind bus = driver.program().panel().bus();
        Function<BridgeBoard, SdkPins> pins = board ->
                new SdkPins(board.pins(), String.join(", ", board.usualKeys(bus).keys()));
        var model = new SdkModel(
                driver,
                pins.apply(BridgeBoard.RP2040),
                Stream.of(BridgeBoard.ESP32, BridgeBoard.ESP32_S3, BridgeBoard.ESP32_C3)
                        .map(pins)
                        .toList());
        BiFunction<String, String, OutputFile> file = (path, template) ->
                OutputFile.example(path, SourceText.fill("boards/" + template, model, driver.project()));
        return switch (sdk) {
            case PICO -> List.of(file.apply("CMakeLists.txt", "pico.cmake"), file.apply("main/main.c", "pico.c"));
            case ESP_IDF ->
                List.of(
                        file.apply("CMakeLists.txt", "esp_idf.cmake"),
                        file.apply("main/CMakeLists.txt", "esp_idf_component.cmake"),
                        file.apply("main/main.c", "esp_idf.c"));
        };
    }
}
