package dev.oledsmith.design.edit;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.FontAsset;
import dev.oledsmith.design.ImageAsset;
import dev.oledsmith.design.Limits;
import dev.oledsmith.design.Screen;
import dev.oledsmith.design.ScreenId;
import dev.oledsmith.design.element.Drawable;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Elements;
import dev.oledsmith.design.element.Picture;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.design.element.Text;
import dev.oledsmith.design.value.TextTemplate;
import dev.oledsmith.font.file.Fonts;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.value.ChoiceValue;
import dev.oledsmith.value.Value;
import dev.oledsmith.value.ValueType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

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

    /** Adds a drawable that follows the last value of one of some types, or a new value of the first of them. */
    public static EditState addFollowing(EditState state, List<ValueType> types, Function<String, Drawable> drawable) {
        return state.design().library().values().entrySet().stream()
                .filter(entry -> types.contains(entry.getValue().type()))
                .reduce((earlier, later) -> later)
                .map(last -> state.adding(drawable.apply(last.getKey())))
                .orElseGet(() -> addFollowing(ValueEdits.addValue(state, types.get(0)), types, drawable));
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
        Function<Reference, String> newName = reference -> reference.equals(renamed) ? name : reference.name();
        if (renamed.target() != Reference.AssetType.VALUE) {
            return state.withDesign(renamed(design, newName));
        }
        EditState after = state.withDesign(renamed(LibraryValues.quotingOptions(design), newName));
        for (Map.Entry<String, Value> entry : after.design().library().values().entrySet()) {
            if (entry.getValue() instanceof ChoiceValue choice
                    && Uses.shownByOptions(choice).contains(renamed)) {
                after = ValueEdits.change(after, entry.getKey(), withOptionsRenamed(choice, newName));
            }
        }
        return after;
    }

    static ChoiceValue withOptionsRenamed(ChoiceValue choice, Function<Reference, String> newName) {
        UnaryOperator<String> value = name -> newName.apply(Reference.value(name));
        return new ChoiceValue(
                choice.options().stream()
                        .map(option -> new TextTemplate(option).renamed(value).source())
                        .toList(),
                choice.sample());
    }

    /** Removes a definition that nothing uses. */
    public static EditState remove(EditState state, Reference removed) {
        Design design = state.design();

        // Without its edits, a built-in font is still there. A font that only shares its name is another one.
        boolean builtIn = removed.target() == Reference.AssetType.FONT
                && Fonts.builtInNames().contains(removed.name())
                && FontEdits.asset(design, removed.name()).origin().base().equals(removed.name());
        if (!builtIn) {
            Uses.requireNone(removed.toString(), Uses.of(LibraryValues.quotingOptions(design), removed));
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

    /** Changes every screen and component. */
    static Design changingScreens(Design design, BiFunction<ScreenId, Screen, Screen> change) {
        Design changed = design;
        for (boolean components : List.of(false, true)) {
            List<Screen> screens = design.screens(components);
            changed = changed.withScreens(
                    components,
                    IntStream.range(0, screens.size())
                            .mapToObj(i -> change.apply(new ScreenId(components, i), screens.get(i)))
                            .toList());
        }
        return changed;
    }

    /** Changes every element of a screen, within groups too. */
    public static Screen changingElements(Screen screen, UnaryOperator<Element> change) {
        return screen.withElements(Elements.mapped(screen.elements(), change));
    }

    public static Design renamed(Design design, Function<Reference, String> newName) {
        List<Screen> components = design.components().stream()
                .map(screen -> screen.withReferences(newName)
                        .withName(newName.apply(new Reference(Reference.AssetType.COMPONENT, screen.name()))))
                .toList();
        return design.withLibrary(design.library().renamed(newName))
                .withControls(design.controls()
                        .withFormulas(formula -> formula.renamed(name -> newName.apply(Reference.value(name)))))
                .withScreens(true, components)
                .withScreens(
                        false,
                        design.screens().stream()
                                .map(screen -> screen.withReferences(newName))
                                .toList())
                .withIds(design.ids().renamed(newName));
    }
}
