package dev.oledsmith.studio;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.element.Drawable;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Elements;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.studio.canvas.Viewport;
import dev.oledsmith.studio.document.BackgroundWrites;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.FilePicker;
import dev.oledsmith.studio.document.LoadedProject;
import dev.oledsmith.studio.window.EditorWindow;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Outside;
import dev.oledsmith.testing.SystemLibraries;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.input.DataFormat;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.MouseButton;
import javafx.scene.input.TransferMode;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** Runs the designer in a real scene, and works it through the mouse and the keyboard. Only file dialogs are stood in for. */
public abstract class StudioDriver {
    protected final FxRobot robot = new FxRobot();
    /** What the next file dialogs will answer. With nothing queued, they are cancelled. */
    protected final Queue<Path> chosenFiles = new ConcurrentLinkedQueue<>();

    @TempDir
    protected Path folder;

    protected Studio studio;

    @BeforeAll
    static void requireLibraries() {
        SystemLibraries.requireForText();
    }

    @BeforeEach
    void startStudio() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        Platform.setImplicitExit(false);
        WaitForAsyncUtils.clearExceptions();
        restart();
    }

    @AfterEach
    void stopStudio() throws Throwable {
        robot.release(new KeyCode[0]).release(new MouseButton[0]);
        hideWindows();
        WaitForAsyncUtils.checkException();
    }

    /** Takes the windows away with no questions asked, and starts again from the same user folder. */
    protected void restart() {
        hideWindows();
        studio = onFx(() -> new Studio(folder.resolve("home"), (owner, settings) -> new QueuedFiles()));
    }

    protected void open(Design design) {
        robot.interact(() -> studio.show(LoadedProject.fresh(design)));
        settle();
    }

    protected void open(String elements) {
        open(Designs.of(elements));
    }

    protected void open(Path file) {
        int before = onFx(studio::windows).size();
        robot.interact(() -> start(file));
        await("the project's window", () -> studio.windows().size() > before);
        settle();
    }

    /** Does what the command line does with a file. UI thread only. */
    protected void start(Path file) {
        studio.start(file, CompletableFuture.supplyAsync(() -> LoadedProject.fromFile(file)));
    }

    protected EditorWindow window() {
        return studio.windows().get(studio.windows().size() - 1);
    }

    protected Editor editor() {
        return window().workspace().editor();
    }

    protected EditState state() {
        return onFx(() -> editor().state());
    }

    protected List<Drawable> figures() {
        return state().screen().elements().stream().map(Element::drawable).toList();
    }

    protected Bitmap frame() {
        return onFx(() -> editor().shownFrame());
    }

    protected Bitmap corner(int width, int height) {
        return frame().cropped(new Box(0, 0, width, height));
    }

    protected Box selectionBounds() {
        return onFx(() -> Elements.bounds(editor().state().selected(), editor().renderer()));
    }

    protected Viewport viewport() {
        return onFx(() -> window().canvas().viewport().get());
    }

    protected String title() {
        return onFx(() -> window().stage().getTitle());
    }

    /** Returns where the middle of a panel pixel is on the screen. */
    protected Point2D at(double x, double y) {
        Viewport view = viewport();
        return onFx(() -> node("#canvas").localToScreen(view.canvasX(x + 0.5), view.canvasY(y + 0.5)));
    }

    protected void click(String selector) {
        click(this.<Node>node(selector));
    }

    protected void click(Node node) {
        robot.clickOn(node);
    }

    protected void click(double x, double y) {
        robot.clickOn(at(x, y));
    }

    /** Presses, and jumps to the end in one event, without letting go. */
    protected void hold(double fromX, double fromY, double toX, double toY, MouseButton button) {
        robot.moveTo(at(fromX, fromY)).press(button);
        Point2D end = at(toX, toY);
        robot.robotContext().getBaseRobot().moveMouse(end);
        WaitForAsyncUtils.waitForFxEvents();
    }

    protected void drag(double fromX, double fromY, double toX, double toY, KeyCode... held) {
        robot.press(held);
        hold(fromX, fromY, toX, toY, MouseButton.PRIMARY);
        robot.release(MouseButton.PRIMARY).release(held);
    }

    /** Drops a file on the canvas. Headless JavaFX has no drag and drop of its own, so the event is made here. */
    protected void drop(Path file) {
        robot.interact(() -> {
            Dragboard board = com.sun.javafx.scene.input.DragboardHelper.createDragboard(
                    com.sun.javafx.tk.Toolkit.getToolkit().createLocalClipboard());
            board.setContent(Map.of(DataFormat.FILES, List.of(file.toFile())));
            com.sun.javafx.scene.input.DragboardHelper.setDataAccessRestriction(board, false);
            Node canvas = node("#canvas");
            Point2D at = canvas.localToScene(100, 100);
            canvas.fireEvent(new DragEvent(
                    DragEvent.DRAG_DROPPED, board, at.getX(), at.getY(), 0, 0, TransferMode.COPY, null, null, null));
        });
    }

    /** Presses keys, written as in the menus and separated by commas. */
    protected void keys(String combinations) {
        Pattern.compile(", ")
                .splitAsStream(combinations)
                .forEach(keys ->
                        robot.push((KeyCodeCombination) KeyCombination.valueOf(keys.replace("Ctrl", "Shortcut"))));
    }

    protected void write(String text) {
        robot.targetWindow(onFx(StudioDriver::frontWindow)).write(text, 0);
    }

    protected void enter(String field, String text) {
        click(field);
        keys("Ctrl+A");
        write(text);
        keys("Enter");
    }

    protected void choose(String picker, String item) {
        click(picker);
        click(labelled(item));
        settle();
    }

    /** Goes down a menu that is open. */
    protected void pick(String... items) {
        for (String item : items) {
            click(this.<Node>find(
                    ".menu-item > .label", node -> ((Label) node).getText().startsWith(item)));
        }
    }

    /** Adds a text with the text tool. */
    protected void type(int x, int y, String text) {
        keys("T");
        click(x, y);
        write(text);
        keys("Enter");
    }

    /** Finds a node in the frontmost window that has it. */
    @SuppressWarnings("TypeParameterUnusedInFormals")
    protected <N extends Node> N node(String selector) {
        return find(selector, node -> true);
    }

    protected Node labelled(String text) {
        return find(
                "*",
                node -> (node instanceof Labeled labeled && text.equals(labeled.getText()))
                        || text.equals(node.getAccessibleText()));
    }

    /** Waits for a button to appear, as in a dialog or a notice, and clicks it. */
    protected void answer(String text) {
        await(
                text,
                () -> !matching(".button", node -> text.equals(((Labeled) node).getText()))
                        .isEmpty());
        robot.sleep(400);
        click(this.<Node>find(".button", node -> text.equals(((Labeled) node).getText())));
        settle();
    }

    protected void awaitNotice(String words) {
        await("a notice with " + words, () -> notice().contains(words));
    }

    /** Returns the warning that any window shows, or an empty string. */
    protected String notice() {
        return onFx(() -> matching("#notice-text", node -> true).stream()
                .map(node -> ((Labeled) node).getText())
                .collect(Collectors.joining()));
    }

    /** The condition is tested on the UI thread. */
    protected void await(String what, BooleanSupplier done) {
        Outside.await(what, () -> onFx(done::getAsBoolean));
    }

    /** Waits until no window has a job running. */
    protected void settle() {
        WaitForAsyncUtils.waitForFxEvents();
        await(
                "panes to be built and jobs to end",
                () -> studio.windows().stream()
                        .allMatch(window -> window.isComplete()
                                && window.workspace().jobs().running().isEmpty()));
        WaitForAsyncUtils.waitForFxEvents();
    }

    protected static <T> T onFx(Callable<T> work) {
        try {
            return Platform.isFxApplicationThread()
                    ? work.call()
                    : WaitForAsyncUtils.asyncFx(work).get(30, TimeUnit.SECONDS);
        } catch (Exception e) {
            throw new AssertionError(e);
        }
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    protected <N extends Node> N find(String selector, Predicate<Node> wanted) {
        if (!Platform.isFxApplicationThread()) {
            await(selector, () -> !matching(selector, wanted).isEmpty());
        }
        return (N) onFx(() -> matching(selector, wanted).get(0));
    }

    private static List<Node> matching(String selector, Predicate<Node> wanted) {
        List<Window> frontFirst = new ArrayList<>(Window.getWindows());
        Collections.reverse(frontFirst);
        return frontFirst.stream()
                .flatMap(window -> window.getScene().getRoot().lookupAll(selector).stream())
                .filter(node ->
                        Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible))
                .filter(wanted)
                .toList();
    }

    private static Window frontWindow() {
        return Window.getWindows().stream()
                .filter(window -> window instanceof Stage && window.isFocused())
                .reduce((a, b) -> b)
                .orElseThrow();
    }

    private void hideWindows() {
        robot.interact(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
        BackgroundWrites.finish();
    }

    private final class QueuedFiles implements FilePicker {
        @Override
        public Optional<Path> open(String title, FileType filter) {
            return Optional.ofNullable(chosenFiles.poll());
        }

        @Override
        public List<Path> openPictures() {
            return Stream.generate(chosenFiles::poll)
                    .takeWhile(Objects::nonNull)
                    .toList();
        }

        @Override
        public Optional<Path> save(String suggestedName) {
            return Optional.ofNullable(chosenFiles.poll());
        }

        @Override
        public Optional<Path> saveOther(String suggestedName) {
            return save(suggestedName);
        }

        @Override
        public Optional<Path> folder(String title) {
            return Optional.ofNullable(chosenFiles.poll());
        }
    }
}
