package dev.oledsmith.benchmark;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.Screen;
import dev.oledsmith.design.edit.LayoutEdits;
import dev.oledsmith.design.element.Drawable;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Ellipse;
import dev.oledsmith.design.element.Line;
import dev.oledsmith.design.element.Property;
import dev.oledsmith.design.element.Rect;
import dev.oledsmith.design.element.Text;
import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.font.file.Fonts;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.studio.Studio;
import dev.oledsmith.studio.canvas.Viewport;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.LoadedProject;
import dev.oledsmith.studio.widgets.NativeFilePicker;
import dev.oledsmith.studio.window.EditorWindow;
import dev.oledsmith.studio.window.Workspace;
import dev.oledsmith.testing.Designs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;

/** Measures the designer in a real window. docs/benchmarks.md gives the method. */
public final class DesignerBenchmark {
    private static final int ELEMENTS = 200;
    private static final int STEPS = 1000;
    private static final int ZOOM = 8;

    private DesignerBenchmark() {}

    public static void main(String[] args) throws Exception {
        Path folder = Files.createTempDirectory(Path.of("target"), "benchmark");
        Frames.start();
        Studio studio = Frames.onFx(() -> new Studio(folder, NativeFilePicker::new));
        studio.settings().setNumber("window.width", 1600);
        double first = Frames.painted(() -> studio.show(LoadedProject.fresh(design(1, 0))));
        Report.row("The run's first editor window", Report.time(first));
        EditorWindow window = Frames.onFx(() -> studio.windows().get(0));
        open(studio, window, design(200, 20), folder.resolve("a.oled.json"));
        open(studio, window, design(200, ELEMENTS), folder.resolve("b.oled.json"));
        Frames.painted(() -> window.workspace().document().replaceWith(LoadedProject.fresh(design(1, ELEMENTS))));
        drag(window);
        undoMemory(window);
        plainCanvas(window);
        Platform.exit();
    }

    private static void open(Studio studio, EditorWindow window, Design design, Path file) throws Exception {
        ProjectFile.save(design, file);
        Workspace workspace = window.workspace();
        Thread.sleep(3000);
        long start = System.nanoTime();
        var loaded = new CountDownLatch(1);
        Platform.runLater(
                () -> studio.open(file, workspace.jobs(), workspace.services().prompts(), project -> {
                    workspace.document().replaceWith(project);
                    loaded.countDown();
                }));
        loaded.await();
        Frames.painted(() -> {});
        Report.row(
                "Open 200 screens of " + design.screens().get(0).elements().size() + " elements",
                Report.time((System.nanoTime() - start) / 1e6));
    }

    private static void drag(EditorWindow window) throws Exception {
        Thread.sleep(1000);
        Frames.painted(() -> window.canvas().zoomTo(ZOOM));
        Node canvas = window.stage().getScene().lookup("#canvas");
        Viewport view = window.canvas().viewport().get();
        BiConsumer<EventType<MouseEvent>, Integer> fire = (type, step) -> {
            Point2D at = canvas.localToScene(
                    view.canvasX(64 + 50 * Math.sin(step / 30.0)), view.canvasY(32 + 22 * Math.sin(step / 17.0)));
            canvas.fireEvent(new MouseEvent(
                    type,
                    at.getX(),
                    at.getY(),
                    0,
                    0,
                    MouseButton.PRIMARY,
                    1,
                    false,
                    false,
                    false,
                    false,
                    true,
                    false,
                    false,
                    false,
                    false,
                    false,
                    null));
        };
        Frames.painted(() -> fire.accept(MouseEvent.MOUSE_PRESSED, 0));
        Report.row(
                "Drag step, 200 elements at 8x",
                Report.spread(Frames.steps(step -> fire.accept(MouseEvent.MOUSE_DRAGGED, step))));
        Frames.painted(() -> fire.accept(MouseEvent.MOUSE_RELEASED, 40));
        if (!window.workspace().editor().undoLabel().equals(Optional.of("Move"))) {
            throw new IllegalStateException("The drag moved nothing");
        }
    }

    /** The peer: the usual way, a JavaFX Canvas that is cleared and given a rectangle for each lit pixel of a ready frame. */
    private static void plainCanvas(EditorWindow window) throws Exception {
        Bitmap frame = window.workspace().editor().shownFrame();
        var canvas = new Canvas(frame.width() * ZOOM, frame.height() * ZOOM);
        Frames.painted(() -> window.stage().getScene().setRoot(new StackPane(canvas)));
        GraphicsContext pen = canvas.getGraphicsContext2D();
        Report.row(
                "Peer: the same pixels on a plain JavaFX Canvas, with no editor", Report.spread(Frames.steps(step -> {
                    pen.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
                    for (int i = 0; i < frame.width() * frame.height(); i++) {
                        if (frame.isLit(i % frame.width(), i / frame.width())) {
                            pen.fillRect(
                                    i % frame.width() * ZOOM, i / frame.width() * ZOOM + step % 2, ZOOM - 1, ZOOM - 1);
                        }
                    }
                })));
    }

    private static void undoMemory(EditorWindow window) throws Exception {
        Editor editor = window.workspace().editor();
        // The first edits fill caches and free the projects that were opened before.
        for (int step = 0; step < Frames.WARM_UP_STEPS; step++) {
            int dy = step % 2 * 2 - 1;
            Frames.painted(() -> editor.apply("Move", state -> LayoutEdits.move(state, 0, dy)));
        }

        Frames.painted(() -> editor.navigate(
                state -> state.selecting(IntStream.range(0, ELEMENTS).boxed().toList())));
        long before = heapInUse();
        for (int step = 0; step < STEPS; step++) {
            int dx = step % 2 * 2 - 1;
            Frames.onFx(() -> editor.apply("Move", state -> LayoutEdits.move(state, dx, 0)));
        }
        Report.row(
                "1,000 undo steps, each moving all 200 elements",
                String.format(Locale.ROOT, "%.1f MB", (heapInUse() - before) / 1e6));
    }

    private static long heapInUse() throws InterruptedException {
        // What is only softly or finalizably held takes more than one collection to go.
        for (int i = 0; i < 4; i++) {
            Thread.sleep(500);
            System.gc();
        }
        return java.lang.management.ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == java.lang.management.MemoryType.HEAP)
                .mapToLong(pool -> pool.getUsage().getUsed())
                .sum();
    }

    /** A seeded mix of text and shapes. The frontmost element, in the middle, is the one dragged. */
    private static Design design(int screens, int elements) {
        var random = new Random(1);
        IntFunction<Element> element = i -> {
            var box = new Box(random.nextInt(118), random.nextInt(56), 4 + random.nextInt(16), 4 + random.nextInt(10));
            Drawable drawable = i == elements - 1
                    ? Rect.of(new Box(52, 24, 24, 16)).with(Property.FILL, true)
                    : switch (i % 4) {
                        case 0 -> Text.of("Item " + i, Fonts.DEFAULT, box.x(), box.y());
                        case 1 -> Rect.of(box);
                        case 2 -> Ellipse.of(box);
                        default -> Line.between(new Point(box.x(), box.y()), new Point(box.right(), box.bottom()));
                    };
            return new Element(drawable.with(Property.INK, Ink.XOR));
        };
        return Designs.of("")
                .withScreens(
                        false,
                        IntStream.range(0, screens)
                                .mapToObj(i -> new Screen(
                                        "screen " + i,
                                        IntStream.range(0, elements)
                                                .mapToObj(element)
                                                .toList()))
                                .toList());
    }
}
