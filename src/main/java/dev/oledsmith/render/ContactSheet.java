package dev.oledsmith.render;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.Screen;
import dev.oledsmith.font.Font;
import dev.oledsmith.font.LayeredFont;
import dev.oledsmith.font.file.Fonts;
import dev.oledsmith.image.ImageEncoder;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.shaping.ShapedText;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.List;

/** All screens of a design side by side, as the glass looks, each under its name. */
public final class ContactSheet {
    private static final int LARGEST_TILE = 560;
    private static final int MOST_TILE_PIXELS = 12_000_000;
    private static final int GAP = 24;
    private static final int TEXT_SCALE = 2;
    private static final int LINE = 12 * TEXT_SCALE;
    private static final int TEXT_COLOUR = 0xC9D1D9;

    private ContactSheet() {}

    public static byte[] png(Renderer renderer) {
        Design design = renderer.design();
        PanelSetup setup = design.panel();
        List<Screen> screens = design.screens();
        double side = Math.min(LARGEST_TILE, Math.sqrt((double) MOST_TILE_PIXELS / screens.size()));
        GlassLook look = GlassLook.closeUp(setup, side, side);
        int stepX = look.width() + GAP;
        int stepY = LINE + look.height() + GAP;
        int columns = (int) Math.min(screens.size(), Math.ceil(Math.sqrt((double) screens.size() * stepY / stepX)));
        int rows = (screens.size() + columns - 1) / columns;
        int top = 2 * GAP + LINE;
        var screen = new BufferedImage(
                GAP + Math.max(LARGEST_TILE, columns * stepX), top + rows * stepY, BufferedImage.TYPE_INT_RGB);
        Arrays.fill(((DataBufferInt) screen.getRaster().getDataBuffer()).getData(), GlassLook.SURROUND);
        write(
                screen,
                design.name() + " on " + setup.profile().id(),
                "smith-bold",
                new Box(GAP, GAP, screen.getWidth() - GAP, LINE));
        for (int i = 0; i < screens.size(); i++) {
            int x = GAP + i % columns * stepX;
            int y = top + i / columns * stepY;
            write(screen, screens.get(i).name(), Fonts.DEFAULT, new Box(x, y, look.width(), LINE));
            BufferedImage tile =
                    look.image(renderer.render(screens.get(i)), setup.init().contrast());
            screen.getRaster().setDataElements(x, y + LINE, tile.getRaster());
        }
        return ImageEncoder.encode(screen, "png");
    }

    /** Uses the built-in pixel fonts, since a server may have no other. */
    private static void write(BufferedImage screen, String text, String fontName, Box room) {
        Font font = LayeredFont.chain(Fonts.builtIn(fontName), List.of(Fonts.builtIn(Fonts.DEFAULT)));
        Bitmap line = ShapedText.sample(font, text, room.width() / TEXT_SCALE);
        for (int y = 0; y < room.height(); y++) {
            for (int x = 0; x < room.width(); x++) {
                if (line.isLit(x / TEXT_SCALE, y / TEXT_SCALE)) {
                    screen.setRGB(room.x() + x, room.y() + y, TEXT_COLOUR);
                }
            }
        }
    }
}
