package dev.oledsmith.manual;

import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.render.GlassLook;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;

/** Puts pictures and captions together, on the ground that the glass has around it. */
final class Plate {
    static final Color GROUND = new Color(GlassLook.SURROUND);
    static final Color BRIGHT = new Color(0xE6EDF3);
    static final Color MUTED = new Color(0x9198A1);
    static final Font PLAIN = new Font("DejaVu Sans", Font.PLAIN, 14);
    static final Font BOLD = PLAIN.deriveFont(Font.BOLD);

    private static final int CAPTION_HEIGHT = 24;
    private static final int MARGIN = 20;

    private Plate() {}

    static BufferedImage blank(int width, int height) {
        var plate = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = pen(plate);
        pen.setColor(GROUND);
        pen.fillRect(0, 0, width, height);
        return plate;
    }

    static Graphics2D pen(BufferedImage picture) {
        Graphics2D pen = picture.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        return pen;
    }

    /** Writes a title over a picture, and a note after the title. */
    static BufferedImage titled(String title, String note, BufferedImage picture) {
        Graphics2D ruler = pen(blank(1, 1));
        int noteX = ruler.getFontMetrics(BOLD).stringWidth(title + "  ");
        int width = noteX + ruler.getFontMetrics(PLAIN).stringWidth(note);
        BufferedImage plate = blank(Math.max(width, picture.getWidth()), CAPTION_HEIGHT + picture.getHeight());
        Graphics2D pen = pen(plate);
        pen.setFont(BOLD);
        pen.setColor(BRIGHT);
        pen.drawString(title, 0, BOLD.getSize());
        pen.setFont(PLAIN);
        pen.setColor(MUTED);
        pen.drawString(note, noteX, BOLD.getSize());
        pen.drawImage(picture, 0, CAPTION_HEIGHT, null);
        return plate;
    }

    /** Lays pictures out in rows, each at the top left of its cell, with a gap between them. */
    static BufferedImage grid(int columns, int gap, List<BufferedImage> cells) {
        int[] lefts = new int[columns + 1];
        int[] tops = new int[(cells.size() + columns - 1) / columns + 1];
        for (int i = 0; i < cells.size(); i++) {
            lefts[i % columns + 1] =
                    Math.max(lefts[i % columns + 1], cells.get(i).getWidth() + gap);
            tops[i / columns + 1] = Math.max(tops[i / columns + 1], cells.get(i).getHeight() + gap);
        }
        Arrays.parallelPrefix(lefts, Integer::sum);
        Arrays.parallelPrefix(tops, Integer::sum);
        BufferedImage plate = blank(lefts[columns] - gap, tops[tops.length - 1] - gap);
        Graphics2D pen = pen(plate);
        for (int i = 0; i < cells.size(); i++) {
            pen.drawImage(cells.get(i), lefts[i % columns], tops[i / columns], null);
        }
        return plate;
    }

    /** Makes a grid with a margin around it. */
    static BufferedImage framed(int columns, List<BufferedImage> cells) {
        BufferedImage grid = grid(columns, MARGIN, cells);
        BufferedImage plate = blank(grid.getWidth() + 2 * MARGIN, grid.getHeight() + 2 * MARGIN);
        pen(plate).drawImage(grid, MARGIN, MARGIN, null);
        return plate;
    }

    static BufferedImage enlarged(Bitmap pixels, int scale) {
        BufferedImage plate = blank(pixels.width() * scale, pixels.height() * scale);
        for (int y = 0; y < plate.getHeight(); y++) {
            for (int x = 0; x < plate.getWidth(); x++) {
                if (pixels.isLit(x / scale, y / scale)) {
                    plate.setRGB(x, y, BRIGHT.getRGB());
                }
            }
        }
        return plate;
    }
}
