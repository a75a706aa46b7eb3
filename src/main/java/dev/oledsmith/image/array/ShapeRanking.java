package dev.oledsmith.image.array;

import dev.oledsmith.image.PictureLimits;
import dev.oledsmith.image.array.Clues.LayoutClue;
import dev.oledsmith.image.array.Clues.SizeClue;
import dev.oledsmith.image.array.Clues.Trust;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Ranks the ways to read an array. What the user gives, or a call shows, is taken as it is. The rest is weighed: each
 * reading costs what its pixels cost, and more the less there is to speak for its size and its layout.
 */
final class ShapeRanking {
    private static final int WIDEST_GUESS = 1024;
    private static final int TALLEST_GUESS = 4096;
    private static final int SHORTEST_GUESS = 3;

    /** Each step of doubt adds this share of the pixels' cost, and these bits for the sake of small icons. */
    private static final double SHARE_PER_DOUBT = 0.01;

    private static final double BITS_PER_DOUBT = 1.2;

    /** A convention counts as borne out if the pixels speak against any other layout by this much doubt. */
    private static final int CLEAR_LEAD = 5;

    private static final int AGAINST_STATED = 40;

    private final byte[] data;
    private final int frameLength;
    private final Clues clues;
    private final List<Candidate> ranked;

    /** @param cost of its pixels alone */
    record Candidate(ArrayShape shape, Optional<SizeClue> size, double cost, double doubt) {
        double score() {
            return weighed(cost, doubt);
        }
    }

    /** @param frameLength the bytes of each inner list, if the array is a list of lists; else its length */
    ShapeRanking(byte[] data, int frameLength, Clues clues) {
        this.data = data;
        this.frameLength = frameLength;
        this.clues = clues;
        Set<ArrayShape> seen = new HashSet<>();
        this.ranked = candidates().stream()
                .sorted(Comparator.comparingDouble(Candidate::score))
                .filter(candidate -> seen.add(candidate.shape()))
                .toList();
    }

    List<Candidate> ranked() {
        return ranked;
    }

    Candidate best() {
        return ranked.get(0);
    }

    boolean isSizeSettled() {
        Candidate best = best();
        return best.size().filter(clue -> clue.trust() != Trust.HINT).isPresent()
                && (best.size().get().trust() != Trust.STATED || best.shape().surplus(data.length) == 0);
    }

    /** A layout that only a convention speaks for is settled if the pixels bear it out. */
    boolean isLayoutSettled() {
        Candidate best = best();
        Trust trust = clues.about(best.shape().layout()).map(LayoutClue::trust).orElse(Trust.HINT);
        if (trust == Trust.GIVEN
                || (trust == Trust.CERTAIN && clues.layouts(trust).size() == 1)) {
            return true;
        }
        return trust == Trust.STATED && isLayoutClear();
    }

    /** Tells whether the pixels alone speak against every other layout of the likeliest size. */
    boolean isLayoutClear() {
        Candidate best = best();
        return ranked.stream()
                .filter(other -> other.size().equals(best.size()) && other.cost() < weighed(best.cost(), CLEAR_LEAD))
                .allMatch(other ->
                        other.shape().firstFrame(data).equals(best.shape().firstFrame(data)));
    }

    /** Returns the likeliest shapes that differ in what they show. */
    List<ArrayShape> distinct(int most) {
        Set<List<Object>> seen = new HashSet<>();
        return ranked.stream()
                .map(Candidate::shape)
                .filter(shape -> seen.add(List.of(shape.firstFrame(data), shape.frames())))
                .limit(most)
                .toList();
    }

    private static double weighed(double cost, double doubt) {
        return cost * (1 + SHARE_PER_DOUBT * doubt) + BITS_PER_DOUBT * doubt;
    }

    private List<Candidate> candidates() {
        if (!clues.sizes(Trust.GIVEN).isEmpty()) {
            return given(clues.sizes(Trust.GIVEN).get(0));
        }
        List<Candidate> drawn = fitting(Trust.CERTAIN);
        List<Candidate> all = new ArrayList<>(drawn);
        if (drawn.stream().anyMatch(candidate -> candidate.shape().surplus(data.length) == 0)) {
            return drawn;
        }
        all.addAll(fitting(Trust.STATED));
        if (drawn.isEmpty()) {
            // Against a size that is stated and fits, another needs a far better picture.
            Optional<Candidate> stated = all.stream()
                    .filter(candidate -> candidate.shape().surplus(data.length) == 0)
                    .min(Comparator.comparingDouble(Candidate::score));
            int doubt = stated.isPresent() ? AGAINST_STATED : 0;
            List<ArrayLayout> layouts =
                    stated.map(best -> List.of(best.shape().layout())).orElseGet(this::layouts);
            Stream.concat(fitting(Trust.HINT).stream(), unstated(layouts).stream())
                    .forEach(other ->
                            all.add(new Candidate(other.shape(), other.size(), other.cost(), other.doubt() + doubt)));
        }
        return all;
    }

    /** The user's size must account for every byte, but for a header that states it too. */
    private List<Candidate> given(SizeClue size) {
        List<SizeClue> sizes = Stream.of(Trust.values())
                .flatMap(trust -> clues.sizes(trust).stream())
                .filter(clue -> clue.width() == size.width() && clue.height() == size.height())
                .map(clue -> new SizeClue(clue.width(), clue.height(), clue.header(), Trust.GIVEN, size.reason()))
                .toList();
        return sizes.stream()
                .flatMap(clue -> layouts().stream().flatMap(layout -> fit(clue, layout).stream()))
                .filter(candidate -> candidate.shape().surplus(data.length) == 0)
                .toList();
    }

    private List<ArrayLayout> layouts() {
        return Stream.of(Trust.GIVEN, Trust.CERTAIN)
                .map(clues::layouts)
                .filter(known -> !known.isEmpty())
                .findFirst()
                .orElseGet(() -> Stream.concat(ArrayLayout.ONE_BIT.stream(), clues.layouts(Trust.STATED).stream())
                        .distinct()
                        .toList());
    }

    private List<Candidate> fitting(Trust trust) {
        return clues.sizes(trust).stream()
                .flatMap(clue -> layouts().stream().flatMap(layout -> fit(clue, layout).stream()))
                .toList();
    }

    private Optional<Candidate> fit(SizeClue clue, ArrayLayout layout) {
        int length = data.length - clue.header();
        int height = clue.height() > 0 ? clue.height() : heightOf(clue.width(), layout, Math.min(length, frameLength));
        if (height == 0 || length <= 0 || (long) clue.width() * height > PictureLimits.MOST_PIXELS) {
            return Optional.empty();
        }
        long frameBytes = layout.size(clue.width(), height);
        var shape = new ArrayShape(clue.width(), height, layout, clue.header(), (int) Math.max(1, length / frameBytes));
        long surplus = shape.surplus(data.length);
        boolean allowed = surplus == 0
                || switch (clue.trust()) {
                    case GIVEN, HINT -> false;
                    case CERTAIN -> 2L * length >= frameBytes;
                    case STATED -> Math.abs(surplus) <= Math.max(1, length / 8);
                };
        boolean whole = shape.frames() == 1 || frameBytes == frameLength;
        double doubt = (clue.trust() == Trust.HINT ? 14 : 0)
                + (whole ? 0 : clue.trust() == Trust.HINT && layout == ArrayLayout.STREAM ? 30 : 6)
                + (surplus == 0 ? 0 : 20)
                + (clue.height() > 0 ? 0 : 2);
        // That a header's size takes just the bytes that follow is no chance, unless its frames are tiny.
        int headed = clue.header() == 0 || clue.trust() != Trust.HINT
                ? 0
                : shape.frames() == 1 || frameBytes >= Byte.SIZE ? -10 : 20;
        return allowed ? Optional.of(candidate(shape, Optional.of(clue), doubt + headed)) : Optional.empty();
    }

    /** Returns the height at which this width takes all the bytes, or 0. */
    private static int heightOf(int width, ArrayLayout layout, int length) {
        long height = layout.isVertical() ? 8 * (length / layout.size(width, 8)) : length / layout.size(width, 1);
        boolean fits =
                height <= TALLEST_GUESS && layout != ArrayLayout.STREAM && layout.size(width, (int) height) == length;
        return fits ? (int) height : 0;
    }

    private List<Candidate> unstated(List<ArrayLayout> layouts) {
        List<Candidate> found = new ArrayList<>();
        for (int length : new TreeSet<>(List.of(frameLength, data.length))) {
            for (ArrayLayout layout : layouts) {
                int step = layout.isInRows() ? 8 : 1;
                for (int width = Math.max(step, SHORTEST_GUESS); width <= WIDEST_GUESS; width += step) {
                    int height = heightOf(width, layout, length);
                    if (height >= SHORTEST_GUESS) {
                        double oblong = Math.abs(StrictMath.log(width / (1.2 * height)) / StrictMath.log(2));
                        double doubt = 22 + 2.5 * oblong + (length == frameLength ? 0 : 4);
                        found.add(candidate(
                                new ArrayShape(width, height, layout, 0, data.length / length),
                                Optional.empty(),
                                doubt));
                    }
                }
            }
        }
        return found;
    }

    private Candidate candidate(ArrayShape shape, Optional<SizeClue> size, double sizeDoubt) {
        // How rare each layout is in firmware.
        int rarity = switch (shape.layout()) {
            case ROW_MSB -> 0;
            case ROW_LSB, PAGE -> 2;
            default -> 12;
        };
        int layoutDoubt = clues.about(shape.layout())
                .map(clue -> clue.trust() == Trust.HINT ? 7 + rarity / 2 : 0)
                .orElse(14 + rarity);
        double cost = PictureCost.of(shape, data) + Byte.SIZE * Math.max(0, shape.surplus(data.length));
        return new Candidate(shape, size, cost, sizeDoubt + layoutDoubt);
    }
}
