package dev.oledsmith.studio.link;

import dev.oledsmith.link.protocol.VirtualModule;
import dev.oledsmith.link.serial.SerialPorts;
import dev.oledsmith.link.session.LiveSession;
import dev.oledsmith.studio.actions.Action;
import dev.oledsmith.studio.actions.ActionMenu;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.LatestTask;
import dev.oledsmith.studio.document.Services;
import dev.oledsmith.studio.export.Exporter;
import dev.oledsmith.studio.panels.ProfileDialog;
import dev.oledsmith.studio.widgets.DelayedAction;
import dev.oledsmith.studio.widgets.Dialogs;
import dev.oledsmith.studio.widgets.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The live link's button and its menu of ports. All the link's windows open from here. */
public final class LiveControl extends MenuButton {
    private static final PseudoClass LIVE = PseudoClass.getPseudoClass("live");
    private static final int RESCAN_MILLISECONDS = 500;

    private final Editor editor;
    private final Services services;
    private final Exporter exporter;

    private final LiveModel live;
    private final Stage owner;
    private final LatestTask<List<SerialPorts.PortInfo>> portScan =
            new LatestTask<>(Platform::runLater, this::fillMenu);
    private final DelayedAction rescan = new DelayedAction(RESCAN_MILLISECONDS, this::scanWhileShowing);

    private @Nullable LiveWindow window;

    public LiveControl(Editor editor, Services services, LiveModel live, Exporter exporter, Stage owner) {
        super("Live", Widgets.icon("access-point"));
        this.editor = editor;
        this.services = services;
        this.exporter = exporter;
        this.live = live;
        this.owner = owner;
        setId("live");
        Widgets.named(this, "Live link: show the canvas on a module");
        fillMenu(List.of());
        showingProperty().addListener((property, before, showing) -> scanWhileShowing());
        live.status()
                .addListener((property, before, status) ->
                        pseudoClassStateChanged(LIVE, status != null && status.state() == LiveSession.LinkState.LIVE));
        live.port().addListener((property, before, port) -> {
            if (!port.isEmpty()) {
                showControls();
                owner.requestFocus();
            } else if (window != null) {
                window.hide();
            }
        });
    }

    public ActionMenu menu() {
        return new ActionMenu(
                "_Live",
                List.of(
                        List.of(
                                Action.of("choose-port", "Choose Port…", this::showMenu, "Shortcut+L"),
                                Action.of(
                                        "virtual-module",
                                        "Virtual Module",
                                        () -> live.connect(VirtualModule.NAME),
                                        "F7"),
                                Action.of("disconnect", "Disconnect", live::disconnect, "Shift+F7")),
                        List.of(
                                Action.of("live-controls", "Live Controls", this::showControls),
                                Action.of("my-display-looks-wrong", "My Display Looks Wrong…", this::diagnose),
                                Action.of("my-own-panel", "My Own Panel…", this::makeProfile),
                                Action.of("wire-and-save-the-bridge", "Wire and Save the Bridge…", this::saveBridge))));
    }

    private void showMenu() {
        requestFocus();
        show();
    }

    private void showControls() {
        if (live.port().get().isEmpty()) {
            showMenu();
            return;
        }
        if (window == null) {
            window = new LiveWindow(editor, live, owner, this::diagnose);
        }
        window.show();
    }

    private void diagnose() {
        new DisplayAssistant(editor, live).show(new Dialogs(owner));
    }

    private void makeProfile() {
        new ProfileDialog(editor, services).show(new Dialogs(owner), live.port().get(), live.diagnosing());
    }

    private void saveBridge() {
        new BridgeDialog(editor.design().panel(), services, exporter).show(new Dialogs(owner));
    }

    /** A board that is plugged in appears in the open menu. */
    private void scanWhileShowing() {
        if (isShowing()) {
            portScan.submit(SerialPorts::list);
            rescan.restart();
        }
    }

    private void fillMenu(List<SerialPorts.PortInfo> ports) {
        List<MenuItem> items = new ArrayList<>();
        items.add(item("Virtual module (no hardware)", () -> live.connect(VirtualModule.NAME)));
        ports.forEach(
                port -> items.add(item(port.description() + "  ·  " + port.path(), () -> live.connect(port.path()))));
        items.add(item(
                "Other port…",
                () -> services.prompts()
                        .text("Name or path of the serial port", "")
                        .filter(name -> !name.isBlank())
                        .ifPresent(name -> live.connect(name.strip()))));
        List<MenuItem> whileLinked =
                List.of(item("Live controls", this::showControls), item("Disconnect", live::disconnect));
        whileLinked.forEach(item -> item.setDisable(live.port().get().isEmpty()));
        items.add(new SeparatorMenuItem());
        items.addAll(whileLinked);
        items.addAll(List.of(
                new SeparatorMenuItem(),
                item("My display looks wrong…", this::diagnose),
                item("My own panel…", this::makeProfile),
                item("Wire and save the bridge…", this::saveBridge)));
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
