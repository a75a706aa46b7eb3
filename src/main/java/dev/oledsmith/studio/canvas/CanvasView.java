package dev.oledsmith.studio.canvas;

import dev.oledsmith.design.edit.Axis;
import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.element.Elements;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.render.DraftRenderer;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.studio.assets.Importer;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.Settings;
import dev.oledsmith.studio.gestures.Brush;
import dev.oledsmith.studio.images.FrameModel;
import dev.oledsmith.studio.tools.PaintTool;
import dev.oledsmith.studio.widgets.Clipboards;
import dev.oledsmith.studio.widgets.FirstFrame;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.MenuItem;
import javafx.scene.input.Dragboard;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import javafx.stage.Window;

/** The canvas with its rulers. It keeps the panel fitted until the user zooms or pans. */
public final class CanvasView extends Region {
    /** How near the pointer must come to hit something, in the window's units. */
    private static final double REACH = 5;

    private final Editor editor;
    private final CanvasModel model;
    private final Settings settings;
    private final CanvasColours palette = new CanvasColours(this::paint);
    private final Pane surface = new Pane();
    private final PixelTiles tiles = new PixelTiles();
    private final DraftRenderer drafts = new DraftRenderer();
    private final OverlayLayer sketch = new OverlayLayer();
    private final Ruler topRuler = new Ruler(Axis.X);
    private final Ruler leftRuler = new Ruler(Axis.Y);
    private final Region corner = new Region();
    private final TextInput textInput;
    private final ObjectProperty<Viewport> viewport = new SimpleObjectProperty<>(new Viewport(1, 1, 0, 0));
    private final ObservableValue<Number> deviceScale = sceneProperty()
            .flatMap(Scene::windowProperty)
            .flatMap(Window::renderScaleXProperty)
            .orElse(1);

    private Supplier<List<MenuItem>> menu = List::of;
    private boolean fitted = true;
    private Box fittedPanel = Box.EMPTY;

    public CanvasView(Editor editor, CanvasModel model, Importer importer, Settings settings) {
        this.editor = editor;
        this.model = model;
        this.settings = settings;
        this.textInput = new TextInput(editor, model, surface, this::paintOverlay, this::belowCaret);
        model.regions().setOnChanged(this::paintOverlay);
        corner.getStyleClass().add("ruler-corner");
        surface.setId("canvas");
        surface.setAccessibleText("Canvas. Arrows move the selection, or the cursor of a drawing tool; Enter draws.");
        surface.setFocusTraversable(true);
        surface.setManaged(false);
        surface.getChildren().addAll(tiles, sketch);
        FirstFrame.after(this, () -> surface.getChildren().add(textInput));
        getChildren().addAll(palette, surface, topRuler, leftRuler, corner);
        new CanvasInput(this, editor, model, settings).install(surface, topRuler, leftRuler, textInput);
        acceptDrops(importer);

        viewport.addListener((property, before, after) -> {
            model.setReach(REACH / after.zoom());
            paint();
        });
        deviceScale.addListener((property, before, after) -> fit());
        Stream.of(settings.onionSkin(), settings.pixelGrid(), settings.pageGrid())
                .forEach(setting -> setting.addListener((property, before, after) -> paint()));
        Stream.<ObservableValue<?>>of(model.hints(), model.tool(), model.brush(), model.textEntry())
                .forEach(value -> value.addListener((property, before, after) -> paintOverlay()));
        model.pointerPixel()
                .addListener((property, before, after) -> model.cursor().ifPresent(cursor -> paintOverlay()));
        editor.onShown(() -> {
            if (!editor.shown().design().panel().canvas().equals(fittedPanel)) {
                fit();
            }
            paint();
        });
    }

    public ReadOnlyObjectProperty<Viewport> viewport() {
        return viewport;
    }

    public void focus() {
        surface.requestFocus();
    }

    public void fit() {
        fitted = true;
        fittedPanel = editor.shown().design().panel().canvas();
        viewport.set(fitting(fittedPanel));
    }

    /** Fits the panel and everything that hangs off it. */
    public void fitEverything() {
        setViewport(fitting(
                fittedPanel.union(Elements.bounds(editor.state().screen().elements(), editor.renderer()))));
    }

    /** Zooms about the pointer, or about the middle if the pointer is elsewhere. */
    public void zoomTo(int zoom) {
        Viewport view = viewport.get();
        Point pointer = model.pointerPixel().get();
        setViewport(
                surface.isHover()
                        ? view.zoomedAbout(zoom, view.canvasX(pointer.x() + 0.5), view.canvasY(pointer.y() + 0.5))
                        : view.zoomedAbout(zoom, surface.getWidth() / 2, surface.getHeight() / 2));
    }

    public void zoom(boolean inwards) {
        zoomTo(viewport.get().nextZoom(inwards));
    }

    Node surface() {
        return surface;
    }

    void setMenu(Supplier<List<MenuItem>> items) {
        menu = items;
    }

    List<MenuItem> menuItems() {
        return menu.get();
    }

    void setViewport(Viewport moved) {
        fitted = false;
        viewport.set(moved);
    }

    @Override
    protected void layoutChildren() {
        double edge = snapSizeX(Ruler.THICKNESS);
        double width = Math.max(1, getWidth() - edge);
        double height = Math.max(1, getHeight() - edge);
        if (width == surface.getWidth() && height == surface.getHeight()) {
            return;
        }
        surface.resizeRelocate(edge, edge, width, height);
        surface.setClip(new Rectangle(width, height));
        corner.resize(edge, edge);
        topRuler.resizeRelocate(edge, 0, width, edge);
        leftRuler.resizeRelocate(0, edge, edge, height);
        if (fitted) {
            fit();
        }
        paint();
    }

    @Override
    protected double computePrefWidth(double height) {
        return 400;
    }

    @Override
    protected double computePrefHeight(double width) {
        return 200;
    }

    /** Returns a place on the screen just under the caret. */
    private Point2D belowCaret() {
        TextEntry entry = model.textEntry().get();
        Box caret = entry == null
                ? Box.EMPTY
                : entry.layout(editor.renderer(editor.shown()))
                        .caret(entry.typed().length());
        Viewport view = viewport.get();
        return surface.localToScreen(
                Math.min(view.canvasX(caret.x()), surface.getWidth()), view.canvasY(caret.bottom()));
    }

    private Viewport fitting(Box area) {
        return Viewport.fitting(
                area,
                surface.getWidth(),
                surface.getHeight(),
                deviceScale.getValue().doubleValue());
    }

    private void acceptDrops(Importer importer) {
        surface.setOnDragOver(event -> {
            Dragboard board = event.getDragboard();
            if (board.hasFiles() || board.hasImage()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        surface.setOnDragDropped(event -> {
            Viewport view = viewport.get();
            var at =
                    new Point((int) Math.floor(view.panelX(event.getX())), (int) Math.floor(view.panelY(event.getY())));
            importer.accept(Clipboards.read(event.getDragboard()), at);
            event.setDropCompleted(true);
        });
    }

    private void paint() {
        Viewport view = viewport.get();
        EditState state = editor.shown();
        var backdrop = new CanvasAppearance(
                view,
                (int) Math.ceil(surface.getWidth() * view.scale()),
                (int) Math.ceil(surface.getHeight() * view.scale()),
                state.design().panel(),
                settings.pixelGrid().get(),
                settings.pageGrid().get(),
                CanvasColours.rgb(palette.ground),
                CanvasColours.rgb(palette.outside),
                CanvasColours.rgb(palette.accent));
        tiles.paint(
                backdrop,
                window -> new CanvasPixels(
                        drafts.render(editor.renderer(state), state.screen().elements(), window),
                        settings.onionSkin().get()
                                ? FrameModel.onionSkin(state, editor.renderer(state), window)
                                : Bitmap.EMPTY));
        paintOverlay();
    }

    private void paintOverlay() {
        Viewport view = viewport.get();
        EditState state = editor.shown();
        Renderer renderer = editor.renderer(state);
        Box panel = state.design().panel().canvas();
        var overlay = new OverlayPainter(sketch, palette, view);
        sketch.begin(view.scale());
        overlay.outline(panel, palette.ruler.getValue().deriveColor(0, 1, 1, 0.5));
        overlay.guides(state.screen().guides(), surface.getWidth(), surface.getHeight());
        FirmwareRegions.on(state.screen(), renderer).forEach(box -> overlay.outline(box, palette.ruler.getValue()));
        overlay.selection(state, renderer, model.handles());
        overlay.hints(model.hints().get());
        if (model.hints().get().isEmpty()) {
            model.regions().box().ifPresent(overlay::region);
        }
        if (model.tool().get().info().options().contains(Brush.Option.MIRROR)) {
            overlay.mirror(
                    model.brush().get().mirror(),
                    PaintTool.mirrorBox(state, renderer, model.pointerPixel().get()));
        }
        model.cursor().ifPresent(cursor -> overlay.outline(cursor, palette.measure.getValue()));
        TextEntry entry = model.textEntry().get();
        if (entry != null) {
            overlay.caret(entry.layout(renderer), textInput.getSelection(), textInput.getCaretPosition());
        }
        sketch.end();
        Box selection = Elements.bounds(state.selected(), renderer);
        topRuler.paint(view, palette, selection);
        leftRuler.paint(view, palette, selection);
    }
}
