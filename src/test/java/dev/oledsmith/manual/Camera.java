package dev.oledsmith.manual;

import dev.oledsmith.design.Design;
import dev.oledsmith.studio.pointer.PointerDriver;
import dev.oledsmith.testing.Outside;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.Tooltip;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInfo;

/** Takes pictures of the designer's real windows once they are at rest, so that a busy machine gives the same ones. */
abstract class Camera extends PointerDriver {
    /** Longer than any pause that a preview makes before it follows an edit. */
    private static final int QUIET_MILLISECONDS = 900;

    /** A caret blinks for ever. */
    private static final int CARET_PIXELS = 80;

    private static final int TITLE_BAR = 25;

    protected ImageFile file;

    @BeforeEach
    void nameTheFile(TestInfo method) {
        file = ImageFile.of(method);
    }

    /** Opens a design in a window of this size, less its frame. */
    protected void open(Design design, int width, int height) {
        layOut("window.width", width + 2);
        layOut("window.height", height + TITLE_BAR);
        open(design);
        awaitResting(window().stage());
    }

    /** Sets one of the sizes that the designer remembers, for the next window. */
    protected void layOut(String setting, double size) {
        robot.interact(() -> studio.settings().setNumber(setting, size));
    }

    /** Runs a command that opens a window, and returns that. */
    protected Window opened(String command) {
        Platform.runLater(() -> window().actions().run(command));
        return dialog();
    }

    /** Waits for a window over the editor. */
    protected Window dialog() {
        Supplier<Optional<Window>> found = () -> Window.getWindows().stream()
                .filter(window -> window instanceof Stage stage && stage.getOwner() != null)
                .reduce((back, front) -> front);
        await("a dialog", () -> found.get().isPresent());
        Window dialog = onFx(() -> found.get().orElseThrow());
        awaitResting(dialog);
        return dialog;
    }

    protected void take(Window window) {
        file.write(still(window.getScene().getRoot()));
    }

    /** Returns the part of the screen that these nodes span, with the pointer out of the way. */
    protected BufferedImage still(Node... nodes) {
        moveTo(Point2D.ZERO);
        settle();
        return atRest(() -> areaOf(nodes), QUIET_MILLISECONDS);
    }

    /** Waits until an area has been the same for so long, with no work going on behind it. */
    protected BufferedImage atRest(Callable<Rectangle2D> area, int milliseconds) {
        var picture = new AtomicReference<BufferedImage>();
        Outside.await("the screen to come to rest", () -> {
            BufferedImage before = capture(onFx(area));
            robot.sleep(milliseconds);
            boolean idle = onFx(() -> !isWorking() && !hideTooltips());
            picture.set(capture(onFx(area)));
            return idle && differences(before, picture.get()) <= CARET_PIXELS;
        });
        return picture.get();
    }

    /** UI thread only. */
    protected static Rectangle2D areaOf(Node... nodes) {
        List<Bounds> all = Stream.of(nodes)
                .map(node -> node.localToScreen(node.getLayoutBounds()))
                .toList();
        double left = Math.ceil(all.stream().mapToDouble(Bounds::getMinX).min().orElseThrow());
        double top = Math.ceil(all.stream().mapToDouble(Bounds::getMinY).min().orElseThrow());
        double right =
                Math.floor(all.stream().mapToDouble(Bounds::getMaxX).max().orElseThrow());
        double bottom =
                Math.floor(all.stream().mapToDouble(Bounds::getMaxY).max().orElseThrow());
        return new Rectangle2D(left, top, right - left, bottom - top);
    }

    /** Tells whether one of the designer's background threads runs. UI thread only. */
    private static boolean isWorking() {
        return Thread.getAllStackTraces().entrySet().stream()
                .filter(thread -> !thread.getKey().equals(Thread.currentThread()))
                .filter(thread -> thread.getKey().isDaemon() && thread.getKey().getState() == Thread.State.RUNNABLE)
                .flatMap(thread -> Stream.of(thread.getValue()))
                .anyMatch(call -> call.getClassName().startsWith("dev.oledsmith.studio"));
    }

    /** Returns whether there were any. They come with time, so more often on a busy machine. */
    private static boolean hideTooltips() {
        List<Window> tips =
                Window.getWindows().stream().filter(Tooltip.class::isInstance).toList();
        tips.forEach(Window::hide);
        return !tips.isEmpty();
    }

    private static long differences(BufferedImage one, BufferedImage other) {
        int[] first = ((DataBufferInt) one.getRaster().getDataBuffer()).getData();
        int[] second = ((DataBufferInt) other.getRaster().getDataBuffer()).getData();
        return first.length != second.length
                ? Long.MAX_VALUE
                : IntStream.range(0, first.length)
                        .filter(at -> first[at] != second[at])
                        .count();
    }
}
