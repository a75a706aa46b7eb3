package dev.oledsmith.studio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.ExportSettings;
import dev.oledsmith.design.Source;
import dev.oledsmith.design.element.ImageSwitch;
import dev.oledsmith.link.protocol.VirtualModule;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.value.Value;
import dev.oledsmith.value.ValueType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Slider;
import org.junit.jupiter.api.Test;

class ValuesTabTest extends StudioDriver {
    @Test
    void eachLiveToolBringsAValueOfItsType() {
        open("");

        for (String key : List.of("Shift+B", "Shift+O", "Shift+L", "Shift+X", "Shift+M", "Shift+T")) {
            keys(key);
            drag(10, 10, 50, 30);
            keys("Esc");
        }

        assertThat(figures())
                .extracting(drawable -> drawable.kind().type())
                .containsExactly("battery", "gauge", "sparkline", "checkbox", "menu", "marquee");
        assertThat(values())
                .extracting(Value::type)
                .containsExactly(ValueType.INT, ValueType.SERIES, ValueType.BOOL, ValueType.ENUM, ValueType.TEXT);
    }

    @Test
    void aValueIsRetypedAndItsFieldsDriveTheCanvas() {
        open(Designs.of(
                "values: {v: {type: 'int', min: 0, max: 10, sample: 4}},", "{type: 'text', x: 0, y: 0, text: '{v}'}"));

        click("#value-settings-0");
        choose("#value-type-0", "Decimal");
        enter("#value-reading-0", "2.5");
        assertThat(frame()).isEqualTo(plain("2.5"));
        enter("#value-reading-0", "10.1");
        awaitNotice("Use 0.0 to 10.0");
        enter("#value-maximum-0", "2");
        assertThat(frame()).isEqualTo(plain("2.0"));

        choose("#value-type-0", "Choice");
        enter("#value-options-0", "Tea | Coffee");
        choose("#value-reading-0", "Coffee");
        assertThat(frame()).isEqualTo(plain("Coffee"));

        click("#value-keep-0");
        choose("#value-type-0", "On or off");
        click("#value-reading-0");
        assertThat(frame()).isEqualTo(plain("off"));
        robot.interact(editor()::undo);
        assertThat(frame()).isEqualTo(plain("Coffee"));
    }

    @Test
    void imagesBecomeASwitchThatAConditionCanHide() {
        open(Designs.of(
                "images: {a: {rows: ['#']}, b: {rows: ['##']}},",
                "{type: 'image', x: 3, y: 3, image: 'a'}, {type: 'image', x: 40, y: 9, image: 'b'}"));

        keys("Ctrl+A");
        click("#live-tools");
        robot.clickOn(labelled("Make Image Switch"));
        settle();
        assertThat(figures()).containsExactly(new ImageSwitch(3, 3, "enabled", List.of("a", "b"), Ink.ON));
        assertThat(frame().litCount()).isEqualTo(2);
        click("#value-reading-0");
        assertThat(frame().litCount()).isEqualTo(1);

        enter("#field-when", "enabled");
        assertThat(frame().litCount()).isZero();
        enter("#value-name-0", "playing");
        assertThat(state().elements().get(0).when().source()).isEqualTo("playing");
    }

    @Test
    void aTriedReadingIsShownButNotSavedOrExported() throws IOException {
        open(Designs.of(
                "values: {v: {type: 'int', min: 0, max: 99, sample: 4}},", "{type: 'text', x: 0, y: 0, text: '{v}'}"));
        Design saved = state().design();
        Node thumbnail = node("#screens .glass-chip");
        enter("#value-reading-0", "57");

        assertThat(frame()).isEqualTo(plain("57"));
        assertThat(this.<Node>node("#screens .glass-chip")).isNotSameAs(thumbnail);
        assertThat(state().design()).isEqualTo(saved);
        assertThat(title()).doesNotStartWith("*");
        assertThat(onFx(editor()::undoLabel)).isEmpty();

        robot.interact(() -> window().workspace().live().connect(VirtualModule.NAME));
        robot.interact(() -> this.<Slider>node("#value-slider-0").setValue(58));
        await(
                "the module",
                () -> Optional.ofNullable(
                                window().workspace().live().virtualGlass().get())
                        .filter(module -> module.glass().equals(plain("58")))
                        .isPresent());

        Path out = folder.resolve("out");
        robot.interact(() -> window().workspace()
                .exporter()
                .export(new ExportSettings("bin", new Source(out), ""), Optional.empty()));
        settle();
        try (Stream<Path> files = Files.list(out)) {
            assertThat(files.filter(file -> file.toString().endsWith(".bin"))
                            .findFirst()
                            .orElseThrow())
                    .hasBinaryContent(saved.panel().pageArray(plain("4")));
        }
    }

    @Test
    void readingsFollowRenamesAndAreKeptInOneStepOrDropped() {
        open(Designs.of(
                "values: {a: {type: 'int', min: 0, max: 9, sample: 1}, b: {type: 'int', min: 0, max: 9, sample: 2}},",
                "{type: 'text', x: 0, y: 0, text: '{a}{b}'}"));
        enter("#value-reading-0", "7");
        enter("#value-reading-1", "8");
        enter("#value-name-0", "z");
        assertThat(frame()).isEqualTo(plain("78"));
        robot.interact(editor()::undo);
        assertThat(frame()).isEqualTo(plain("78"));

        click("#keepAll");
        assertThat(values()).extracting(Value::sampleText).containsExactly("7", "8");
        assertThat(onFx(editor()::runState).values()).isEmpty();
        robot.interact(editor()::undo);
        assertThat(frame()).isEqualTo(plain("12"));

        enter("#value-reading-0", "7");
        enter("#value-reading-1", "8");
        click("#value-reset-0");
        assertThat(frame()).isEqualTo(plain("18"));
        click("#resetAll");
        assertThat(frame()).isEqualTo(plain("12"));
    }

    private Collection<Value> values() {
        return state().design().library().values().values();
    }

    private static Bitmap plain(String text) {
        return Designs.frame(Designs.of("{type: 'text', x: 0, y: 0, text: '" + text + "'}"));
    }
}
