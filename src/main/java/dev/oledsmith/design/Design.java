package dev.oledsmith.design;

import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Elements;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.design.flow.Controls;
import dev.oledsmith.design.value.Formula;
import dev.oledsmith.font.file.Fonts;
import dev.oledsmith.io.Words;
import dev.oledsmith.panel.PanelSetup;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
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
        List<Screen> components,
        List<Screen> screens,
        @Nullable ExportSettings export,
        DeviceSettings device,
        Controls controls,
        Languages languages,
        String schema,
        ChosenIds ids) {

    public Design {
        components = List.copyOf(components);
        screens = List.copyOf(screens);
        ids = ids.within(library, screens);
    }

    public static Design blank(String name, PanelSetup panel) {
        return new Design(
                name,
                panel,
                Library.EMPTY,
                List.of(),
                List.of(new Screen("main", List.of())),
                null,
                DeviceSettings.USUAL,
                Controls.USUAL,
                Languages.NONE,
                "",
                ChosenIds.NONE);
    }

    public Design withName(String other) {
        return new Design(other, panel, library, components, screens, export, device, controls, languages, schema, ids);
    }

    public Design withPanel(PanelSetup other) {
        return new Design(name, other, library, components, screens, export, device, controls, languages, schema, ids);
    }

    public Design withLibrary(Library other) {
        return new Design(name, panel, other, components, screens, export, device, controls, languages, schema, ids);
    }

    public Design withExport(@Nullable ExportSettings other) {
        return new Design(name, panel, library, components, screens, other, device, controls, languages, schema, ids);
    }

    public Design withDevice(DeviceSettings other) {
        return new Design(name, panel, library, components, screens, export, other, controls, languages, schema, ids);
    }

    public Design withIds(ChosenIds other) {
        return new Design(
                name, panel, library, components, screens, export, device, controls, languages, schema, other);
    }

    public Design withControls(Controls other) {
        return new Design(name, panel, library, components, screens, export, device, other, languages, schema, ids);
    }

    /** Use {@link Languages#appliedTo}, which keeps the language value in step. */
    Design withLanguages(Languages other) {
        return new Design(name, panel, library, components, screens, export, device, controls, other, schema, ids);
    }

    /** Returns it with each expression in it changed. */
    public Design withFormulas(UnaryOperator<Formula> change) {
        return withControls(controls.withFormulas(change))
                .withScreens(
                        true,
                        components.stream()
                                .map(screen -> screen.withFormulas(change))
                                .toList())
                .withScreens(
                        false,
                        screens.stream()
                                .map(screen -> screen.withFormulas(change))
                                .toList());
    }

    public Design withScreens(boolean asComponents, List<Screen> changed) {
        return asComponents
                ? new Design(name, panel, library, changed, screens, export, device, controls, languages, schema, ids)
                : new Design(
                        name, panel, library, components, changed, export, device, controls, languages, schema, ids);
    }

    public Design withScreen(ScreenId id, Screen screen) {
        List<Screen> changed = new ArrayList<>(screens(id.component()));
        changed.set(id.index(), screen);
        return withScreens(id.component(), changed);
    }

    public Design withComponent(Screen added) {
        return withScreens(
                true, Stream.concat(components.stream(), Stream.of(added)).toList());
    }

    public List<Screen> screens(boolean ofComponents) {
        return ofComponents ? components : screens;
    }

    public Screen screen(ScreenId id) {
        return screens(id.component()).get(id.index());
    }

    /** Lists the screens, then the components. */
    public List<ScreenId> screenIds() {
        return Stream.of(false, true)
                .flatMap(component ->
                        IntStream.range(0, screens(component).size()).mapToObj(index -> new ScreenId(component, index)))
                .toList();
    }

    /** Finds a screen by name, or the first if no name is given. */
    public Screen screen(@Nullable String screenName) {
        return screenName == null ? screens.get(0) : Words.choose(screens, Screen::name, "screen", screenName);
    }

    public Optional<Screen> component(String componentName) {
        return components.stream()
                .filter(screen -> screen.name().equals(componentName))
                .findFirst();
    }

    /** Lists the names that an element may refer to; for fonts, the project's and then the built-in ones. */
    public List<String> names(Reference.AssetType target) {
        return switch (target) {
            case FONT ->
                Stream.concat(library.fonts().keySet().stream(), Fonts.builtInNames().stream())
                        .distinct()
                        .toList();
            case IMAGE -> List.copyOf(library.images().keySet());
            case VALUE -> List.copyOf(library.values().keySet());
            case COMPONENT -> components.stream().map(Screen::name).toList();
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
                || (reference.target() == Reference.AssetType.FONT
                        && Fonts.builtInNames().contains(reference.name()));
    }

    /** Lists the files that it is made from: fonts, pictures, translations and the panel's profile. */
    public List<Path> files() {
        return Stream.concat(
                        Stream.concat(library.sources().stream(), languages.files().stream())
                                .map(Source::file),
                        Stream.ofNullable(panel.profile().file()))
                .toList();
    }

    /** Returns the elements of all screens and components, and everything in their groups. */
    public Stream<Element> allElements() {
        return Stream.concat(screens.stream(), components.stream())
                .flatMap(screen -> Elements.flattened(screen.elements()));
    }
}
