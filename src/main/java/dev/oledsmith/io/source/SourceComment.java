package dev.oledsmith.io.source;

/**
 * A comment's text, without its marks.
 *
 * @param trailing whether it follows code on its line
 */
public record SourceComment(String text, int line, boolean trailing) {
    public int lastLine() {
        return line + (int) (text + ".").lines().count() - 1;
    }
}
