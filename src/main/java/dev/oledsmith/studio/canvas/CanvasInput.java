package dev.oledsmith.studio.canvas;

import dev.oledsmith.font.TextLayout;
import dev.oledsmith.studio.actions.ContextMenus;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.Settings;
import dev.oledsmith.studio.gestures.CanvasPointer;
import dev.oledsmith.studio.gestures.Handle;
import dev.oledsmith.studio.tools.Tools;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;

/** Turns the mouse, the wheel and the keys into panning, zooming, and calls on the canvas model. */
final class CanvasInput {
    private static final int LONG_STEP = 10;
    private static final int KEY_PAN = 24;
    /** How far a wheel or a touchpad scrolls for one step of zoom. */
    private static final int SCROLL_PER_ZOOM = 30;

    private final CanvasView view;
    private final Editor editor;
    private final CanvasModel model;
    private final Settings settings;

    private boolean spaceDown;
    private @Nullable Point2D panningFrom;
    private boolean selectingText;
    private double scrolled;

    CanvasInput(CanvasView view, Editor editor, CanvasModel model, Settings settings) {
        this.view = view;
        this.editor = editor;
        this.model = model;
        this.settings = settings;
    }

    void install(Pane surface, Ruler topRuler, Ruler leftRuler, TextInput textInput) {
        surface.setOnMousePressed(event -> press(event, surface, textInput));
        surface.setOnMouseMoved(event -> {
            model.moveTo(pointer(event, surface));
            surface.setCursor(cursorAt(pointer(event, surface)));
        });
        for (Node node : List.of(surface, topRuler, leftRuler)) {
            node.setOnMouseDragged(event -> drag(event, surface, textInput));
            node.setOnMouseReleased(event -> release(event, surface));
        }
        for (Ruler ruler : List.of(topRuler, leftRuler)) {
            ruler.setOnMousePressed(event -> {
                surface.requestFocus();
                model.pressRuler(ruler == leftRuler);
            });
        }
        ContextMenus.install(surface, event -> menu(event, surface));
        surface.setOnScroll(this::scroll);
        surface.setOnZoom(
                event -> zoomBy(Math.log(event.getZoomFactor()) * 5 * SCROLL_PER_ZOOM, event.getX(), event.getY()));
        surface.setOnKeyPressed(event -> {
            if (event.getTarget() == surface && keyPressed(event)) {
                event.consume();
            }
        });
        surface.setOnKeyReleased(event -> {
            spaceDown &= event.getCode() != KeyCode.SPACE;
            editor.closeStep();
        });
        surface.focusedProperty().addListener((property, before, after) -> spaceDown = false);
        model.tool()
                .addListener((property, before, tool) -> surface.setCursor(
                        cursorAt(CanvasPointer.at(model.pointerPixel().get()))));
    }

    private void press(MouseEvent event, Pane surface, TextInput textInput) {
        CanvasPointer pointer = pointer(event, surface);
        Optional<TextLayout> typing = textBeingTyped()
                .filter(layout -> layout.box()
                        .grown(1)
                        .contains(pointer.pixel().x(), pointer.pixel().y()));
        if (event.getButton() == MouseButton.MIDDLE || pans()) {
            panningFrom = new Point2D(event.getSceneX(), event.getSceneY());
        } else if (typing.isPresent()) {
            selectingText = true;
            textInput.positionCaret(typing.get().indexNear(pointer.x(), pointer.y()));
        } else if (!pointer.secondary() || model.tool().get().usesRightButton()) {
            surface.requestFocus();
            model.press(pointer);
        }
    }

    private List<MenuItem> menu(ContextMenuEvent event, Pane surface) {
        if (!event.isKeyboardTrigger()) {
            if (model.tool().get().usesRightButton()) {
                return List.of();
            }
            Point2D at = surface.sceneToLocal(event.getSceneX(), event.getSceneY());
            Viewport now = view.viewport().get();
            model.selectForMenu(
                    new CanvasPointer(now.panelX(at.getX()), now.panelY(at.getY()), false, false, true, true, 1));
        }
        return view.menuItems();
    }

    private void drag(MouseEvent event, Pane surface, TextInput textInput) {
        CanvasPointer pointer = pointer(event, surface);
        if (panningFrom != null) {
            pan(event.getSceneX() - panningFrom.getX(), event.getSceneY() - panningFrom.getY());
            panningFrom = new Point2D(event.getSceneX(), event.getSceneY());
        } else if (selectingText) {
            textBeingTyped()
                    .ifPresent(layout -> textInput.selectPositionCaret(layout.indexNear(pointer.x(), pointer.y())));
        } else {
            model.moveTo(pointer);
        }
    }

    private void release(MouseEvent event, Pane surface) {
        if (panningFrom == null && !selectingText) {
            model.release(pointer(event, surface));
        }
        panningFrom = null;
        selectingText = false;
    }

    private void scroll(ScrollEvent event) {
        if (event.isShortcutDown() != settings.wheelZooms().get()) {
            zoomBy(event.getDeltaY(), event.getX(), event.getY());
        } else {
            pan(event.getDeltaX(), event.getDeltaY());
        }
        event.consume();
    }

    private void zoomBy(double amount, double x, double y) {
        scrolled += amount;
        if (Math.abs(scrolled) >= SCROLL_PER_ZOOM) {
            Viewport now = view.viewport().get();
            view.setViewport(now.zoomedAbout(now.nextZoom(scrolled > 0), x, y));
            scrolled = 0;
        }
    }

    /** Returns whether the key was for the canvas. */
    private boolean keyPressed(KeyEvent event) {
        int step = event.isShiftDown() ? LONG_STEP : 1;
        switch (event.getCode()) {
            case LEFT -> arrow(-step, 0, event);
            case RIGHT -> arrow(step, 0, event);
            case UP -> arrow(0, -step, event);
            case DOWN -> arrow(0, step, event);
            case ENTER -> model.enter();
            case ESCAPE -> model.escape();
            case SPACE -> spaceDown = true;
            default -> {
                return false;
            }
        }
        return true;
    }

    private void arrow(int dx, int dy, KeyEvent event) {
        if (pans()) {
            pan(-dx * KEY_PAN, -dy * KEY_PAN);
        } else if (event.isShortcutDown()) {
            model.growSelection(dx, dy);
        } else {
            model.arrow(dx, dy);
        }
    }

    private boolean pans() {
        return spaceDown || model.tool().get() == Tools.HAND;
    }

    private void pan(double dx, double dy) {
        view.setViewport(view.viewport().get().panned(dx, dy));
    }

    private Optional<TextLayout> textBeingTyped() {
        return Optional.ofNullable(model.textEntry().get()).map(entry -> entry.layout(editor.renderer(editor.shown())));
    }

    private CanvasPointer pointer(MouseEvent event, Pane surface) {
        Point2D at = surface.sceneToLocal(event.getSceneX(), event.getSceneY());
        Viewport now = view.viewport().get();
        return new CanvasPointer(
                now.panelX(at.getX()),
                now.panelY(at.getY()),
                event.isShiftDown(),
                event.isAltDown(),
                event.isShortcutDown(),
                event.getButton() == MouseButton.SECONDARY,
                event.getClickCount());
    }

    private Cursor cursorAt(CanvasPointer pointer) {
        if (pans()) {
            return Cursor.OPEN_HAND;
        }
        if (model.tool().get() != Tools.SELECT) {
            return Cursor.CROSSHAIR;
        }
        return model.handleAt(pointer).map(CanvasInput::cursorFor).orElse(Cursor.DEFAULT);
    }

    private static Cursor cursorFor(Handle handle) {
        if (!(handle instanceof Handle.Side side)) {
            return Cursor.CROSSHAIR;
        }
        if (side.sideX() == 0 || side.sideY() == 0) {
            return side.sideX() == 0 ? Cursor.V_RESIZE : Cursor.H_RESIZE;
        }
        return side.sideX() == side.sideY() ? Cursor.SE_RESIZE : Cursor.SW_RESIZE;
    }
}
