package dev.oledsmith.panel;

import static java.util.Objects.requireNonNull;

import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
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

    /** Returns the profile's wiring with the overrides applied. Mirrored glass is upright under A0, so its offsets swap. */
    public Profile.Wiring wiring() {
        Profile.Wiring stated = profile.wiring();
        Integer upright = overrides.columnOffset();
        int flipped = upright == null ? stated.flippedColumnOffset() : profile.spareColumns() - upright;
        int underA1 = Objects.requireNonNullElse(upright, stated.columnOffset());
        int underA0 = Objects.requireNonNullElse(overrides.flippedColumnOffset(), flipped);
        int comPins = Objects.requireNonNullElse(overrides.comPins(), stated.comPins());
        return overrides.mirrored()
                ? new Profile.Wiring(underA0, underA1, comPins)
                : new Profile.Wiring(underA1, underA0, comPins);
    }

    /** Returns the command that stops the charge pump; nothing if the panel does not run on one. */
    public Optional<Command> pumpOff() {
        return profile.controller().pumpOff().filter(off -> supply == Supply.PUMP);
    }

    /** Returns the upright init sequence with the overrides applied. */
    public InitSequence init() {
        InitSequence init = Objects.requireNonNullElse(
                overrides.init(), profile.drive(supply).init());
        Integer comPins = overrides.comPins();
        Integer contrast = overrides.contrast();
        init = overrides.mirrored() ? init.mirrored() : init;
        init = comPins == null ? init : init.with(Command.of(Opcode.COM_PINS, comPins));
        return contrast == null ? init : init.with(Command.of(Opcode.CONTRAST, contrast));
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
                    "Use 0 to " + profile.spareColumns() + ". A module that needs 2 at full width has an SH1106.");
        }
    }
}
