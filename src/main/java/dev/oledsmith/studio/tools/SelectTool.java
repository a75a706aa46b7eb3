package dev.oledsmith.studio.tools;

import dev.oledsmith.design.Guide;
import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.edit.LayerEdits;
import dev.oledsmith.design.edit.ScreenEdits;
import dev.oledsmith.design.element.Elements;
import dev.oledsmith.design.element.Group;
import dev.oledsmith.design.element.Instance;
import dev.oledsmith.design.element.Text;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.studio.gestures.CanvasPointer;
import dev.oledsmith.studio.gestures.Draft;
import dev.oledsmith.studio.gestures.Gesture;
import dev.oledsmith.studio.gestures.GestureContext;
import dev.oledsmith.studio.gestures.GestureHint;
import dev.oledsmith.studio.gestures.GuideGesture;
import dev.oledsmith.studio.gestures.Handle;
import dev.oledsmith.studio.gestures.HitTest;
import dev.oledsmith.studio.gestures.MoveGesture;
import dev.oledsmith.studio.gestures.PointGestures;
import dev.oledsmith.studio.gestures.ResizeGesture;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Decides what a press means: a handle, an element to move or open, a guide, or a marquee. */
public final class SelectTool implements Tool {
    @Override
    public ToolInfo info() {
        return new ToolInfo(
                "select",
                "Select",
                "cursor-default-outline",
                List.of("V"),
                "Drag to move; Alt copies, Ctrl ignores snapping. Double-click to open.",
                Set.of());
    }

    @Override
    public Gesture press(GestureContext context, CanvasPointer start) {
        EditState state = context.state();
        Optional<Integer> hit = HitTest.frontmost(context, start);
        Optional<Handle> handle = Handle.at(context, start);
        if (handle.isPresent()) {
            return handle.get() instanceof Handle.Side side
                    ? new ResizeGesture(context, side, start, hit)
                    : PointGestures.drag(context, (Handle.Vertex) handle.get(), start);
        }
        if (hit.isPresent() && start.clicks() > 1 && !start.shift()) {
            return open(context.with(state.selecting(List.of(hit.get()))), start);
        }
        Point at = start.pixel();
        if (hit.isPresent()
                || Elements.bounds(state.unlocked(), context.renderer()).contains(at.x(), at.y())) {
            return new MoveGesture(context, start, hit);
        }
        Optional<Guide> guide = GuideGesture.guideAt(context, start);
        if (guide.isPresent()) {
            return GuideGesture.move(context, guide.get());
        }
        if (!state.groups().isEmpty()
                && !Elements.bounds(state.elements(), context.renderer()).contains(at.x(), at.y())) {
            return press(context.with(state.leaving().selecting(List.of())), start);
        }
        return marquee(context, start);
    }

    private static Gesture open(GestureContext context, CanvasPointer start) {
        EditState opened = opened(context.state());
        EditState state = opened.groups().size() > context.state().groups().size()
                ? opened.selecting(
                        HitTest.frontmost(context.with(opened), start).stream().toList())
                : opened;
        boolean isText = context.state().only(Text.class).isPresent();
        return new Gesture() {
            @Override
            public String label() {
                return "Open";
            }

            @Override
            public Draft moveTo(CanvasPointer pointer) {
                return new Draft(state);
            }

            @Override
            public boolean opensText() {
                return isText;
            }
        };
    }

    private static Gesture marquee(GestureContext context, CanvasPointer start) {
        List<Integer> kept = start.shift() ? context.state().selection() : List.of();
        Function<List<Integer>, EditState> with = found -> context.state()
                .selecting(Stream.concat(kept.stream(), found.stream()).toList());
        return new Gesture() {
            @Override
            public String label() {
                return "Select";
            }

            @Override
            public Draft moveTo(CanvasPointer pointer) {
                Box box = Box.around(List.of(start.pixel(), pointer.pixel()));
                EditState touched =
                        LayerEdits.selectAll(context.state(), element -> HitTest.touches(element, box, context));
                return new Draft(
                        with.apply(touched.selection()),
                        isClick(pointer) ? List.of() : List.of(new GestureHint.SelectionBox(box)));
            }

            @Override
            public Optional<EditState> release(CanvasPointer pointer) {
                return Optional.of(
                        isClick(pointer)
                                ? with.apply(HitTest.enclosing(context, start).stream()
                                        .toList())
                                : moveTo(pointer).state());
            }

            private boolean isClick(CanvasPointer pointer) {
                return pointer.pixel().equals(start.pixel());
            }
        };
    }

    /** Returns the state inside the selected group or component. */
    public static EditState opened(EditState state) {
        Optional<Group> group =
                state.only(Group.class).filter(found -> !found.elements().isEmpty());
        if (group.isPresent()) {
            return state.entering(state.selection().get(0))
                    .selecting(List.of(group.get().elements().size() - 1));
        }
        return state.only(Instance.class)
                .map(instance -> ScreenEdits.showComponent(state, instance.component()))
                .orElse(state);
    }
}
