package dev.oledsmith.image.array;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What is known of one array's size and layout, each with where it comes from. */
final class Clues {
    private static final int LONGEST_SIDE = 16_384;
    private static final int MOST_SIZES = 48;

    private final Map<List<Object>, SizeClue> sizes = new LinkedHashMap<>();
    private final Map<ArrayLayout, LayoutClue> layouts = new EnumMap<>(ArrayLayout.class);

    enum Trust {
        /** The user gave it. */
        GIVEN,
        /** The program draws it so. */
        CERTAIN,
        /** The source says so of this array, but nothing holds it to that. */
        STATED,
        /** It may well be about something else. */
        HINT
    }

    /**
     * @param height 0 for as many rows as there are
     * @param header how many bytes come before the pixels
     * @param reason reads on from "the size is from"
     */
    record SizeClue(int width, int height, int header, Trust trust, String reason) {}

    /** @param reason a clause, such as "it is named like an XBM" */
    record LayoutClue(ArrayLayout layout, Trust trust, String reason) {}

    void size(long width, long height, Trust trust, String reason) {
        size(width, height, 0, trust, reason);
    }

    void size(long width, long height, int header, Trust trust, String reason) {
        if (width > 0 && height >= 0 && Math.max(width, height) <= LONGEST_SIDE && sizes.size() < MOST_SIZES) {
            sizes.merge(
                    List.of(width, height, header),
                    new SizeClue((int) width, (int) height, header, trust, reason),
                    (earlier, later) -> later.trust().compareTo(earlier.trust()) < 0 ? later : earlier);
        }
    }

    void layout(ArrayLayout layout, Trust trust, String reason) {
        layouts.merge(
                layout,
                new LayoutClue(layout, trust, reason),
                (earlier, later) -> later.trust().compareTo(earlier.trust()) < 0 ? later : earlier);
    }

    List<SizeClue> sizes(Trust trust) {
        return sizes.values().stream().filter(clue -> clue.trust() == trust).toList();
    }

    List<ArrayLayout> layouts(Trust trust) {
        return layouts.values().stream()
                .filter(clue -> clue.trust() == trust)
                .map(LayoutClue::layout)
                .toList();
    }

    Optional<LayoutClue> about(ArrayLayout layout) {
        return Optional.ofNullable(layouts.get(layout));
    }

    Clues with(ArrayOptions options) {
        var copy = new Clues();
        if (options.size() != null) {
            copy.size(options.size().width(), options.size().height(), Trust.GIVEN, "--in-size");
        }
        if (options.layout() != null) {
            copy.layout(options.layout(), Trust.GIVEN, "--in-layout says so");
        }
        sizes.values()
                .forEach(clue -> copy.size(clue.width(), clue.height(), clue.header(), clue.trust(), clue.reason()));
        layouts.values().forEach(clue -> copy.layout(clue.layout(), clue.trust(), clue.reason()));
        return copy;
    }
}
