package dev.oledsmith.image;

import dev.oledsmith.io.UserException;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Rotation;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The steps of a conversion that move pixels: cutting, turning and scaling. */
final class Geometry {
    private Geometry() {}

    /** A frame at its final size. {@code content} is the part that is not padding. */
    static final class Resampled {
        final int width;
        final int[] levels;
        final Box content;
        final Bitmap opaque;

        Resampled(int width, int[] levels, Box content, Bitmap opaque) {
            this.width = width;
            this.levels = levels;
            this.content = content;
            this.opaque = opaque;
        }
    }

    /** Cuts a sheet, crops, trims, turns and mirrors, in that order. Nothing is copied. */
    static List<GreyImage> apply(List<GreyImage> source, Conversion conversion) {
        int[] cell = conversion.numbers(Setting.SHEET);
        int[] crop = conversion.numbers(Setting.CROP);
        int[] size = conversion.numbers(Setting.SIZE);
        List<GreyImage> frames = cell.length == 0
                ? source
                : source.stream()
                        .flatMap(sheet -> cells(sheet, cell[0], cell[1]))
                        .toList();
        if (size.length > 0) {
            PictureLimits.requireSize(size[0], size[1], frames.size());
        }
        if (crop.length > 0) {
            frames = cropped(frames, new Box(crop[0], crop[1], crop[2], crop[3]));
        }
        if (conversion.is(Setting.TRIM, "true")) {
            Box subject = frames.stream().map(Geometry::subject).reduce(Box.EMPTY, Box::union);
            frames = subject.isEmpty() ? frames : cropped(frames, subject);
        }
        String flip = conversion.get(Setting.FLIP);
        return frames.stream()
                .map(frame -> frame.rotated(Rotation.ofDegrees(conversion.numbers(Setting.ROTATE)[0]))
                        .flipped(flip.matches("horizontal|both"), flip.matches("vertical|both")))
                .toList();
    }

    static Resampled resample(GreyImage image, Conversion conversion, boolean byAlpha) {
        int[] size = conversion.numbers(Setting.SIZE);
        int width = size.length == 0 ? image.width() : size[0];
        int height = size.length == 0 ? image.height() : size[1];
        double across = (double) width / image.width();
        double down = (double) height / image.height();
        double factor = conversion.is(Setting.FIT, "fill") ? Math.max(across, down) : Math.min(across, down);
        boolean stretch = conversion.is(Setting.FIT, "stretch");
        int scaledWidth = stretch ? width : (int) Math.max(1, Math.round(image.width() * factor));
        int scaledHeight = stretch ? height : (int) Math.max(1, Math.round(image.height() * factor));
        var content = new Box((width - scaledWidth) / 2, (height - scaledHeight) / 2, scaledWidth, scaledHeight);
        boolean nearest = conversion.is(Setting.RESAMPLE, "nearest")
                || (conversion.is(Setting.RESAMPLE, "auto")
                        && scaledWidth >= image.width()
                        && scaledHeight >= image.height());
        IntBinaryOperator level = sampler(image, byAlpha ? image::alpha : image::brightness, content, nearest);
        IntBinaryOperator alpha = sampler(image, image::alpha, content, nearest);
        int[] levels = new int[width * height];
        Arrays.setAll(levels, i -> level.applyAsInt(i % width, i / width));
        Bitmap opaque = conversion.is(Setting.MASK, "true")
                ? Bitmap.of(
                        width,
                        height,
                        (x, y) -> image.isOpaque() ? content.contains(x, y) : alpha.applyAsInt(x, y) >= 128)
                : Bitmap.EMPTY;
        return new Resampled(width, levels, content, opaque);
    }

    /** An area's mean weighs each source pixel by how much of it is covered. Weights count in 1/content of a pixel, so they are whole. */
    private static IntBinaryOperator sampler(GreyImage image, IntBinaryOperator channel, Box content, boolean nearest) {
        long w = content.width();
        long h = content.height();
        int block = image.block();
        long across = w * block;
        long down = h * block;
        return (x, y) -> {
            if (!content.contains(x, y)) {
                return 0;
            }
            long left = (long) (x - content.x()) * image.width();
            long top = (long) (y - content.y()) * image.height();
            long right = left + image.width();
            long bottom = top + image.height();
            if (nearest) {
                return channel.applyAsInt((int) ((left + right) / (2 * w)), (int) ((top + bottom) / (2 * h)));
            }
            long sum = 0;
            for (int row = (int) (top / down); row * down < bottom; row++) {
                long rowSum = 0;
                for (int column = (int) (left / across); column * across < right; column++) {
                    rowSum += channel.applyAsInt(column * block, row * block)
                            * (Math.min(right, (column + 1) * across) - Math.max(left, column * across));
                }
                sum += rowSum * (Math.min(bottom, (row + 1) * down) - Math.max(top, row * down));
            }
            return (int) Math.round((double) sum / image.width() / image.height());
        };
    }

    private static Stream<GreyImage> cells(GreyImage sheet, int width, int height) {
        if (sheet.width() % width != 0 || sheet.height() % height != 0) {
            throw new UserException(
                    "cells of " + width + "x" + height + " do not divide a sheet of " + sheet.width() + "x"
                            + sheet.height(),
                    "Give the sheet's own cell size.");
        }
        int across = sheet.width() / width;
        int count = across * (sheet.height() / height);
        PictureLimits.requireSize(width, height, count);
        return IntStream.range(0, count)
                .mapToObj(i -> sheet.cropped(new Box(i % across * width, i / across * height, width, height)));
    }

    private static List<GreyImage> cropped(List<GreyImage> frames, Box area) {
        for (GreyImage frame : frames) {
            if (!new Box(0, 0, frame.width(), frame.height()).contains(area)) {
                throw new UserException(
                        "the crop reaches outside the picture's " + frame.width() + "x" + frame.height(),
                        "Make it smaller.");
            }
        }
        return frames.stream().map(frame -> frame.cropped(area)).toList();
    }

    /** The slack is for the ringing that JPEG leaves in a plain border. */
    private static Box subject(GreyImage frame) {
        return Bitmap.of(
                        frame.width(),
                        frame.height(),
                        (x, y) -> Math.abs(frame.brightness(x, y) - frame.brightness(0, 0)) > 12
                                || Math.abs(frame.alpha(x, y) - frame.alpha(0, 0)) > 12)
                .litBounds();
    }
}
