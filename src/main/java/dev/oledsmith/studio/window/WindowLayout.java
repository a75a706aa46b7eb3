package dev.oledsmith.studio.window;

import dev.oledsmith.studio.document.Settings;
import dev.oledsmith.studio.widgets.WindowPlacement;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** Restores a window's size and dividers from the settings, and stores them when it closes. */
final class WindowLayout {
    private static final double LEAST_WIDTH = 1040;
    private static final double LEAST_HEIGHT = 600;

    // As studio.css makes them.
    private static final double TOP_BARS_HEIGHT = 70;
    private static final double STATUS_HEIGHT = 26;
    private static final double DIVIDER = 2;

    private final Settings settings;
    private final Stage stage;
    private @Nullable Splits splits;

    private record Splits(SplitPane columns, SplitPane leftRows, SplitPane centreRows, BottomPanel bottom) {}

    WindowLayout(Settings settings, Stage stage) {
        this.settings = settings;
        this.stage = stage;
    }

    /** Returns the canvas where it will be, among plain areas that cost nothing to style. */
    Parent emptyPanesAround(Node canvas) {
        boolean bottomOpen = settings.flag("layout.bottomOpen", true).get();
        var middle = new BorderPane(
                canvas,
                area("pane-header", 0, 0),
                null,
                area("side-pane", 0, bottomOpen ? bottomHeight() + DIVIDER / 2 : BottomPanel.HEADER_HEIGHT + DIVIDER),
                null);
        var root = new BorderPane(
                middle,
                area("empty-bar", 0, TOP_BARS_HEIGHT),
                area("side-pane", rightWidth() + DIVIDER / 2, 0),
                area("empty-bar", 0, STATUS_HEIGHT),
                area("side-pane", leftWidth() + DIVIDER / 2, 0));
        root.getStyleClass().add("editor");
        return root;
    }

    /** Shows the window. Its size is clamped to the screen, which may be smaller than the last one. */
    void show() {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double width = Math.min(screen.getWidth(), Math.max(LEAST_WIDTH, settings.number("window.width", 1440)));
        double height = Math.min(screen.getHeight(), Math.max(LEAST_HEIGHT, settings.number("window.height", 900)));
        stage.setMinWidth(Math.min(LEAST_WIDTH, width));
        stage.setMinHeight(Math.min(LEAST_HEIGHT, height));
        WindowPlacement.centred(stage, width, height);
        stage.setMaximized(settings.flag("window.maximized", false).get());

        stage.show();
    }

    /** Places the dividers of panes that have just been put into the window. */
    void arrange(SplitPane columns, SplitPane leftRows, SplitPane centreRows, BottomPanel bottom) {
        var panes = new Splits(columns, leftRows, centreRows, bottom);
        splits = panes;
        bottom.open().set(settings.flag("layout.bottomOpen", true).get());
        bottom.tabs().getSelectionModel().select((int) settings.number("layout.tab", 0));

        // Side panes keep their size in pixels, and only the canvas grows. A split pane spreads a change of size over
        // its items in the layout pass that follows, so the dividers are placed again after that.
        InvalidationListener place = observed -> Platform.runLater(() -> placeDividers(panes));
        columns.layoutBoundsProperty().addListener((property, before, after) -> place.invalidated(property));
        bottom.open().addListener((property, before, after) -> place.invalidated(property));
        bottom.tabs()
                .getSelectionModel()
                .selectedItemProperty()
                .addListener((property, before, after) -> place.invalidated(property));
        columns.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            if (event.getTarget() instanceof Node node && isDivider(node)) {
                noteDividers(panes);
            }
        });
        // Twice, so that no frame shows the panes at other sizes: the first pass gives the split panes theirs.
        Parent root = stage.getScene().getRoot();
        root.applyCss();
        for (int pass = 0; pass < 2; pass++) {
            root.layout();
            placeDividers(panes);
        }
    }

    void store() {
        if (!stage.isMaximized()) {
            settings.setNumber("window.width", stage.getWidth());
            settings.setNumber("window.height", stage.getHeight());
        }
        settings.flag("window.maximized", false).set(stage.isMaximized());
        if (splits != null) {
            settings.setNumber(
                    "layout.tab", splits.bottom.tabs().getSelectionModel().getSelectedIndex());
            settings.flag("layout.bottomOpen", true).set(splits.bottom.open().get());
        }
        settings.save();
    }

    private static boolean isDivider(Node node) {
        return node.getStyleClass().contains("split-pane-divider")
                || (node.getParent() != null && isDivider(node.getParent()));
    }

    private static Region area(String style, double width, double height) {
        var area = new Region();
        area.getStyleClass().add(style);
        area.setMinSize(width, height);
        return area;
    }

    private double leftWidth() {
        return settings.number("layout.left", 190);
    }

    private double rightWidth() {
        return settings.number("layout.right", 292);
    }

    private double bottomHeight() {
        return settings.number(bottomKey(), showsTable() ? 270 : 168);
    }

    private String bottomKey() {
        return showsTable() ? "layout.tables" : "layout.bottom";
    }

    private boolean showsTable() {
        return splits != null && splits.bottom.showsTable();
    }

    private void noteDividers(Splits panes) {
        SplitPane columns = panes.columns;
        double[] dividers = columns.getDividerPositions();
        settings.setNumber("layout.left", dividers[0] * columns.getWidth());
        settings.setNumber("layout.right", (1 - dividers[1]) * columns.getWidth());
        settings.setNumber("layout.screens", panes.leftRows.getDividerPositions()[0]);
        if (panes.bottom.open().get()) {
            settings.setNumber(bottomKey(), (1 - panes.centreRows.getDividerPositions()[0]) * columns.getHeight());
        }
    }

    private void placeDividers(Splits panes) {
        SplitPane columns = panes.columns;
        columns.setDividerPositions(leftWidth() / columns.getWidth(), 1 - rightWidth() / columns.getWidth());
        panes.leftRows.setDividerPositions(settings.number("layout.screens", 0.5));
        panes.centreRows.setDividerPositions(panes.bottom.open().get() ? 1 - bottomHeight() / columns.getHeight() : 1);
    }
}
