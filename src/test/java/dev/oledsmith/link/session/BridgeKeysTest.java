package dev.oledsmith.link.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledsmith.export.bridge.BridgeBoard;
import dev.oledsmith.link.protocol.VirtualModule;
import dev.oledsmith.panel.BusKind;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.testing.Cli;
import dev.oledsmith.testing.Contacts;
import dev.oledsmith.testing.Outside;
import dev.oledsmith.testing.Pictures;
import dev.oledsmith.testing.SimulatedUno;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Keys and an encoder that bounce on the simulated Uno's pins, as the live session's listener hears them. */
class BridgeKeysTest {
    private static final PanelSetup SETUP = PanelSetup.of(Panels.find("ssd1306-128x64"));
    private static final int UP = 4;
    private static final int SELECT = 6;
    private static final int BACK = 7;
    private static final int A = 2;
    private static final int B = 3;

    @TempDir
    static Path folder;

    private static Path firmware;

    private final Random random = new Random(17);

    @BeforeAll
    static void buildTheBridge() throws IOException {
        firmware = SimulatedUno.bridgeWithKeys();
    }

    @Test
    void eachPressAndDetentIsHeardOnceWhileFramesStream() throws IOException {
        try (SimulatedLink link = connected(firmware)) {
            Contacts hand = hand(link)
                    .press(UP)
                    .glitch(BACK)
                    .key(SELECT, true)
                    .press(BACK)
                    .key(SELECT, false);
            // 100 detents a second, then half of one and back, then slowly the other way.
            hand.turn(A, B, 80, 2.5).turn(A, B, 2, 5).turn(A, B, -2, 5).turn(A, B, -12, 10);
            link.uno.work(hand);
            Bitmap frame = Bitmap.blank(128, 64);
            while (link.uno.nanos() < hand.endMilliseconds() * 1e6) {
                frame = Pictures.noise(SETUP.canvas(), random);
                link.send(frame);
            }
            link.await(frame);

            assertThat(link.heard.keys).containsExactly("0 down", "0 up", "2 down", "3 down", "3 up", "2 up");
            assertThat(link.heard.turns.stream().filter(turn -> turn > 0).reduce(0, Integer::sum))
                    .isEqualTo(20);
            assertThat(link.heard.turns).filteredOn(turn -> turn < 0).containsExactly(-1, -1, -1);
            assertThat(link.traffic().retries()).isZero();
        }
    }

    @Test
    void lostReportsAreMadeUpForAndAFailureLetsGoOfTheKeys() throws IOException {
        try (SimulatedLink link = connected(firmware)) {
            IntFunction<byte[]> sound = link.uno.towardsHost;
            link.uno.towardsHost = value -> new byte[0];
            link.uno.work(hand(link).press(UP).turn(A, B, 8, 3));
            link.run(Duration.ofMillis(150));
            assertThat(link.heard.keys).isEmpty();
            link.uno.towardsHost = sound;
            link.run(Duration.ofMillis(300));
            assertThat(link.heard.keys).containsExactly("0 down", "0 up");

            link.uno.work(hand(link).key(BACK, true));
            link.run(Duration.ofMillis(40));
            assertThat(link.heard.keys).endsWith("3 down");
            link.uno.bootloaderMilliseconds = 30;
            link.uno.restart();
            link.run(Duration.ofMillis(600));
            link.uno.work(hand(link).key(BACK, false).key(SELECT, true));
            link.run(Duration.ofMillis(90));
            link.uno.unplug();
            link.run(Duration.ofMillis(20));

            assertThat(link.heard.keys).containsExactly("0 down", "0 up", "3 down", "3 up", "2 down", "2 up");
            assertThat(link.heard.turns).containsExactly(2);
        }
    }

    /** A link with no session sends what hosts sent before there were keys. */
    @Test
    void aHostThatDoesNotAskHearsNothingOfThem() throws IOException {
        var uno = new LockstepUno(firmware, SETUP.address(), event -> {});
        try (PanelLink link = PanelLink.connect(uno.open(), PanelLink.FASTEST_BAUD, uno::nanos, new Heard())) {
            link.show(new DisplayContent(SETUP, Pictures.noise(SETUP.canvas(), random)));
            uno.work(new Contacts(1, uno.nanos() / 1e6 + 5).press(UP).turn(A, B, 4, 3));

            assertThat(uno.read(Duration.ofMillis(150))).isEmpty();
        } finally {
            uno.end();
        }
    }

    /** It would refuse the request, as released bridges do, and the link would fail. */
    @Test
    void aBridgeWithNoKeysIsNotAskedForThem() throws IOException {
        try (SimulatedLink link = connected(SimulatedUno.bridge())) {
            assertThat(link.heard.statuses)
                    .extracting(LiveSession.Status::state)
                    .containsExactly(LiveSession.LinkState.CONNECTING, LiveSession.LinkState.LIVE);
        }
    }

    @Test
    void theVirtualModuleHasKeysToo() {
        var module = new VirtualModule(SETUP, snapshot -> {});
        var heard = new Heard();
        var session = new LiveSession(
                () -> module, PanelLink.FASTEST_BAUD, new DisplayContent(SETUP, Bitmap.blank(128, 64)), heard);
        session.start();
        Outside.await("the link", () -> heard.traffic != null);
        module.turn(-200);
        module.key(7, true);
        module.key(7, true);
        Outside.await("the key", () -> !heard.keys.isEmpty());
        session.stopAndWait();

        assertThat(heard.keys).containsExactly("7 down", "7 up");
        assertThat(heard.turns.stream().reduce(0, Integer::sum)).isEqualTo(-200);
    }

    @Test
    void thePinsAreInTheWiringNoteAndBadOnesAreRefused() {
        Cli.ok("bridge", "--keys", "4,none,6,7", "--encoder", "2,3", "-o", folder.resolve("keyed"));

        assertThat(folder.resolve("keyed/WIRING.txt"))
                .content()
                .containsPattern("Key 3 \\(select\\) +6\n")
                .containsPattern("Encoder B \\(DT\\) +3\n")
                .containsIgnoringWhitespaces("Leonardo: 2, 3.", "ESP32: 6, 7, 3.")
                .doesNotContain("Key 2", "Nano:");
        Function<String, Cli> bridge = options -> Cli.run(
                Stream.concat(Stream.of(("bridge " + options).split(" ")), Stream.of("-o", folder.resolve("bad")))
                        .toArray());
        bridge.apply("--keys 4,GP04").failsWith(2, "4 is given twice");
        bridge.apply("--keys 4,up").failsWith(2, "is not a pin");
        bridge.apply("--keys 1,2,3,4,5,6,7,8,9").failsWith(2, "8 keys at most");
        bridge.apply("--encoder 2,3,4").failsWith(2, "two pins");
        bridge.apply("--encoder 2,3 --encoder-steps 3").failsWith(2, "2 or 4");
        bridge.apply("--keys a0 --micropython").failsWith(1, "no pin called A0");
        assertThat(folder.resolve("bad")).doesNotExist();
    }

    @ParameterizedTest
    @EnumSource(BridgeBoard.class)
    void theDesignersPinsLeaveTheProjectsBusFree(BridgeBoard board) {
        for (BusKind bus : BusKind.values()) {
            assertThat(board.busesBeside(board.usualKeys(bus))).contains(bus);
        }
    }

    @Test
    void aKeyOnThePanelsPinStopsTheBuild() {
        Cli.ok("bridge", "--keys", "A0,A4", "-o", folder.resolve("clash"));

        assertThatThrownBy(() -> SimulatedUno.compile(folder.resolve("clash"), "uno"))
                .hasMessageContaining("A key or the encoder is on SDA or SCL");
    }

    private SimulatedLink connected(Path bridge) throws IOException {
        var link = new SimulatedLink(bridge, SETUP, PanelLink.FASTEST_BAUD);
        link.show(Pictures.noise(SETUP.canvas(), random));
        link.run(Duration.ofMillis(50));
        return link;
    }

    private Contacts hand(SimulatedLink link) {
        return new Contacts(random.nextLong(), link.uno.nanos() / 1e6 + 5);
    }
}
