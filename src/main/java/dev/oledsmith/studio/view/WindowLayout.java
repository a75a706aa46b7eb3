package dev.oledsmith.studio.view;

import dev.oledsmith.studio.model.Settings;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.SplitPane;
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

    private double bottomHeight;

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

    /** Shows the window. Sizes are clamped to the screen, which may be smaller than the last one. */
    void show() {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double width = Math.min(screen.getWidth(), Math.max(LEAST_WIDTH, settings.number("window.width", 1440)));
        double height = Math.min(screen.getHeight(), Math.max(LEAST_HEIGHT, settings.number("window.height", 900)));
        stage.setMinWidth(Math.min(LEAST_WIDTH, width));
        stage.setMinHeight(Math.min(LEAST_HEIGHT, height));
        stage.setWidth(width);
        stage.setHeight(height);
        stage.setMaximized(settings.flag("window.maximized", false).get());
        bottomHeight = settings.number("layout.bottom", 170);
        bottom.open().set(settings.flag("layout.bottomOpen", true).get());
        bottom.tabs().getSelectionModel().select((int) settings.number("layout.tab", 0));
        stage.show();

        // Side panes keep their size in pixels; only the canvas grows with the window.
        SplitPane.setResizableWithParent(columns.getItems().get(0), false);
        SplitPane.setResizableWithParent(columns.getItems().get(2), false);
        SplitPane.setResizableWithParent(bottom.root(), false);
        columns.setDividerPositions(
                settings.number("layout.left", 210) / columns.getWidth(),
                1 - settings.number("layout.right", 300) / columns.getWidth());
        leftRows.setDividerPositions(settings.number("layout.screens", 0.46));
        placeBottomDivider();
        bottom.open().addListener((property, before, open) -> {
            bottomHeight = open ? bottomHeight : bottom.root().getHeight();
            placeBottomDivider();
        });
    }

    void store() {
        if (!stage.isMaximized()) {
            settings.setNumber("window.width", stage.getWidth());
            settings.setNumber("window.height", stage.getHeight());
        }
        double[] dividers = columns.getDividerPositions();
        settings.setNumber("layout.left", dividers[0] * columns.getWidth());
        settings.setNumber("layout.right", (1 - dividers[1]) * columns.getWidth());
        settings.setNumber("layout.screens", leftRows.getDividerPositions()[0]);
        settings.setNumber("layout.bottom", bottom.open().get() ? bottom.root().getHeight() : bottomHeight);
        settings.setNumber("layout.tab", bottom.tabs().getSelectionModel().getSelectedIndex());
        settings.flag("window.maximized", false).set(stage.isMaximized());
        settings.flag("layout.bottomOpen", true).set(bottom.open().get());
        settings.save();
    }

    private void placeBottomDivider() {
        centreRows.setDividerPositions(bottom.open().get() ? 1 - bottomHeight / centreRows.getHeight() : 1);
    }
}
