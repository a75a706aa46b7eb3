package dev.oledsmith.studio.icons;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Bitmap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The icons on offer: Oledsmith's own, the user's packs, and Material Design's. It is thread-safe. */
final class IconLibrary {
    /** Stands in place of a set's name, for all of them. */
    static final String ALL = "All icons";

    private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s_/-]+");

    private final IconSet smith = new SmithIcons();
    private final IconSet material = new MaterialIcons();
    private final IconPackStore store;
    private final Map<String, IconSet> loaded = new ConcurrentHashMap<>();

    record DrawnIcon(String name, String set, Bitmap pixels) {}

    /** @param failures why any pack could not be searched */
    record IconResults(List<DrawnIcon> icons, List<UserException> failures) {}

    private record IconMatch(IconSet set, Icon icon, boolean byName) {}

    IconLibrary(IconPackStore store) {
        this.store = store;
    }

    List<String> setNames() {
        return Stream.of(List.of(ALL, smith.name()), store.names(), List.of(material.name()))
                .flatMap(List::stream)
                .toList();
    }

    /** Call it when a pack has been added, replaced or removed. */
    void forget(String pack) {
        loaded.remove(pack);
    }

    /**
     * Finds the icons that have all the words typed. Those that suit the size best come first; among them, a match in the
     * name before one in the keywords, and then the shortest name. The first search of a pack reads it.
     */
    IconResults search(String words, String setName, int size, int most) {
        List<String> wanted = BETWEEN_WORDS.splitAsStream(Words.lower(words)).toList();
        Comparator<IconMatch> order = Comparator.comparing(match -> match.icon().quality());
        if (!words.isBlank()) {
            order = order.thenComparing(match -> !match.byName())
                    .thenComparingInt(match -> match.icon().name().length());
        }
        List<UserException> failures = new ArrayList<>();
        List<DrawnIcon> found = sets(setName, failures).stream()
                .flatMap(set -> set.at(size)
                        .filter(icon -> hasAll(icon.name() + " " + icon.keywords(), wanted))
                        .map(icon -> new IconMatch(set, icon, hasAll(icon.name(), wanted))))
                .sorted(order)
                .flatMap(match -> match
                        .icon()
                        .drawing()
                        .get()
                        .map(pixels ->
                                new DrawnIcon(match.icon().name(), match.set().name(), pixels))
                        .stream())
                .limit(most)
                .toList();
        return new IconResults(found, failures);
    }

    private List<IconSet> sets(String setName, List<UserException> failures) {
        Predicate<String> wanted = name -> setName.equals(ALL) || setName.equals(name);
        List<IconSet> sets = new ArrayList<>(List.of(smith, material));
        sets.removeIf(set -> !wanted.test(set.name()));
        for (String pack : store.names().stream().filter(wanted).toList()) {
            try {
                sets.add(loaded.computeIfAbsent(pack, name -> IconSet.of(store.load(name))));
            } catch (UserException e) {
                failures.add(e);
            }
        }
        return sets;
    }

    private static boolean hasAll(String text, List<String> words) {
        return words.stream().allMatch(Words.lower(text)::contains);
    }
}
