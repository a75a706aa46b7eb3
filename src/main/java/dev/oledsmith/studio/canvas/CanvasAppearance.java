package dev.oledsmith.studio.canvas;

import dev.oledsmith.panel.PanelSetup;

/**
 * All that decides the canvas's picture apart from which pixels are lit.
 *
 * @param ground the colour around the panel, as 0xRRGGBB; {@code outside} is that of lit pixels there
 */
record CanvasAppearance(
        Viewport viewport,
        int width,
        int height,
        PanelSetup setup,
        boolean pixelGrid,
        boolean pageGrid,
        int ground,
        int outside,
        int accent) {}
