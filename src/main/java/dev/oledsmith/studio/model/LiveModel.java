package dev.oledsmith.studio.model;

import dev.oledsmith.link.LiveSession;
import dev.oledsmith.link.Port;
import dev.oledsmith.link.SerialPorts;
import dev.oledsmith.link.VirtualModule;
import dev.oledsmith.panel.PanelSetup;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/** The live link of one window: every change to the canvas, drafts included, goes to the module. */
public final class LiveModel {
    private final Editor editor;
    private final Services services;
    private final StringProperty port = new SimpleStringProperty("");
    private final ObjectProperty<LiveSession.@Nullable Status> status = new SimpleObjectProperty<>();
    private final ObjectProperty<VirtualModule.@Nullable Snapshot> virtualGlass = new SimpleObjectProperty<>();

    private @Nullable LiveSession session;
    private @Nullable LiveSession ending;
    private int connections;

    public LiveModel(Editor editor, Services services) {
        this.editor = editor;
        this.services = services;
        editor.onShown(() -> {
            if (session != null) {
                session.show(editor.shown().design().panel(), editor.shownFrame());
            }
        });
    }

    /** The port in use; empty when there is no link. */
    public ReadOnlyStringProperty port() {
        return port;
    }

    public ReadOnlyObjectProperty<LiveSession.@Nullable Status> status() {
        return status;
    }

    public ReadOnlyObjectProperty<VirtualModule.@Nullable Snapshot> virtualGlass() {
        return virtualGlass;
    }

    public void connect(String portName) {
        disconnect();
        PanelSetup setup = editor.design().panel();
        int connection = connections;
        LiveSession earlier = ending;
        Consumer<Runnable> whileCurrent = update -> services.ui().execute(() -> {
            if (connection == connections) {
                update.run();
            }
        });
        Supplier<Port> opener = () -> {
            if (earlier != null) {
                // It may still be powering the panel down through the same port.
                earlier.awaitEnd();
            }
            return portName.equals(VirtualModule.NAME)
                    ? new VirtualModule(setup, glass -> whileCurrent.accept(() -> virtualGlass.set(glass)))
                    : SerialPorts.open(portName);
        };
        session = new LiveSession(opener, setup, editor.shownFrame(), news -> whileCurrent.accept(() -> report(news)));
        session.start();
        port.set(portName);
    }

    /** The panel is powered down in the background. */
    public void disconnect() {
        connections++;
        if (session != null) {
            session.stop();
            ending = session;
            session = null;
            // The program may exit before that is done. The virtual module has nothing to protect.
            if (!port.get().equals(VirtualModule.NAME)) {
                SerialPorts.beforeExit(ending::awaitEnd);
            }
        }
        port.set("");
        status.set(null);
        virtualGlass.set(null);
    }

    private void report(LiveSession.Status news) {
        LiveSession.Status before = status.get();
        status.set(news);
        if (news.state() == LiveSession.State.RETRYING) {
            services.notices().accept(Notice.warning(news.detail(), new Notice.Offer("Disconnect", this::disconnect)));
        } else if (before != null && before.state() == LiveSession.State.RETRYING) {
            services.notices().accept(Notice.info("The link is up again."));
        }
    }
}
