package dev.oledsmith.studio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.ExportSettings;
import dev.oledsmith.design.Source;
import dev.oledsmith.design.edit.AssetEdits;
import dev.oledsmith.design.edit.ValueEdits;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.export.image.ImageFormat;
import dev.oledsmith.studio.window.Workspace;
import dev.oledsmith.testing.Cli;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.value.ChoiceValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What the designer does to the files that a project is made from. */
class ProjectInputsTest extends StudioDriver {
    @Test
    void translationsFollowARenameAndItsUndoing() {
        Designs.write(
                folder.resolve("texts.csv"),
                "en,de\nOven {t} of {goal},Von {goal}: {t:03}\nOven {goal} of {t},Falsch {goal} {t}\n");
        Designs.write(folder.resolve("fr.po"), """
                msgid "Oven {t} of {goal}"
                msgstr "Four {t} sur {goal}"

                msgid "Fan {mode == Eco:no|yes}"
                msgstr "Air {mode==Eco:non|oui}"
                """);
        open(Designs.write(
                folder.resolve("p.oled.json"),
                Designs.text(
                        "translations: ['texts.csv', 'fr.po'], values: {t: {type: 'int', min: 0, max: 99},"
                                + " goal: {type: 'int', min: 0, max: 99}, mode: {type: 'enum', options: ['Eco', 'Fast']}},",
                        "{type: 'text', x: 0, y: 0, text: 'Oven {t} of {goal}'}, {type: 'text', x: 0, y: 10, text: 'Oven {goal} of {t}'},"
                                + " {type: 'text', x: 0, y: 20, text: 'Fan {mode == Eco:no|yes}'}")));

        robot.interact(() -> {
            editor().apply("Rename", state -> AssetEdits.rename(state, Reference.value("t"), "heat"));
            editor().apply(
                            "Options",
                            state -> ValueEdits.change(state, "mode", ChoiceValue.of(List.of("Slow", "Fast"))));
        });

        assertThat(translated("de", "Oven {heat} of {goal}")).isEqualTo("Von {goal}: {heat:03}");
        assertThat(translated("de", "Oven {goal} of {heat}")).isEqualTo("Falsch {goal} {heat}");
        assertThat(translated("fr", "Oven {heat} of {goal}")).isEqualTo("Four {heat} sur {goal}");
        assertThat(translated("fr", "Fan {mode == Slow:no|yes}")).isEqualTo("Air {mode == Slow:non|oui}");

        keys("Ctrl+Z, Ctrl+Z");
        assertThat(state().design().library().values()).containsKey("t");
        assertThat(translated("de", "Oven {t} of {goal}")).isEqualTo("Von {goal}: {t:03}");
    }

    @Test
    void noSaveOrExportReplacesAnInput() throws IOException {
        Path picture = Designs.write(folder.resolve("logo.pbm"), "P1 2 1 1 0");
        Path profile = Designs.write(
                folder.resolve("panel.json"),
                Cli.ok("panels", "ssd1306-128x64", "--json").out());
        Path project = Designs.write(folder.resolve("p.oled.json"), """
                {"format": 1, "panel": "panel.json", "images": {"logo": {"source": "logo.pbm"}},
                 "screens": [{"name": "main", "elements": [{"type": "image", "x": 0, "y": 0, "image": "logo"}]}]}
                """);
        Path linked = Files.createLink(folder.resolve("p_main.bin"), picture);
        open(project);
        Workspace workspace = window().workspace();

        assertRefused(profile, () -> workspace.document().saveAs(() -> {}));
        for (Path input : List.of(picture, project)) {
            assertRefused(
                    input, () -> workspace.images().export("logo", "logo", ImageFormat.PNG, ImageFormat.Style.USUAL));
        }
        assertRefused(
                linked,
                () -> workspace
                        .exporter()
                        .export(new ExportSettings("bin", new Source(folder), "", null), Optional.of(project)));

        robot.interact(() -> workspace.document().save(() -> {}));
        settle();
        assertThat(project).content().contains("\"export\"");
    }

    private void assertRefused(Path input, Runnable write) throws IOException {
        byte[] before = Files.readAllBytes(input);
        chosenFiles.add(input);
        robot.interact(write);
        settle();

        awaitNotice(input.getFileName() + ": this is an input");
        assertThat(input).hasBinaryContent(before);
    }

    private String translated(String language, String source) {
        return onFx(() -> editor().savedRenderer().inLanguage(language).translated(source));
    }
}
