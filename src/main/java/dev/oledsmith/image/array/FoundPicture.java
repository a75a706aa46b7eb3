package dev.oledsmith.image.array;

import dev.oledsmith.image.Conversion;
import dev.oledsmith.image.GreyImage;
import dev.oledsmith.image.Remark;
import java.util.List;
import java.util.Optional;

/**
 * A picture in a source file.
 *
 * @param reading the one that the source states, or else the likeliest
 * @param remarks what was guessed and why, and what was left out
 */
public record FoundPicture(String name, int line, Reading reading, Optional<Guess> guess, List<Remark> remarks) {
    public static FoundPicture certain(String name, int line, List<GreyImage> frames, List<Remark> remarks) {
        String size = frames.get(0).width() + "x" + frames.get(0).height();
        return new FoundPicture(
                name,
                line,
                new Reading(size, () -> Conversion.DEFAULT.apply(frames.get(0)), () -> frames),
                Optional.empty(),
                remarks);
    }
}
