package dev.oledsmith.studio.images;

import dev.oledsmith.design.element.Picture;
import dev.oledsmith.design.element.QrCode;
import dev.oledsmith.studio.actions.Action;
import dev.oledsmith.studio.actions.ActionMenu;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.Settings;
import dev.oledsmith.studio.widgets.Dialogs;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;

/** The Image menu. */
public final class ImageActions {
    private final Editor editor;
    private final ImageJobs images;
    private final Settings settings;
    private final Dialogs dialogs;

    public ImageActions(Editor editor, ImageJobs images, Settings settings, Dialogs dialogs) {
        this.editor = editor;
        this.images = images;
        this.settings = settings;
        this.dialogs = dialogs;
    }

    /** {@code onCanvas} wraps an action that places something, so that the canvas is ready to move it. */
    public ActionMenu menu(BooleanProperty playing, UnaryOperator<Runnable> onCanvas) {

        var frames = new FrameModel(editor);
        Supplier<String> chosen =
                () -> editor.state().only(Picture.class).orElseThrow().image();
        BooleanSupplier selected = () -> frames.clip().isPresent();
        return new ActionMenu(
                "_Image",
                List.of(
                        List.of(
                                Action.of(
                                                "image-settings",
                                                "Image Settings…",
                                                () -> images.changeSettings(chosen.get()),
                                                "Shift+I")
                                        .when(selected),
                                Action.of(
                                                "export-image",
                                                "Export Image…",
                                                () -> new ImageExportDialog().ask(dialogs, images, chosen.get()))
                                        .when(selected),
                                Action.of(
                                        "add-qr-code",
                                        "Add QR Code",
                                        onCanvas.apply(() -> editor.apply(
                                                "Add QR code",
                                                state -> state.adding(new QrCode(
                                                        0, 0, "https://example.com", 1, 2, QrCode.Correction.LOW)))),
                                        "Q")),
                        List.of(
                                Action.toggle("play", "Play", playing, "F8"),
                                Action.toggle("onion-skin", "Onion Skin", settings.onionSkin()),
                                Action.of(
                                                "previous-frame",
                                                "Previous Frame",
                                                () -> frames.show(frames.index() - 1),
                                                "Comma")
                                        .when(selected),
                                Action.of("next-frame", "Next Frame", () -> frames.show(frames.index() + 1), "Period")
                                        .when(selected))));
    }
}
