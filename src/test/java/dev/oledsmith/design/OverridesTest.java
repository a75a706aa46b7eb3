package dev.oledsmith.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledsmith.check.Check;
import dev.oledsmith.check.Checks;
import dev.oledsmith.design.edit.AssetEdits;
import dev.oledsmith.design.edit.Clipping;
import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.edit.LayerEdits;
import dev.oledsmith.design.edit.OverrideEdits;
import dev.oledsmith.design.element.Instance;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.design.element.TextSlot;
import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.render.FontUse;
import dev.oledsmith.testing.Designs;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OverridesTest {
    private static final String LIBRARY = """
            values: {a: {type: 'int', min: 0, max: 99, sample: 10}, b: {type: 'int', min: 0, max: 99, sample: 80},
              c: {type: 'int', min: 0, max: 99, sample: 55}, huge: {type: 'int', min: 0, max: 99999999, sample: 1},
              words: {type: 'text', length: 4, sample: 'hi'}},
            images: {dot: {rows: ['#']}, dash: {rows: ['###']}},
            """;
    private static final String KEYS = LIBRARY + """
            components: [
              {name: 'row', elements: [
                {type: 'group', elements: [{type: 'text', name: 'label', x: 0, y: 0, width: 40, text: 'In {a}'}]},
                {type: 'image', x: 44, y: 0, image: 'dot'},
                {type: 'group', when: 'a > 50', elements: [{type: 'bar', x: 50, y: 0, width: 40, height: 4, value: 'a'}]}]},
              {name: 'pair', elements: [
                {type: 'component', name: 'top', x: 0, y: 0, component: 'row'},
                {type: 'component', x: 0, y: 16, component: 'row', texts: {label: 'Low {a}'}, values: {a: 'b'}}]}],
            """;
    private static final String ALL = "texts: {label: 'Out {a}'}, images: {dot: 'dash'}, values: {a: 'b'}";

    private static Design placed(String component, String overrides) {
        return Designs.of(KEYS, "{type: 'component', x: 0, y: 0, component: '" + component + "', " + overrides + "}");
    }

    /** The row, written out by hand. */
    private static String row(int y, String text, String image, String value) {
        return """
                {type: 'text', x: 0, y: %1$d, width: 40, text: '%2$s'}, {type: 'image', x: 44, y: %1$d, image: '%3$s'},
                {type: 'bar', when: '%4$s > 50', x: 50, y: %1$d, width: 40, height: 4, value: '%4$s'},
                """.formatted(y, text, image, value);
    }

    private static void assertShows(Design design, String elements) {
        assertThat(Designs.frame(design)).isEqualTo(Designs.frame(Designs.of(LIBRARY, elements)));
        assertThat(Checks.essential(Designs.renderer(design))).isEmpty();
    }

    private static List<String> problems(Design design, Check check) {
        return Checks.run(Designs.renderer(design)).stream()
                .filter(problem -> problem.check() == check)
                .map(problem -> problem.named(design).getMessage())
                .toList();
    }

    private static EditState selected(Design design) {
        return EditState.of(design).selecting(List.of(0));
    }

    private static Instance first(Design design) {
        return (Instance) design.screens().get(0).elements().get(0).drawable();
    }

    @Test
    void textsImagesValuesAndConditionsAreReplaced() {
        assertShows(placed("row", ALL), row(0, "Out {b}", "dash", "b"));
        assertShows(placed("row", "texts: {label: ''}"), row(0, "", "dot", "a"));
    }

    @Test
    void overridesReachNestedComponentsAfterTheirOwnAndSurviveDetaching() {
        Design design =
                placed("pair", "texts: {'top/label': 'Up {a}'}, images: {dot: 'dash'}, values: {a: 'b', b: 'a'}");
        String expected = row(0, "Up {b}", "dash", "b") + row(16, "Low {a}", "dash", "a");
        assertShows(design, expected);
        EditState detached = LayerEdits.ungroup(selected(design), Designs.renderer(design));
        assertThat(detached.elements()).hasSize(2);
        assertShows(detached.design(), expected);
        assertShows(LayerEdits.ungroup(detached, Designs.renderer(design)).design(), expected);
    }

    @ParameterizedTest
    @CsvSource({"É, E\u0301", "E\u0301, É"})
    void aKeyFindsItsLayerHoweverItsAccentsAreTyped(String layer, String key) {
        assertShows(
                Designs.of(
                        "components: [{name: 'tag', elements: [{type: 'text', name: '" + layer
                                + "', x: 0, y: 0, text: 'a'}]}],",
                        "{type: 'component', x: 0, y: 0, component: 'tag', texts: {'" + key + "': 'b'}}"),
                "{type: 'text', x: 0, y: 0, text: 'b'}");
    }

    @Test
    void onlyOverridesThatAreThereAreSaved() {
        Design design = placed("row", ALL);
        assertThat(ProjectFile.parse(ProjectFile.text(design), "demo")).isEqualTo(design);
        assertThat(ProjectFile.text(Designs.of("{type: 'component', x: 1, y: 2, component: 'row', texts: {}}")))
                .contains("{\"type\": \"component\", \"x\": 1, \"y\": 2, \"component\": \"row\"}");
        assertThatThrownBy(() -> placed("row", "texts: {label: '" + "x".repeat(10_001) + "'}"))
                .hasMessageContaining("at most 10,000 characters");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            row  | texts: {lable: 'x'}        | unknown text layer "lable". Did you mean "label"?
            pair | texts: {'top/lable': 'x'}  | Did you mean "top/label"?
            row  | images: {dot: 'dush'}      | unknown image "dush". Did you mean "dash"?
            row  | images: {dash: 'dot'}      | overriding component "row": unknown image "dash"
            row  | values: {c: 'b'}           | overriding component "row": unknown value "c"
            row  | values: {a: 'no name!'}    | unknown value "no name!"
            pair | values: {b: 'words'}       | its "a bar": value "words" has the type text
            row  | texts: {label: '{a:.3}'}   | its "label": value "a" has 0 decimals
            row  | texts: {label: 'a {'}      | has a { that does not open
            """)
    void aMistakeIsReportedOnceAtTheInstance(String component, String overrides, String message) {
        assertThat(problems(placed(component, overrides), Check.BROKEN))
                .singleElement()
                .asString()
                .startsWith("main > \"" + component + "\": ")
                .contains(message);
    }

    @Test
    void checksAndFontSubsetsSeeEachInstancesTexts() {
        assertThat(problems(placed("row", "texts: {label: 'Much too long for it'}"), Check.CLIPPED_TEXT))
                .singleElement()
                .asString()
                .startsWith("main > \"row\": its \"label\": its box cuts off");
        assertThat(problems(placed("row", "values: {a: 'huge'}"), Check.VALUE_OVERFLOW))
                .hasSize(1);
        assertThat(problems(placed("row", "values: {a: 'huge'}, ignore: ['value-overflow']"), Check.VALUE_OVERFLOW))
                .isEmpty();
        assertThat(problems(placed("pair", "texts: {'top/label': '語'}"), Check.MISSING_GLYPHS))
                .hasSize(1);
        FontUse use = FontUse.of(Designs.renderer(placed("pair", "texts: {'top/label': 'Zq'}")))
                .get("smith");
        assertThat(use.characters().stream()).contains((int) 'Z', (int) 'q', (int) 'L');
        assertThat(use.strings()).containsValue("Zq");
    }

    @Test
    void aPartsOwnIgnoreListHoldsWhenItIsOverridden() {
        Design design = Designs.of(
                "components: [{name: 'tag', elements: [{type: 'text', name: 't', x: 0, y: 0, width: 30, text: 'a', ignore: ['clipped-text', 'off-panel']}]}],",
                "{type: 'component', x: 120, y: 0, component: 'tag', texts: {t: 'Much too long'}}");
        assertThat(Checks.run(Designs.renderer(design))).isEmpty();
    }

    @Test
    void whatOnlyAnOverrideNamesIsUsedAndFollowsItsRenaming() {
        Design design = placed("row", "texts: {label: '{huge}'}, images: {dot: 'dash'}, values: {a: 'c'}");
        assertThat(problems(design, Check.UNUSED)).hasSize(2).allMatch(text -> text.matches(".*(words|pair).*"));
        assertThatThrownBy(() -> AssetEdits.remove(selected(design), Reference.value("c")))
                .hasMessageContaining("is used by");
        EditState state = selected(design);
        for (String name : List.of("a", "c", "huge")) {
            state = AssetEdits.rename(state, Reference.value(name), name + "2");
        }
        for (String name : List.of("dot", "dash")) {
            state = AssetEdits.rename(state, new Reference(Reference.AssetType.IMAGE, name), name + "2");
        }
        assertThat(first(state.design()))
                .isEqualTo(new Instance(
                        0, 0, "row", Map.of("label", "{huge2}"), Map.of("dot2", "dash2"), Map.of("a2", "c2")));
    }

    @Test
    void textsFollowTheRenamingOfTheirLayers() {
        Design design = placed("pair", "texts: {'top/label': 'Up'}");
        EditState label = EditState.at(design, new ScreenId(true, 0)).selectingPath(List.of(0, 0));
        Design renamed = EditState.at(label.namingSelected("title").design(), new ScreenId(true, 1))
                .selecting(List.of(0))
                .namingSelected("upper")
                .design();
        assertThat(first(renamed).texts()).isEqualTo(Map.of("upper/title", "Up"));
        assertShows(renamed, row(0, "Up", "dot", "a") + row(16, "Low {b}", "dot", "b"));
        assertThatThrownBy(() -> label.namingSelected("")).hasMessageContaining("needs a name");
    }

    @Test
    void overridingATextNamesTheLayersOnItsWay() {
        Design design = placed("pair", "");
        assertThat(OverrideEdits.slots(design, first(design)))
                .containsExactly(
                        new TextSlot(List.of("top", "label"), true, "In {a}"),
                        new TextSlot(List.of("row", "label"), false, "Low {a}"));
        EditState state = OverrideEdits.set(selected(design), Instance.TEXTS, "row/label", "Own");
        assertShows(state.design(), row(0, "In {a}", "dot", "a") + row(16, "Own", "dot", "b"));
        assertThat(Designs.frame(
                        OverrideEdits.reset(state, Instance.TEXTS, "row/label").design()))
                .isEqualTo(Designs.frame(design));
    }

    @Test
    void pastingBringsTheReplacementsAlongUnderFreeNames() {
        Design other = Designs.of(
                "values: {a: {type: 'bool', sample: true}, b: {type: 'bool', sample: true}}, images: {dash: {rows: ['.#']}},",
                "");
        Design pasted = Clipping.paste(EditState.of(other), Clipping.copy(selected(placed("row", ALL))))
                .design();
        assertThat(first(pasted).values()).isEqualTo(Map.of("a_2", "b_2"));
        assertShows(pasted, row(0, "Out {b}", "dash", "b"));
    }
}
