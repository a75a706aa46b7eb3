package dev.oledsmith.studio.document;

import dev.oledsmith.design.Design;
import dev.oledsmith.io.UserException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Keeps one document's recovery copy in step with its unsaved work, in the background. */
final class Autosave {
    private static final int END_WAIT_SECONDS = 3;

    private final Services services;
    private final String id;
    private final ThreadPoolExecutor worker = Jobs.newWorker("autosave");

    private @Nullable Design kept;
    private boolean failureReported;

    Autosave(Services services, Optional<String> recoveredFrom) {
        this.services = services;
        this.id = recoveredFrom.orElseGet(() -> UUID.randomUUID().toString());
    }

    /** Keeps a copy of the unsaved design, or none if it is null. */
    void keep(@Nullable Design unsaved, Optional<Path> origin) {
        if (Objects.equals(unsaved, kept)) {
            return;
        }
        kept = unsaved;
        inBackground(() -> {
            try {
                if (unsaved == null) {
                    services.recovery().discard(id);
                } else {
                    services.recovery().write(id, unsaved, origin);
                }
            } catch (UserException e) {
                services.ui().execute(() -> failed(e));
            }
        });
    }

    void inBackground(Runnable task) {
        if (!worker.isShutdown()) {
            worker.execute(task);
        }
    }

    /** Removes the copy, and waits for that: the program may be about to exit. */
    void end() {
        inBackground(() -> services.recovery().discard(id));
        worker.shutdown();
        try {
            worker.awaitTermination(END_WAIT_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** The next tick tries again, but the user is told only once. */
    private void failed(UserException failure) {
        kept = null;
        if (!failureReported) {
            failureReported = true;
            services.notices().accept(Notice.of(failure.at("Autosave is not working")));
        }
    }
}
