package dev.oledsmith.studio.widgets;

import dev.oledsmith.design.Screen;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.render.GlassColours;
import dev.oledsmith.render.Renderer;
import java.awt.image.BufferedImage;
import java.util.function.IntBinaryOperator;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;

/** Shows bitmaps as small lit panels. An OLED's glass is black in either theme. */
public final class PixelImages {
    /** Pictures are made at twice their size, so that they stay sharp on a HiDPI display. */
    private static final int OVERSAMPLING = 2;

    private static final int WHITE = 0xE8EFFF;
    private static final int OPAQUE = 0xFF000000;

    private PixelImages() {}

    /** Returns the bitmap at the largest whole scale, up to {@code mostScale}, that fits; or shrunk, if none does. */
    public static Node view(Bitmap bitmap, int mostWidth, int mostHeight, int mostScale) {
        return view(bitmap, mostWidth, mostHeight, mostScale, (x, y) -> WHITE, 0);
    }

    /** Returns a screen in its panel's colours. */
    public static Node thumbnail(Renderer renderer, Screen screen, int mostWidth, int mostHeight) {
        return onPanel(renderer.render(screen), renderer.design().panel(), mostWidth, mostHeight, 4);
    }

    /** Returns a frame of a panel's size in that panel's colours. */
    public static Node onPanel(Bitmap frame, PanelSetup setup, int mostWidth, int mostHeight, int mostScale) {
        var colours = new GlassColours(setup);
        return view(
                frame,
                mostWidth,
                mostHeight,
                mostScale,
                colours::rgbAt,
                colours.litGround().orElse(0));
    }

    public static Image image(BufferedImage picture) {
        int width = picture.getWidth();
        int height = picture.getHeight();
        return image(picture.getRGB(0, 0, width, height, null, 0, width), width, height);
    }

    public static Image image(int[] argb, int width, int height) {
        var image = new WritableImage(width, height);
        image.getPixelWriter().setPixels(0, 0, width, height, PixelFormat.getIntArgbPreInstance(), argb, 0, width);
        return image;
    }

    static Image image(Bitmap bitmap, int scale, IntBinaryOperator rgbAt, int ground) {
        int width = Math.max(1, bitmap.width() * scale);
        int[] argb = new int[width * Math.max(1, bitmap.height() * scale)];
        for (int i = 0; i < argb.length; i++) {
            int x = i % width / scale;
            int y = i / width / scale;
            argb[i] = OPAQUE | (bitmap.isLit(x, y) ? rgbAt.applyAsInt(x, y) : ground);
        }
        return image(argb, width, argb.length / width);
    }

    private static Node view(
            Bitmap bitmap, int mostWidth, int mostHeight, int mostScale, IntBinaryOperator rgbAt, int ground) {
        double fit = Math.min((double) mostWidth / bitmap.width(), (double) mostHeight / bitmap.height());
        int scale = Math.min((int) fit, mostScale);
        var view = new ImageView(image(bitmap, Math.max(1, scale * OVERSAMPLING), rgbAt, ground));
        view.setFitWidth(bitmap.width() * (scale > 0 ? scale : fit));
        view.setPreserveRatio(true);
        var frame = new StackPane(view);
        frame.getStyleClass().add("glass-chip");
        if (ground != 0) {
            frame.setStyle("-fx-background-color: -color-border-default, #%06X;".formatted(ground));
        }
        frame.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        return frame;
    }
}
