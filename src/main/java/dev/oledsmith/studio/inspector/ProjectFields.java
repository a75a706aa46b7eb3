package dev.oledsmith.studio.inspector;

import dev.oledsmith.design.Board;
import dev.oledsmith.design.ChosenIds;
import dev.oledsmith.design.DeviceSettings;
import dev.oledsmith.design.Screen;
import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.edit.ScreenEdits;
import dev.oledsmith.design.flow.Controls;
import dev.oledsmith.design.value.Condition;
import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.io.Words;
import dev.oledsmith.panel.BusKind;
import dev.oledsmith.panel.Overrides;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Profile;
import dev.oledsmith.panel.Supply;
import dev.oledsmith.pixel.Rotation;
import dev.oledsmith.studio.document.NumberInput;
import dev.oledsmith.value.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The inspector's fields when nothing is selected: the screen, the project and its panel. */
final class ProjectFields {
    private static final Range PERCENT = Range.of("0", "100", 4);

    private ProjectFields() {}

    static List<Field> of(EditState state) {
        Profile profile = state.design().panel().profile();
        List<Field> fields = new ArrayList<>();
        fields.add(Field.of(
                "sheet",
                Words.capitalised(state.screenId().noun()),
                Field.ControlType.LINE,
                current -> current.screen().name(),
                (current, name) -> ScreenEdits.rename(current, name.strip())));
        fields.add(Field.of(
                "project",
                "Project",
                Field.ControlType.LINE,
                current -> current.design().name(),
                (current, name) -> current.withDesign(current.design().withName(name.strip()))));
        fields.add(panelField(
                        "rotation",
                        "Rotation",
                        Field.ControlType.CHOICE,
                        setup -> setup.rotation().degrees() + "°",
                        (setup, typed) ->
                                setup.withRotation(Rotation.ofDegrees(NumberInput.parse(typed.replace("°", "")))))
                .offering(Stream.of(Rotation.values())
                        .map(rotation -> rotation.degrees() + "°")
                        .toList()));
        fields.add(panelField(
                        "bus",
                        "Bus",
                        Field.ControlType.CHOICE,
                        PanelSetup::bus,
                        (setup, typed) -> setup.withBus(BusKind.valueOf(typed)))
                .offering(profile.maxClockHz().keySet().stream()
                        .map(BusKind::name)
                        .toList()));
        if (state.design().panel().bus() == BusKind.I2C) {
            fields.add(panelField(
                    "address",
                    "I2C address",
                    Field.ControlType.LINE,
                    setup -> JsonWriter.hexByte(setup.address()),
                    (setup, typed) -> setup.withAddress(NumberInput.parse(typed))));
        }
        fields.add(panelField(
                        "supply",
                        "Supply",
                        Field.ControlType.CHOICE,
                        setup -> Words.id(setup.supply()),
                        (setup, typed) -> setup.withSupply(Words.constant(Supply.class, "supply", typed)))
                .offering(profile.supplies().keySet().stream().map(Words::id).toList()));
        fields.add(overrideField("contrast", "Contrast", Overrides::contrast, Overrides::withContrast)
                .within(0, state.design().panel().init().highestContrast()));
        fields.add(overrideField("columnOffset", "First column", Overrides::columnOffset, Overrides::withColumnOffset)
                .within(0, 255));
        fields.add(overrideField("comOffset", "COM offset", Overrides::comOffset, Overrides::withComOffset)
                .within(0, profile.controller().ram().commons() - 1));
        fields.add(overrideField("clockHz", "Bus clock", Overrides::clockHz, Overrides::withClockHz)
                .within(1, Integer.MAX_VALUE));
        if (!state.screenId().component()) {
            fields.add(Field.of(
                            "share",
                            "Time share",
                            Field.ControlType.NUMBER,
                            current -> current.screen().share(),
                            (current, typed) ->
                                    current.withScreen(current.screen().withShare(NumberInput.parse(typed))))
                    .within(0, Screen.LARGEST_SHARE));
        }
        fields.addAll(controlFields());
        fields.addAll(productFields());
        if (!state.screenId().component()) {
            fields.add(idField(
                    "screenId",
                    "Screen id",
                    current -> new ChosenIds.IdOwner(
                            ChosenIds.IdKind.SCREEN, current.screen().name())));
        }
        fields.add(idField("projectId", "Project id", current -> ChosenIds.IdOwner.PROJECT));
        return fields;
    }

    /** An identifier for generated source. Empty means the one that the name gives. */
    private static Field idField(String key, String label, Function<EditState, ChosenIds.IdOwner> owner) {
        return Field.of(
                key,
                label,
                Field.ControlType.LINE,
                current -> current.design().ids().of(owner.apply(current)).orElse(""),
                (current, id) -> current.withDesign(
                        current.design().withIds(current.design().ids().with(owner.apply(current), id.strip()))));
    }

    private static List<Field> productFields() {
        return List.of(
                productField(
                                "board",
                                "Board",
                                Field.ControlType.CHOICE,
                                device -> device.board().title(),
                                (device, typed) -> device.withBoard(Board.valueOf(Words.upper(typed))))
                        .offering(Stream.of(Board.values()).map(Board::title).toList()),
                productField(
                                "flashBudget",
                                "Flash limit",
                                Field.ControlType.OPTIONAL_NUMBER,
                                device -> unlessZero(device.flashBudget()),
                                (device, typed) ->
                                        device.withFlashBudget(typed.isBlank() ? 0 : NumberInput.parse(typed)))
                        .within(0, Integer.MAX_VALUE),
                productField(
                                "batteryMah",
                                "Battery",
                                Field.ControlType.OPTIONAL_NUMBER,
                                device -> unlessZero(device.batteryMah()),
                                (device, typed) ->
                                        device.withBatteryMah(typed.isBlank() ? 0 : NumberInput.parse(typed)))
                        .within(0, Integer.MAX_VALUE),
                productField(
                                "onPercent",
                                "Display on",
                                Field.ControlType.NUMBER,
                                DeviceSettings::onPercentText,
                                (device, typed) -> device.withOnPercent(
                                        PERCENT.parse(NumberInput.worked(typed, PERCENT.decimals()))
                                                / (PERCENT.max() / 100.0)))
                        .within(1, 100),
                productField(
                        "pixelShift",
                        "Pixel shift",
                        Field.ControlType.FLAG,
                        DeviceSettings::pixelShift,
                        (device, typed) -> device.withPixelShift(Boolean.parseBoolean(typed))));
    }

    private static List<Field> controlFields() {
        return List.of(
                controlField(
                        "flip",
                        "Flip when",
                        Controls::flip,
                        (old, flip) -> new Controls(old.keys(), flip, old.invert())),
                controlField(
                        "invert",
                        "Invert when",
                        Controls::invert,
                        (old, invert) -> new Controls(old.keys(), old.flip(), invert)));
    }

    private static Field controlField(
            String key,
            String label,
            Function<Controls, Condition> read,
            BiFunction<Controls, Condition, Controls> write) {
        return Field.of(
                key,
                label,
                Field.ControlType.CONDITION,
                state -> read.apply(state.design().controls()).source(),
                (state, typed) -> state.withDesign(
                        state.design().withControls(write.apply(state.design().controls(), new Condition(typed)))));
    }

    private static String unlessZero(int number) {
        return number == 0 ? "" : Integer.toString(number);
    }

    private static Field productField(
            String key,
            String label,
            Field.ControlType input,
            Function<DeviceSettings, Object> read,
            BiFunction<DeviceSettings, String, DeviceSettings> write) {
        return Field.of(
                key,
                label,
                input,
                state -> read.apply(state.design().device()),
                (state, typed) -> state.withDesign(
                        state.design().withDevice(write.apply(state.design().device(), typed))));
    }

    private static Field overrideField(
            String key,
            String label,
            Function<Overrides, @Nullable Integer> read,
            BiFunction<Overrides, @Nullable Integer, Overrides> write) {
        return panelField(
                key,
                label,
                Field.ControlType.OPTIONAL_NUMBER,
                setup -> Objects.toString(read.apply(setup.overrides()), ""),
                (setup, typed) -> setup.withOverrides(
                        write.apply(setup.overrides(), typed.isBlank() ? null : NumberInput.parse(typed))));
    }

    private static Field panelField(
            String key,
            String label,
            Field.ControlType input,
            Function<PanelSetup, Object> read,
            BiFunction<PanelSetup, String, PanelSetup> write) {
        return Field.of(
                key,
                label,
                input,
                state -> read.apply(state.design().panel()),
                (state, typed) -> state.withPanel(setup -> write.apply(setup, typed)));
    }
}
