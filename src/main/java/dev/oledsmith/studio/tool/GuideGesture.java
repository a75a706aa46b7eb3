package dev.oledsmith.studio.tool;

import dev.oledsmith.design.Guide;
import dev.oledsmith.design.edit.Axis;
import dev.oledsmith.pixel.Box;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Drags a guide. One that is let go well outside the panel is removed. */
final class GuideGesture {
    private static final int KEPT_WITHIN = 2;

    private GuideGesture() {}

    static Optional<Guide> guideAt(Workbench bench, Pointer pointer) {
        return bench.state().screen().guides().stream()
                .filter(guide -> Math.abs(pointer.along(axisOf(guide.vertical())) - guide.position()) <= bench.reach())
                .findFirst();
    }

    static Gesture add(Workbench bench, boolean vertical) {
        return drag("Add guide", bench, vertical, bench.state().screen().guides());
    }

    static Gesture move(Workbench bench, Guide guide) {
        List<Guide> others = new ArrayList<>(bench.state().screen().guides());
        others.remove(guide);
        return drag("Move guide", bench, guide.vertical(), others);
    }

    private static Gesture drag(String label, Workbench bench, boolean vertical, List<Guide> others) {
        Axis axis = axisOf(vertical);
        Box range = bench.canvas().grown(KEPT_WITHIN);
        return Gesture.of(label, pointer -> {
            int position = (int) Math.round(pointer.along(axis));
            List<Guide> guides = new ArrayList<>(others);
            List<Hint> hints = new ArrayList<>();
            if (position > axis.start(range) && position < axis.end(range)) {
                guides.add(new Guide(vertical, position));
                hints.add(new Hint.Gap(axis, 0, position, pointer.along(axis.other())));
            }
            return new Draft(bench.state().withScreen(bench.state().screen().withGuides(guides)), hints);
        });
    }

    private static Axis axisOf(boolean vertical) {
        return vertical ? Axis.X : Axis.Y;
    }
}
