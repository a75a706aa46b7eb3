package dev.oledsmith.studio.play;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Clip;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GifRecorderTest {
    private static Bitmap dot(int x) {
        return Bitmap.of(4, 1, (px, py) -> px == x);
    }

    @Test
    void eachFrameLastsAsLongAsItShowedAndAFleetingOneIsLeftOut() {
        var recorder = new GifRecorder(dot(0), 1000);
        recorder.add(dot(0), 1100);
        recorder.add(dot(1), 1300);
        recorder.add(dot(2), 1305);

        assertThat(recorder.finish(2300).frames())
                .containsExactly(new Clip.TimedFrame(dot(0), null, 300), new Clip.TimedFrame(dot(2), null, 1000));
    }

    @Test
    void aFullRecordingStillMakesAClip() {
        var recorder = new GifRecorder(dot(0), 0);
        IntStream.rangeClosed(1, 3000).forEach(i -> recorder.add(dot(i % 2), i * 50L));

        assertThat(recorder.isFull()).isTrue();
        assertThat(recorder.finish(1_000_000).frames()).hasSize(Clip.MOST_FRAMES);
    }
}
