package dev.oledsmith.studio.images;

import dev.oledsmith.design.ImageAsset;
import dev.oledsmith.image.GreyImage;
import dev.oledsmith.image.array.Guess;
import dev.oledsmith.image.array.Reading;
import dev.oledsmith.pixel.Box;
import java.util.List;
import java.util.Optional;

/** What importing a picture asks the user. Each returns nothing if the user cancels. */
public interface ImagePrompts {
    /** The frames are the image's sources, decoded with no settings. */
    Optional<ImageAsset.Linked> conversion(ImageAsset.Linked image, List<GreyImage> frames, Box panel);

    /**
     * @param reading empty if the array is to be left out
     * @param likeliestForRest whether the remaining arrays are to be taken as guessed, with no more questions
     */
    record ReadingAnswer(Optional<Reading> reading, boolean likeliestForRest) {}

    /** Asks how to read an array, with {@code more} still to ask about. */
    Optional<ReadingAnswer> reading(String name, Guess guess, int more);
}
