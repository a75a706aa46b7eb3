package dev.oledsmith.studio.pointer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.io.InputFiles;
import dev.oledsmith.testing.Designs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableView;
import org.junit.jupiter.api.Test;

class LanguagesPointerTest extends PointerDriver {
    @Test
    void aLanguageIsAddedTranslatedAndShown() throws IOException {
        Path table = folder.resolve("door-texts.csv");
        open(
                Designs.write(
                        folder.resolve("door.oled.json"),
                        Designs.text(
                                "values: {n: {type: 'int', min: 0, max: 9, sample: 3}},",
                                "{type: 'text', x: 0, y: 0, width: 40, text: 'Open'}, {type: 'text', x: 0, y: 20, text: 'Door {n}'}")));
        Platform.runLater(() -> window().actions().run("add-language"));
        click(".dialog-pane .text-field");
        write("de");
        keys("Enter");

        click(cell(0, 1));
        write("Sperrangelweit");
        keys("Enter");
        write("Tor");
        keys("Enter");
        awaitNotice("has no value");
        write(" {n}");
        click(cell(0, 0));
        await(
                "both translations",
                () -> read(table).equals("\uFEFFen,de\r\nOpen,Sperrangelweit\r\nDoor {n},Tor {n}\r\n"));
        await(
                "the overflow",
                () -> node("#side-by-side").lookupAll(".label").stream()
                        .anyMatch(label -> ((Label) label).getText().contains("cuts off part of \"Sperrangelweit\"")));
        screenshot("translations-new");

        keys("Ctrl+Z");
        await("the undo", () -> read(table).endsWith("Door {n},\r\n"));
        click("#preview-de");
        await("German on the canvas", () -> editor().renderer().language().equals("de"));
        keys("Ctrl+W");

        Files.writeString(table, "en;de;fr\nOpen;Auf;Ouvert\n");
        await("the new column", () -> editor().renderer().languages().contains("fr"));
        click("#language-picker");
        await("the list", () -> this.<MenuButton>node("#language-picker").isShowing());
        click(labelled("French (fr)"));
        await("French on the canvas", () -> editor().renderer().language().equals("fr"));
        assertThat(corner(40, 12)).isEqualTo(Designs.corner(40, 12, "", "{type: 'text', x: 0, y: 0, text: 'Ouvert'}"));
    }

    @Test
    void choosingARowShowsItsScreenInEveryLanguage() {
        open(Designs.KILN.toAbsolutePath());
        keys("Ctrl+U");
        await("German on the canvas", () -> editor().renderer().language().equals("de"));
        screenshot("language-picker");
        keys("Ctrl+Shift+U");
        node("#preview-ar");
        screenshot("translations");

        click("#textSearch");
        write("ofen kalt");
        await(
                "one row",
                () -> this.<TableView<?>>node("#translations").getItems().size() == 1);
        click(cell(0, 0));
        await("its screen", () -> state().screen().name().equals("help"));
    }

    private Node cell(int row, int column) {
        TableView<?> table = node("#translations");
        Supplier<Optional<Node>> found = () -> table.lookupAll(".translation-cell").stream()
                .filter(node -> node instanceof TableCell<?, ?> cell
                        && cell.getIndex() == row
                        && cell.getParent().isVisible()
                        && table.getColumns().indexOf(cell.getTableColumn()) == column)
                .findFirst();
        await("the cell", () -> found.get().isPresent());
        return onFx(() -> found.get().orElseThrow());
    }

    private static String read(Path file) {
        return new String(InputFiles.bytes(file, 1), UTF_8);
    }
}
