package dev.oledsmith.image;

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

    public static Remark warning(String text) {
        return new Remark(true, text);
    }
}
