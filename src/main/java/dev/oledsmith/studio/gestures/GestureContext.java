package dev.oledsmith.studio.gestures;

import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.render.Renderer;

/**
 * What a tool sees when a gesture starts.
 *
 * @param reach how near the pointer must come to hit something, in panel pixels; it shrinks as the zoom grows
 */
public record GestureContext(
        EditState state, Renderer renderer, Brush brush, double reach, boolean snapping, RegionModel regions) {
    Box bounds(Element element) {
        return element.drawable().bounds(renderer);
    }

    Box canvas() {
        return state.design().panel().canvas();
    }

    public GestureContext with(EditState other) {
        return new GestureContext(other, renderer, brush, reach, snapping, regions);
    }
}
