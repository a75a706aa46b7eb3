package dev.oledsmith.studio.fonts;

import atlantafx.base.theme.Styles;
import dev.oledsmith.design.edit.Axis;
import dev.oledsmith.design.edit.paint.PixelRegion;
import dev.oledsmith.font.Glyph;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.studio.actions.Action;
import dev.oledsmith.studio.actions.ContextMenus;
import dev.oledsmith.studio.entry.MirrorPicker;
import dev.oledsmith.studio.gestures.Mirror;
import dev.oledsmith.studio.gestures.RegionModel;
import dev.oledsmith.studio.widgets.Clipboards;
import dev.oledsmith.studio.widgets.Widgets;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToolBar;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyEvent;

/** The glyph editor's tools for pixels, as buttons, as keys on its canvas, and as that canvas's right-click menu. */
final class GlyphPixelTools {
    private final GlyphModel model;
    private final GlyphCanvas canvas;
    private final RegionModel regions;

    GlyphPixelTools(GlyphModel model, GlyphCanvas canvas) {
        this.model = model;
        this.canvas = canvas;
        this.regions = model.regions();
    }

    void install(ToolBar bar) {
        Action pencil = Action.of("pencil", "Pencil", () -> canvas.selecting().set(false), "B")
                .withIcon("pencil-outline");
        Action select = Action.of(
                        "select-pixels",
                        "Select Pixels",
                        () -> canvas.selecting().set(true),
                        "M")
                .withIcon("selection");
        List<Action> shifts = List.of(
                transform("shift-left", "Shift Left", "arrow-left", region -> region.moved(-1, 0)),
                transform("shift-right", "Shift Right", "arrow-right", region -> region.moved(1, 0)),
                transform("shift-up", "Shift Up", "arrow-up", region -> region.moved(0, -1)),
                transform("shift-down", "Shift Down", "arrow-down", region -> region.moved(0, 1)));
        List<Action> transforms = List.of(
                transform(
                        "flip-across",
                        "Flip Horizontal",
                        "flip-horizontal",
                        region -> region.flipped(Axis.X),
                        "Shift+H"),
                transform("flip-down", "Flip Vertical", "flip-vertical", region -> region.flipped(Axis.Y), "Shift+V"),
                transform("rotate", "Rotate Clockwise", "rotate-right", PixelRegion::rotated, "Shift+R"),
                transform("invert", "Invert", "invert-colors", PixelRegion::inverted, "Shortcut+I"));
        ComboBox<Mirror> mirror = MirrorPicker.create(chosen -> {
            model.setMirror(chosen);
            canvas.redraw();
        });
        mirror.setOnHidden(event -> canvas.requestFocus());
        bar.getItems().addAll(toolButton(pencil, false), toolButton(select, true), mirror);
        Stream.concat(shifts.stream(), transforms.stream())
                .map(action -> wired(new Button(), action))
                .forEach(bar.getItems()::add);

        List<Action> inMenu =
                Stream.concat(clipboardActions().stream(), transforms.stream()).toList();
        ContextMenus.install(
                canvas,
                event -> canvas.selecting().get()
                        ? inMenu.stream().map(ContextMenus::item).toList()
                        : List.of());
        canvas.addEventHandler(
                KeyEvent.KEY_PRESSED,
                event -> Stream.concat(Stream.of(pencil, select), inMenu.stream())
                        .filter(action ->
                                action.isEnabled() && action.keys().stream().anyMatch(keys -> keys.match(event)))
                        .findFirst()
                        .ifPresent(action -> {
                            action.run().run();
                            event.consume();
                        }));
    }

    private List<Action> clipboardActions() {
        BooleanSupplier selected = () -> regions.box().isPresent();
        Runnable copy = () -> Clipboards.copy(regions.copy());
        return List.of(
                Action.of(
                                "cut",
                                "Cut",
                                () -> {
                                    copy.run();
                                    regions.change("Cut pixels", PixelRegion::cleared);
                                },
                                "Shortcut+X")
                        .when(selected),
                Action.of("copy", "Copy", copy, "Shortcut+C").when(selected),
                Action.of("paste", "Paste", this::paste, "Shortcut+V"),
                Action.of(
                                "delete",
                                "Delete",
                                () -> regions.change("Delete pixels", PixelRegion::cleared),
                                "Delete",
                                "Backspace")
                        .when(selected),
                Action.of(
                        "select-all",
                        "Select All",
                        () -> {
                            canvas.selecting().set(true);
                            model.selectAll();
                        },
                        "Shortcut+A"));
    }

    /** With nothing selected, the pixels stand on the baseline. */
    private void paste() {
        RegionModel.pixelsOf(Clipboards.read(Clipboard.getSystemClipboard()).text())
                .filter(pixels -> Math.max(pixels.width(), pixels.height()) <= Glyph.LARGEST / 2)
                .ifPresent(pixels -> {
                    canvas.selecting().set(true);
                    regions.paste(pixels, new Point(0, -pixels.height()));
                });
    }

    private Action transform(String id, String label, String icon, UnaryOperator<PixelRegion> change, String... keys) {
        return Action.of(id, label, () -> model.transform(Words.capitalised(Words.lower(label)), change), keys)
                .withIcon(icon);
    }

    private Node toolButton(Action action, boolean selects) {
        var button = new ToggleButton();
        Runnable show = () -> button.setSelected(canvas.selecting().get() == selects);
        canvas.selecting().subscribe(selecting -> show.run());
        button.addEventHandler(ActionEvent.ACTION, event -> Platform.runLater(show));
        return wired(button, action);
    }

    private Node wired(ButtonBase button, Action action) {
        button.setId("glyph-" + action.id());
        button.setGraphic(Widgets.icon(action.icon()));
        button.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT);
        button.setOnAction(event -> {
            action.run().run();
            canvas.requestFocus();
        });
        return Widgets.explained(
                Widgets.named(button, action.label()),
                action.label() + (action.keys().isEmpty() ? "" : "  (" + action.keysText() + ")"));
    }
}
