package dev.oledsmith.studio;

import static dev.oledsmith.testing.Pictures.assertPixels;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.check.CheckedProject;
import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.image.ImageEncoder;
import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.UserFolder;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Outside;
import dev.oledsmith.testing.Pictures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class NothingIsLostTest extends StudioDriver {
    private static final String DOT = "{type: 'pixels', x: %d, y: 0, rows: ['#']}";

    private Path file;

    @BeforeEach
    void writeProject() {
        file = Designs.write(folder.resolve("project/demo.oled.json"), Designs.text("", DOT.formatted(1)));
    }

    @Test
    void closingAsksAndEachAnswerIsHonoured() {
        open(file);
        keys("N, Right");
        assertThat(title()).isEqualTo("*demo - Oledsmith");
        keys("Ctrl+Z");
        assertThat(title()).isEqualTo("demo - Oledsmith");
        keys("Ctrl+Y, Ctrl+W");
        answer("Cancel");
        keys("Ctrl+Q");
        answer("Don't Save");
        assertThat(studio.windows()).isEmpty();
        assertThat(dotOnDisk()).isEqualTo(1);

        open(file);
        keys("N");
        click("#field-x");
        keys("Ctrl+A");
        write("7");
        Platform.runLater(
                () -> window().stage().fireEvent(new WindowEvent(window().stage(), WindowEvent.WINDOW_CLOSE_REQUEST)));
        answer("Save");

        await("the window to close", () -> studio.windows().isEmpty());
        assertThat(dotOnDisk()).isEqualTo(7);
        assertThat(UserFolder.list(folder.resolve("home/recovery"), "")).isEmpty();
    }

    @Test
    void openingAnotherProjectAsksFirstAndStartsANewHistory() {
        open(file);
        keys("N, Right");
        chosenFiles.add(Designs.write(folder.resolve("other.oled.json"), Designs.text("", DOT.formatted(50))));

        keys("Ctrl+O");
        answer("Save");
        await("the other project", () -> editor().shownFrame().litBounds().x() == 50);
        keys("Ctrl+Z, N, Right, Ctrl+S");
        settle();

        assertThat(dotOnDisk()).isEqualTo(2);
        file = folder.resolve("other.oled.json");
        assertThat(dotOnDisk()).isEqualTo(51);
    }

    @Test
    void cancellingTheFileDialogKeepsTheWindowOpen() {
        open(DOT.formatted(1));

        keys("N, Right, Ctrl+W");
        answer("Save");

        assertThat(title()).startsWith("*");
    }

    @Test
    void workIsOfferedBackAfterACrash() throws IOException {
        open(file);
        keys("N, Right");
        crash();
        robot.interact(studio::showStart);
        answer("Restore");
        await("the restored window", () -> !studio.windows().isEmpty());
        assertThat(title()).startsWith("*");
        assertThat(frame().litBounds().x()).isEqualTo(2);

        crash();
        Platform.runLater(() -> start(file));
        node(".dialog-pane");
        answer("Restore");
        await("the restored window", () -> !studio.windows().isEmpty());
        keys("Ctrl+S");
        settle();

        assertThat(dotOnDisk()).isEqualTo(2);
    }

    /** A folder that cannot be written to is made by putting a file in its place, which stops root too. */
    @Test
    void aFailedSaveKeepsTheWorkOpenAndOffersAnotherPlace() throws IOException {
        open(file);
        keys("N, Right");
        Path aside = Files.move(file.getParent(), folder.resolve("aside"));
        Designs.write(file.getParent(), "in the way");
        awaitNotice("moved or deleted");

        keys("Ctrl+W");
        answer("Cancel");
        keys("Ctrl+S");
        awaitNotice("cannot write it");
        assertThat(title()).startsWith("*");
        assertThat(aside.resolve("demo.oled.json")).hasContent(Designs.text("", DOT.formatted(1)));

        file = folder.resolve("elsewhere.oled.json");
        chosenFiles.add(file);
        answer("Save As…");
        assertThat(dotOnDisk()).isEqualTo(2);
        assertThat(title()).doesNotStartWith("*");
    }

    @Test
    void aChangeByAnotherProgramIsLoadedOrAskedAbout() {
        open(file);

        Designs.write(file, Designs.text("", DOT.formatted(20)));
        await("the reload", () -> editor().shownFrame().litBounds().x() == 20);
        keys("N, Right");
        Designs.write(file, Designs.text("", DOT.formatted(100)));
        awaitNotice("Another program has changed");
        answer("Keep Mine");
        keys("Esc, Ctrl+S");
        answer("Cancel");
        assertThat(dotOnDisk()).isEqualTo(100);
        keys("Ctrl+S");
        answer("Overwrite");

        assertThat(dotOnDisk()).isEqualTo(21);
    }

    @Test
    void missingFilesGetPlaceholdersKeepTheirReferencesAndAreRelinked() throws IOException {
        Designs.write(
                file,
                Designs.text(
                        "fonts: {f: {source: '../gone/f.bdf'}}, images: {i: {source: 'i.png'}},",
                        "{type: 'text', x: 0, y: 0, font: 'f', text: 'a'}, {type: 'image', x: 20, y: 20, image: 'i'}"));
        open(file);
        awaitNotice("2 files could not be loaded");
        assertThat(frame().litBounds().bottom()).isEqualTo(36);
        keys("N, Right, Ctrl+S");
        settle();
        assertThat(Files.readString(file)).contains("\"../gone/f.bdf\"", "\"i.png\"");

        robot.clickOn(labelled("Problems (2)"));
        chosenFiles.add(Designs.EVERYTHING.resolveSibling("tiny.bdf"));
        answer("Relink…");
        assertPixels(corner(3, 4), "###\n#.#\n###\n..#");
        AtomicFiles.write(file.resolveSibling("i.png"), ImageEncoder.encode(Pictures.of("#"), "png"));
        labelled("Problems");
        keys("Ctrl+S");
        settle();

        assertThat(CheckedProject.open(file, warning -> {}).design().library().sources())
                .allMatch(source -> source.file().startsWith(file.getParent()));
    }

    @Test
    void aSlowImportLeavesTheWindowAliveAndCanBeCancelled() throws IOException {
        Path pipe = folder.resolve("slow.png");
        Outside.run(folder, "mkfifo", pipe);
        open(file);
        chosenFiles.add(pipe);

        keys("I, N, Right");
        assertThat(frame().litBounds().x()).isEqualTo(2);
        Thread reader = onFx(() -> window().workspace().jobs().running().get(0).thread());
        click("#cancel-job");
        Files.write(pipe, new byte[0]);
        Outside.await("the job's thread to end", () -> !reader.isAlive());
        settle();

        assertThat(figures()).hasSize(1);
        assertThat(notice()).isEmpty();
    }

    @Test
    void aBrokenProjectIsExplainedAndLeftAlone() {
        Designs.write(file, "{format: 1,\n pannel: 'x'}");

        robot.interact(() -> start(file));

        assertThat(this.<Label>node("#failure").getText()).contains("demo.oled.json:2:", "Did you mean \"panel\"?");
        assertThat(file).hasContent("{format: 1,\n pannel: 'x'}");
    }

    /** Waits for the autosave, drops the windows, and marks the copy as a dead process's. */
    private void crash() throws IOException {
        Path recovery = folder.resolve("home/recovery");
        String owner = "\"" + ProcessHandle.current().pid() + " ";
        Outside.await(
                "the autosave",
                () -> UserFolder.list(recovery, ".origin").stream()
                        .anyMatch(note ->
                                InputFiles.asciiText(InputFiles.bytes(note, 1)).contains(owner)));
        assertThat(studio.recovery().abandoned())
                .as("a running designer's copy is not offered")
                .isEmpty();
        restart();
        Path note = UserFolder.list(recovery, ".origin").get(0);
        Files.writeString(note, Files.readString(note).replace(owner, "\"0 "));
    }

    private int dotOnDisk() {
        return Designs.frame(ProjectFile.open(file).design()).litBounds().x();
    }
}
