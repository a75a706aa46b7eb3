package dev.oledsmith.check;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.Screen;
import dev.oledsmith.design.element.Drawable;
import dev.oledsmith.design.element.MenuList;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.design.element.Region;
import dev.oledsmith.design.flow.MenuRow;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.render.FlowCompiler;
import dev.oledsmith.render.Renderer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds the triggers, actions and settings of values that cannot be compiled. */
final class FlowErrors {
    private final Renderer renderer;
    private final List<Problem> problems = new ArrayList<>();

    private FlowErrors(Renderer renderer) {
        this.renderer = renderer;
    }

    static Stream<Problem> of(Renderer renderer) {
        var errors = new FlowErrors(renderer);
        Design design = renderer.design();
        design.library()
                .values()
                .forEach((name, value) -> errors.attempt(
                        value,
                        Reference.value(name).toString(),
                        () -> renderer.settings(name).require(value)));
        errors.attempt(
                design.controls().flip(), "flip", () -> design.controls().flip().truth(renderer));
        errors.attempt(
                design.controls().invert(),
                "invert",
                () -> design.controls().invert().truth(renderer));
        if (errors.problems.isEmpty()) {
            errors.addScreens();
        }
        return errors.problems.stream();
    }

    /** Fails if an action of a menu's row does. */
    static void requireRows(Drawable drawable, Renderer renderer) {
        for (MenuRow row : drawable instanceof MenuList menu ? menu.rows() : List.<MenuRow>of()) {
            try {
                new FlowCompiler(renderer).addAction(row.steps());
            } catch (UserException e) {
                throw e.at("row " + Words.quoted(row.label()));
            }
        }
    }

    private void addScreens() {
        var flow = new FlowCompiler(renderer);
        Map<String, Region> regions = new HashMap<>();
        for (Screen screen : renderer.design().screens()) {
            String place = "screen " + Words.quoted(screen.name());
            screen.on().forEach(handler -> attempt(handler, place, () -> flow.addHandler(0, handler)));
            attempt(screen, place, () -> flow.menuOf(screen));
        }
        renderer.design().allElements().forEach(element -> {
            if (element.drawable() instanceof Region region) {
                Region first = regions.computeIfAbsent(region.region(), name -> region);
                attempt(element, "region " + Words.quoted(region.region()), () -> requireAlike(first, region));
            }
        });
    }

    private static void requireAlike(Region first, Region other) {
        if (first.width() != other.width() || first.height() != other.height()) {
            throw new UserException("it has two sizes", "Give the places one size, or different names.");
        }
    }

    private void attempt(Object subject, String place, Runnable compiling) {
        try {
            compiling.run();
        } catch (UserException e) {
            problems.add(new Problem(Check.BROKEN, e.at(place), subject));
        }
    }
}
