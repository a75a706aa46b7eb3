package dev.oledsmith.image;

import dev.oledsmith.io.UserException;
import java.util.Optional;

/**
 * Something that the user should know about a result: a guess, or a part that was left out.
 *
 * @param isWarning whether the result is likely not what was wanted
 * @param text starts in lower case, and ends with the cure
 */
public record Remark(boolean isWarning, String text) {
    public static Remark note(String text) {
        return new Remark(false, text);
    }

    /** Returns a warning as a problem and its cure, which is its last sentence. */
    public Optional<UserException> asWarning() {
        int end = text.lastIndexOf(". ");
        return Optional.of(
                        end < 0
                                ? new UserException(text.replaceFirst("\\.$", ""), "Check the picture.")
                                : new UserException(text.substring(0, end), text.substring(end + 2)))
                .filter(warning -> isWarning);
    }

    public static Remark warning(String text) {
        return new Remark(true, text);
    }
}
