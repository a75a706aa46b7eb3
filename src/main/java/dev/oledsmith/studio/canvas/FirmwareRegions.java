package dev.oledsmith.studio.canvas;

import dev.oledsmith.design.Screen;
import dev.oledsmith.design.element.Elements;
import dev.oledsmith.design.element.Layer;
import dev.oledsmith.design.element.Region;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.render.Renderer;
import java.util.stream.Stream;

/** Finds the boxes that firmware fills. They draw nothing until then, so the canvas outlines them. */
final class FirmwareRegions {
    private FirmwareRegions() {}

    /** Most designs have none, and are spared taking the screen apart. */
    static Stream<Box> on(Screen screen, Renderer renderer) {
        boolean any = Stream.concat(Stream.of(screen), renderer.design().components().stream())
                .flatMap(each -> Elements.flattened(each.elements()))
                .anyMatch(element -> element.drawable() instanceof Region);
        return (any ? Layer.flatten(screen.elements(), renderer).stream() : Stream.<Layer>empty())
                .filter(layer -> layer.element().drawable() instanceof Region)
                .map(layer -> layer.element()
                        .drawable()
                        .bounds(renderer)
                        .moved(layer.offset().x(), layer.offset().y()));
    }
}
