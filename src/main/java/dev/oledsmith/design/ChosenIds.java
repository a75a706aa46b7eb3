package dev.oledsmith.design;

import dev.oledsmith.design.element.Reference;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.value.ChoiceValue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * The {@code id} keys of a project: identifiers for generated source, in place of those made from names. Screens, fonts,
 * images and values keep theirs when they are renamed.
 */
public record ChosenIds(Map<IdOwner, String> ids) {
    public static final ChosenIds NONE = new ChosenIds(Map.of());
    private static final Pattern ID = Pattern.compile("(?=.{1,48}$)[a-z0-9]+(_[a-z0-9]+)*");

    public enum IdKind {
        PROJECT,
        SCREEN,
        FONT,
        IMAGE,
        VALUE,
        OPTION
    }

    /** What has an id. {@code name} is empty for the project, and for an option it is its value's. */
    public record IdOwner(IdKind kind, String name, String option) {
        public static final IdOwner PROJECT = new IdOwner(IdKind.PROJECT, "");

        public IdOwner(IdKind kind, String name) {
            this(kind, name, "");
        }

        public static IdOwner option(String value, String option) {
            return new IdOwner(IdKind.OPTION, value, option);
        }

        private boolean isSiblingOf(IdOwner other) {
            return kind == other.kind && (kind != IdKind.OPTION || name.equals(other.name));
        }

        private boolean existsIn(Library library, List<Screen> screens) {
            return switch (kind) {
                case PROJECT -> true;
                case SCREEN -> screens.stream().anyMatch(screen -> screen.name().equals(name));
                case FONT -> library.fonts().containsKey(name);
                case IMAGE -> library.images().containsKey(name);
                case VALUE -> library.values().containsKey(name);
                case OPTION ->
                    library.values().get(name) instanceof ChoiceValue choice
                            && choice.options().contains(option);
            };
        }

        @Override
        public String toString() {
            return switch (kind) {
                case PROJECT -> "the project";
                case OPTION -> "option " + Words.quoted(option) + " of " + Words.quoted(name);
                default -> Words.id(kind) + " " + Words.quoted(name);
            };
        }
    }

    public ChosenIds {
        ids = Map.copyOf(ids);
    }

    public Optional<String> of(IdOwner owner) {
        return Optional.ofNullable(ids.get(owner));
    }

    /** Sets an id, or removes it if {@code id} is empty. */
    public ChosenIds with(IdOwner owner, String id) {
        Map<IdOwner, String> changed = new HashMap<>(ids);
        changed.remove(owner);
        if (!id.isEmpty()) {
            requireUsable(owner, id, changed);
            changed.put(owner, id);
        }
        return new ChosenIds(changed);
    }

    /** Moves ids to their owners' new names. */
    public ChosenIds moved(UnaryOperator<IdOwner> newOwner) {
        Map<IdOwner, String> moved = new HashMap<>();
        ids.forEach((owner, id) -> moved.put(newOwner.apply(owner), id));
        return new ChosenIds(moved);
    }

    public ChosenIds renamed(Function<Reference, String> newName) {
        return moved(owner -> {
            String name = switch (owner.kind()) {
                case PROJECT, SCREEN -> owner.name();
                case FONT -> newName.apply(new Reference(Reference.AssetType.FONT, owner.name()));
                case IMAGE -> newName.apply(new Reference(Reference.AssetType.IMAGE, owner.name()));
                case VALUE, OPTION -> newName.apply(Reference.value(owner.name()));
            };
            return new IdOwner(owner.kind(), name, owner.option());
        });
    }

    /** Drops the ids of what is no longer there. */
    ChosenIds within(Library library, List<Screen> screens) {
        Map<IdOwner, String> kept = new HashMap<>(ids);
        return kept.keySet().removeIf(owner -> !owner.existsIn(library, screens)) ? new ChosenIds(kept) : this;
    }

    private static void requireUsable(IdOwner owner, String id, Map<IdOwner, String> others) {
        // An option's identifier follows its value's, so only it may start with a digit.
        if (!ID.matcher(id).matches() || (owner.kind() != IdKind.OPTION && Character.isDigit(id.charAt(0)))) {
            throw new UserException(
                    Words.quoted(id) + " cannot be an id",
                    "Use up to 48 of a-z, 0-9 and single underscores between them, such as main_menu.");
        }
        others.forEach((other, taken) -> {
            if (taken.equals(id) && other.isSiblingOf(owner)) {
                throw new UserException(other + " has the id " + Words.quoted(id) + " already", "Choose another.");
            }
        });
    }
}
