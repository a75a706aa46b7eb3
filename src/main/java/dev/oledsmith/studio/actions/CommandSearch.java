package dev.oledsmith.studio.actions;

import dev.oledsmith.io.Words;
import java.util.Comparator;
import java.util.List;

/** Finds actions by a few typed letters. */
final class CommandSearch {
    /** An action with the title of its menu. */
    record ListedAction(String menu, Action action) {}

    private CommandSearch() {}

    /**
     * Returns the entries that hold every word typed, or whose initials those are. Enabled ones come first, and then those
     * whose names match better.
     */
    static List<ListedAction> find(List<ListedAction> entries, String typed) {
        String query = Words.lower(typed).strip();
        return entries.stream()
                .filter(entry -> rank(entry, query) >= 0)
                .sorted(Comparator.comparing(
                                (ListedAction entry) -> !entry.action().isEnabled())
                        .thenComparingInt(entry -> rank(entry, query)))
                .toList();
    }

    private static int rank(ListedAction entry, String query) {
        String name = Words.lower(entry.action().name());
        List<String> words = List.of(query.split("\\s+"));
        List<Boolean> bestFirst = List.of(
                name.equals(query),
                name.startsWith(query),
                words.stream().allMatch(word -> (" " + name).contains(" " + word)),
                name.replaceAll("(\\S)\\S*\\s*", "$1").startsWith(query),
                words.stream().allMatch((Words.lower(entry.menu()) + " " + name)::contains));
        return bestFirst.indexOf(true);
    }
}
