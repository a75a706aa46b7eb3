package dev.oledsmith.design;

import static dev.oledsmith.testing.Pictures.assertPixels;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledsmith.design.edit.AssetEdits;
import dev.oledsmith.design.edit.Clipping;
import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.edit.LayerEdits;
import dev.oledsmith.design.edit.LayoutEdits;
import dev.oledsmith.design.edit.ScreenEdits;
import dev.oledsmith.design.edit.Uses;
import dev.oledsmith.design.edit.paint.PaintEdits;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Line;
import dev.oledsmith.design.element.Rect;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.design.element.Text;
import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.design.file.Templates;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.BrushStroke;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.Notice;
import dev.oledsmith.testing.Designs;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EditsTest {
    private static final String DOT = "{type: 'pixels', name: '%s', x: 0, y: 0, rows: ['#']}";

    @Test
    void reorderingKeepsTheSelectionsOwnOrder() {
        EditState state = EditState.of(Designs.of(
                        Stream.of("a", "b", "c", "d").map(DOT::formatted).collect(Collectors.joining(","))))
                .selecting(List.of(0, 2));

        assertThat(names(LayerEdits.raise(state))).isEqualTo("bdac");
        assertThat(names(LayerEdits.lower(state))).isEqualTo("acbd");
        assertThat(names(LayerEdits.duplicate(state, 0))).isEqualTo("abcacd");
        assertThat(LayerEdits.raise(state).selection()).containsExactly(2, 3);
    }

    @Test
    void deletingAGroupsLastElementRemovesTheGroup() {
        EditState inside = EditState.of(
                        Designs.of("{type: 'group', elements: [{type: 'group', elements: [" + DOT + "]}]}"))
                .selectingPath(List.of(0, 0, 0));

        assertThat(LayerEdits.delete(inside)).isEqualTo(EditState.of(Designs.of("")));
    }

    @Test
    void resizingAGroupScalesShapesAndOnlyMovesFreeText() {
        Design design = Designs.of("{type: 'group', elements: [{type: 'rect', x: 0, y: 0, width: 20, height: 10},"
                + "{type: 'line', x1: 0, y1: 9, x2: 19, y2: 0}, {type: 'text', x: 8, y: 0, text: 'I'}]}");

        EditState resized = LayoutEdits.resize(
                EditState.of(design).selecting(List.of(0)), new Box(1, 1, 40, 10), Designs.renderer(design));

        assertThat(resized.selected().get(0).children())
                .extracting(Element::drawable)
                .containsExactly(
                        Rect.of(new Box(1, 1, 40, 10)),
                        Line.between(new Point(1, 10), new Point(40, 1)),
                        Text.of("I", "smith", 19, 1));
    }

    @Test
    void renamingAndDetachingLeaveThePictureAlone() {
        Design design = ProjectFile.open(Designs.EVERYTHING).design();
        EditState state = EditState.of(design);
        for (Reference used : Uses.counts(design).keySet()) {
            state = design.definition(used).isPresent() ? AssetEdits.rename(state, used, used.name() + "_x") : state;
        }
        state = LayerEdits.ungroup(LayerEdits.selectAll(state, element -> true), Designs.renderer(state.design()));

        assertThat(state.design().library().values())
                .containsOnlyKeys("level_x", "volts_x", "heating_x", "mode_x", "title_x", "history_x");
        assertThat(state.design().screens().stream().map(Designs.renderer(state.design())::render))
                .containsExactlyElementsOf(design.screens().stream()
                        .map(Designs.renderer(design)::render)
                        .toList());
    }

    @Test
    void whatIsInUseCannotBeRemoved() {
        EditState state = EditState.of(Templates.named("thermostat"));

        assertThatThrownBy(() -> AssetEdits.remove(state, new Reference(Reference.AssetType.COMPONENT, "status bar")))
                .hasMessageContaining("an instance on screen \"target\"");
    }

    @Test
    void touchingUpASharedImageChangesOnlyTheOneSelected() {
        Design design = Designs.of(
                "images: {i: {rows: ['##']}},",
                "{type: 'image', x: 0, y: 0, image: 'i'}, {type: 'image', x: 0, y: 1, image: 'i'}");

        EditState touched = PaintEdits.touchUp(
                EditState.of(design).selecting(List.of(1)),
                new BrushStroke(List.of(new Point(0, 1)), 1),
                false,
                Designs.renderer(design));

        assertPixels(Designs.frame(touched.design()).cropped(new Box(0, 0, 2, 2)), "##\n.#");
    }

    @Test
    void pastingTwiceAddsEachAssetOnce() {
        EditState source = LayerEdits.selectAll(EditState.of(Templates.named("thermostat")), element -> true);
        Design copied = ProjectFile.parse(ProjectFile.text(Clipping.copy(source)), "clipboard");

        EditState once = Clipping.paste(EditState.of(Designs.of("images: {wifi: {rows: ['#']}},", "")), copied);
        EditState twice = Clipping.paste(once, copied);

        assertThat(Designs.frame(once.design())).isEqualTo(Designs.frame(source.design()));
        assertThat(twice.design().library()).isEqualTo(once.design().library());
        assertThat(twice.design().components()).hasSize(1);
    }

    @Test
    void aHeldKeyIsOneUndoStepAndARefusedEditIsNone() {
        List<Notice> notices = new ArrayList<>();
        var editor = new Editor(Designs.renderer(Designs.of(DOT)), notices::add);
        editor.navigate(state -> state.selecting(List.of(0)));
        EditState before = editor.state();

        IntStream.range(0, 5).forEach(i -> editor.applyRepeating("Nudge", state -> LayoutEdits.move(state, 1, 0)));
        editor.apply("Too far", state -> LayoutEdits.move(state, 5000, 0));
        editor.apply("Delete screen", ScreenEdits::delete);
        editor.undo();

        assertThat(editor.state()).isEqualTo(before);
        assertThat(editor.undoLabel()).isEmpty();
        assertThat(notices).hasSize(2);
    }

    private static String names(EditState state) {
        return state.elements().stream().map(Element::name).collect(Collectors.joining());
    }
}
