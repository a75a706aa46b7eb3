package dev.oledsmith.translation;

import java.text.Normalizer;

/**
 * What one text is in one language.
 *
 * @param place the file and the line
 */
public record Translation(String language, String source, String text, String place) {
    /** Returns a text in the one form that is looked up: accents composed, and every line break a newline. */
    public static String key(String source) {
        return Normalizer.normalize(source, Normalizer.Form.NFC)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }
}
