package dev.oledsmith.studio.window;

import dev.oledsmith.studio.actions.Action;
import dev.oledsmith.studio.actions.ActionMenu;
import dev.oledsmith.studio.canvas.CanvasView;
import dev.oledsmith.studio.document.Settings;
import dev.oledsmith.studio.glass.GlassPane;
import java.util.List;
import java.util.stream.IntStream;

/** The View menu. */
final class ViewActions {
    static final String NEXT_PANE = "next-pane";
    private static final int ZOOM_KEYS = 6;

    private final Settings settings;
    private final CanvasView canvas;

    ViewActions(Settings settings, CanvasView canvas) {
        this.settings = settings;
        this.canvas = canvas;
    }

    ActionMenu menu(BottomPanel bottom, GlassPane glass, Runnable focusNextPane) {

        return new ActionMenu(
                "_View",
                List.of(
                        List.of(
                                Action.of(
                                        "zoom-in",
                                        "Zoom In",
                                        () -> canvas.zoom(true),
                                        "Shortcut+Equals",
                                        "Shortcut+Ignore Shift+Plus",
                                        "Shortcut+Add"),
                                Action.of(
                                        "zoom-out",
                                        "Zoom Out",
                                        () -> canvas.zoom(false),
                                        "Shortcut+Minus",
                                        "Shortcut+Subtract"),
                                Action.of("fit-panel", "Fit Panel", canvas::fit, "Shortcut+0"),
                                Action.of("fit-everything", "Fit Everything", canvas::fitEverything, "Shortcut+9")),
                        IntStream.range(0, ZOOM_KEYS)
                                .mapToObj(i -> Action.of(
                                        "zoom-" + (1 << i),
                                        "Zoom " + (1 << i) + "×",
                                        () -> canvas.zoomTo(1 << i),
                                        Integer.toString(i + 1)))
                                .toList(),
                        List.of(
                                Action.toggle(
                                        "pixel-grid", "Pixel Grid", settings.pixelGrid(), "Shift+G", "Shortcut+Quote"),
                                Action.toggle("page-grid", "Page Grid", settings.pageGrid(), "Shift+P"),
                                Action.toggle("snapping", "Snapping", settings.snapping(), "Shift+S"),
                                Action.toggle("wheel-zooms", "Wheel Zooms", settings.wheelZooms()),
                                Action.toggle("light-theme", "Light Theme", settings.lightTheme(), "Shortcut+Shift+T")),
                        List.of(
                                Action.toggle("bottom-panel", "Bottom Panel", bottom.open(), "Shortcut+J"),
                                Action.of("next-glass-view", "Next Glass View", glass::next, "F9"),
                                Action.of(NEXT_PANE, "Next Pane", focusNextPane, "F6"))));
    }
}
