package dev.oledsmith.studio.view;

import dev.oledsmith.link.LiveSession;
import dev.oledsmith.link.SerialPorts;
import dev.oledsmith.link.VirtualModule;
import dev.oledsmith.studio.model.Latest;
import dev.oledsmith.studio.model.LiveModel;
import dev.oledsmith.studio.ui.GlassView;
import dev.oledsmith.studio.ui.Theme;
import dev.oledsmith.studio.ui.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.Region;
import javafx.stage.Stage;

/** The live link's button and its menu of ports, and the virtual module's window. */
final class LiveControl extends MenuButton {
    private static final PseudoClass LIVE = PseudoClass.getPseudoClass("live");

    private final Workspace workspace;
    private final LiveModel live;
    private final Stage moduleWindow = Theme.stage();
    private final Latest<List<SerialPorts.Listed>> portScan = new Latest<>(Platform::runLater, this::fillMenu);

    LiveControl(Workspace workspace, Stage owner) {
        super("Live", Widgets.icon("access-point"));
        this.workspace = workspace;
        this.live = workspace.live();
        setId("live");
        Widgets.named(this, "Live link: show the canvas on a module");
        fillMenu(List.of());
        setOnShowing(event -> portScan.submit(SerialPorts::list));
        live.status()
                .addListener((property, before, status) ->
                        pseudoClassStateChanged(LIVE, status != null && status.state() == LiveSession.State.LIVE));

        var glass = new GlassView("What the virtual module shows");
        glass.setId("virtual-glass");
        glass.setPrefSize(420, 224);
        moduleWindow.initOwner(owner);
        moduleWindow.setTitle("Virtual module");
        moduleWindow.setScene(Theme.scene(glass));
        Theme.sizeToContent(moduleWindow);
        moduleWindow.setOnCloseRequest(event -> live.disconnect());
        live.virtualGlass().addListener((property, before, snapshot) -> {
            if (snapshot != null) {
                glass.show(snapshot.setup(), snapshot.asMounted(), snapshot.contrast());
            }
        });
        live.port().addListener((property, before, port) -> {
            if (port.equals(VirtualModule.NAME)) {
                showModule(owner, glass);
            } else {
                moduleWindow.hide();
            }
        });
    }

    Action.Menu menu() {
        return new Action.Menu(
                "_Live",
                List.of(List.of(
                        Action.of("Choose Port…", this::showMenu, "Shortcut+L"),
                        Action.of("Virtual Module", () -> live.connect(VirtualModule.NAME), "F7"),
                        Action.of("Disconnect", live::disconnect, "Shift+F7"))));
    }

    private void showMenu() {
        requestFocus();
        show();
    }

    /** It opens in the corner, where it hides the least, and leaves the keyboard with the canvas. */
    private void showModule(Stage owner, Region glass) {
        moduleWindow.setX(owner.getX() + owner.getWidth() - glass.getPrefWidth() - 16);
        moduleWindow.setY(owner.getY() + owner.getHeight() - glass.getPrefHeight() - 64);
        moduleWindow.show();
        owner.requestFocus();
    }

    private void fillMenu(List<SerialPorts.Listed> ports) {
        List<MenuItem> items = new ArrayList<>();
        items.add(item("Virtual module (no hardware)", () -> live.connect(VirtualModule.NAME)));
        ports.forEach(
                port -> items.add(item(port.path() + "  " + port.description(), () -> live.connect(port.path()))));
        items.add(item(
                "Other port…",
                () -> workspace
                        .services()
                        .prompts()
                        .text("Name or path of the serial port", "")
                        .filter(name -> !name.isBlank())
                        .ifPresent(name -> live.connect(name.strip()))));
        MenuItem disconnect = item("Disconnect", live::disconnect);
        disconnect.setDisable(live.port().get().isEmpty());
        items.addAll(List.of(
                new SeparatorMenuItem(), disconnect, item("Save bridge sketch…", workspace.exporter()::saveBridge)));
        // Replacing the items under the user's pointer would lose a click, so that is done only for real news.
        Function<List<MenuItem>, List<String>> looks = all ->
                all.stream().map(item -> item.getText() + item.isDisable()).toList();
        if (!looks.apply(items).equals(looks.apply(getItems()))) {
            getItems().setAll(items);
        }
    }

    private static MenuItem item(String text, Runnable action) {
        var item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }
}
