package dev.oledsmith.panel;

import static java.util.Objects.requireNonNull;

import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.panel.controller.ChipSetting;
import dev.oledsmith.panel.controller.Command;
import dev.oledsmith.panel.controller.Controller;
import dev.oledsmith.panel.controller.InitSequence;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.pixel.Rotation;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One panel as a project uses it.
 *
 * @param rotation how far the picture is turned clockwise on the upright panel
 * @param address the 7-bit I2C address
 */
public record PanelSetup(
        Profile profile, Rotation rotation, BusKind bus, int address, Supply supply, Overrides overrides) {

    public PanelSetup {
        requireOffered(profile, bus, profile.maxClockHz().keySet(), "bus");
        requireOffered(profile, supply, profile.supplies().keySet(), "supply");
        if (address < 0x08 || address > 0x77) {
            throw new UserException(
                    JsonWriter.hexByte(address) + " is not a 7-bit I2C address",
                    "Use 0x3C or 0x3D; boards print them doubled, as 0x78 and 0x7A.");
        }
        requireOffset(profile, overrides.columnOffset());
        requireOffset(profile, overrides.flippedColumnOffset());
        requireSettings(profile, overrides);
        Integer contrast = overrides.contrast();
        if (contrast != null) {
            Objects.requireNonNullElse(overrides.init(), profile.drive(supply).init())
                    .requireSafe(contrast);
        }
    }

    /** Returns the usual setup: upright, on I2C and the charge pump where the panel has them. */
    public static PanelSetup of(Profile profile) {
        return new PanelSetup(
                profile,
                Rotation.NONE,
                profile.maxClockHz().keySet().iterator().next(),
                profile.address(),
                profile.supplies().keySet().iterator().next(),
                Overrides.NONE);
    }

    /** Changes the panel, keeping the choices that still apply. Overrides corrected the old panel, so they go. */
    public PanelSetup withProfile(Profile other) {
        PanelSetup usual = of(other);
        PanelSetup before = of(profile);
        return new PanelSetup(
                other,
                rotation,
                bus != before.bus && other.maxClockHz().containsKey(bus) ? bus : usual.bus,
                address != before.address ? address : usual.address,
                supply != before.supply && other.supplies().containsKey(supply) ? supply : usual.supply,
                Overrides.NONE);
    }

    /** Returns the same setup after its profile's file has been copied. */
    public PanelSetup withProfileFile(Path copy) {
        return new PanelSetup(profile.withFile(copy), rotation, bus, address, supply, overrides);
    }

    public PanelSetup withRotation(Rotation other) {
        return new PanelSetup(profile, other, bus, address, supply, overrides);
    }

    /** A clock that was chosen for the old bus goes. */
    public PanelSetup withBus(BusKind other) {
        return new PanelSetup(
                profile, rotation, other, address, supply, other == bus ? overrides : overrides.withClockHz(null));
    }

    public PanelSetup withAddress(int other) {
        return new PanelSetup(profile, rotation, bus, other, supply, overrides);
    }

    public PanelSetup withSupply(Supply other) {
        return new PanelSetup(profile, rotation, bus, address, other, overrides);
    }

    public PanelSetup withOverrides(Overrides other) {
        return new PanelSetup(profile, rotation, bus, address, supply, other);
    }

    /** Returns the same module mounted the other way up. */
    public PanelSetup turnedOver() {
        return withRotation(Rotation.ofDegrees((rotation.degrees() + 180) % 360));
    }

    /** Tells whether a lit panel can go from this setup to the other with no reset: only contrast and rotation differ. */
    public boolean canRetuneTo(PanelSetup other) {
        return withRotation(other.rotation)
                .withOverrides(overrides.withContrast(other.overrides.contrast()))
                .equals(other);
    }

    /** Returns the area that a designer draws on; a quarter turn swaps the panel's width and height. */
    public Box canvas() {
        return rotation.swapsAxes()
                ? new Box(0, 0, profile.height(), profile.width())
                : new Box(0, 0, profile.width(), profile.height());
    }

    /** Turns a frame as drawn into the picture on the upright panel. */
    public Bitmap onGlass(Bitmap frame) {
        return frame.rotated(rotation);
    }

    /** Returns where a pixel as drawn lies on the upright panel. */
    public Point onGlass(int x, int y) {
        Box canvas = canvas();
        return rotation.apply(x, y, canvas.width(), canvas.height());
    }

    /** Returns the page array that shows the frame on a panel that was initialised upright. */
    public byte[] pageArray(Bitmap frame) {
        return Layout.PAGE.pack(onGlass(frame));
    }

    /** Returns the project's bus clock, which by default is the fastest that the panel allows. */
    public int clockHz() {
        return Objects.requireNonNullElse(
                overrides.clockHz(), requireNonNull(profile.maxClockHz().get(bus)));
    }

    /** Returns the profile's wiring with the overrides applied. The offsets of mirrored glass swap. */
    public Profile.Wiring wiring() {
        Profile.Wiring plain = unmirroredWiring();
        return overrides.mirrored()
                ? new Profile.Wiring(
                        plain.flippedColumnOffset(), plain.columnOffset(), plain.pageOffset(), plain.comPins())
                : plain;
    }

    /** Returns the command that follows display off when the panel sleeps, such as the one that stops its pump. */
    public Optional<Command> sleepCommand() {
        return profile.controller().family().sleep(supply == Supply.PUMP);
    }

    /** Returns the upright init sequence with the overrides applied. */
    public InitSequence init() {
        return upright().init();
    }

    public Placement upright() {
        return placed(Objects.requireNonNullElse(
                overrides.init(), profile.drive(supply).init()));
    }

    /** Returns how the chip turns the upright picture by 180 degrees. */
    public Placement flipped() {
        return upright().mirrored(wiring().flippedColumnOffset()).upsideDown();
    }

    /** Returns the placement for a driver that leaves half turns to the chip, and does a quarter turn itself. */
    public Placement asMounted() {
        return rotation.degrees() >= 180 ? flipped() : upright();
    }

    /** Returns where the glass is bonded, which is where the profile's own init puts the picture, whatever is sent. */
    public Placement bonding() {
        return placed(profile.drive(supply).init());
    }

    private Placement placed(InitSequence stated) {
        Profile.Wiring wiring = unmirroredWiring();
        InitSequence init = with(stated, profile.controller().family().comOffset(), overrides.comOffset());
        init = with(with(init, ChipSetting.COM_PINS, overrides.comPins()), ChipSetting.CONTRAST, overrides.contrast());
        var plain = new Placement(profile, init, wiring.columnOffset(), wiring.pageOffset());
        return overrides.mirrored() ? plain.mirrored(wiring.flippedColumnOffset()) : plain;
    }

    private static InitSequence with(InitSequence init, ChipSetting setting, @Nullable Integer override) {
        return override == null ? init : init.with(setting, override);
    }

    private Profile.Wiring unmirroredWiring() {
        Profile.Wiring stated = profile.wiring();
        Integer upright = overrides.columnOffset();
        int flipped = upright == null ? stated.flippedColumnOffset() : profile.oppositeOffset(upright);
        return new Profile.Wiring(
                Objects.requireNonNullElse(upright, stated.columnOffset()),
                Objects.requireNonNullElse(overrides.flippedColumnOffset(), flipped),
                stated.pageOffset(),
                Objects.requireNonNullElse(overrides.comPins(), stated.comPins()));
    }

    private static void requireSettings(Profile profile, Overrides overrides) {
        Controller chip = profile.controller();
        Integer comOffset = overrides.comOffset();
        if (comOffset != null && (comOffset < 0 || comOffset >= chip.ram().commons())) {
            throw new UserException(
                    "the " + chip + " has no COM offset of " + comOffset,
                    "Use 0 to " + (chip.ram().commons() - 1) + ".");
        }
        if (overrides.comPins() != null && !chip.family().has(ChipSetting.COM_PINS)) {
            throw new UserException("the " + chip + " has no command for its COM pins", "Remove comPins.");
        }
        if (overrides.flippedColumnOffset() != null && chip.ram().transposed()) {
            throw new UserException(
                    "the " + chip + " has one column offset, whichever way up it is",
                    "Remove flippedColumnOffset. To move the picture sideways, set comOffset.");
        }
    }

    private static <E extends Enum<E>> void requireOffered(Profile profile, E choice, Set<E> offered, String what) {
        if (!offered.contains(choice)) {
            throw new UserException(
                    "panel " + profile.id() + " has no " + Words.id(choice) + " " + what,
                    "Use " + Words.id(offered.iterator().next()) + ".");
        }
    }

    private static void requireOffset(Profile profile, @Nullable Integer offset) {
        if (offset != null && (offset < 0 || offset > profile.spareColumns())) {
            throw new UserException(
                    "a column offset of " + offset + " does not fit the " + profile.controller() + "'s RAM",
                    "Use 0 to " + profile.spareColumns() + "."
                            + (profile.controller().ram().transposed()
                                    ? " To move the picture sideways, set comOffset."
                                    : " A module that needs 2 at full width has an SH1106."));
        }
    }
}
