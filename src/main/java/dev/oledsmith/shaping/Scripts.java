package dev.oledsmith.shaping;

import java.lang.Character.UnicodeScript;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/** What setting a text needs to know of a character. */
public final class Scripts {
    static final char ZERO_WIDTH_SPACE = 0x200B;
    static final char NON_JOINER = 0x200C;
    static final char JOINER = 0x200D;
    static final char TATWEEL = 0x0640;

    /** Below the combining accents, every character stands for itself. */
    private static final int FIRST_SHAPED = 0x300;

    /** The first and last of each range of default ignorables. A soft hyphen is not among them: fonts draw it. */
    private static final int[] INVISIBLE = {
        0x034F, 0x034F, 0x061C, 0x061C, 0x180B, 0x180F, 0x200B, 0x200F, 0x202A, 0x202E, 0x2060, 0x206F, 0xFE00, 0xFE0F,
        0xFEFF, 0xFEFF, 0xE0000, 0xE0FFF
    };

    private static final String MIRRORED_PAIRS = "()<>[]{}«»‹›⁅⁆⁽⁾₍₎≤≥≪≫⊂⊃⊆⊇∈∋⟨⟩〈〉《》「」『』【】（）";

    /** Their letters change shape or place, and Unicode has no characters for the results. */
    private static final Set<UnicodeScript> NEED_OPENTYPE = EnumSet.of(
            UnicodeScript.SYRIAC,
            UnicodeScript.NKO,
            UnicodeScript.ADLAM,
            UnicodeScript.MONGOLIAN,
            UnicodeScript.DEVANAGARI,
            UnicodeScript.BENGALI,
            UnicodeScript.GURMUKHI,
            UnicodeScript.GUJARATI,
            UnicodeScript.ORIYA,
            UnicodeScript.TAMIL,
            UnicodeScript.TELUGU,
            UnicodeScript.KANNADA,
            UnicodeScript.MALAYALAM,
            UnicodeScript.SINHALA,
            UnicodeScript.TIBETAN,
            UnicodeScript.MYANMAR,
            UnicodeScript.KHMER);

    private static final Set<UnicodeScript> ALSO_SHAPED_BY_WORD = EnumSet.of(
            UnicodeScript.ARABIC, UnicodeScript.HEBREW, UnicodeScript.THAANA, UnicodeScript.THAI, UnicodeScript.LAO);

    private static final Set<UnicodeScript> UNSPACED =
            EnumSet.of(UnicodeScript.HAN, UnicodeScript.HIRAGANA, UnicodeScript.KATAKANA, UnicodeScript.BOPOMOFO);

    private Scripts() {}

    /** Tells whether a text that has this character cannot be drawn glyph by glyph as it is typed. */
    public static boolean needsShaping(int character) {
        return character >= FIRST_SHAPED
                && (isMark(character)
                        || isInvisible(character)
                        || isRightToLeft(character)
                        || wordScript(character).isPresent());
    }

    public static boolean isInvisible(int character) {
        for (int i = 0; i < INVISIBLE.length && character >= INVISIBLE[i]; i += 2) {
            if (character <= INVISIBLE[i + 1]) {
                return true;
            }
        }
        return false;
    }

    static boolean isRightToLeft(int character) {
        byte direction = Character.getDirectionality(character);
        return direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
                || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
    }

    /** Tells whether it is drawn over or under the character before it. */
    static boolean isMark(int character) {
        int type = Character.getType(character);
        return (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK) && !isInvisible(character);
    }

    /** Returns the script of a letter whose neighbours in its word decide how it looks. */
    static Optional<UnicodeScript> wordScript(int character) {
        UnicodeScript script = character == TATWEEL ? UnicodeScript.ARABIC : UnicodeScript.of(character);
        boolean isLetter =
                Character.isLetter(character) || Character.getType(character) == Character.COMBINING_SPACING_MARK;
        return Optional.of(script)
                .filter(found -> isLetter && (NEED_OPENTYPE.contains(found) || ALSO_SHAPED_BY_WORD.contains(found)));
    }

    /** Tells whether only a font with OpenType rules can set it. */
    public static boolean needsOpenType(int character) {
        return NEED_OPENTYPE.contains(UnicodeScript.of(character));
    }

    /** Tells whether it is Chinese or Japanese, which have no spaces between words. Their punctuation counts. */
    static boolean isUnspaced(int character) {
        return (character >= 0x3001 && character <= 0x30FF)
                || (character >= 0xFF01 && character <= 0xFF9F)
                || (character >= 0x2E80 && UNSPACED.contains(UnicodeScript.of(character)));
    }

    /** Returns what a bracket or the like becomes in right-to-left text. */
    static int mirrored(int character) {
        int at = MIRRORED_PAIRS.indexOf(character);
        return at < 0 ? character : MIRRORED_PAIRS.charAt(at ^ 1);
    }
}
