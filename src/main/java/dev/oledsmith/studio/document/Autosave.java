package dev.oledsmith.studio.document;

import dev.oledsmith.design.Design;
import dev.oledsmith.io.UserException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Keeps one document's recovery copy in step with its unsaved work, in the background. */
final class Autosave {

    private final Services services;
    private final String id;
    private boolean ended;

    private @Nullable Design kept;
    private boolean failureReported;

    Autosave(Services services, Optional<String> recoveredFrom) {
        this.services = services;
        this.id = recoveredFrom.orElseGet(() -> UUID.randomUUID().toString());
    }

    /** Keeps a copy of the unsaved design, or none if it is null. */
    void keep(@Nullable Design unsaved, Optional<Path> origin) {
        if (ended || Objects.equals(unsaved, kept)) {
            return;
        }
        kept = unsaved;
        BackgroundWrites.add(() -> {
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

    /** Removes the copy, and keeps no more. */
    void end() {
        ended = true;
        BackgroundWrites.add(() -> services.recovery().discard(id));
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
