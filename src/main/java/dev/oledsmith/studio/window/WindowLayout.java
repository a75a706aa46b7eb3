package dev.oledsmith.studio.window;

import dev.oledsmith.studio.document.Settings;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;
import javafx.stage.Screen;
import javafx.stage.Stage;

/** Restores a window's size and dividers from the settings, and stores them when it closes. */
final class WindowLayout {
    private static final double LEAST_WIDTH = 1040;
    private static final double LEAST_HEIGHT = 600;

    private final Settings settings;
    private final Stage stage;
    private final SplitPane columns;
    private final SplitPane leftRows;
    private final SplitPane centreRows;
    private final BottomPanel bottom;

    WindowLayout(
            Settings settings,
            Stage stage,
            SplitPane columns,
            SplitPane leftRows,
            SplitPane centreRows,
            BottomPanel bottom) {
        this.settings = settings;
        this.stage = stage;
        this.columns = columns;
        this.leftRows = leftRows;
        this.centreRows = centreRows;
        this.bottom = bottom;
    }

    /** Shows the window. Its size is clamped to the screen, which may be smaller than the last one. */
    void show() {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double width = Math.min(screen.getWidth(), Math.max(LEAST_WIDTH, settings.number("window.width", 1440)));
        double height = Math.min(screen.getHeight(), Math.max(LEAST_HEIGHT, settings.number("window.height", 900)));
        stage.setMinWidth(Math.min(LEAST_WIDTH, width));
        stage.setMinHeight(Math.min(LEAST_HEIGHT, height));
        stage.setWidth(width);
        stage.setHeight(height);
        stage.setMaximized(settings.flag("window.maximized", false).get());
        bottom.open().set(settings.flag("layout.bottomOpen", true).get());
        bottom.tabs().getSelectionModel().select((int) settings.number("layout.tab", 0));

        // Side panes keep their size in pixels, and only the canvas grows. A split pane spreads a change of size over
        // its items in the layout pass that follows, so the dividers are placed again after that.
        InvalidationListener place = observed -> Platform.runLater(this::placeDividers);
        columns.layoutBoundsProperty().addListener((property, before, after) -> place.invalidated(property));
        bottom.open().addListener((property, before, after) -> place.invalidated(property));
        columns.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            if (event.getTarget() instanceof Node node && isDivider(node)) {
                noteDividers();
            }
        });
        keepFirstSize(width, height);
        stage.show();
        placeDividers();
    }

    /**
     * GTK first maps a window at its own default size, which the window manager raises to the minimum. On a busy machine
     * that answer comes after the wanted size has been set, and undoes it in one jump.
     */
    private void keepFirstSize(double width, double height) {
        stage.widthProperty().addListener(new ChangeListener<>() {
            @Override
            public void changed(ObservableValue<? extends Number> property, Number before, Number after) {
                if (after.doubleValue() == stage.getMinWidth() && before.doubleValue() >= width) {
                    property.removeListener(this);
                    Platform.runLater(() -> {
                        stage.setWidth(width);
                        stage.setHeight(height);
                    });
                }
            }
        });
    }

    void store() {
        if (!stage.isMaximized()) {
            settings.setNumber("window.width", stage.getWidth());
            settings.setNumber("window.height", stage.getHeight());
        }
        settings.setNumber("layout.tab", bottom.tabs().getSelectionModel().getSelectedIndex());
        settings.flag("window.maximized", false).set(stage.isMaximized());
        settings.flag("layout.bottomOpen", true).set(bottom.open().get());
        settings.save();
    }

    private static boolean isDivider(Node node) {
        return node.getStyleClass().contains("split-pane-divider")
                || (node.getParent() != null && isDivider(node.getParent()));
    }

    private void noteDividers() {
        double[] dividers = columns.getDividerPositions();
        settings.setNumber("layout.left", dividers[0] * columns.getWidth());
        settings.setNumber("layout.right", (1 - dividers[1]) * columns.getWidth());
        settings.setNumber("layout.screens", leftRows.getDividerPositions()[0]);
        if (bottom.open().get()) {
            settings.setNumber("layout.bottom", (1 - centreRows.getDividerPositions()[0]) * columns.getHeight());
        }
    }

    private void placeDividers() {
        columns.setDividerPositions(
                settings.number("layout.left", 190) / columns.getWidth(),
                1 - settings.number("layout.right", 292) / columns.getWidth());
        leftRows.setDividerPositions(settings.number("layout.screens", 0.5));
        centreRows.setDividerPositions(
                bottom.open().get() ? 1 - settings.number("layout.bottom", 168) / columns.getHeight() : 1);
    }
}
