package dev.oledsmith.studio.pointer;

import dev.oledsmith.design.Design;
import dev.oledsmith.image.ImageEncoder;
import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.io.Words;
import dev.oledsmith.studio.StudioDriver;
import dev.oledsmith.testing.Outside;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.robot.Robot;
import javafx.stage.Screen;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.testfx.util.WaitForAsyncUtils;

/**
 * Runs the designer in real windows under a window manager, and works it with the X server's pointer and keyboard. Input
 * arrives a moment after it is sent, so check its results with {@link #await}.
 *
 * <p>{@code -Doledsmith.screen=1920x1080} and {@code -Doledsmith.theme=light} replace 1280x720 and the dark theme.
 */
@Tag("pointer")
public abstract class PointerDriver extends StudioDriver {
    private static final Path SCREENSHOTS = Path.of("target/screenshots");
    private static final int DRAG_STEPS = 4;
    private static final int RESTING_MILLISECONDS = 200;

    /** The names that X has for keys, where they differ from the menus'. */
    private static final Map<String, String> KEY_NAMES = Map.of(
            "Enter",
            "Return",
            "Esc",
            "Escape",
            "Backspace",
            "BackSpace",
            "Space",
            "space",
            "Page Up",
            "Prior",
            "Page Down",
            "Next",
            "Comma",
            "comma",
            "Period",
            "period",
            "Open Bracket",
            "bracketleft",
            "Close Bracket",
            "bracketright");

    private static XServer server;

    @BeforeAll
    static void startServer() throws IOException {
        server = XServer.shared();
    }

    @BeforeEach
    void chooseTheme() {
        useLightTheme(System.getProperty("oledsmith.theme", "dark").equals("light"));
    }

    /** A test that fails in the middle of a drag must not spoil the next. */
    @AfterEach
    void letGo() {
        send("mouseup", 1, "mouseup", 3, "keyup", "ctrl", "keyup", "shift", "keyup", "alt");
    }

    protected void useLightTheme(boolean light) {
        robot.interact(() -> studio.settings().lightTheme().set(light));
    }

    @Override
    protected void open(Design design) {
        super.open(design);
        await("the window to have the focus", () -> window().stage().isFocused());
        await("its title bar to be on the screen", () -> window().stage().getY() >= 0);
    }

    /**
     * Waits until a new window has its title bar and has stopped moving. The window manager frames and places it some time
     * after it shows, which would spoil a drag that had started, or a measurement.
     */
    protected void awaitResting(Window window) {
        Outside.await("the window to come to rest", () -> {
            Rectangle2D before = onFx(() -> frameOf(window));
            robot.sleep(RESTING_MILLISECONDS);
            return onFx(() -> window.getScene().getY() > 0 && before.equals(frameOf(window)));
        });
    }

    protected static Rectangle2D frameOf(Window window) {
        return new Rectangle2D(window.getX(), window.getY(), window.getWidth(), window.getHeight());
    }

    /** Moves to a point of a node, in its own coordinates. It fails if the node is covered or off the screen there. */
    protected void hover(Node node, double x, double y) {
        hover(node, () -> new Point2D(x, y));
    }

    protected void hover(Node node) {
        hover(
                node,
                () -> new Point2D(
                        node.getLayoutBounds().getCenterX(),
                        node.getLayoutBounds().getCenterY()));
    }

    @Override
    protected void click(Node node) {
        hover(node);
        send("click", 1);
    }

    void click(Node node, double x, double y) {
        hover(node, x, y);
        send("click", 1);
    }

    @Override
    protected void click(double x, double y) {
        hoverPixel(x, y);
        send("click", 1);
    }

    void doubleClick(Node node) {
        hover(node);
        send("click", "--repeat", 2, "--delay", 30, 1);
    }

    void rightClick(Node node) {
        hover(node);
        send("click", 3);
    }

    /** Drags from where the pointer is to a point of the screen. */
    protected void dragTo(Point2D end) {
        holdTo(end, 1);
        send("mouseup", 1);
    }

    void drag(Node from, Node to) {
        hover(from);
        dragTo(onFx(() -> to.localToScreen(
                to.getLayoutBounds().getCenterX(), to.getLayoutBounds().getCenterY())));
    }

    @Override
    protected void hold(double fromX, double fromY, double toX, double toY, MouseButton button) {
        hoverPixel(fromX, fromY);
        holdTo(at(toX, toY), button == MouseButton.PRIMARY ? 1 : button == MouseButton.MIDDLE ? 2 : 3);
    }

    @Override
    protected void drag(double fromX, double fromY, double toX, double toY, KeyCode... held) {
        Stream.of(held).forEach(key -> send("keydown", keyName(key.getName())));
        hold(fromX, fromY, toX, toY, MouseButton.PRIMARY);
        send("mouseup", 1);
        Stream.of(held).forEach(key -> send("keyup", keyName(key.getName())));
    }

    @Override
    protected void keys(String combinations) {
        Pattern.compile(", ")
                .splitAsStream(combinations)
                .forEach(keys -> send(
                        "key",
                        Pattern.compile("[+]")
                                .splitAsStream(keys)
                                .map(PointerDriver::keyName)
                                .collect(Collectors.joining("+"))));
    }

    @Override
    protected void write(String text) {
        // A character that the keyboard lacks is mapped to a spare key only while it is typed, so it needs time.
        send("type", "--delay", text.chars().allMatch(code -> code < 128) ? 12 : 300, "--", text);
    }

    /** Runs an xdotool command, for input that has no method here: {@code send("click", 5)} turns the wheel. */
    protected void send(Object... command) {
        server.xdotool(command);
        WaitForAsyncUtils.waitForFxEvents();
    }

    /** Saves the whole screen, window frames and all, under a name that includes its size and the theme. */
    BufferedImage screenshot(String name) {
        settle();
        robot.sleep(600);
        BufferedImage picture = capture(onFx(() -> Screen.getPrimary().getBounds()));
        String theme = onFx(() -> studio.settings().lightTheme().get()) ? "light" : "dark";
        AtomicFiles.write(
                SCREENSHOTS.resolve(name + "-" + picture.getWidth() + "x" + picture.getHeight() + "-" + theme + ".png"),
                ImageEncoder.encode(picture, "png"));
        return picture;
    }

    /** Returns a part of the screen as it is now, without the pointer. */
    protected static BufferedImage capture(Rectangle2D area) {
        Image shown = onFx(() -> new Robot().getScreenCapture(null, area));
        int width = (int) shown.getWidth();
        int height = (int) shown.getHeight();
        var picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        shown.getPixelReader()
                .getPixels(
                        0,
                        0,
                        width,
                        height,
                        PixelFormat.getIntArgbInstance(),
                        ((DataBufferInt) picture.getRaster().getDataBuffer()).getData(),
                        0,
                        width);
        return picture;
    }

    protected static Point2D pointer() {
        return onFx(() -> new Robot().getMousePosition());
    }

    private void hoverPixel(double x, double y) {
        Node canvas = node("#canvas");
        hover(canvas, () -> canvas.screenToLocal(at(x, y)));
    }

    /** A new window may still be moving, so this follows the point until it rests under the pointer. */
    private void hover(Node node, Supplier<Point2D> local) {
        Outside.await("the pointer to reach " + node, () -> {
            Point2D aim = onFx(() -> node.localToScreen(local.get()));
            moveTo(aim.add(1, 0));
            moveTo(aim);
            return onFx(() -> receiver(node).isHover() && aim.equals(node.localToScreen(local.get())));
        });
    }

    /** Some nodes, such as a menu item's label, leave the mouse to their parent. */
    private static Node receiver(Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent)
                .filter(Node::isMouseTransparent)
                .reduce((inner, outer) -> outer)
                .<Node>map(Node::getParent)
                .orElse(node);
    }

    private void holdTo(Point2D end, int button) {
        Point2D start = pointer();
        send("mousedown", button);
        for (int step = 1; step <= DRAG_STEPS; step++) {
            moveTo(start.interpolate(end, (double) step / DRAG_STEPS));
        }
    }

    protected void moveTo(Point2D point) {
        send("mousemove", "--", (int) point.getX(), (int) point.getY());
    }

    /** To X, a capital letter means Shift with that letter. */
    private static String keyName(String key) {
        return KEY_NAMES.getOrDefault(key, key.length() == 1 ? Words.lower(key) : key);
    }
}
