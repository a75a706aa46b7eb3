package dev.oledsmith.studio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.check.Checks;
import dev.oledsmith.design.element.Text;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Outside;
import org.junit.jupiter.api.Test;

class FallbackOffersTest extends StudioDriver {
    @Test
    void chineseBringsAnOfferThatOneClickTakesAndOneUndoTakesBack() {
        Outside.file("/usr/share/fonts/X11/misc/unifont.pcf.gz", "xfonts-unifont");
        open("{type: 'text', x: 0, y: 4, font: 'smith-text-16', text: 'Heat'}");
        click(1, 10);

        robot.interact(() ->
                editor().apply("Edit text", state -> state.changingDrawables(text -> text.with(Text.TEXT, "温度设置"))));
        awaitNotice("smith-text-16 lacks 度 温 置 设");
        Bitmap boxes = frame();
        click(".notice .button");
        settle();

        assertThat(Checks.run(Designs.renderer(state().design()))).isEmpty();
        assertThat(frame().litBounds().height()).isBetween(12, 16);
        keys("Ctrl+Z");
        assertThat(state().design().library().fonts()).isEmpty();
        assertThat(frame()).isEqualTo(boxes);
    }

    @Test
    void anOpenedProjectOffersItAmongItsProblems() {
        open("{type: 'text', x: 0, y: 0, font: 'smith-digits', text: '12 Hz'}");

        click(labelled("Problems (1)"));
        assertThat(notice()).isEmpty();
        robot.clickOn(labelled("Add Fallback…"));
        answer("OK");

        assertThat(state().design().library().fonts()).containsOnlyKeys("smith-digits");
        assertThat(state().design().library().fonts().get("smith-digits").fallback())
                .containsExactly("smith-text-16");
    }
}
