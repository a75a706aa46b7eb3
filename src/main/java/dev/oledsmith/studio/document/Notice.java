package dev.oledsmith.studio.document;

import dev.oledsmith.io.UserException;
import java.util.List;

/** A message for the bar above the canvas, with buttons for what can be done about it. */
public record Notice(String text, boolean isWarning, List<NoticeButton> offers) {
    public record NoticeButton(String label, Runnable action) {}

    public static Notice info(String text) {
        return new Notice(text, false, List.of());
    }

    public static Notice warning(String text, NoticeButton... offers) {
        return new Notice(text, true, List.of(offers));
    }

    public static Notice of(UserException failure, NoticeButton... offers) {
        return warning(String.valueOf(failure.getMessage()), offers);
    }
}
