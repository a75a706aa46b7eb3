package dev.oledsmith.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Clip;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RunRecorderTest {
    private final RunRecorder recorder = new RunRecorder(dot(0), 3000);

    private static Bitmap dot(int x) {
        return Bitmap.of(4, 1, (px, py) -> px == x);
    }

    private void showAfter(long milliseconds, Bitmap picture) {
        recorder.pass(milliseconds);
        recorder.show(picture);
    }

    @Test
    void eachFrameLastsAsLongAsItShowedAndAFleetingOneIsLeftOut() {
        showAfter(100, dot(0));
        showAfter(200, dot(1));
        showAfter(5, dot(2));
        recorder.pass(995);

        assertThat(recorder.clip().frames())
                .containsExactly(new Clip.TimedFrame(dot(0), null, 300), new Clip.TimedFrame(dot(2), null, 1000));
    }

    @Test
    void aLongStillIsCutAndTheEndingIsHeld() {
        showAfter(60_000, dot(1));

        assertThat(recorder.clip().frames()).extracting(Clip.TimedFrame::delay).containsExactly(3000, 500);
    }

    @Test
    void aFullRecordingMakesAClipAndRefusesMore() {
        IntStream.range(1, Clip.MOST_FRAMES).forEach(i -> showAfter(50, dot(i % 2)));

        assertThat(recorder.isFull()).isTrue();
        assertThat(recorder.clip().frames()).hasSize(Clip.MOST_FRAMES);
        assertThatThrownBy(() -> showAfter(50, dot(3))).hasMessageContaining("more than 2,000 pictures");
    }
}
