package dev.oledsmith.studio.pointer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.image.Conversion;
import dev.oledsmith.image.GreyImage;
import dev.oledsmith.image.file.ImageDecoder;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.runtime.State;
import dev.oledsmith.studio.play.PlayModel;
import dev.oledsmith.testing.Oven;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;

class PlayPointerTest extends PointerDriver {
    private PlayModel play() {
        return window().workspace().play();
    }

    private void awaitScreen(String name) {
        await(name, () -> play().isPlaying() && play().player().get().screen().equals(name));
    }

    private void awaitReading(String name, String text) {
        await(
                name + " at " + text,
                () -> play().player().get().reading(name).sampleText().equals(text));
    }

    /** Presses and releases in one burst, so that no press is taken for a long one. */
    private void tap(String keys) {
        send(Stream.concat(Stream.of("key", "--delay", "4"), Stream.of(keys.split(" ")))
                .toArray());
    }

    @Test
    void theOvenIsPlayedAndRecordedAndTheDocumentStaysAsItWas() {
        open(Oven.design());
        keys("N, Right");
        await("an edit to undo", () -> editor().undoLabel().isPresent());
        EditState before = state();
        Path gif = folder.resolve("run.gif");
        chosenFiles.add(gif);

        keys("F12");
        click("#record-gif");
        await("the recording", () -> play().recording().get());
        click("#key-select");
        awaitScreen("settings");
        tap("Return Up Return");
        awaitReading("target", "185");
        assertThat(this.<TextField>node("#play-reading-1").getText()).isEqualTo("185");
        hover(node("#play-glass"));
        send("click", "--repeat", 5, "--delay", 20, 5);
        tap("Return Down Return");
        await(
                "the event",
                () -> play().log().stream()
                        .anyMatch(event -> event.emitted() && event.name().equals("was-reset")));
        awaitReading("target", "180");
        enter("#play-reading-0", "222");
        awaitReading("temperature", "222");
        await("the keys to be the device's again", () -> node("#play-glass").isFocused());
        Bitmap last = onFx(() -> play().frame());
        click("#record-gif");
        await("the GIF", () -> Files.exists(gif));
        List<GreyImage> frames = ImageDecoder.frames(gif, Conversion.DEFAULT);
        GreyImage end = frames.get(frames.size() - 1);
        assertThat(frames).hasSizeGreaterThan(3);
        assertThat(Bitmap.of(128, 64, (x, y) -> (end.argb(4 * x, 4 * y) & 0xFFFFFF) != 0))
                .isEqualTo(last);

        tap("Return Down Down Return");
        awaitScreen("settings");
        screenshot("play");
        keys("Delete, Ctrl+Z, Ctrl+T, R");
        click("#play-reading-4");
        keys("Ctrl+Z");
        for (int i = 0; i < 3; i++) {
            click("#skip-time");
        }
        awaitScreen("home");
        keys("Esc");
        await("the canvas", () -> !play().isPlaying() && node("#canvas").isFocused());
        assertThat(state()).isEqualTo(before);
        assertThat(onFx(() -> editor().runState())).isEqualTo(State.START);
    }
}
