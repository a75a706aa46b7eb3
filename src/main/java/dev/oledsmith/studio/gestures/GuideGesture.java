package dev.oledsmith.studio.gestures;

import dev.oledsmith.design.Guide;
import dev.oledsmith.design.edit.Axis;
import dev.oledsmith.pixel.Box;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Drags a guide. One that is let go well outside the panel is removed. */
public final class GuideGesture {
    private static final int KEPT_WITHIN = 2;

    private GuideGesture() {}

    public static Optional<Guide> guideAt(GestureContext context, CanvasPointer pointer) {
        return context.state().screen().guides().stream()
                .filter(guide ->
                        Math.abs(pointer.along(axisOf(guide.vertical())) - guide.position()) <= context.reach())
                .findFirst();
    }

    public static Gesture add(GestureContext context, boolean vertical) {
        return drag("Add guide", context, vertical, context.state().screen().guides());
    }

    public static Gesture move(GestureContext context, Guide guide) {
        List<Guide> others = new ArrayList<>(context.state().screen().guides());
        others.remove(guide);
        return drag("Move guide", context, guide.vertical(), others);
    }

    private static Gesture drag(String label, GestureContext context, boolean vertical, List<Guide> others) {
        Axis axis = axisOf(vertical);
        Box range = context.canvas().grown(KEPT_WITHIN);
        return Gesture.of(label, pointer -> {
            int position = (int) Math.round(pointer.along(axis));
            List<Guide> guides = new ArrayList<>(others);
            List<GestureHint> hints = new ArrayList<>();
            if (position > axis.start(range) && position < axis.end(range)) {
                guides.add(new Guide(vertical, position));
                hints.add(new GestureHint.Gap(axis, 0, position, pointer.along(axis.other())));
            }
            return new Draft(context.state().withScreen(context.state().screen().withGuides(guides)), hints);
        });
    }

    private static Axis axisOf(boolean vertical) {
        return vertical ? Axis.X : Axis.Y;
    }
}
