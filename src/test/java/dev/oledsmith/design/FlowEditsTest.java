package dev.oledsmith.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledsmith.design.edit.AssetEdits;
import dev.oledsmith.design.edit.Clipping;
import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.edit.FlowEdits;
import dev.oledsmith.design.edit.KeyEdits;
import dev.oledsmith.design.edit.ScreenEdits;
import dev.oledsmith.design.edit.Uses;
import dev.oledsmith.design.edit.ValueEdits;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.design.flow.Handler;
import dev.oledsmith.design.flow.Step;
import dev.oledsmith.design.flow.Trigger;
import dev.oledsmith.design.value.TextTemplate;
import dev.oledsmith.render.ProgramCompiler;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.runtime.Player;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Oven;
import dev.oledsmith.value.ChoiceValue;
import dev.oledsmith.value.NumberValue;
import dev.oledsmith.value.Range;
import dev.oledsmith.value.Scalar;
import dev.oledsmith.value.ValueSettings;
import dev.oledsmith.value.ValueType;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class FlowEditsTest {
    private static final String SHARED = """
            {format: 1, name: 'fans', panel: 'ssd1306-128x64', flip: 'mode == Eco',
             values: {mode: {type: 'enum', options: ['Off', 'Eco'], initial: 'Eco'},
                      fan: {type: 'enum', options: %s},
                      Eco: {type: 'int', min: 0, max: 9}},
             components: [{name: 'lamp', elements: [{type: 'rect', x: 0, y: 0, width: 4, height: 4, when: 'mode == Eco'}]},
                          {name: 'bar', elements: [{type: 'component', x: 0, y: 0, component: 'lamp'}]}],
             screens: [{name: 'main', on: {'when mode == Eco': ['fan = Eco', 'Eco = Eco + 1']}, elements: [
                 {type: 'component', x: 0, y: 0, component: 'bar', values: {mode: 'fan'}}]}]}
            """;

    private final Design oven = Oven.design().withExport(null);

    private EditState on(int screen) {
        return EditState.at(oven, ScreenId.screen(screen));
    }

    private static EditState fans(String fanOptions) {
        return EditState.of(ProjectFile.parse(SHARED.formatted(fanOptions), "fans"));
    }

    /** Saves the design, opens it again and plays it. */
    private static Player played(EditState state, String keys) {
        Design reopened = ProjectFile.parse(ProjectFile.text(state.design()), "saved");
        assertThat(reopened.screens()).isEqualTo(state.design().screens());
        var player = new Player(ProgramCompiler.compile(Designs.renderer(reopened)));
        Pattern.compile(" ").splitAsStream(keys).filter(key -> !key.isEmpty()).forEach(player::press);
        return player;
    }

    private static EditState options(EditState state, String name, String... options) {
        var choice = (ChoiceValue) state.design().library().values().get(name);
        return ValueEdits.change(state, name, choice.withOptions(List.of(options)));
    }

    @Test
    void aRenamedScreenIsStillReachedByTriggersAndRows() {
        EditState state = ScreenEdits.rename(on(0), "front door");
        state = ScreenEdits.rename(state.showing(ScreenId.screen(3)), "sure?");

        assertThat(played(state, "select down down down down down select").screen())
                .isEqualTo("sure?");
        assertThat(played(state, "select down down down down down select down select")
                        .screen())
                .isEqualTo("front door");
        assertThat(state.design().screens().get(1).on().get(0).steps()).containsExactly(new Step.Go("front door"));
    }

    @Test
    void aDeletedScreenTakesItsLinksAlongAndLeavesTheOtherActions() {
        EditState state = ScreenEdits.delete(on(0));

        assertThat(state.design().screens()).allMatch(screen -> screen.on().isEmpty());
        Player player = played(state, "down down down down down select down select");
        assertThat(player.screen()).isEqualTo("confirm");
        assertThat(player.nextEvent()).contains("was-reset");
    }

    @Test
    void aRenamedValueKeepsItsRowsAndSettings() {
        EditState state = AssetEdits.rename(on(0), Reference.value("target"), "goal");

        assertThat(played(state, "select select up select").reading("goal").sampleText())
                .isEqualTo("185");
        assertThatThrownBy(() -> AssetEdits.remove(on(0), Reference.value("fan")))
                .hasMessageContaining("menu on screen \"settings\"");
    }

    @Test
    void aValueIsToldFromAnOptionOfItsName() {
        EditState state = AssetEdits.rename(fans("['Off', 'Eco']"), Reference.value("Eco"), "count");

        assertThat(state.screen().on().get(0).steps())
                .extracting(Step::source)
                .containsExactly("fan = \"Eco\"", "count = count + 1");
        assertThatThrownBy(() -> AssetEdits.remove(state, Reference.value("count")))
                .hasMessageContaining("trigger");
        assertThat(Uses.counts(state.design()).get(Reference.value("mode")))
                .isEqualTo(Uses.of(state.design(), Reference.value("mode")).size());
    }

    @Test
    void aRenamedOptionReachesTriggersActionsTheProjectAndTheInitial() {
        Design design = options(options(fans("['Off', 'Eco']"), "mode", "Off", "Green day"), "fan", "Off", "Slow")
                .design();

        Handler handler = design.screens().get(0).on().get(0);
        assertThat(handler.trigger().source()).isEqualTo("when mode == \"Green day\"");
        assertThat(handler.steps()).extracting(Step::source).containsExactly("fan = Slow", "Eco = Eco + 1");
        assertThat(design.controls().flip().source()).isEqualTo("mode == \"Green day\"");
        assertThat(design.library().settingsOf("mode").initial()).contains("Green day");
    }

    @Test
    void anOptionThatAComponentNamesThroughAnOverrideKeepsItsMeaning() {
        EditState state = options(fans("['Off', 'Eco']"), "fan", "Off", "Slow");

        played(state, "");
        Renderer renderer = Designs.renderer(state.design());
        assertThat(renderer.withValue("fan", "Slow").render(state.screen()).isLit(0, 0))
                .isTrue();
        assertThat(renderer.withValue("fan", "Off").render(state.screen()).isLit(0, 0))
                .isFalse();
        assertThatThrownBy(() -> options(fans("['Eco', 'Off']"), "fan", "Slow", "Off"))
                .hasMessageContaining("fan and mode");
        assertThatThrownBy(() -> options(fans("['Off', 'Eco', 'Max']"), "fan", "Off", "Max"))
                .hasMessageContaining("component \"lamp\"")
                .hasMessageContaining("trigger");
    }

    @Test
    void aRenamedValueReachesTheOptionsThatShowIt() {
        EditState state = EditState.of(Designs.of(
                "values: {t: {type: 'int', min: 0, max: 9}, page: {type: 'enum', options: ['Heat {t}', 'Off']}},",
                "{type: 'rect', x: 0, y: 0, width: 4, height: 4, when: 'page == \"Heat {t}\"'}"));

        EditState renamed = AssetEdits.rename(state, Reference.value("t"), "heat");

        assertThat(((ChoiceValue) renamed.design().library().values().get("page")).options())
                .containsExactly("Heat {heat}", "Off");
        assertThat(renamed.elements().get(0).when().source()).isEqualTo("page == \"Heat {heat}\"");
    }

    @Test
    void keysAreRenamedInTriggersAndKeptWhileUsed() {
        EditState state = KeyEdits.rename(
                FlowEdits.link(on(0), ScreenId.screen(0), new Trigger.LongPress("select"), 2), "select", "ok");

        assertThat(state.screen().on())
                .extracting(handler -> handler.trigger().source())
                .containsExactly("ok", "long ok");
        assertThat(played(state, "ok").screen()).isEqualTo("settings");
        assertThatThrownBy(() -> KeyEdits.remove(state, "ok")).hasMessageContaining("on screen \"home\"");
        assertThatThrownBy(() -> KeyEdits.rename(state, "ok", "up")).hasMessageContaining("already");
    }

    @Test
    void settingsAreFittedToAChangedValueAndRefusedIfTheyDoNotSuit() {
        EditState state = ValueEdits.change(on(0), "temperature", new NumberValue(new Range(500, 900, 1), 600));

        assertThat(state.design().library().settingsOf("temperature").initial()).contains("50.0");
        assertThat(ValueEdits.change(state, "target", ValueType.TEXT.example())
                        .design()
                        .library()
                        .settingsOf("target"))
                .isEqualTo(ValueSettings.NONE);
        assertThatThrownBy(() -> ValueEdits.changeSettings(state, "target", old -> old.withInitial(Optional.of("999"))))
                .hasMessageContaining("out of range");
    }

    @Test
    void onlyANameAloneInItsBracesDefinesAValue() {
        Library library = ValueEdits.defining(
                oven.library(), new TextTemplate("{mode == Grill} {target-timer} {timr * 2} {code:04X}"));

        assertThat(library.values()).hasSize(oven.library().values().size() + 1);
        assertThat(((Scalar) library.values().get("code")).range().max()).isEqualTo(0xFFFF);
    }

    @Test
    void aPastedMenuBringsItsValuesSettingsAndTheScreensThatItOpens() {
        Design copied =
                ProjectFile.parse(ProjectFile.text(Clipping.copy(on(1).selecting(List.of(2)))), "the clipboard");

        EditState state = Clipping.paste(EditState.of(Designs.of("values: {target: {type: 'bool'}},", "")), copied);

        assertThat(state.design().screens()).extracting(Screen::name).containsExactly("main", "display", "confirm");
        assertThat(played(state, "select up select").reading("target_2").sampleText())
                .isEqualTo("185");
        assertThat(state.design().library().settingsOf("fan").stored()).isTrue();
    }

    @Test
    void aPastedScreenBringsItsTriggersAndTheirKeys() {
        Design copied = ProjectFile.parse(ProjectFile.text(Clipping.copyScreen(on(0))), "the clipboard");

        EditState state = Clipping.paste(EditState.of(Designs.of("keys: ['a'],", "")), copied);

        assertThat(state.design().controls().keys()).containsExactly("a", "select");
        assertThat(played(ScreenEdits.moveTo(state, 0), "select").screen()).isEqualTo("settings");
    }
}
