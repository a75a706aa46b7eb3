package dev.oledsmith.manual;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.file.Templates;
import dev.oledsmith.design.flow.Trigger;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Polygon;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.stage.Screen;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;

/**
 * Films the README's GIF in stop motion: each step is done with the real pointer or keyboard, and then a frame is taken
 * and given a set time. A capture has no pointer in it, so an arrow is drawn where the X server says that it is.
 */
class DemoPictures extends Camera {
    private static final List<String> CHAPTERS = List.of("1  Draw", "2  Play the device", "3  See it on a module");
    private static final int CAPTION_HEIGHT = 36;
    private static final Color ACCENT = new Color(0x1F6FEB);
    private static final Polygon ARROW =
            new Polygon(new int[] {0, 0, 5, 9, 12, 9, 15}, new int[] {0, 21, 17, 25, 23, 15, 15}, 7);

    private static final int STEP_MILLISECONDS = 50;
    private static final int QUIET_MILLISECONDS = 150;

    private Film film;
    private int chapter;

    @Test
    void demo() {
        film = new Film(folder);
        layOut("layout.bottom", 120);
        layOut("layout.left", 170);
        open(unfinishedThermostat(), 1100, 600);
        makeRoomForTheModule();
        // At the edge of the screen, the inspector's lists open within the picture.
        Window editor = window().stage();
        robot.interact(() -> editor.setX(Screen.getPrimary().getBounds().getWidth() - editor.getWidth()));
        still(node("#canvas"));
        moveTo(at(50, 44));
        frame(700);

        draw();
        chapter++;
        play();
        chapter++;
        watchTheModule();
        file.write(film);
    }

    private void draw() {
        press(node("#text"), 150);
        glide(at(7, 21));
        pressHere(150);
        for (String letters : List.of("{", "t", "e", "m")) {
            write(letters);
            frame(letters.equals("m") ? 500 : 150);
        }
        keys("Enter");
        frame(250);
        write("°");
        frame(250);
        keys("Enter");
        frame(200);

        press(node("#field-font"), 0);
        robot.interact(
                () -> this.<ListView<String>>node(".combo-box-popup .list-view").scrollTo("smith-digits-24"));
        frame(400);
        press(labelled("smith-digits-32"), 500);

        glide(at(0, 57));
        keys("J");
        dragSlowly(at(61, 59), 6, STEP_MILLISECONDS);
        frame(200);
        press(node("#list-value"), 250);
        press(find(".menu-item > .label", item -> ((Label) item).getText().equals("temperature")), 300);

        Node thumb = node("#value-slider-0 .thumb");
        glide(middleOf(thumb));
        dragSlowly(pointer().add(20, 0), 5, 150);
        frame(500);
    }

    private void play() {
        press(node("#play-mode"), 500);
        pressKeys("select", "down", "down");
    }

    private void watchTheModule() {
        press(labelled("_Live"), 300);
        press(labelled("Virtual Module"), 0);
        dialog();
        await("the module", () -> window().workspace().live().traffic().get() != null);
        frame(800);
        pressKeys("select", "up", "select", "back", "up", "up", "select");
        frame(1800);
    }

    /** Its time-outs are left out too, as they follow the wall clock and the film does not. */
    private static Design unfinishedThermostat() {
        Design design =
                Templates.named("thermostat").withPanel(PanelSetup.of(Panels.find("ssd1306-128x64-yellow-blue")));
        Set<String> toDraw = Set.of("temperature", "unit", "warmth");
        return design.withScreens(
                false,
                design.screens().stream()
                        .map(screen -> screen.withElements(screen.elements().stream()
                                        .filter(element -> !toDraw.contains(element.label()))
                                        .toList())
                                .withOn(screen.on().stream()
                                        .filter(handler -> !(handler.trigger() instanceof Trigger.Idle))
                                        .toList()))
                        .toList());
    }

    private void makeRoomForTheModule() {
        keys("F12");
        Node side = node("#play-side");
        still(side);
        moveTo(onFx(() -> side.localToScreen(-1, 100)));
        dragTo(pointer().subtract(146, 0));
        keys("F12");
        await("the canvas", () -> !window().workspace().play().isPlaying());
    }

    private void pressKeys(String... keys) {
        Stream.of(keys).forEach(key -> press(node("#key-" + key), 380));
    }

    /** With no time, what the click brings is not filmed yet. */
    private void press(Node node, int milliseconds) {
        glide(middleOf(node));
        hover(node);
        pressHere(milliseconds);
    }

    /** The button is never held, which on a slow machine would make a device's key repeat. */
    private void pressHere(int milliseconds) {
        frame(120, true);
        send("click", 1);
        if (milliseconds > 0) {
            settle();
            robot.sleep(400);
            frame(milliseconds);
        }
    }

    private void glide(Point2D end) {
        Point2D start = pointer();
        int steps = (int) Math.min(8, Math.round(Math.sqrt(start.distance(end)) / 2.5));
        for (int step = 1; step <= steps; step++) {
            moveTo(start.interpolate(end, (1 - Math.cos(Math.PI * step / steps)) / 2));
            frame(STEP_MILLISECONDS);
        }
        moveTo(end);
    }

    private void dragSlowly(Point2D end, int steps, int millisecondsEach) {
        Point2D start = pointer();
        send("mousedown", 1);
        for (int step = 1; step <= steps; step++) {
            moveTo(start.interpolate(end, (double) step / steps));
            frame(millisecondsEach, true);
        }
        send("mouseup", 1);
    }

    private static Point2D middleOf(Node node) {
        Rectangle2D area = onFx(() -> areaOf(node));
        return new Point2D(area.getMinX() + area.getWidth() / 2, area.getMinY() + area.getHeight() / 2);
    }

    private void frame(int milliseconds) {
        frame(milliseconds, false);
    }

    private void frame(int milliseconds, boolean pressing) {
        Rectangle2D area = onFx(() -> areaOf(window().stage().getScene().getRoot()));
        BufferedImage shown = atRest(() -> area, QUIET_MILLISECONDS);
        BufferedImage frame = Plate.blank(shown.getWidth(), shown.getHeight() + CAPTION_HEIGHT);
        Graphics2D pen = Plate.pen(frame);
        pen.drawImage(shown, 0, 0, null);
        drawChapters(pen, shown.getWidth() / CHAPTERS.size(), shown.getHeight());
        Point2D tip = pointer();
        pen.translate(tip.getX() - area.getMinX(), tip.getY() - area.getMinY());
        drawPointer(pen, pressing);
        film.add(frame, milliseconds);
    }

    private void drawChapters(Graphics2D pen, int width, int top) {
        pen.setColor(ACCENT);
        pen.fillRect(chapter * width, top, width + 2, CAPTION_HEIGHT);
        pen.setFont(Plate.BOLD.deriveFont(17f));
        for (int i = 0; i < CHAPTERS.size(); i++) {
            String title = CHAPTERS.get(i);
            pen.setColor(i == chapter ? Color.WHITE : Plate.MUTED);
            pen.drawString(title, i * width + (width - pen.getFontMetrics().stringWidth(title)) / 2, top + 24);
        }
    }

    private static void drawPointer(Graphics2D pen, boolean pressing) {
        if (pressing) {
            pen.setColor(new Color(0xB0FFB224, true));
            pen.fillOval(-13, -13, 26, 26);
        }
        pen.setColor(Color.WHITE);
        pen.fill(ARROW);
        pen.setColor(Color.BLACK);
        pen.setStroke(new BasicStroke(1.5f));
        pen.draw(ARROW);
    }
}
