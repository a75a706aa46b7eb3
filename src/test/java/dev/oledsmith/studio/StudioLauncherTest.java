package dev.oledsmith.studio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.junit.jupiter.api.Test;

class StudioLauncherTest {
    /** Whatever escaped the UI thread's task would come back to the same handler, for ever. */
    @Test
    void aFailureToShowAFailureEndsThere() {
        Queue<Runnable> uiThread = new ArrayDeque<>();
        List<Throwable> shown = new ArrayList<>();
        var failure = new IllegalStateException("planted");

        StudioLauncher.reportingTo(
                        reported -> {
                            shown.add(reported);
                            throw new NoClassDefFoundError("planted too");
                        },
                        uiThread::add)
                .uncaughtException(Thread.currentThread(), failure);
        uiThread.remove().run();

        assertThat(shown).containsExactly(failure);
        assertThat(uiThread).isEmpty();
    }
}
