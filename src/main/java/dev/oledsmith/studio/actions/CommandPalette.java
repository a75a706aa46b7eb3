package dev.oledsmith.studio.actions;

import atlantafx.base.theme.Styles;
import dev.oledsmith.studio.widgets.DragReorder;
import dev.oledsmith.studio.widgets.ListRows;
import dev.oledsmith.studio.widgets.Widgets;
import java.util.List;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Runs any action by its name. It lies over the top of the window, and goes when it loses the focus. */
public final class CommandPalette extends VBox {
    private static final int ROW_HEIGHT = 28;
    private static final int MOST_ROWS = 11;

    private final ActionRegistry actions;
    private final List<CommandSearch.ListedAction> entries;
    private final TextField query = new TextField();
    private final ListView<CommandSearch.ListedAction> results = new ListView<>();
    private final @Nullable Node focusedBefore;

    private CommandPalette(ActionRegistry actions, List<ActionMenu> menus, @Nullable Node focusedBefore) {
        this.actions = actions;
        this.focusedBefore = focusedBefore;
        // Taken before the focus moves, since an action's meaning depends on where that is.
        this.entries = menus.stream()
                .flatMap(menu -> menu.actions()
                        .map(action -> new CommandSearch.ListedAction(
                                menu.title().replace("_", ""), actions.inFocus(action.id()))))
                .toList();
        setId("palette");
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        query.setId("palette-query");
        query.setPromptText("Type a command");
        query.setAccessibleText("Command");
        query.textProperty().subscribe(this::search);
        results.setAccessibleText("Commands");
        results.setFocusTraversable(false);
        results.setFixedCellSize(ROW_HEIGHT);
        results.setPlaceholder(Widgets.label("No command matches.", Styles.TEXT_MUTED));
        results.setCellFactory(list -> Widgets.cell(entry -> entry.action().name(), this::row));
        results.setOnMouseClicked(event -> {
            if (DragReorder.rowOf(event) >= 0) {
                runChosen();
            }
        });
        addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
        getChildren().addAll(query, results);
    }

    public static void show(StackPane window, ActionRegistry actions, List<ActionMenu> menus) {
        var palette = new CommandPalette(actions, menus, window.getScene().getFocusOwner());
        StackPane.setAlignment(palette, Pos.TOP_CENTER);
        StackPane.setMargin(palette, new Insets(72, 0, 0, 0));
        window.getChildren().add(palette);
        palette.query.requestFocus();
        palette.focusWithinProperty().subscribe((before, within) -> {
            if (!within) {
                Platform.runLater(palette::close);
            }
        });
    }

    private void search(String typed) {
        results.getItems().setAll(CommandSearch.find(entries, typed));
        results.setPrefHeight(Math.max(1, Math.min(MOST_ROWS, results.getItems().size())) * ROW_HEIGHT + 2);
        results.getSelectionModel().selectFirst();
        results.scrollTo(0);
    }

    private Node row(CommandSearch.ListedAction entry) {
        Action action = entry.action();
        var row = new HBox(
                Widgets.label(entry.menu(), Styles.TEXT_MUTED, "palette-menu"),
                new Label(action.menuText()),
                Widgets.spacer(),
                Widgets.label(actions.get(action.id()).keysText(), Styles.TEXT_MUTED));
        row.getStyleClass().add("asset-row");
        row.setOpacity(action.isEnabled() ? 1 : 0.45);
        return row;
    }

    private void keyPressed(KeyEvent event) {
        switch (event.getCode()) {
            case UP -> step(-1);
            case DOWN -> step(1);
            case PAGE_UP -> step(-MOST_ROWS);
            case PAGE_DOWN -> step(MOST_ROWS);
            case ENTER -> runChosen();
            case ESCAPE -> close();
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void step(int rows) {
        int row = Math.max(
                0,
                Math.min(
                        results.getSelectionModel().getSelectedIndex() + rows,
                        results.getItems().size() - 1));
        results.getSelectionModel().select(row);
        ListRows.reveal(results, row);
    }

    private void runChosen() {
        CommandSearch.ListedAction chosen = results.getSelectionModel().getSelectedItem();
        if (chosen != null && chosen.action().isEnabled()) {
            close();
            actions.run(chosen.action().id());
        }
    }

    private void close() {
        if (getParent() instanceof StackPane window) {
            if (focusedBefore != null && (getScene().getFocusOwner() == query || isFocusWithin())) {
                focusedBefore.requestFocus();
            }
            window.getChildren().remove(this);
        }
    }
}
