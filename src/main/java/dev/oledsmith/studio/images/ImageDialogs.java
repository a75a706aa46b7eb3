package dev.oledsmith.studio.images;

import dev.oledsmith.design.ImageAsset;
import dev.oledsmith.image.GreyImage;
import dev.oledsmith.image.array.Guess;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.studio.widgets.Dialogs;
import java.util.List;
import java.util.Optional;

/** Asks about pictures in dialogs over one window. */
public record ImageDialogs(Dialogs dialogs) implements ImagePrompts {
    @Override
    public Optional<ImageAsset.Linked> conversion(ImageAsset.Linked image, List<GreyImage> frames, Box panel) {
        return new ConversionDialog(image, frames, panel, dialogs).ask();
    }

    @Override
    public Optional<ReadingAnswer> reading(String name, Guess guess, int more) {
        return new ReadingDialog(name, guess, more, dialogs).ask();
    }
}
