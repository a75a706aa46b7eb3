package dev.oledsmith.image.array;

import dev.oledsmith.image.PictureLimits;
import dev.oledsmith.image.Remark;
import dev.oledsmith.image.array.Clues.LayoutClue;
import dev.oledsmith.image.array.Clues.SizeClue;
import dev.oledsmith.image.array.Clues.Trust;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Box;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns a ranking into a found picture, and puts what was guessed into words. */
public final class ArrayReadings {
    private static final int MOST_SHOWN = 12;
    private static final int MOST_NAMED = 3;

    private final String name;
    private final byte[] data;
    private final int frameLength;
    private final Clues clues;

    ArrayReadings(String name, byte[] data, int frameLength, Clues clues) {
        this.name = name;
        this.data = data;
        this.frameLength = frameLength;
        this.clues = clues;
    }

    /** Takes bytes of which nothing is known but what the user says. */
    public static FoundPicture ofRaw(String name, byte[] data, ArrayOptions options) {
        var clues = new Clues();
        clues.size(128, 64, Trust.HINT, "the commonest panel");
        clues.layout(ArrayLayout.PAGE, Trust.HINT, "that is what a panel takes");
        var readings = new ArrayReadings(name, data, data.length, clues);
        ShapeRanking ranking = readings.rank(options);
        if (ranking.ranked().isEmpty()) {
            throw readings.misfit(options);
        }
        return readings.picture(ranking, options, 0, List.of());
    }

    ShapeRanking rank(ArrayOptions options) {
        return new ShapeRanking(data, frameLength, clues.with(options));
    }

    UserException misfit(ArrayOptions options) {
        Box size = options.size();
        ArrayLayout layout = options.layout();
        String has = name + " has " + data.length + " bytes, and ";
        if (size == null) {
            return new UserException(has + "no size is known that takes them", "Give --in-size and --in-layout.");
        }
        PictureLimits.requireSize(size.width(), size.height(), 1);
        ArrayLayout meant = layout != null
                ? layout
                : clues.layouts(Trust.CERTAIN).stream().findFirst().orElse(ArrayLayout.ROW_MSB);
        return new UserException(
                has + size.width() + "x" + size.height() + " in " + Words.id(meant) + " layout takes "
                        + meant.size(size.width(), size.height()),
                "Check the size and the layout.");
    }

    FoundPicture picture(ShapeRanking ranking, ArrayOptions options, int line, List<Remark> more) {
        ArrayShape shape = ranking.best().shape();
        boolean guessed = !ranking.isSizeSettled() || !ranking.isLayoutSettled();
        List<Remark> remarks = new ArrayList<>(more);
        if (guessed) {
            remarks.add(remark(ranking));
        }
        long surplus = shape.surplus(data.length);
        if (surplus != 0) {
            remarks.add(Remark.warning(name + " has " + data.length + " bytes, and " + shape + " takes "
                    + (data.length - surplus) + (surplus > 0 ? ", so the rest were left out" : ", so the end is dark")
                    + ". Check its size, or give --in-size."));
        }
        Optional<Guess> guess = guessed
                ? Optional.of(new Guess(
                        reason(ranking),
                        readings(ranking),
                        size -> readings(rank(new ArrayOptions(size, options.layout(), List.of())))))
                : Optional.empty();
        return new FoundPicture(name, line, reading(shape), guess, remarks);
    }

    private List<Reading> readings(ShapeRanking ranking) {
        return ranking.distinct(MOST_SHOWN).stream().map(this::reading).toList();
    }

    private Reading reading(ArrayShape shape) {
        return new Reading(shape.toString(), () -> shape.firstFrame(data), () -> shape.images(data));
    }

    private String reason(ShapeRanking ranking) {
        ShapeRanking.Candidate best = ranking.best();
        String sizeReason = best.size()
                .map(SizeClue::reason)
                .map(reason -> "the size is from " + reason)
                .orElse("no size is stated that fits, and this one gives the smoothest picture");
        String layoutReason = clues.about(best.shape().layout())
                .map(LayoutClue::reason)
                .map(reason -> "the layout was chosen because " + reason)
                .orElse("no call shows the layout, and this is the likeliest for its pixels");
        return sizeReason + (ranking.isLayoutSettled() ? "" : "; " + layoutReason);
    }

    private Remark remark(ShapeRanking ranking) {
        ShapeRanking.Candidate best = ranking.best();
        boolean size = !ranking.isSizeSettled();
        boolean layout = !ranking.isLayoutSettled();
        List<String> others = ranking.distinct(MOST_NAMED).stream()
                .skip(1)
                .map(ArrayShape::toString)
                .toList();
        return new Remark(
                best.size().isEmpty(),
                "guessed the " + (size && layout ? "size and layout" : size ? "size" : "layout") + " of " + name + ", "
                        + best.shape() + ": "
                        + reason(ranking) + "."
                        + (others.isEmpty() ? "" : " Next likeliest: " + String.join(", ", others) + ".")
                        + " If it is wrong, give "
                        + (size && layout ? "--in-size and --in-layout" : size ? "--in-size" : "--in-layout") + ".");
    }
}
