package dev.oledsmith.studio.tools;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.element.Arc;
import dev.oledsmith.design.element.Bar;
import dev.oledsmith.design.element.Battery;
import dev.oledsmith.design.element.Checkbox;
import dev.oledsmith.design.element.Ellipse;
import dev.oledsmith.design.element.Gauge;
import dev.oledsmith.design.element.Marquee;
import dev.oledsmith.design.element.MenuList;
import dev.oledsmith.design.element.Rect;
import dev.oledsmith.design.element.Region;
import dev.oledsmith.design.element.Sparkline;
import dev.oledsmith.design.flow.MenuRow;
import dev.oledsmith.design.flow.Step;
import dev.oledsmith.io.Words;
import dev.oledsmith.value.ValueType;
import java.util.List;
import java.util.stream.Stream;

/** The register of tools, in the order of the tool bar. Shortcuts follow both Figma and Aseprite. */
public final class Tools {
    public static final Tool SELECT = new SelectTool();
    public static final Tool HAND = new HandTool();
    public static final Tool REGION = new RegionTool();

    private static final List<ValueType> NUMBERS = List.of(ValueType.INT, ValueType.DECIMAL);

    /** The tools that have a button of their own. */
    public static final List<Tool> DRAWING = List.of(
            SELECT,
            HAND,
            new TextTool(),
            new LineTool(),
            BoxTool.shape("rectangle", "Rectangle", "rectangle-outline", List.of("R", "U"), Rect::of),
            BoxTool.shape("ellipse", "Ellipse", "circle-outline", List.of("O", "Shift+U"), Ellipse::of),
            BoxTool.shape("arc", "Arc", "vector-curve", List.of("A"), Arc::of),
            new PolygonTool(),
            new PaintTool(true),
            new PaintTool(false),
            new FillTool(),
            REGION);

    /** The tools for elements that follow a value, which share a menu. */
    public static final List<Tool> LIVE = List.of(
            BoxTool.live("bar", "Bar", "chart-gantt", "J", NUMBERS, Bar::of),
            BoxTool.live("battery", "Battery", "battery-50", "Shift+B", NUMBERS, Battery::of),
            BoxTool.live("gauge", "Gauge", "gauge", "Shift+O", NUMBERS, Gauge::of),
            BoxTool.live("sparkline", "Sparkline", "chart-line", "Shift+L", List.of(ValueType.SERIES), Sparkline::of),
            BoxTool.live(
                    "checkbox",
                    "Checkbox",
                    "checkbox-marked-outline",
                    "Shift+X",
                    List.of(ValueType.BOOL),
                    Checkbox::of),
            BoxTool.live("menu", "Menu", "format-list-bulleted", "Shift+M", List.of(ValueType.ENUM), MenuList::of),
            BoxTool.live(
                    "marquee",
                    "Marquee",
                    "format-text-wrapping-overflow",
                    "Shift+T",
                    List.of(ValueType.TEXT),
                    (box, value) -> Marquee.of(box, "{" + value + "}")),
            BoxTool.plain(
                    "row-menu",
                    "Menu of Rows",
                    "playlist-edit",
                    "Shift+W",
                    "Drag out a menu whose rows edit values and open screens.",
                    (design, box) ->
                            MenuList.of(box, "").withRows(List.of(MenuRow.doing("Back", List.of(new Step.Back()))))),
            BoxTool.plain(
                    "firmware-region",
                    "Firmware Region",
                    "image-frame",
                    "Shift+F",
                    "Drag out a box that firmware fills with a bitmap.",
                    (design, box) -> Region.of(box, freeRegionName(design))));

    public static final List<Tool> ALL =
            Stream.concat(DRAWING.stream(), LIVE.stream()).toList();

    private Tools() {}

    private static String freeRegionName(Design design) {
        return Words.unique(
                "picture",
                "_",
                name -> design.allElements()
                        .anyMatch(element -> element.drawable() instanceof Region other
                                && other.region().equals(name)));
    }
}
