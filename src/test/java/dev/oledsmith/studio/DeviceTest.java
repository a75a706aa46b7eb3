package dev.oledsmith.studio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.ScreenId;
import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.edit.FlowEdits;
import dev.oledsmith.design.element.Bar;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Region;
import dev.oledsmith.design.flow.Handler;
import dev.oledsmith.design.flow.Step;
import dev.oledsmith.design.flow.Trigger;
import dev.oledsmith.link.protocol.VirtualModule;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.render.ProgramCompiler;
import dev.oledsmith.runtime.Player;
import dev.oledsmith.studio.play.PlayModel;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Oven;
import dev.oledsmith.value.TextValue;
import dev.oledsmith.value.ValueSettings;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class DeviceTest extends StudioDriver {
    private PlayModel play() {
        return window().workspace().play();
    }

    private void awaitGlass(Supplier<Bitmap> expected) {
        await(
                "the module",
                () -> Optional.ofNullable(
                                window().workspace().live().virtualGlass().get())
                        .filter(snapshot -> snapshot.glass().equals(expected.get()))
                        .isPresent());
    }

    @Test
    void theModuleFollowsPlayModeAndItsKeysAndEncoderDriveIt() {
        Design oven = Oven.design();
        open(oven);
        var board = new AtomicReference<VirtualModule>();
        robot.interact(() -> window().workspace()
                .live()
                .connect("board", shows -> board.updateAndGet(none -> new VirtualModule(oven.panel(), shows))));
        Bitmap canvas = frame();
        awaitGlass(() -> canvas);
        robot.interact(() -> window().actions().run("play-mode"));

        var expected = new Player(ProgramCompiler.compile(Designs.renderer(oven)));
        board.get().key(2, true);
        board.get().key(2, false);
        board.get().turn(2);
        expected.press("select");
        expected.turn(2);
        awaitGlass(() -> Designs.renderer(oven)
                .withState(expected.state())
                .render(oven.screens().get(1)));

        robot.interact(() -> window().workspace().live().setContrast(9));
        assertThat(onFx(() -> play().player().get().screen())).isEqualTo("settings");
        robot.interact(() -> window().actions().run("design-mode"));
        awaitGlass(() -> canvas);
    }

    @Test
    void aHeldKeyIsLongAndADesignAtFaultIsNotPlayed() {
        EditState linked =
                FlowEdits.link(EditState.of(Oven.design()), ScreenId.screen(0), new Trigger.LongPress("select"), 2);
        open(linked.design());
        keys("F12");
        robot.press(KeyCode.ENTER);
        await("the long press", () -> play().player().get().screen().equals("display"));
        robot.release(KeyCode.ENTER);
        keys("F12");

        robot.interact(() -> editor().apply(
                        "Break",
                        state -> state.withScreen(state.screen()
                                .withOn(List.of(
                                        new Handler(new Trigger.KeyPress("up"), List.of(new Step.Open("setings"))))))));
        keys("F12");
        awaitNotice("Did you mean \"settings\"?");
        assertThat(onFx(() -> play().isPlaying())).isFalse();
    }

    @Test
    void theNewKeysOfValuesAndElementsAreEdited() {
        open(Designs.of(
                        "values: {volts: {type: 'int', min: 0, max: 30}, note: {type: 'text', length: 9}, files: {type: 'list', length: 8}},",
                        "{type: 'bar', x: 0, y: 0, width: 40, height: 6, value: 'volts'}")
                .withExport(Oven.AS_PAGE_ARRAYS));
        enter("#field-invert", "volts > 20");
        click("#value-settings-0");
        enter("#value-initial-0", "12");
        enter("#value-step-0", "2");
        click("#value-stored-0");
        enter("#value-placeholder-0", "--");
        awaitNotice("always known");
        keys("Esc");
        click("#value-settings-0");
        click("#value-settings-1");
        click("#value-multiline-1");
        click("#value-settings-1");
        click("#value-reading-1");
        write("a");
        keys("Shift+Enter");
        write("b");
        keys("Enter, Esc, N");
        enter("#field-value", "volts * 2");
        enter("#field-blink", "250");
        keys("Esc, Shift+F");
        drag(60, 20, 79, 39, KeyCode.SHORTCUT);
        enter("#field-region", "cover");
        keys("Esc, Esc, Esc");
        click(70, 30);

        Design design = state().design();
        assertThat(design.library().settingsOf("volts"))
                .isEqualTo(new ValueSettings(Optional.of("12"), Optional.empty(), Optional.of("2"), true));
        assertThat(onFx(() -> editor().renderer().value("note")))
                .contains(new TextValue(9, TextValue.ASCII, "a\nb", true));
        assertThat(design.controls().invert().source()).isEqualTo("volts > 20");
        assertThat(((Bar) figures().get(0)).value()).isEqualTo("volts * 2");
        assertThat(state().elements().get(0).blink()).isEqualTo(250);
        assertThat(state().selected())
                .extracting(Element::drawable)
                .containsExactly(Region.of(new Box(60, 20, 20, 20), "cover"));
    }
}
