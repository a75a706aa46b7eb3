package dev.oledsmith.studio.tool;

import dev.oledsmith.design.Guide;
import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.edit.LayerEdits;
import dev.oledsmith.design.element.Elements;
import dev.oledsmith.design.element.Text;
import dev.oledsmith.export.font.Face;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Point;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Decides what a press means: a handle, an element to move or open, a guide, or a marquee. */
final class SelectTool implements Tool {
    @Override
    public Face face() {
        return new Face(
                "Select",
                "cursor-default-outline",
                List.of("V", "M"),
                "Drag to move; Alt copies, Ctrl ignores snapping. Double-click to open.",
                Set.of());
    }

    @Override
    public Gesture press(Workbench bench, Pointer start) {
        EditState state = bench.state();
        Optional<Integer> hit = HitTest.frontmost(bench, start);
        Optional<Handle> handle = Handle.at(bench, start);
        if (handle.isPresent()) {
            return handle.get() instanceof Handle.Side side
                    ? new ResizeGesture(bench, side, start, hit)
                    : PointGestures.drag(bench, (Handle.Vertex) handle.get(), start);
        }
        if (hit.isPresent() && start.clicks() > 1 && !start.shift()) {
            return open(bench.with(state.selecting(List.of(hit.get()))), start);
        }
        Point at = start.pixel();
        if (hit.isPresent()
                || Elements.bounds(state.unlocked(), bench.renderer()).contains(at.x(), at.y())) {
            return new MoveGesture(bench, start, hit);
        }
        Optional<Guide> guide = GuideGesture.guideAt(bench, start);
        if (guide.isPresent()) {
            return GuideGesture.move(bench, guide.get());
        }
        if (!state.groups().isEmpty()
                && !Elements.bounds(state.elements(), bench.renderer()).contains(at.x(), at.y())) {
            return press(bench.with(state.leaving().selecting(List.of())), start);
        }
        return marquee(bench, start);
    }

    private static Gesture open(Workbench bench, Pointer start) {
        EditState opened = CanvasModel.opened(bench.state());
        EditState state = opened.groups().size() > bench.state().groups().size()
                ? opened.selecting(
                        HitTest.frontmost(bench.with(opened), start).stream().toList())
                : opened;
        boolean isText = bench.state().only(Text.class).isPresent();
        return new Gesture() {
            @Override
            public String label() {
                return "Open";
            }

            @Override
            public Draft moveTo(Pointer pointer) {
                return new Draft(state);
            }

            @Override
            public boolean opensText() {
                return isText;
            }
        };
    }

    private static Gesture marquee(Workbench bench, Pointer start) {
        List<Integer> kept = start.shift() ? bench.state().selection() : List.of();
        Function<List<Integer>, EditState> with = found -> bench.state()
                .selecting(Stream.concat(kept.stream(), found.stream()).toList());
        return new Gesture() {
            @Override
            public String label() {
                return "Select";
            }

            @Override
            public Draft moveTo(Pointer pointer) {
                Box box = Box.around(List.of(start.pixel(), pointer.pixel()));
                EditState touched =
                        LayerEdits.selectAll(bench.state(), element -> HitTest.touches(element, box, bench));
                return new Draft(
                        with.apply(touched.selection()), isClick(pointer) ? List.of() : List.of(new Hint.Marquee(box)));
            }

            @Override
            public Optional<EditState> release(Pointer pointer) {
                return Optional.of(
                        isClick(pointer)
                                ? with.apply(
                                        HitTest.enclosing(bench, start).stream().toList())
                                : moveTo(pointer).state());
            }

            private boolean isClick(Pointer pointer) {
                return pointer.pixel().equals(start.pixel());
            }
        };
    }
}
