package dev.oledsmith.studio.document;

import java.util.List;
import java.util.Optional;

/** Questions that stop the user until they are answered. */
public interface Prompts {
    /** Returns the answer chosen; nothing if the user cancels. The first answer is the default. */
    Optional<String> choose(String question, String detail, String... answers);

    Optional<String> text(String question, String initial);

    Optional<String> pick(String question, List<String> choices);
}
