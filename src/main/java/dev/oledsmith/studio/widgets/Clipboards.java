package dev.oledsmith.studio.widgets;

import dev.oledsmith.image.GreyImage;
import dev.oledsmith.image.PictureLimits;
import dev.oledsmith.io.UserException;
import dev.oledsmith.studio.document.ClipboardData;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.image.Image;
import javafx.scene.image.PixelReader;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;

/** Reads the system clipboard, or what is being dropped, into a plain value. */
public final class Clipboards {
    private Clipboards() {}

    public static void copy(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }

    public static ClipboardData read(Clipboard clipboard) {
        List<Path> files = clipboard.hasFiles()
                ? clipboard.getFiles().stream().map(File::toPath).toList()
                : List.of();
        Optional<Image> image =
                Optional.ofNullable(files.isEmpty() && clipboard.hasImage() ? clipboard.getImage() : null);
        return new ClipboardData(
                Objects.requireNonNullElse(clipboard.getString(), ""), files, image.map(found -> () -> grey(found)));
    }

    private static GreyImage grey(Image image) {
        int width = (int) image.getWidth();
        int height = (int) image.getHeight();
        PixelReader pixels = image.getPixelReader();
        if (pixels == null || width * height == 0) {
            throw new UserException("the pasted picture cannot be read", "Save it as PNG, and import that.");
        }
        PictureLimits.requireSize(width, height, 1);
        return GreyImage.of(width, height, pixels::getArgb);
    }
}
