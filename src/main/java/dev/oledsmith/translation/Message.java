package dev.oledsmith.translation;

import java.util.List;

/**
 * A text to translate.
 *
 * @param uses where it shows, in words for the translator
 */
public record Message(String source, List<String> uses) {}
