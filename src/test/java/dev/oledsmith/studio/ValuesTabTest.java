package dev.oledsmith.studio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.element.ImageSwitch;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.value.Value;
import dev.oledsmith.value.ValueType;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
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
        enter("#value-sample-0", "2.5");
        assertThat(frame()).isEqualTo(plain("2.5"));
        enter("#value-sample-0", "10.1");
        awaitNotice("Use 0.0 to 10.0");
        enter("#value-maximum-0", "2");
        assertThat(frame()).isEqualTo(plain("2.0"));

        choose("#value-type-0", "Choice");
        enter("#value-options-0", "Tea | Coffee");
        choose("#value-sample-0", "Coffee");
        assertThat(frame()).isEqualTo(plain("Coffee"));

        choose("#value-type-0", "Boolean");
        click("#value-sample-0");
        assertThat(frame()).isEqualTo(plain("off"));
        onFx(() -> {
            IntStream.range(0, 2).forEach(step -> editor().undo());
            return null;
        });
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
        assertThat(figures()).containsExactly(new ImageSwitch(3, 3, "value", List.of("a", "b"), Ink.ON));
        assertThat(frame().litCount()).isEqualTo(2);
        click("#value-sample-0");
        assertThat(frame().litCount()).isEqualTo(1);

        enter("#field-when", "value");
        assertThat(frame().litCount()).isZero();
        enter("#value-name-0", "playing");
        assertThat(state().elements().get(0).when().source()).isEqualTo("playing");
    }

    private Collection<Value> values() {
        return state().design().library().values().values();
    }

    private static Bitmap plain(String text) {
        return Designs.frame(Designs.of("{type: 'text', x: 0, y: 0, text: '" + text + "'}"));
    }
}
