package dev.oledsmith.design;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.edit.LayerEdits;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.testing.Designs;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MoveLayersTest {
    private static final Design NESTED = Designs.of(String.join(
            ",",
            dot("a"),
            group("G", dot("b"), group("H", dot("c")), dot("d")),
            dot("e"),
            group("K", group("L", dot("f")))));

    @Test
    void layersMoveBetweenLevelsAndEmptiedGroupsGo() {
        assertThat(moved(List.of(0), List.of(1, 1), 1)).isEqualTo("G(b H(c a) d) e K(L(f))");
        assertThat(moved(List.of(1, 1, 0), List.of(1), 3)).isEqualTo("a G(b d c) e K(L(f))");
        assertThat(moved(List.of(3, 0, 0), List.of(), 0)).isEqualTo("f a G(b H(c) d) e");
        assertThat(moved(List.of(1), List.of(1, 1), 0)).isEqualTo("a G(b H(c) d) e K(L(f))");
    }

    @Test
    void everyMoveKeepsEveryLayerAndSelectsTheOneMoved() {
        List<List<Integer>> paths =
                paths(NESTED.screens().get(0).elements(), List.of()).toList();
        for (List<Integer> from : paths) {
            EditState before = EditState.of(NESTED).selectingPath(from);
            for (List<Integer> to : paths) {
                for (int after = 0; after <= 1; after++) {
                    int last = to.size() - 1;
                    EditState moved = LayerEdits.moveInto(before, to.subList(0, last), to.get(last) + after);

                    assertThat(moved.selected()).as("%s to %s", from, to).isEqualTo(before.selected());
                    assertThat(outline(moved.screen().elements())
                                    .replaceAll("[^a-z]", "")
                                    .chars()
                                    .sorted())
                            .containsExactlyElementsOf("abcdef".chars().boxed().toList());
                }
            }
        }
    }

    private static String moved(List<Integer> from, List<Integer> parent, int gap) {
        return outline(LayerEdits.moveInto(EditState.of(NESTED).selectingPath(from), parent, gap)
                .screen()
                .elements());
    }

    private static Stream<List<Integer>> paths(List<Element> elements, List<Integer> parent) {
        return IntStream.range(0, elements.size()).boxed().flatMap(index -> {
            List<Integer> path =
                    Stream.concat(parent.stream(), Stream.of(index)).toList();
            return Stream.concat(Stream.of(path), paths(elements.get(index).children(), path));
        });
    }

    private static String outline(List<Element> elements) {
        return elements.stream()
                .map(element ->
                        element.label() + (element.children().isEmpty() ? "" : "(" + outline(element.children()) + ")"))
                .collect(Collectors.joining(" "));
    }

    private static String dot(String name) {
        return "{type: 'rect', name: '" + name + "', x: 0, y: 0, width: 1, height: 1}";
    }

    private static String group(String name, String... elements) {
        return "{type: 'group', name: '" + name + "', elements: [" + String.join(",", elements) + "]}";
    }
}
