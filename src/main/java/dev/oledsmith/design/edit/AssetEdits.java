package dev.oledsmith.design.edit;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.FontAsset;
import dev.oledsmith.design.ImageAsset;
import dev.oledsmith.design.Library;
import dev.oledsmith.design.Limits;
import dev.oledsmith.design.Screen;
import dev.oledsmith.design.element.Drawable;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Elements;
import dev.oledsmith.design.element.Picture;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.design.element.Text;
import dev.oledsmith.font.file.Fonts;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.value.ValueType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Edits to what a project defines by name: fonts, images, values and components. */
public final class AssetEdits {
    private AssetEdits() {}

    /** Returns the name of an equal definition if the design has one, and otherwise a free name like the wanted one. */
    public static String nameFor(Design design, Reference wanted, Object definition) {
        List<String> names = design.names(wanted.target());
        return Words.unique(
                wanted.name(),
                "_",
                name -> names.contains(name)
                        && !design.definition(new Reference(wanted.target(), name))
                                .equals(Optional.of(definition)));
    }

    /** Adds an image, which has these pixels, and places it with its centre at a point. */
    public static EditState placeImage(
            EditState state, String wantedName, ImageAsset image, Bitmap pixels, Point centre) {
        String name = nameFor(state.design(), new Reference(Reference.AssetType.IMAGE, wantedName), image);
        return state.withLibrary(library -> library.withImage(name, image))
                .adding(Picture.of(name, centre.x() - pixels.width() / 2, centre.y() - pixels.height() / 2));
    }

    /** Adds a font to the project, and sets any selected text in it. */
    public static EditState useFont(EditState state, String name, FontAsset font) {
        return state.withLibrary(library -> library.withFont(name, font))
                .changingDrawables(drawable -> drawable instanceof Text ? drawable.with(Text.FONT, name) : drawable);
    }

    /** Adds a value of a type, as the last one. */
    public static EditState addValue(EditState state, ValueType type) {
        String name = Words.unique("value", "", state.design().library().values()::containsKey);
        return state.withLibrary(library -> library.withValue(name, type.example()));
    }

    /** Adds a drawable that follows the last value of one of some types, or a new value of the first of them. */
    public static EditState addFollowing(EditState state, List<ValueType> types, Function<String, Drawable> drawable) {
        return state.design().library().values().entrySet().stream()
                .filter(entry -> types.contains(entry.getValue().type()))
                .reduce((earlier, later) -> later)
                .map(last -> state.adding(drawable.apply(last.getKey())))
                .orElseGet(() -> addFollowing(addValue(state, types.get(0)), types, drawable));
    }

    /** Defines the values that the selection names and the project lacks, so that typing one is enough to have it. */
    public static EditState defineValuesOfSelection(EditState state) {
        Library library = state.design().library();
        for (Reference reference : Elements.references(state.selected()).toList()) {
            if (reference.target() == Reference.AssetType.VALUE
                    && !library.values().containsKey(reference.name())) {
                library = library.withValue(reference.name(), ValueType.INT.example());
            }
        }
        return state.withDesign(state.design().withLibrary(library));
    }

    /** Renames a definition and every use of it. */
    public static EditState rename(EditState state, Reference renamed, String name) {
        Design design = state.design();
        if (name.equals(renamed.name())) {
            return state;
        }
        Limits.requireName(name);
        if (design.names(renamed.target()).contains(name)) {
            throw new UserException(
                    "there is a " + new Reference(renamed.target(), name) + " already", "Choose another name.");
        }
        return state.withDesign(renamed(design, reference -> reference.equals(renamed) ? name : reference.name()));
    }

    /** Removes a definition that nothing uses. */
    public static EditState remove(EditState state, Reference removed) {
        Design design = state.design();
        long uses = uses(design).getOrDefault(removed, 0L);
        // Without its edits, a built-in font is still there.
        boolean builtIn = removed.target() == Reference.AssetType.FONT
                && Fonts.builtInNames().contains(removed.name());
        if (uses > 0 && !builtIn) {
            throw new UserException(
                    removed + " is used by " + Words.counted(uses, "element"), "Delete or change those first.");
        }
        if (removed.target() == Reference.AssetType.COMPONENT) {
            List<Screen> kept = design.components().stream()
                    .filter(screen -> !screen.name().equals(removed.name()))
                    .toList();
            Design without = design.withScreens(true, kept);
            return state.screenId().component() ? EditState.of(without) : state.withDesign(without);
        }
        return state.withLibrary(library -> library.without(removed));
    }

    /** Counts the elements, and the fonts that fall back on another, that use each name. */
    public static Map<Reference, Long> uses(Design design) {
        return Stream.concat(
                        design.allElements().map(Element::references),
                        design.library().fonts().values().stream().map(FontAsset::references))
                .flatMap(references -> references.stream().distinct())
                .collect(Collectors.groupingBy(reference -> reference, Collectors.counting()));
    }

    static Design renamed(Design design, Function<Reference, String> newName) {
        List<Screen> components = design.components().stream()
                .map(screen -> screen.withReferences(newName)
                        .withName(newName.apply(new Reference(Reference.AssetType.COMPONENT, screen.name()))))
                .toList();
        return design.withLibrary(design.library().renamed(newName))
                .withScreens(true, components)
                .withScreens(
                        false,
                        design.screens().stream()
                                .map(screen -> screen.withReferences(newName))
                                .toList());
    }
}
