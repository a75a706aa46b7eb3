package dev.oledsmith.studio.document;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;

/** Reads the numbers that are typed into fields. */
public final class NumberInput {
    private NumberInput() {}

    /** Reads a whole number, in decimal or as 0x3C. */
    public static int parse(String typed) {
        String text = Words.lower(typed.strip()).replace('−', '-');
        try {
            return text.startsWith("0x") ? Integer.parseInt(text.substring(2), 16) : Integer.parseInt(text);
        } catch (NumberFormatException e) {
            throw new UserException(Words.quoted(typed) + " is not a whole number", "Type digits only.");
        }
    }
}
