package dev.oledsmith.panel;

import dev.oledsmith.io.JsonReader;
import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.panel.controller.ChipSetting;
import dev.oledsmith.panel.controller.Controller;
import dev.oledsmith.panel.controller.InitSequence;
import dev.oledsmith.panel.controller.RamLayout;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * A profile of one's own while it is made. Each change also makes those that must go with it, and one that gives no
 * valid profile is a {@link UserException}.
 *
 * @param supply the one whose init is on show
 */
public record ProfileDraft(Profile profile, Supply supply) {
    /** The SSD chips scan no fewer lines. */
    private static final int FEWEST_LINES = 16;

    /**
     * Starts from a project's panel, with its overrides worked in. A built-in one gives up its id, and its datasheet's
     * figures, which are for other glass.
     */
    public static ProfileDraft of(PanelSetup setup) {
        Profile base = setup.profile();
        boolean own = base.file() != null;
        Map<Supply, Profile.Drive> supplies = new EnumMap<>(Supply.class);
        base.supplies().forEach((supply, drive) -> {
            Overrides overrides = supply == setup.supply()
                    ? setup.overrides()
                    : setup.overrides().withInit(null).withContrast(null);
            InitSequence init =
                    setup.withOverrides(overrides).withSupply(supply).init();
            supplies.put(supply, own ? drive.withInit(init) : new Profile.Drive(init, null, null, null));
        });
        Glass glass = base.glass();
        var profile = new Profile(
                own ? base.id() : "my-" + Words.id(base.controller()),
                own ? base.name() : "My " + base.controller() + " module",
                base.file(),
                base.controller(),
                base.width(),
                base.height(),
                setup.wiring(),
                own ? glass : new Glass(glass.pitch(), glass.pixel(), null, glass.colour(), glass.band()),
                base.maxClockHz(),
                setup.address(),
                supplies,
                own ? base.logicCurrent() : null,
                own ? base.sleepCurrent() : null,
                own ? base.lifetime() : List.of(),
                own ? base.departures() : List.of(),
                own ? base.borrowed() : List.of("Whatever was not changed is from " + base.id() + "."));
        return new ProfileDraft(profile, setup.supply());
    }

    public InitSequence init() {
        return profile.drive(supply).init();
    }

    /** Returns the project's setup with this panel in it. */
    public PanelSetup replacing(PanelSetup setup) {
        PanelSetup changed = setup.withProfile(profile).withSupply(supply);
        boolean sameBus = profile.maxClockHz().containsKey(setup.bus());
        return sameBus
                ? changed.withBus(setup.bus())
                        .withOverrides(
                                Overrides.NONE.withClockHz(setup.overrides().clockHz()))
                : changed;
    }

    public ProfileDraft withId(String id) {
        return changed(json -> json.put("id", id.strip()));
    }

    public ProfileDraft withName(String name) {
        return changed(json -> json.put("name", name.isBlank() ? profile.id() : name.strip()));
    }

    /** The multiplex follows, and glass that was in the middle of the chip's outputs stays there. */
    public ProfileDraft withSize(int width, int height) {
        RamLayout ram = profile.controller().ram();
        Profile.Wiring wiring = profile.wiring();
        int spare = Math.max(0, ram.columns() - width);
        boolean centred = wiring.columnOffset() == wiring.flippedColumnOffset();
        int column = ram.transposed() ? 0 : centred ? spare / 2 : Math.min(spare, wiring.columnOffset());
        Glass glass = profile.glass();
        ProfileDraft resized = changed(json -> {
            json.put("width", width);
            json.put("height", height);
            json.put("glass", ProfileWriter.glass(new Glass(glass.pitch(), glass.pixel(), null, glass.colour(), null)));
            json.put("pageOffset", Math.max(0, Math.min(wiring.pageOffset(), ram.pages() - height / 8)));
            if (width != profile.width()) {
                json.put("columnOffset", column);
                json.remove("flippedColumnOffset");
            }
        });
        int lines = resized.profile.commons();
        if (lines == profile.commons()) {
            return resized;
        }
        ProfileDraft scanned = resized.with(ChipSetting.MULTIPLEX, Math.max(FEWEST_LINES, lines) - 1);
        int margin = (ram.commons() - lines) / 2;
        return ram.transposed()
                ? scanned.withComOffset(
                        Math.floorMod(init().value(ChipSetting.SCAN_REVERSED) != 0 ? margin : -margin, ram.commons()))
                : scanned;
    }

    /** Where columns go to the commons, the glass must also stay within those that are scanned. */
    public int highestColumnOffset() {
        int scanned = init().value(ChipSetting.MULTIPLEX) + 1;
        return profile.controller().ram().transposed()
                ? Math.max(profile.wiring().columnOffset(), scanned - profile.width())
                : profile.spareColumns();
    }

    /** The flipped offset follows. */
    public ProfileDraft withColumnOffset(int offset) {
        return changed(json -> {
            json.put("columnOffset", offset);
            json.remove("flippedColumnOffset");
        });
    }

    public ProfileDraft withFlippedColumnOffset(int offset) {
        return changed(json -> json.put("flippedColumnOffset", offset));
    }

    public ProfileDraft withPageOffset(int offset) {
        return changed(json -> json.put("pageOffset", offset));
    }

    public int comOffset() {
        return init().value(profile.controller().family().comOffset());
    }

    /** The offset goes round, as the picture does. */
    public ProfileDraft withComOffset(int offset) {
        Controller chip = profile.controller();
        return with(chip.family().comOffset(), Math.floorMod(offset, chip.ram().commons()));
    }

    public ProfileDraft withComPins(int pins) {
        return changed(json -> json.put("comPins", pins)).with(ChipSetting.COM_PINS, pins);
    }

    public ProfileDraft withContrast(int contrast) {
        init().requireSafe(contrast);
        return withInit(init().with(ChipSetting.CONTRAST, contrast));
    }

    /** Swaps left and right. */
    public ProfileDraft mirrored() {
        Profile.Wiring wiring = profile.wiring();
        return withEachInit(init ->
                        placed(init).mirrored(wiring.flippedColumnOffset()).init())
                .changed(json -> {
                    json.put("columnOffset", wiring.flippedColumnOffset());
                    json.put("flippedColumnOffset", wiring.columnOffset());
                });
    }

    /** Swaps top and bottom. */
    public ProfileDraft upsideDown() {
        return withEachInit(init -> placed(init).upsideDown().init())
                .withPageOffset(placed(init()).upsideDown().pageOffset());
    }

    public ProfileDraft withColour(Glass.Colour colour) {
        Glass glass = profile.glass();
        return withGlass(new Glass(glass.pitch(), glass.pixel(), glass.outline(), colour, glass.band()));
    }

    /** Sets the pitch across, in millimetres. The pitch down and the pixels keep their proportions to it. */
    public ProfileDraft withPitch(double pitch) {
        Glass glass = profile.glass();
        double factor = pitch / glass.pitch().width();
        return withGlass(new Glass(
                scaled(glass.pitch(), factor), scaled(glass.pixel(), factor), null, glass.colour(), glass.band()));
    }

    /** The glass is taken to be wired for the COM pins that the init sets. */
    public ProfileDraft withInit(InitSequence init) {
        Map<Supply, Profile.Drive> supplies = new EnumMap<>(profile.supplies());
        supplies.put(supply, profile.drive(supply).withInit(init));
        return changed(json -> {
            json.put("supplies", ProfileWriter.supplies(supplies));
            init.find(ChipSetting.COM_PINS).ifPresent(pins -> json.put("comPins", pins.argument(0)));
        });
    }

    /** Leaves one supply, with this init. */
    public ProfileDraft withOnly(Supply other, InitSequence init) {
        Map<Supply, Profile.Drive> supplies = Map.of(other, new Profile.Drive(init, null, null, null));
        return new ProfileDraft(changed(json -> json.put("supplies", ProfileWriter.supplies(supplies))).profile, other)
                .withInit(init);
    }

    /** Makes sure that the panel has I2C, and answers at this address. */
    public ProfileDraft withAddress(int address) {
        Map<BusKind, Integer> clocks = new EnumMap<>(profile.maxClockHz());
        clocks.putIfAbsent(BusKind.I2C, 400_000);
        return changed(json -> {
            json.put("maxClockHz", clocks);
            json.put("address", address);
        });
    }

    private ProfileDraft with(ChipSetting setting, int value) {
        return withEachInit(init -> init.with(setting, value));
    }

    private ProfileDraft withEachInit(UnaryOperator<InitSequence> change) {
        Map<Supply, Profile.Drive> supplies = new EnumMap<>(profile.supplies());
        supplies.replaceAll((each, drive) -> drive.withInit(change.apply(drive.init())));
        return changed(json -> json.put("supplies", ProfileWriter.supplies(supplies)));
    }

    private ProfileDraft withGlass(Glass glass) {
        return changed(json -> json.put("glass", ProfileWriter.glass(glass)));
    }

    private Placement placed(InitSequence init) {
        return new Placement(
                profile, init, profile.wiring().columnOffset(), profile.wiring().pageOffset());
    }

    private static Glass.Millimetres scaled(Glass.Millimetres size, double factor) {
        return new Glass.Millimetres(
                Math.round(size.width() * factor * 1000) / 1000.0, Math.round(size.height() * factor * 1000) / 1000.0);
    }

    /** A change goes through the file's form, so that a draft obeys just the rules that its file will. */
    private ProfileDraft changed(Consumer<Map<String, Object>> change) {
        Map<String, Object> json = ProfileWriter.members(profile);
        change.accept(json);
        try {
            return new ProfileDraft(
                    ProfileReader.read(JsonReader.parse(JsonWriter.write(json), "draft"), profile.file()), supply);
        } catch (UserException e) {
            throw e.withoutPlace();
        }
    }
}
