package dev.oledsmith.studio.tools;

import dev.oledsmith.studio.gestures.Brush;
import dev.oledsmith.studio.gestures.CanvasPointer;
import dev.oledsmith.studio.gestures.Gesture;
import dev.oledsmith.studio.gestures.GestureContext;
import java.util.List;
import java.util.Set;

/** One entry of the tool bar. */
public interface Tool {
    /**
     * How a tool presents itself.
     *
     * @param id its action's id
     * @param icon a Material Design icon's name
     * @param keys its shortcuts, the main one first
     * @param hint one line on how to use it
     */
    record ToolInfo(String id, String name, String icon, List<String> keys, String hint, Set<Brush.Option> options) {}

    ToolInfo info();

    Gesture press(GestureContext context, CanvasPointer pointer);

    /** Tells whether it stays chosen after a gesture, as paint tools do, or hands back to the select tool. */
    default boolean staysChosen() {
        return false;
    }

    /** Tells whether one press of Enter is a whole gesture, rather than its start. */
    default boolean actsOnClick() {
        return false;
    }

    /** Tells whether the right button draws with it, and so opens no menu. */
    default boolean usesRightButton() {
        return false;
    }
}
