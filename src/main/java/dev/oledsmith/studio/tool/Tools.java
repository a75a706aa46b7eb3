package dev.oledsmith.studio.tool;

import dev.oledsmith.design.element.Arc;
import dev.oledsmith.design.element.Ellipse;
import dev.oledsmith.design.element.Rect;
import java.util.List;

/** The register of tools, in the order of the tool bar. Shortcuts follow both Figma and Aseprite. */
public final class Tools {
    public static final Tool SELECT = new SelectTool();
    public static final Tool HAND = new HandTool();

    public static final List<Tool> ALL = List.of(
            SELECT,
            HAND,
            new TextTool(),
            new LineTool(),
            BoxTool.shape("Rectangle", "rectangle-outline", List.of("R", "U"), Rect::of),
            BoxTool.shape("Ellipse", "circle-outline", List.of("O", "Shift+U"), Ellipse::of),
            BoxTool.shape("Arc", "vector-curve", List.of("A"), Arc::of),
            new PolygonTool(),
            BoxTool.bar(),
            new PaintTool(true),
            new PaintTool(false),
            new FillTool());

    private Tools() {}
}
