package dev.oledsmith.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledsmith.design.edit.AssetEdits;
import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.edit.ValueEdits;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.design.element.Text;
import dev.oledsmith.render.AssetCache;
import dev.oledsmith.render.ProgramCompiler;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.value.ChoiceValue;
import dev.oledsmith.value.ValueType;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValueEditsTest {
    private static final EditState MODES = EditState.of(
            Designs.of(
                    "values: {mode: {type: 'enum', options: ['Off', 'Auto', 'Manual'], sample: 'Auto'}, fan: {type: 'enum', options: ['Auto', 'Low'], sample: 'Auto'}},",
                    "{type: 'group', elements: [{type: 'rect', name: 'lamp', x: 0, y: 0, width: 4, height: 4, when: 'mode == Auto && fan == Auto'}]}"));

    @ParameterizedTest
    @CsvSource({
        "Off|Eco|Manual,Eco",
        "Idle|Off|Eco|Manual,Eco",
        "Off|Eco,Eco",
        "A|B|C,B",
        "Manual|Auto|Off,Auto",
        "Off|Eco mode|Manual,'\"Eco mode\"'"
    })
    void conditionsAndTheSampleFollowARenamedOption(String options, String written) {
        Design changed = withOptions(options).design();

        assertThat(changed.allElements().map(element -> element.when().source()))
                .contains("mode == " + written + " && fan == Auto");
        assertThat(Designs.frame(changed)).isEqualTo(Designs.frame(MODES.design()));
    }

    @Test
    void whatIsUsedCannotBeRemovedAndThePlaceIsNamed() {
        assertThatThrownBy(() -> withOptions("Off|Manual"))
                .hasMessageContaining("\"Auto\" is used by rectangle \"lamp\" on screen \"main\"");
        assertThatThrownBy(() -> AssetEdits.remove(MODES, Reference.value("fan")))
                .hasMessageContaining("\"lamp\" on screen \"main\"");
    }

    @Test
    void compilingABrokenConditionNamesItsPlace() {
        Design broken = MODES.withLibrary(library -> library.withValue("mode", ValueType.ENUM.example()))
                .design();

        assertThatThrownBy(() -> ProgramCompiler.compile(new Renderer(broken, new AssetCache())))
                .hasMessageStartingWith("main > \"lamp\"");
    }

    @ParameterizedTest
    @CsvSource({
        "{temp},21",
        "{batteryVolts},3.70",
        "{x:.2},60.00",
        "{left:m:ss},3:25",
        "{n:03},007",
        "{door:Shut|Open},Open",
        "{s:a|b|c},a",
        "{title},Some text",
        "{name:4.1},60.0",
        "{x},60"
    })
    void aValueTypedIntoATextSuitsItsNameAndFormat(String text, String shown) {
        Text typed = Text.of(text, "smith", 0, 0);
        Design design = ValueEdits.defineValuesOfSelection(
                        EditState.of(Designs.of("")).adding(typed))
                .design();

        assertThat(typed.shown(new Renderer(design, new AssetCache()))).isEqualTo(shown);
    }

    private static EditState withOptions(String options) {
        var old = (ChoiceValue) MODES.design().library().values().get("mode");
        return ValueEdits.change(MODES, "mode", old.withOptions(List.of(options.split("\\|"))));
    }
}
