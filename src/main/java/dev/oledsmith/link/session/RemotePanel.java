package dev.oledsmith.link.session;

import dev.oledsmith.link.protocol.BridgeConnection;
import dev.oledsmith.panel.Driver;
import org.jspecify.annotations.Nullable;

/** What is known of the panel behind a bridge, and the commands that bring it from there to what is wanted. */
final class RemotePanel {
    private final BridgeConnection bridge;

    private @Nullable PoweredUp lit;
    private boolean knownDark;

    private record PoweredUp(Driver driver, DisplayContent showing) {}

    RemotePanel(BridgeConnection bridge) {
        this.bridge = bridge;
    }

    /** The next picture then starts from the init and a whole frame. */
    void forget() {
        lit = null;
        knownDark = false;
    }

    boolean isShowing(DisplayContent picture) {
        return lit != null && lit.showing().equals(picture);
    }

    /** Sends a part of the picture again, or a ping while the panel is dark. */
    void refresh() {
        if (lit != null) {
            lit.driver().refresh();
        } else {
            bridge.window().ping();
        }
    }

    /** Shows the picture, or keeps the panel that it is for powered down. */
    void catchUp(DisplayContent picture, boolean wantedDark) {
        PoweredUp before = lit;
        if (before != null && !wantedDark && before.showing().setup().canRetuneTo(picture.setup())) {
            lit = new PoweredUp(update(before, picture), picture);
        } else if (before != null || !wantedDark || !knownDark) {
            lit = null;
            if (before != null || wantedDark) {
                (before != null ? before.driver() : driverFor(picture)).powerDown();
            }
            PoweredUp after = wantedDark ? null : new PoweredUp(powerUp(picture), picture);
            bridge.settle();
            lit = after;
            knownDark = wantedDark;
        }
    }

    private Driver update(PoweredUp before, DisplayContent picture) {
        if (before.showing().equals(picture)) {
            return before.driver();
        }
        Driver driver = before.driver();
        if (!before.showing().isTunedAs(picture)) {
            bridge.channel().port().expect(picture.setup());
            driver = driver.retuned(picture.driven(), picture.inverted());
        }
        driver.show(picture.frame());
        return driver;
    }

    private Driver powerUp(DisplayContent picture) {
        Driver driver = driverFor(picture);
        driver.powerUp();
        // Inversion is no part of the init.
        driver = driver.retuned(picture.driven(), picture.inverted());
        driver.show(picture.frame());
        return driver;
    }

    private Driver driverFor(DisplayContent picture) {
        return new Driver(picture.driven(), bridge.openBus(picture.setup()));
    }
}
