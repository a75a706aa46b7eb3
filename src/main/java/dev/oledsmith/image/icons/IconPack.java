package dev.oledsmith.image.icons;

import dev.oledsmith.image.Conversion;
import dev.oledsmith.image.GreyImage;
import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.Json;
import dev.oledsmith.io.JsonReader;
import dev.oledsmith.io.UserException;
import dev.oledsmith.pixel.Bitmap;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A set of SVG icons.
 *
 * @param pixelArt whether they are drawn in whole pixels, which only some sizes keep
 */
public record IconPack(String name, List<SvgIcon> icons, boolean pixelArt) {
    public static final int MOST_MEBIBYTES = 64;

    /** A view box that is larger than this counts in some fine unit, and not in pixels. */
    private static final int LARGEST_GRID = 64;

    private static final int SAMPLE = 24;

    /** Reads an Iconify JSON file, or a ZIP file of SVGs. They are known by their content. */
    public static IconPack read(byte[] bytes, Path file) {
        if (SvgArchive.isZip(bytes)) {
            return of(InputFiles.stem(file), SvgArchive.icons(bytes, file), file);
        }
        Json set = JsonReader.parse(bytes, file.toString());
        List<SvgIcon> icons = IconifyJson.icons(set);
        return of(set.find("prefix").map(Json::asText).orElse(InputFiles.stem(file)), icons, file);
    }

    public IconPack withName(String other) {
        return new IconPack(other, icons, pixelArt);
    }

    /**
     * Draws an icon so many pixels high. Pixel art that this would blur is drawn at its own size instead, or at the
     * largest multiple of that which fits. Nothing if the icon is damaged, or if no pixel of it is lit.
     */
    public Optional<Bitmap> draw(SvgIcon icon, int size) {
        Optional<GreyImage> drawn = icon.render(size);
        if (pixelArt && hasGrid(icon) && !drawn.map(IconPack::isSharp).orElse(true)) {
            int grid = (int) icon.height();
            drawn = icon.render(Math.max(1, size / grid) * grid);
        }
        return drawn.map(IconPack::ink).filter(pixels -> pixels.litCount() > 0);
    }

    /** Any set has a few icons of straight lines, so it takes most of a sample to make it pixel art. */
    private static IconPack of(String name, List<SvgIcon> icons, Path file) {
        int step = icons.size() / SAMPLE + 1;
        int drawn = 0;
        int sharp = 0;
        for (int i = 0; i < icons.size(); i += step) {
            SvgIcon icon = icons.get(i);
            Optional<GreyImage> image = icon.render(hasGrid(icon) ? (int) icon.height() : LARGEST_GRID);
            drawn += image.isPresent() ? 1 : 0;
            sharp += hasGrid(icon) && image.filter(IconPack::isSharp).isPresent() ? 1 : 0;
        }
        if (drawn == 0) {
            throw new UserException(
                    file.toString(),
                    "there is no icon in it that can be drawn",
                    "Choose an Iconify JSON file, or a folder or ZIP file of SVGs.");
        }
        return new IconPack(name, icons, 4 * sharp >= 3 * drawn);
    }

    /** Lights the icon, and not its ground: one that has no clear pixel may be dark on white, or solid. */
    private static Bitmap ink(GreyImage image) {
        Bitmap lit = Conversion.DEFAULT.apply(image);
        int area = lit.width() * lit.height();
        boolean darkOnLight = lit.isLit(0, 0) && lit.litCount() < area;
        return alphas(image).allMatch(alpha -> alpha == 255) && (darkOnLight || lit.litCount() == 0)
                ? Bitmap.of(lit.width(), lit.height(), (x, y) -> !lit.isLit(x, y))
                : lit;
    }

    private static IntStream alphas(GreyImage image) {
        return IntStream.range(0, image.width() * image.height())
                .map(i -> image.alpha(i % image.width(), i / image.width()));
    }

    private static boolean hasGrid(SvgIcon icon) {
        return icon.height() <= LARGEST_GRID && icon.height() % 1 == 0 && icon.width() % 1 == 0;
    }

    /** Tells whether every pixel is wholly covered or wholly clear. */
    private static boolean isSharp(GreyImage image) {
        return alphas(image).allMatch(alpha -> alpha == 0 || alpha == 255);
    }
}
