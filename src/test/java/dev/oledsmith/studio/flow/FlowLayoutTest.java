package dev.oledsmith.studio.flow;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FlowLayoutTest {
    private static final int HEAD = 100;

    private record Stretch(Box box, Point end) {}

    @Test
    void columnsAreDistancesFromTheStartAndLooseScreensComeBelow() {
        List<Box> cards = FlowLayout.of(
                        List.of(1, 0, 2, 0, 0),
                        List.of(
                                new FlowArrow(0, 0, 2, false),
                                new FlowArrow(2, 0, 3, false),
                                new FlowArrow(2, 1, 4, false)),
                        HEAD)
                .cards();

        assertThat(List.of(cards.get(0).x(), cards.get(2).x(), cards.get(3).x()))
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(cards.get(4).x()).isEqualTo(cards.get(3).x());
        assertThat(cards.get(1).y()).isGreaterThan(cards.get(4).bottom());
    }

    @Test
    void noArrowCrossesACardOrRunsAlongOneThatEndsElsewhere() {
        var random = new Random(17);
        for (int round = 0; round < 300; round++) {
            int screens = 1 + random.nextInt(9);
            List<Integer> exits = random.ints(screens, 0, 4).boxed().toList();
            List<FlowArrow> arrows = new ArrayList<>();
            for (int from = 0; from < screens; from++) {
                for (int exit = 0; exit < exits.get(from); exit++) {
                    arrows.add(new FlowArrow(from, exit, random.nextInt(screens), random.nextInt(5) == 0));
                }
            }
            requireClear(FlowLayout.of(exits, arrows, HEAD), arrows);
        }
    }

    private static void requireClear(FlowLayout layout, List<FlowArrow> arrows) {
        List<Stretch> stretches = new ArrayList<>();
        for (int i = 0; i < arrows.size(); i++) {
            List<Point> route = layout.routes().get(i);
            Point end = route.get(route.size() - 1);
            assertThat(layout.cards()
                            .get(arrows.get(i).from())
                            .grown(1)
                            .contains(route.get(0).x(), route.get(0).y()))
                    .isTrue();
            assertThat(layout.cards().get(arrows.get(i).to()).grown(1).contains(end.x(), end.y()))
                    .isTrue();
            for (int corner = 1; corner < route.size(); corner++) {
                stretches.add(new Stretch(Box.around(route.subList(corner - 1, corner + 1)), end));
            }
        }
        for (Box card : layout.cards()) {
            assertThat(layout.cards())
                    .filteredOn(other -> !other.intersection(card).isEmpty())
                    .hasSize(1);
            assertThat(stretches)
                    .noneMatch(stretch ->
                            !stretch.box().intersection(card.grown(-1)).isEmpty());
        }
        for (Stretch one : stretches) {
            assertThat(new Box(0, 0, layout.width(), layout.height()).contains(one.box()))
                    .isTrue();
            assertThat(Math.min(one.box().width(), one.box().height())).isOne();
            assertThat(stretches).as("%s", arrows).noneMatch(other -> {
                Box shared = one.box().intersection(other.box());
                return !one.end().equals(other.end()) && shared.width() * shared.height() > 1;
            });
        }
    }
}
