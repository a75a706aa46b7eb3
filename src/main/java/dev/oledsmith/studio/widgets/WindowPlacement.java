package dev.oledsmith.studio.widgets;

import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javafx.geometry.Dimension2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;

/**
 * Opens a window at its content's size or a given one, over its owner if it has one, and wholly on that screen.
 *
 * <p>Under GTK, the window manager's answers about a new window can come after the size and place have been set, and
 * undo them: it ends up 200x200, a title bar too short, or in a corner. So both are set again until it has settled.
 */
public final class WindowPlacement {
    private static final int QUIET_MILLISECONDS = 40;
    private static final int SETTLING_MILLISECONDS = 800;
    /** A busy machine can answer later still. For this long, a title bar above the screen is not the user's doing. */
    private static final int WATCHING_MILLISECONDS = 15_000;

    private static final int THICKEST_FRAME = 100;
    private static final int CORNER_MARGIN = 32;

    private final Stage stage;
    private final boolean inCorner;
    private final @Nullable Dimension2D givenSize;
    private final DelayedAction correction = new DelayedAction(QUIET_MILLISECONDS, this::place);
    private final DelayedAction settled = new DelayedAction(SETTLING_MILLISECONDS, () -> settling = false);
    private boolean settling;
    private long shownAt;

    private WindowPlacement(Stage stage, boolean inCorner, @Nullable Dimension2D givenSize) {
        this.givenSize = givenSize;
        this.stage = stage;
        this.inCorner = inCorner;
    }

    public static void centred(Stage stage) {
        new WindowPlacement(stage, false, null).install();
    }

    /** The size includes the frame. */
    public static void centred(Stage stage, double width, double height) {
        new WindowPlacement(stage, false, new Dimension2D(width, height)).install();
    }

    /** The lower right corner is where a window that stays open hides the least. */
    public static void inCorner(Stage stage) {
        new WindowPlacement(stage, true, null).install();
    }

    /** Returns the usable part of the screen that a window's middle is on. */
    private static Rectangle2D screenOf(Rectangle2D window) {
        return Screen.getScreensForRectangle(
                        window.getMinX() + window.getWidth() / 2, window.getMinY() + window.getHeight() / 2, 1, 1)
                .stream()
                .findFirst()
                .orElse(Screen.getPrimary())
                .getVisualBounds();
    }

    private void install() {
        stage.addEventHandler(WindowEvent.WINDOW_SHOWING, event -> {
            settling = true;
            shownAt = System.nanoTime();
            place();
        });
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> {
            correction.restart();
            settled.restart();
        });
        stage.focusedProperty().subscribe((before, after) -> settled.restart());
        Scene scene = stage.getScene();
        Stream.of(
                        stage.xProperty(),
                        stage.yProperty(),
                        stage.widthProperty(),
                        stage.heightProperty(),
                        scene.widthProperty(),
                        scene.heightProperty())
                .forEach(measure -> measure.subscribe((before, after) -> {
                    if (settling || lostItsTitleBar()) {
                        correction.restart();
                    }
                }));
        scene.addPostLayoutPulseListener(this::growWithContent);
    }

    private boolean lostItsTitleBar() {
        return stage.isShowing()
                && TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - shownAt) < WATCHING_MILLISECONDS
                && Screen.getScreensForRectangle(stage.getX(), stage.getY(), stage.getWidth(), 1)
                        .isEmpty();
    }

    /** The user cannot enlarge such a window when a message appears in it. */
    private void growWithContent() {
        Scene scene = stage.getScene();
        if (!settling && !stage.isResizable()) {
            double wanted = Math.ceil(scene.getRoot().prefHeight(scene.getWidth()))
                    + frame(Window::getHeight, Scene::getHeight);
            Rectangle2D screen = screenOf(ownerBounds());
            double height = Math.min(wanted, screen.getHeight());
            if (height > stage.getHeight() + 1) {
                stage.setHeight(height);
                stage.setY(Math.min(stage.getY(), screen.getMaxY() - height));
            }
        }
    }

    private void place() {
        if (stage.isShowing() && stage.isMaximized()) {
            return;
        }
        Rectangle2D owner = ownerBounds();
        Rectangle2D screen = screenOf(owner);
        Dimension2D size = givenSize == null ? holdContent(screen) : givenSize;
        double width = Math.min(screen.getWidth(), size.getWidth());
        double height = Math.min(screen.getHeight(), size.getHeight());
        double spareWidth = owner.getWidth() - width;
        double spareHeight = owner.getHeight() - height;
        double x = owner.getMinX() + (inCorner ? spareWidth - CORNER_MARGIN : spareWidth / 2);
        double y = owner.getMinY() + (inCorner ? spareHeight - CORNER_MARGIN : spareHeight / 3);

        stage.setWidth(width);
        stage.setHeight(height);
        stage.setX(Math.floor(Math.max(screen.getMinX(), Math.min(x, screen.getMaxX() - width))));
        stage.setY(Math.floor(Math.max(screen.getMinY(), Math.min(y, screen.getMaxY() - height))));
    }

    /** Returns the size that the content needs, frame and all, and keeps the user from making the window much smaller. */
    private Dimension2D holdContent(Rectangle2D screen) {
        Parent root = stage.getScene().getRoot();
        root.applyCss();
        double sides = frame(Window::getWidth, Scene::getWidth);
        double titleAndFoot = frame(Window::getHeight, Scene::getHeight);
        double width = Math.min(screen.getWidth() - sides, Math.ceil(root.prefWidth(-1)));
        double height = Math.min(screen.getHeight() - titleAndFoot, Math.ceil(root.prefHeight(width)));
        stage.setMinWidth(width);
        stage.setMinHeight(height);
        return new Dimension2D(width + sides, height + titleAndFoot);
    }

    /** Until the window manager has framed this window, the owner's frame is the best guess. */
    private double frame(ToDoubleFunction<Window> outer, ToDoubleFunction<Scene> inner) {
        return Stream.of(stage, stage.getOwner())
                .filter(window -> window != null && window.isShowing())
                .mapToDouble(window -> outer.applyAsDouble(window) - inner.applyAsDouble(window.getScene()))
                .filter(thickness -> thickness > 0 && thickness <= THICKEST_FRAME)
                .findFirst()
                .orElse(0);
    }

    private Rectangle2D ownerBounds() {
        Window owner = stage.getOwner();
        return owner == null
                ? Screen.getPrimary().getVisualBounds()
                : new Rectangle2D(owner.getX(), owner.getY(), owner.getWidth(), owner.getHeight());
    }
}
