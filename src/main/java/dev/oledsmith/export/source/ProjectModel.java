package dev.oledsmith.export.source;

import dev.oledsmith.design.Design;
import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.panel.BusKind;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Profile;
import dev.oledsmith.panel.Supply;
import dev.oledsmith.pixel.Layout;
import java.util.function.UnaryOperator;

/**
 * The part of a template's data that describes the project and its panel.
 *
 * @param title the project's name, safe in a comment
 * @param panel the profile's id, safe in a comment
 * @param width of the panel, where {@code canvasWidth} is that of the turned design
 */
public record ProjectModel(
        String title,
        String panel,
        String prefix,
        int width,
        int height,
        int frameBytes,
        int canvasWidth,
        int canvasHeight,
        int columnOffset,
        String directions,
        int rotation,
        boolean hasValues,
        boolean i2c,
        String address,
        int clockHz,
        boolean external) {

    /** For C that needs no library. */
    public static ProjectModel standalone(Design design) {
        return of(design, Identifiers.prefix(Identifiers.projectName(design)), SourceText::comment);
    }

    /** For output whose names must not clash with a library's. */
    public static ProjectModel besideLibrary(Design design) {
        return of(design, Identifiers.libraryPrefix(Identifiers.projectName(design)), SourceText::comment);
    }

    public static ProjectModel inJava(Design design) {
        return of(design, Identifiers.prefix(Identifiers.projectName(design)), SourceText::javaComment);
    }

    public ProjectModel withPrefix(String other) {
        return new ProjectModel(
                title,
                panel,
                other,
                width,
                height,
                frameBytes,
                canvasWidth,
                canvasHeight,
                columnOffset,
                directions,
                rotation,
                hasValues,
                i2c,
                address,
                clockHz,
                external);
    }

    public boolean rotated() {
        return rotation != 0;
    }

    private static ProjectModel of(Design design, String prefix, UnaryOperator<String> comment) {
        PanelSetup setup = design.panel();
        Profile profile = setup.profile();
        return new ProjectModel(
                comment.apply(design.name()),
                comment.apply(profile.id()),
                prefix,
                profile.width(),
                profile.height(),
                Layout.PAGE.size(profile.width(), profile.height()),
                setup.canvas().width(),
                setup.canvas().height(),
                setup.wiring().columnOffset(),
                setup.init().directions(),
                setup.rotation().degrees(),
                !design.library().values().isEmpty(),
                setup.bus() == BusKind.I2C,
                JsonWriter.hexByte(setup.address()),
                setup.clockHz(),
                setup.supply() == Supply.EXTERNAL);
    }

    /** Names what decides whether a library can drive a panel. */
    public static String describe(PanelSetup setup) {
        Profile profile = setup.profile();
        return "a " + profile.width() + "x" + profile.height() + " " + profile.controller() + " with column offset "
                + setup.wiring().columnOffset() + " on " + setup.bus();
    }
}
