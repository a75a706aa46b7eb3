package dev.oledsmith.studio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.file.Templates;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.render.ContactSheet;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Devices;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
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

    @Test
    void burnInAndTheStatusBarFollowTheDesign() {
        open(Designs.of("{type: 'rect', x: 0, y: 0, width: 96, height: 16, fill: true}")
                .withPanel(PanelSetup.of(Panels.find("gdo0084b"))));

        click("#glass-burn-in");

        awaitCaption("100%; half bright in ≈ 10,000 h");
        Label current = node("#status-current");
        assertThat(current.getText()).isEqualTo("≈ 12.6 mA, max 15.8");
    }

    @Test
    void aModuleWithNoDatasheetBorrowsItsCurrentAndSaysSo() {
        open("{type: 'rect', x: 0, y: 0, width: 128, height: 32, fill: true}");

        // Half of SOG12832B1's 18 mA with every pixel lit.
        Label current = node("#status-current");
        assertThat(current.getText()).matches("≈ 9(\\.0+)? mA \\(borrowed\\)");
        assertThat(current.getAccessibleHelp()).contains("SOG12832B1");
    }

    @Test
    void aProblemSelectsItsElementAndCanBeIgnored() {
        open("{type: 'line', x1: 0, y1: 0, x2: 9, y2: 0}, {type: 'rect', x: 125, y: 0, width: 8, height: 8}");
        click("#tab-problems");
        ListView<?> problems = node("#problems");
        await("the warning", () -> problems.getItems().size() == 1);

        click("#problems .severity-warning");
        assertThat(state().selection()).containsExactly(1);
        click("#problems .button");

        await("silence", () -> problems.getItems().isEmpty());
        assertThat(state().selected().get(0).ignore()).containsExactly("off-panel");
    }

    @Test
    void problemsOfScreensAndKeysCanBeIgnoredToo() {
        open(Devices.of("keys: ['boost'],", "{name: 'home'}, {name: 'lost'}").design());
        click("#tab-problems");
        ListView<?> problems = node("#problems");

        for (int left : List.of(2, 1)) {
            await("the warnings", () -> problems.getItems().size() == left);
            click("#problems .button");
        }

        await("silence", () -> problems.getItems().isEmpty());
        assertThat(state().screen().ignore()).containsExactly("unreachable");
        assertThat(state().design().device().ignore()).containsExactly("unused-key");
    }

    @Test
    void theFileMenuSavesAContactSheet() {
        Design design = Templates.named("power-meter");
        Path sheet = folder.resolve("screens.png");
        open(design);
        chosenFiles.add(sheet);

        robot.clickOn(labelled("_File")).clickOn(labelled("Save Contact Sheet…"));

        await("the file", () -> Files.exists(sheet));
        assertThat(sheet).hasBinaryContent(ContactSheet.png(Designs.renderer(design)));
    }

    private void awaitCaption(String words) {
        Label caption = node("#glass-caption");
        await(words, () -> caption.getText().contains(words));
    }
}
