package dev.oledsmith.studio.window;

import dev.oledsmith.io.Words;
import dev.oledsmith.studio.actions.PaneActions;
import dev.oledsmith.studio.assets.AssetsTab;
import dev.oledsmith.studio.export.CodeTab;
import dev.oledsmith.studio.flow.RowTable;
import dev.oledsmith.studio.flow.TriggerTable;
import dev.oledsmith.studio.fonts.FallbackOffers;
import dev.oledsmith.studio.images.FramesTab;
import dev.oledsmith.studio.problems.ProblemList;
import dev.oledsmith.studio.problems.ProblemsModel;
import dev.oledsmith.studio.values.ValuesTab;
import dev.oledsmith.studio.widgets.Dialogs;
import dev.oledsmith.studio.widgets.Widgets;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.collections.ListChangeListener;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;

/** The tabs under the canvas. Collapsed, only their headers show. */
final class BottomPanel {
    static final double HEADER_HEIGHT = 31;
    private static final double LEAST_OPEN_HEIGHT = 120;

    private final TabPane tabs = new TabPane();
    private final StackPane root = new StackPane(tabs);
    private final FramesTab frames;
    private final Tab keys;
    private final Tab menu;
    private final BooleanProperty open = new SimpleBooleanProperty();

    BottomPanel(Workspace workspace, Consumer<String> editGlyphs, Dialogs dialogs) {
        Tab values = tab("Values");
        Tab assets = tab("Assets");
        frames = new FramesTab(workspace.editor(), workspace.services().settings());
        // It plays animations from the menu too, for which it must be in the window.
        tab("Frames").setContent(frames);
        Tab code = tab("Code");
        Tab problems = tab("Problems");
        keys = tab("Keys");
        menu = tab("Menu");
        var problemsModel = new ProblemsModel(workspace.editor(), workspace.services(), () -> {
            tabs.getSelectionModel().select(problems);
            open.set(true);
        });
        fillWhenChosen(
                values,
                () -> new ValuesTab(workspace.editor(), workspace.services().notices()).root());
        fillWhenChosen(
                assets,
                () -> new AssetsTab(
                                workspace.editor(),
                                workspace.services(),
                                workspace.importer(),
                                workspace.fonts(),
                                editGlyphs,
                                watched(assets))
                        .root());
        fillWhenChosen(code, () -> new CodeTab(workspace.editor(), workspace.services(), watched(code)).root());
        fillWhenChosen(keys, () -> new TriggerTable(workspace.editor(), dialogs));
        fillWhenChosen(menu, () -> new RowTable(workspace.editor(), dialogs));
        var fallbacks = new FallbackOffers(workspace.editor(), workspace.services(), workspace.jobs());
        problemsModel.onChecked(fallbacks::checked);
        fillWhenChosen(problems, () -> new ProblemList(problemsModel, workspace.importer(), fallbacks));
        problemsModel.rows().addListener((ListChangeListener<Object>) change -> {
            int count = problemsModel.rows().size();
            problems.setText(count == 0 ? "Problems" : "Problems (" + count + ")");
        });

        PaneActions.install(tabs);
        tabs.setId("bottom-tabs");
        tabs.setAccessibleText("Values, assets, frames, code, problems, keys and the menu");
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.setMinHeight(0);
        tabs.setOnMousePressed(event -> open.set(true));
        Button collapse =
                Widgets.iconButton("chevron-down", "Collapse or expand the bottom panel", () -> open.set(!open.get()));
        collapse.setId("collapse-bottom");
        collapse.rotateProperty().bind(Bindings.when(open).then(0).otherwise(180));
        StackPane.setAlignment(collapse, Pos.TOP_RIGHT);
        root.getChildren().add(collapse);
        root.getStyleClass().add("bottom-panel");
        root.minHeightProperty()
                .bind(Bindings.when(open).then(LEAST_OPEN_HEIGHT).otherwise(HEADER_HEIGHT));
        root.maxHeightProperty().bind(Bindings.when(open).then(Double.MAX_VALUE).otherwise(HEADER_HEIGHT));
    }

    Region root() {
        return root;
    }

    TabPane tabs() {
        return tabs;
    }

    /** Opens the table of a menu's rows. */
    void showMenu() {
        tabs.getSelectionModel().select(menu);
        open.set(true);
    }

    /** Tells whether the chosen tab is one of the tables, which need more room than the others. */
    boolean showsTable() {
        return List.of(keys, menu).contains(tabs.getSelectionModel().getSelectedItem());
    }

    BooleanProperty playing() {
        return frames.playing();
    }

    BooleanProperty open() {
        return open;
    }

    private Tab tab(String name) {
        var tab = new Tab(name);
        tab.setId("tab-" + Words.lower(name));
        tabs.getTabs().add(tab);
        return tab;
    }

    /** Styling the controls of a tab is much of the time to start, so that waits until the tab is wanted. */
    private static void fillWhenChosen(Tab tab, Supplier<Node> content) {
        Runnable fill = () -> {
            if (tab.isSelected() && tab.getContent() == null) {
                tab.setContent(content.get());
            }
        };
        tab.selectedProperty().addListener((property, before, after) -> fill.run());
        fill.run();
    }

    /** The tab keeps the binding alive; its own properties would hold it only weakly. */
    private ObservableBooleanValue watched(Tab tab) {
        BooleanBinding watched = open.and(tab.selectedProperty());
        tab.setUserData(watched);
        return watched;
    }
}
