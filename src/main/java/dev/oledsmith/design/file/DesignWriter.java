package dev.oledsmith.design.file;

import static dev.oledsmith.io.JsonWriter.object;
import static dev.oledsmith.io.JsonWriter.tall;

import dev.oledsmith.design.Board;
import dev.oledsmith.design.ChosenIds;
import dev.oledsmith.design.Design;
import dev.oledsmith.design.DeviceSettings;
import dev.oledsmith.design.ExportSettings;
import dev.oledsmith.design.Guide;
import dev.oledsmith.design.Screen;
import dev.oledsmith.design.Source;
import dev.oledsmith.design.element.Group;
import dev.oledsmith.design.flow.Handler;
import dev.oledsmith.design.flow.Step;
import dev.oledsmith.io.JsonWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Writes the JSON form of a design, one element a line, so that a small edit is a small diff. */
final class DesignWriter {
    private final @Nullable Path folder;

    /** Paths are written from the folder; with none, they are absolute. */
    DesignWriter(@Nullable Path folder) {
        this.folder = folder;
    }

    String write(Design design) {
        Map<String, Object> json = object(
                "$schema",
                design.schema().isEmpty() ? null : design.schema(),
                "format",
                ProjectFile.FORMAT,
                "name",
                design.name(),
                "id",
                design.ids().of(ChosenIds.IdOwner.PROJECT).orElse(null));
        json.putAll(PanelJson.write(design.panel(), folder));
        json.putAll(LanguagesJson.write(design.languages(), folder));
        json.putAll(object(
                "export",
                export(design.export()),
                "product",
                device(design.device()),
                "keys",
                design.controls().keys().isEmpty() ? null : design.controls().keys(),
                "flip",
                design.controls().flip().isEmpty()
                        ? null
                        : design.controls().flip().source(),
                "invert",
                design.controls().invert().isEmpty()
                        ? null
                        : design.controls().invert().source(),
                "fonts",
                named(
                        design,
                        ChosenIds.IdKind.FONT,
                        design.library().fonts(),
                        (name, font) -> FontJson.write(font, folder)),
                "images",
                named(
                        design,
                        ChosenIds.IdKind.IMAGE,
                        design.library().images(),
                        (name, image) -> ImageJson.write(image, folder)),
                "values",
                named(
                        design,
                        ChosenIds.IdKind.VALUE,
                        design.library().values(),
                        (name, value) -> ValueJson.write(value, design.library().settingsOf(name))),
                "components",
                screens(design.components(), ChosenIds.NONE),
                "screens",
                screens(design.screens(), design.ids())));
        return JsonWriter.write(tall(json));
    }

    private static <T> @Nullable Object named(
            Design design, ChosenIds.IdKind kind, Map<String, T> entries, BiFunction<String, T, Object> write) {
        Map<String, Object> json = new LinkedHashMap<>();
        entries.forEach((name, entry) ->
                json.put(name, IdsJson.withIds(write.apply(name, entry), new ChosenIds.IdOwner(kind, name), design)));
        return json.isEmpty() ? null : tall(json);
    }

    private static @Nullable Object device(DeviceSettings device) {
        return device.equals(DeviceSettings.USUAL)
                ? null
                : object(
                        "flashBudget",
                        device.flashBudget() == 0 ? null : device.flashBudget(),
                        "batteryMah",
                        device.batteryMah() == 0 ? null : device.batteryMah(),
                        "onPercent",
                        device.onPercent() == 100 ? null : new BigDecimal(device.onPercentText()),
                        "pixelShift",
                        device.pixelShift() ? true : null,
                        "board",
                        device.board() == Board.UNO ? null : device.board(),
                        "ignore",
                        device.ignore().isEmpty() ? null : device.ignore());
    }

    private @Nullable Object export(@Nullable ExportSettings export) {
        if (export == null) {
            return null;
        }
        Source template = export.template();
        return object(
                "target",
                export.target(),
                "folder",
                path(export.folder()),
                "package",
                export.javaPackage().isEmpty() ? null : export.javaPackage(),
                "template",
                template == null ? null : path(template));
    }

    private String path(Source source) {
        String path = source.writtenFrom(folder);
        return path.isEmpty() ? "." : path;
    }

    private static @Nullable Object screens(List<Screen> screens, ChosenIds ids) {
        return screens.isEmpty()
                ? null
                : tall(screens.stream().map(screen -> screen(screen, ids)).toList());
    }

    private static Object screen(Screen screen, ChosenIds ids) {
        return tall(object(
                "name",
                screen.name(),
                "id",
                ids.of(new ChosenIds.IdOwner(ChosenIds.IdKind.SCREEN, screen.name()))
                        .orElse(null),
                "share",
                screen.share() == 1 ? null : screen.share(),
                "guides",
                screen.guides().isEmpty() ? null : object("x", guides(screen, true), "y", guides(screen, false)),
                "ignore",
                screen.ignore().isEmpty() ? null : screen.ignore(),
                "on",
                handlers(screen.on()),
                "elements",
                Group.ELEMENTS.codec().write(screen.elements())));
    }

    private static @Nullable Object handlers(List<Handler> on) {
        Map<String, Object> json = new LinkedHashMap<>();
        on.forEach(handler -> json.put(handler.trigger().source(), Step.write(handler.steps())));
        return json.isEmpty() ? null : json.size() == 1 ? json : tall(json);
    }

    private static List<Integer> guides(Screen screen, boolean vertical) {
        return screen.guides().stream()
                .filter(guide -> guide.vertical() == vertical)
                .map(Guide::position)
                .toList();
    }
}
