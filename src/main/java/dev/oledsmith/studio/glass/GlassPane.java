package dev.oledsmith.studio.glass;

import dev.oledsmith.check.estimate.Estimates;
import dev.oledsmith.check.estimate.Units;
import dev.oledsmith.check.estimate.Wear;
import dev.oledsmith.io.Words;
import dev.oledsmith.panel.Glass;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.render.GlassLook;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.LatestTask;
import dev.oledsmith.studio.document.Settings;
import dev.oledsmith.studio.widgets.DelayedAction;
import dev.oledsmith.studio.widgets.Dialogs;
import dev.oledsmith.studio.widgets.GlassView;
import dev.oledsmith.studio.widgets.Widgets;
import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;
import javafx.application.Platform;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import org.jspecify.annotations.Nullable;

/** The preview under the inspector: the glass close up, whole, at its actual size, or as a heat map of burn-in. */
public final class GlassPane extends VBox {
    private static final int PAUSE_MILLISECONDS = 50;
    private static final int CAPTION_HEIGHT = 22;

    private final Editor editor;
    private final Settings settings;
    private final GlassView glass = new GlassView("Preview of the glass");
    private final Label caption = Widgets.label("", "glass-caption");
    private final Hyperlink calibrate = new Hyperlink("Calibrate…");
    private final HBox footer = new HBox(caption, Widgets.spacer(), calibrate);
    private final Map<GlassMode, ToggleButton> buttons = new EnumMap<>(GlassMode.class);
    private final LatestTask<Wear> wearFinder = new LatestTask<>(Platform::runLater, this::showWear);

    private GlassMode mode = GlassMode.CLOSE_UP;
    private @Nullable Renderer worn;

    private enum GlassMode {
        CLOSE_UP("Close-up", "The pixels, as large as they fit"),
        PANEL("Panel", "The whole panel, with its outline"),
        ACTUAL_SIZE("Actual size", "The panel as large as it really is"),
        BURN_IN("Burn-in", "How long each pixel is lit, over all screens: from blue for seldom to yellow for always");

        final String label;
        final String help;

        GlassMode(String label, String help) {
            this.label = label;
            this.help = help;
        }
    }

    public GlassPane(Editor editor, Settings settings, Dialogs dialogs) {
        this.editor = editor;
        this.settings = settings;
        var modes = new HBox();
        modes.getStyleClass().add("glass-modes");
        for (GlassMode each : GlassMode.values()) {
            ToggleButton button = Widgets.explained(new ToggleButton(each.label), each.help);
            button.setId("glass-" + Words.id(each));
            button.setOnAction(event -> choose(each));
            buttons.put(each, button);
            modes.getChildren().add(button);
        }
        glass.setId("glass-preview");
        caption.setId("glass-caption");
        calibrate.setId("calibrate");
        calibrate.setOnAction(event -> {
            new CalibrationDialog()
                    .ask(dialogs, settings.unitsPerMillimetre().orElseGet(GlassPane::reportedScale))
                    .ifPresent(settings::setUnitsPerMillimetre);
            refresh();
        });
        footer.getStyleClass().add("glass-footer");
        footer.setMinHeight(CAPTION_HEIGHT);
        VBox.setVgrow(glass, Priority.ALWAYS);
        getStyleClass().add("glass-pane");
        getChildren().addAll(modes, glass, footer);
        choose(mode);
        // The preview waits for a pause in a drag, so that it does not hold the canvas up.
        editor.onShown(new DelayedAction(PAUSE_MILLISECONDS, this::refresh)::restart);
    }

    /** Steps to the next way of showing the glass. */
    public void next() {
        choose(GlassMode.values()[(mode.ordinal() + 1) % GlassMode.values().length]);
    }

    /** Monitors often report a resolution that is not theirs, hence the calibration. */
    private static double reportedScale() {
        double dotsPerInch = Screen.getPrimary().getDpi();
        return (dotsPerInch > 50 ? dotsPerInch : 96) / 25.4;
    }

    private void choose(GlassMode chosen) {
        mode = chosen;
        worn = null;
        buttons.forEach((each, button) -> button.setSelected(each == chosen));
        Widgets.show(footer, chosen != GlassMode.CLOSE_UP);
        Widgets.show(calibrate, chosen == GlassMode.ACTUAL_SIZE);
        caption.setText("");
        glass.setPrefHeight(0);
        refresh();
    }

    private void refresh() {
        PanelSetup setup = editor.shown().design().panel();
        if (mode == GlassMode.BURN_IN && !setup.profile().controller().isLcd()) {
            Renderer renderer = editor.savedRenderer();
            if (!renderer.equals(worn)) {
                worn = renderer;
                wearFinder.submit(() -> Estimates.of(renderer).wear());
            }
            return;
        }
        worn = null;
        Bitmap frame = editor.shownFrame();
        int contrast = setup.init().contrast();
        if (mode == GlassMode.CLOSE_UP || mode == GlassMode.BURN_IN) {
            glass.show(setup, frame, contrast);
            caption.setText(mode == GlassMode.BURN_IN ? "An LCD does not burn in" : "");
        } else if (mode == GlassMode.PANEL) {
            glass.show((width, height, scale) ->
                    GlassLook.whole(setup, width, height).image(frame, contrast));
            Glass.Millimetres outline = setup.profile().glass().outline();
            caption.setText(outline == null ? "The profile has no outline" : "Panel " + millimetres(outline));
        } else {
            double units = settings.unitsPerMillimetre().orElseGet(GlassPane::reportedScale);
            glass.setPrefHeight(GlassLook.atScale(setup, units).height());
            glass.show((width, height, scale) ->
                    GlassLook.atScale(setup, units * scale).image(frame, contrast));
            caption.setText(
                    settings.unitsPerMillimetre().isPresent()
                            ? "Pixels cover " + millimetres(setup.profile().activeArea())
                            : "Not calibrated yet");
        }
    }

    private static String millimetres(Glass.Millimetres size) {
        return Units.tenths(size.width()) + " × " + Units.tenths(size.height()) + " mm";
    }

    private void showWear(Wear wear) {
        if (worn != null && wear.applies()) {
            glass.show((width, height, scale) -> wear.heatMap(width, height));
            OptionalDouble hours = wear.hoursToHalfBrightness();
            String life = hours.isPresent()
                    ? "half bright in ≈ " + Units.rough(hours.getAsDouble()) + " h"
                    : "no lifetime data";
            caption.setText(
                    wear.peak() == 0 ? "Nothing is lit" : "Lit up to " + Units.percent(wear.peak()) + "; " + life);
        }
    }
}
