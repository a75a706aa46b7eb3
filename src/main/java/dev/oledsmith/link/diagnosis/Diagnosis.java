package dev.oledsmith.link.diagnosis;

import dev.oledsmith.emulator.Emulator;
import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.io.Words;
import dev.oledsmith.link.session.DisplayContent;
import dev.oledsmith.panel.Driver;
import dev.oledsmith.panel.Overrides;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.panel.Profile;
import dev.oledsmith.panel.Supply;
import dev.oledsmith.panel.controller.Addressing;
import dev.oledsmith.panel.controller.ChipSetting;
import dev.oledsmith.panel.controller.Controller;
import dev.oledsmith.panel.controller.InitSequence;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Works out how a setup would look on each module that is commonly mistaken for its panel. */
public final class Diagnosis {
    private static final int SHIFT = 2;
    /** How far apart the two ends of a 132-column RAM put glass of 128. */
    private static final int LONG_SHIFT = 4;

    private static final int COM_SHIFT = 32;
    private static final int CONTRAST_STEP = 8;
    private static final int HIGHEST_RATIO = 7;
    private static final int ALTERNATE_ROWS = 0x10;
    private static final int SWAPPED_SIDES = 0x20;

    private static final String WIRING = "Check the panel's power and its reset pin, and on SPI the CS and D/C pins.";

    private final PanelSetup setup;
    private final DisplayContent pattern;
    private final List<DisplayFault> faults = new ArrayList<>();

    private Diagnosis(PanelSetup setup) {
        this.setup = setup;
        this.pattern = pattern(setup);
    }

    /** Returns the border pattern. It goes by page addressing, so that a wrong controller still shows a picture. */
    public static DisplayContent pattern(PanelSetup setup) {
        InitSequence init = stated(setup);
        PanelSetup paged = init.addressing() == Addressing.PAGE
                ? setup
                : setup.withOverrides(setup.overrides().withInit(init.with(Addressing.PAGE)));
        return new DisplayContent(paged, TestPattern.BORDER.draw(setup.canvas(), 0));
    }

    /** Returns the faults that this setup can have, each with a picture of its own. */
    public static List<DisplayFault> faults(PanelSetup setup) {
        var diagnosis = new Diagnosis(setup);
        // Blank goes first so that no other fault takes its picture, and is listed last.
        diagnosis.addBlank();
        diagnosis.addTurns();
        diagnosis.addShifts();
        diagnosis.addRowOrders();
        diagnosis.addComOffsets();
        diagnosis.addBlack();
        Collections.rotate(diagnosis.faults, -1);
        return List.copyOf(diagnosis.faults);
    }

    private void addTurns() {
        PanelSetup mirrored = setup.withOverrides(
                setup.overrides().withMirrored(!setup.overrides().mirrored()));
        boolean sideways = setup.rotation().swapsAxes();
        String cure = "The glass is bonded the other way round. The columns are reversed.";
        add(
                "Upside down",
                setup.turnedOver(),
                "The module is mounted the other way up. The picture is turned by 180°.");
        add("Mirrored left to right", sideways ? mirrored.turnedOver() : mirrored, cure);
        add("Mirrored top to bottom", sideways ? mirrored : mirrored.turnedOver(), cure);
    }

    private void addShifts() {
        Profile profile = setup.profile();
        int offset = Objects.requireNonNullElse(
                setup.overrides().columnOffset(), profile.wiring().columnOffset());
        if (profile.controller().ram().transposed()) {
            return;
        }
        boolean eitherEnd = profile.spareColumns() == LONG_SHIFT;
        for (int shift : eitherEnd ? List.of(SHIFT, -SHIFT, LONG_SHIFT, -LONG_SHIFT) : List.of(SHIFT, -SHIFT)) {
            if (offset + shift >= 0 && offset + shift <= profile.spareColumns()) {
                Overrides moved =
                        setup.overrides().withColumnOffset(offset + shift).withFlippedColumnOffset(null);
                addShift(
                        Math.abs(shift) == SHIFT ? "Shifted " : "Four pixels too far ",
                        setup.withOverrides(moved),
                        "The glass starts at another column. The column offset becomes " + (offset + shift) + ".");
            }
        }
        if (profile.spareColumns() == 0) {
            asGeneric(Controller.SH1106, profile.height()).ifPresent(actual -> {
                String cure = "The module has an SH1106, which is often sold as an SSD1306. " + becomes(actual);
                addShift("Shifted ", actual, cure);
                add("Noise at an edge", actual, cure);
            });
        }
    }

    /** Where RAM was cleared earlier, the columns that the pattern misses are dark. The way that it moved names it. */
    private void addShift(String name, PanelSetup actual, String cure) {
        Bitmap picture = seenOn(actual, true);
        Box lit = picture.litBounds();
        String way = lit.x() > 0 ? "right" : lit.y() > 0 ? "down" : lit.right() < picture.width() ? "left" : "up";
        faults.add(new DisplayFault(name + way, picture, cure, actual));
    }

    private void addRowOrders() {
        if (!setup.profile().controller().family().has(ChipSetting.COM_PINS)) {
            return;
        }
        addRowOrder("Rows interleaved", ALTERNATE_ROWS);
        // On a chip that cannot swap the sides this looks right, and so is not listed.
        addRowOrder("Rows out of order", SWAPPED_SIDES);
        int height = setup.profile().height();
        if (height == 32 || height == 64) {
            asGeneric(setup.profile().controller(), 96 - height)
                    .filter(actual -> actual.profile().width() == 128)
                    .ifPresent(actual -> add(
                            actual.wiring().comPins()
                                            == setup.profile().wiring().comPins()
                                    ? (height == 32 ? "Half of the glass dark" : "Half of the picture missing")
                                    : (height == 32 ? "Every other row dark" : "Every other row missing"),
                            actual,
                            "The glass has " + actual.profile().height() + " rows. " + becomes(actual)));
        }
    }

    private void addRowOrder(String name, int bit) {
        int comPins = setup.wiring().comPins() ^ bit;
        add(
                name,
                setup.withOverrides(setup.overrides().withComPins(comPins)),
                "The rows are wired in another order. Command DA now takes " + JsonWriter.hexByte(comPins) + ".");
    }

    /** Glass for the SH1107 and the LCDs often starts at another of the chip's COM lines. */
    private void addComOffsets() {
        Controller chip = setup.profile().controller();
        int commons = chip.ram().commons();
        // A low LCD scans only its own lines, so no start line brings its picture round.
        if (chip.family().has(ChipSetting.COM_PINS)
                || (chip.isLcd() && setup.profile().commons() < commons)) {
            return;
        }
        int now = setup.withOverrides(setup.overrides().withMirrored(false))
                .init()
                .value(chip.family().comOffset());
        for (int shift = COM_SHIFT; shift < commons; shift += COM_SHIFT) {
            int offset = (now + shift) % commons;
            String name = 2 * shift == commons
                    ? "Halves swapped"
                    : shift == COM_SHIFT ? "Far to one side" : "Far to the other side";
            add(
                    name,
                    setup.withOverrides(setup.overrides().withComOffset(offset)),
                    "The glass starts at another COM line. The COM offset becomes " + offset + ".");
        }
    }

    /** The emulator does not know what voltage the glass needs, so this picture and the blank one are drawn here. */
    private void addBlack() {
        if (setup.profile().controller().isLcd()) {
            faults.add(contrastFault("Black", TestPattern.ALL_ON.draw(setup.canvas(), 0), -CONTRAST_STEP));
        }
    }

    private DisplayFault contrastFault(String name, Bitmap picture, int step) {
        InitSequence init = setup.init();
        int contrast = Math.max(0, Math.min(init.highestContrast(), init.contrast() + step));
        if (contrast != init.contrast()) {
            return new DisplayFault(
                    name,
                    picture,
                    "The drive voltage may be too " + (step > 0 ? "low" : "high") + ". The contrast becomes " + contrast
                            + ".",
                    setup.withOverrides(setup.overrides().withContrast(contrast)));
        }
        int ratio = init.value(ChipSetting.DRIVE_VOLTAGE) + Integer.signum(step);
        if (ratio < 0 || ratio > HIGHEST_RATIO) {
            return new DisplayFault(name, picture, "The drive voltage is at its end. " + WIRING, null);
        }
        InitSequence other = stated(setup).with(ChipSetting.DRIVE_VOLTAGE, ratio);
        int middle = other.highestContrast() / 2;
        return new DisplayFault(
                name,
                picture,
                "The contrast is at its end. The regulator ratio becomes " + ratio + ", and the contrast " + middle
                        + ".",
                setup.withOverrides(setup.overrides()
                        .withInit(other.with(ChipSetting.CONTRAST, middle))
                        .withContrast(null)));
    }

    private static InitSequence stated(PanelSetup setup) {
        return Objects.requireNonNullElse(
                setup.overrides().init(), setup.profile().drive(setup.supply()).init());
    }

    private void addBlank() {
        Profile profile = setup.profile();
        Bitmap blank = Bitmap.blank(setup.canvas().width(), setup.canvas().height());
        Optional<PanelSetup> pumped = Optional.of(profile)
                .filter(same ->
                        setup.supply() == Supply.EXTERNAL && same.supplies().containsKey(Supply.PUMP))
                .map(same -> setup.withSupply(Supply.PUMP));
        Optional<PanelSetup> otherChip =
                profile.controller() == Controller.SH1106 || profile.controller() == Controller.SSD1309
                        ? asGeneric(Controller.SSD1306, profile.height())
                        : Optional.empty();
        if (pumped.isPresent()) {
            add(
                    "Blank",
                    pumped.get(),
                    "Nothing may be supplying VCC, so the charge pump is switched on. If VCC does come from outside, undo this.");
        } else if (otherChip.isPresent()) {
            add(
                    "Blank",
                    otherChip.get(),
                    "The module may have an SSD1306, whose pump was never started. " + becomes(otherChip.get()));
        } else if (profile.controller().isLcd()) {
            faults.add(contrastFault("Blank", blank, CONTRAST_STEP));
        } else {
            faults.add(new DisplayFault("Blank", blank, "No setting explains that. " + WIRING, null));
        }
    }

    /** Returns the setup on the generic module of this width, keeping what was already found out about the glass. */
    private Optional<PanelSetup> asGeneric(Controller controller, int height) {
        String id = Words.id(controller) + "-" + setup.profile().width() + "x" + height;
        Overrides kept = Overrides.NONE
                .withMirrored(setup.overrides().mirrored())
                .withContrast(setup.overrides().contrast())
                .withComPins(
                        height == setup.profile().height() ? setup.overrides().comPins() : null);
        return Panels.all(unusable -> {}).stream()
                .filter(profile ->
                        profile.id().equals(id) && profile.maxClockHz().containsKey(setup.bus()))
                .findFirst()
                .map(profile -> setup.withProfile(profile).withBus(setup.bus()).withOverrides(kept));
    }

    private static String becomes(PanelSetup actual) {
        return "The project's panel becomes " + actual.profile().id() + ".";
    }

    private void add(String name, PanelSetup actual, String cure) {
        Bitmap picture = seenOn(actual, false);
        if (!picture.equals(pattern.frame())
                && faults.stream().noneMatch(fault -> fault.picture().equals(picture))) {
            faults.add(new DisplayFault(name, picture, cure, actual));
        }
    }

    private Bitmap seenOn(PanelSetup actual, boolean clearedBefore) {
        var module = new Emulator(actual);
        if (clearedBefore) {
            new Driver(actual, module).powerUp();
        }
        var driver = new Driver(pattern.setup(), module);
        driver.powerUp();
        driver.show(pattern.frame());
        return module.glass().rotated(actual.rotation().inverse());
    }
}
