package dev.oledsmith.studio.window;

import dev.oledsmith.check.estimate.FrameTime;
import dev.oledsmith.check.estimate.Units;
import dev.oledsmith.link.session.LiveSession;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.studio.canvas.CanvasView;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.LatestTask;
import dev.oledsmith.studio.export.FlashFigure;
import dev.oledsmith.studio.glass.CurrentEstimate;
import dev.oledsmith.studio.widgets.Widgets;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import org.controlsfx.control.StatusBar;

/** The status bar: the last message or the running job, the pointer, the zoom, flash, frame time, current, and the link. */
final class StatusLine extends StatusBar {
    private static final int POINTER_WIDTH = 200;
    private static final int POINTER_HEIGHT = 26;

    private final Workspace workspace;
    private final Label pointer =
            part("pointer", "Pointer: its column and row, and its page and bit in the panel's RAM");
    private final Label zoom = part("zoom", "Zoom");
    private final Label flash = part("flash", "Flash");
    private final Label current = part("current", "Current");
    private final Label frameTime = part("frame-time", "Time on the bus for a whole screen");
    private final Label link = part("link", "Live link");

    StatusLine(Workspace workspace, CanvasView canvas, Runnable compareTargets) {
        this.workspace = workspace;
        setText("");
        // Unmanaged, so that a new position does not have the whole window laid out again.
        pointer.setManaged(false);
        pointer.resize(POINTER_WIDTH, POINTER_HEIGHT);
        var pointerSlot = new Pane(pointer);
        pointerSlot.setMinWidth(POINTER_WIDTH);
        getLeftItems().addAll(pointerSlot, new JobIndicator(workspace.jobs()));
        getRightItems().addAll(zoom, flash, frameTime, current, link);
        workspace.canvas().pointerPixel().addListener((property, before, after) -> showPointer());
        canvas.viewport().addListener((property, before, view) -> zoom.setText(view.zoom() + "×"));
        workspace.live().status().addListener((property, before, after) -> showLink());
        workspace.editor().onCommitted(this::showCosts);
        var estimator = new LatestTask<>(workspace.services().ui(), this::showFlash);
        workspace.editor().onDesignChanged(() -> {
            Renderer renderer = workspace.editor().savedRenderer();
            estimator.submit(() -> FlashFigure.of(renderer));
        });
        flash.setOnMouseClicked(event -> compareTargets.run());
        showPointer();
        showLink();
    }

    private static Label part(String id, String meaning) {
        var label = new Label();
        label.setId("status-" + id);
        Widgets.explained(label, meaning);
        label.setMaxHeight(Double.MAX_VALUE);
        label.setMinWidth(USE_PREF_SIZE);
        return label;
    }

    private void showPointer() {
        Point at = workspace.canvas().pointerPixel().get();
        PanelSetup setup = workspace.editor().design().panel();
        int row = setup.onGlass(at.x(), at.y()).y();
        String ram = setup.canvas().contains(at.x(), at.y()) ? "   page " + row / 8 + ", bit " + row % 8 : "";
        pointer.setText(at.x() + ", " + at.y() + ram);
    }

    private void showFlash(FlashFigure figure) {
        flash.setText(figure.text());
        flash.pseudoClassStateChanged(PseudoClass.getPseudoClass("trouble"), !figure.fits());
        Widgets.explained(flash, figure.explanation() + " Click to compare the targets.");
    }

    private void showCosts() {
        Editor editor = workspace.editor();

        PanelSetup setup = editor.design().panel();
        frameTime.setText(Units.rough(FrameTime.whole(setup)) + " ms");
        Optional<CurrentEstimate> estimate = CurrentEstimate.of(
                setup, editor.savedRenderer().render(editor.state().screen()));
        boolean lcd = setup.profile().controller().isLcd();
        current.setText(
                estimate.map(CurrentEstimate::text).orElse(lcd ? "LCD: no current estimate" : "Current unknown"));
        Widgets.explained(
                current,
                estimate.map(CurrentEstimate::explanation)
                        .orElse(
                                lcd
                                        ? "An LCD's current is mostly its backlight's, whatever the picture"
                                        : "No datasheet gives the current of this panel, or of one like it"));
    }

    private void showLink() {
        LiveSession.Status status = workspace.live().status().get();
        link.setText(
                status == null
                        ? "Not linked"
                        : switch (status.state()) {
                            case CONNECTING -> "Connecting…";
                            case LIVE -> "Live on " + status.detail();
                            case RETRYING -> "Link lost, retrying";
                        });
    }
}
