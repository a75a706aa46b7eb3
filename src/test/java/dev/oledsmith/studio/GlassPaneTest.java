package dev.oledsmith.studio;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.file.Templates;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.image.ImageView;
import org.junit.jupiter.api.Test;

class GlassPaneTest extends StudioDriver {
    @Test
    void calibrationSetsTheActualSizeAndIsRemembered() {
        open(Design.blank("tiny", PanelSetup.of(Panels.find("n042-7240tswpg01-h16"))));
        click("#glass-actual-size");
        awaitCaption("Not calibrated");

        click("#calibrate");
        Slider card = node("#card-width");
        onFx(() -> {
            card.setValue(85.6 * 8);
            return null;
        });
        answer("OK");

        awaitCaption("9.2 × 5.2 mm");
        // The panel is 12 mm wide, and has half a millimetre of surround on each side.
        ImageView picture = node("#glass-preview .image-view");
        await("the new scale", () -> Math.round(picture.getFitWidth()) == 13 * 8);
        restart();
        open(Templates.named("thermostat"));
        click("#glass-actual-size");
        awaitCaption("Pixels cover");
    }

    private void awaitCaption(String words) {
        Label caption = node("#glass-caption");
        await(words, () -> caption.getText().contains(words));
    }
}
