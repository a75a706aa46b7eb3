package dev.oledsmith.design.file;

import static dev.oledsmith.io.JsonWriter.object;
import static dev.oledsmith.io.JsonWriter.tall;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.ExportSettings;
import dev.oledsmith.design.Guide;
import dev.oledsmith.design.Product;
import dev.oledsmith.design.Sheet;
import dev.oledsmith.design.Source;
import dev.oledsmith.design.element.Group;
import dev.oledsmith.io.JsonWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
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
                design.name());
        json.putAll(PanelJson.write(design.panel(), folder));
        json.putAll(object(
                "export",
                export(design.export()),
                "product",
                product(design.product()),
                "fonts",
                named(design.library().fonts(), font -> FontJson.write(font, folder)),
                "images",
                named(design.library().images(), image -> ImageJson.write(image, folder)),
                "values",
                named(design.library().values(), ValueJson::write),
                "components",
                sheets(design.components()),
                "screens",
                sheets(design.screens())));
        return JsonWriter.write(tall(json));
    }

    private static <T> @Nullable Object named(Map<String, T> entries, Function<T, Object> write) {
        Map<String, Object> json = new LinkedHashMap<>();
        entries.forEach((name, entry) -> json.put(name, write.apply(entry)));
        return json.isEmpty() ? null : tall(json);
    }

    private static @Nullable Object product(Product product) {
        return product.equals(Product.USUAL)
                ? null
                : object(
                        "flashBudget", product.flashBudget() == 0 ? null : product.flashBudget(),
                        "batteryMah", product.batteryMah() == 0 ? null : product.batteryMah(),
                        "onPercent", product.onPercent() == 100 ? null : new BigDecimal(product.onPercentText()),
                        "pixelShift", product.pixelShift() ? true : null);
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

    private static @Nullable Object sheets(List<Sheet> sheets) {
        return sheets.isEmpty()
                ? null
                : tall(sheets.stream().map(DesignWriter::sheet).toList());
    }

    private static Object sheet(Sheet sheet) {
        return tall(object(
                "name",
                sheet.name(),
                "share",
                sheet.share() == 1 ? null : sheet.share(),
                "guides",
                sheet.guides().isEmpty() ? null : object("x", guides(sheet, true), "y", guides(sheet, false)),
                "elements",
                Group.ELEMENTS.codec().write(sheet.elements())));
    }

    private static List<Integer> guides(Sheet sheet, boolean vertical) {
        return sheet.guides().stream()
                .filter(guide -> guide.vertical() == vertical)
                .map(Guide::position)
                .toList();
    }
}
