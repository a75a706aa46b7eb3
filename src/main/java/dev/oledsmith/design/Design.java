package dev.oledsmith.design;

import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Elements;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.font.Fonts;
import dev.oledsmith.io.Words;
import dev.oledsmith.panel.PanelSetup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A whole project.
 *
 * @param schema the file's {@code $schema}, kept for text editors; empty if it has none
 */
public record Design(
        String name,
        PanelSetup panel,
        Library library,
        List<Sheet> components,
        List<Sheet> screens,
        @Nullable ExportSettings export,
        Product product,
        String schema) {

    public Design {
        components = List.copyOf(components);
        screens = List.copyOf(screens);
    }

    public static Design blank(String name, PanelSetup panel) {
        return new Design(
                name, panel, Library.EMPTY, List.of(), List.of(new Sheet("main", List.of())), null, Product.USUAL, "");
    }

    public Design withName(String other) {
        return new Design(other, panel, library, components, screens, export, product, schema);
    }

    public Design withPanel(PanelSetup other) {
        return new Design(name, other, library, components, screens, export, product, schema);
    }

    public Design withLibrary(Library other) {
        return new Design(name, panel, other, components, screens, export, product, schema);
    }

    public Design withExport(@Nullable ExportSettings other) {
        return new Design(name, panel, library, components, screens, other, product, schema);
    }

    public Design withProduct(Product other) {
        return new Design(name, panel, library, components, screens, export, other, schema);
    }

    public Design withSheets(boolean asComponents, List<Sheet> sheets) {
        return asComponents
                ? new Design(name, panel, library, sheets, screens, export, product, schema)
                : new Design(name, panel, library, components, sheets, export, product, schema);
    }

    public Design withSheet(SheetId id, Sheet sheet) {
        List<Sheet> sheets = new ArrayList<>(sheets(id.component()));
        sheets.set(id.index(), sheet);
        return withSheets(id.component(), sheets);
    }

    public Design withComponent(Sheet added) {
        return withSheets(
                true, Stream.concat(components.stream(), Stream.of(added)).toList());
    }

    public List<Sheet> sheets(boolean ofComponents) {
        return ofComponents ? components : screens;
    }

    public Sheet sheet(SheetId id) {
        return sheets(id.component()).get(id.index());
    }

    /** Lists the screens, then the components. */
    public List<SheetId> sheetIds() {
        return Stream.of(false, true)
                .flatMap(component ->
                        IntStream.range(0, sheets(component).size()).mapToObj(index -> new SheetId(component, index)))
                .toList();
    }

    /** Finds a screen by name, or the first if no name is given. */
    public Sheet screen(@Nullable String screenName) {
        return screenName == null ? screens.get(0) : Words.choose(screens, Sheet::name, "screen", screenName);
    }

    public Optional<Sheet> component(String componentName) {
        return components.stream()
                .filter(sheet -> sheet.name().equals(componentName))
                .findFirst();
    }

    /** Lists the names that an element may refer to; for fonts, the project's and then the built-in ones. */
    public List<String> names(Reference.Target target) {
        return switch (target) {
            case FONT ->
                Stream.concat(library.fonts().keySet().stream(), Fonts.builtInNames().stream())
                        .distinct()
                        .toList();
            case IMAGE -> List.copyOf(library.images().keySet());
            case VALUE -> List.copyOf(library.values().keySet());
            case COMPONENT -> components.stream().map(Sheet::name).toList();
        };
    }

    /** Returns what the project defines under a name. A built-in font needs no definition and has none. */
    public Optional<?> definition(Reference reference) {
        return switch (reference.target()) {
            case FONT -> Optional.ofNullable(library.fonts().get(reference.name()));
            case IMAGE -> Optional.ofNullable(library.images().get(reference.name()));
            case VALUE -> Optional.ofNullable(library.values().get(reference.name()));
            case COMPONENT -> component(reference.name());
        };
    }

    public boolean resolves(Reference reference) {
        return definition(reference).isPresent()
                || (reference.target() == Reference.Target.FONT
                        && Fonts.builtInNames().contains(reference.name()));
    }

    /** Returns the elements of all screens and components, and everything in their groups. */
    public Stream<Element> allElements() {
        return Stream.concat(screens.stream(), components.stream())
                .flatMap(sheet -> Elements.flattened(sheet.elements()));
    }
}
