package dev.oledsmith.shaping;

/** Why a text cannot come out right. */
public enum ShapingFault {
    TEXT_VALUE(
            "its text value allows right-to-left letters, joining letters or marks, and firmware draws those one by"
                    + " one from the left",
            "Use an enum, whose options are shaped, or send the characters in the order and forms to be drawn."),
    CUT_AT_RUN_TIME(
            "a value can make its right-to-left line too wide, and firmware would cut or break it at the wrong end",
            "Widen the box, or narrow the value's range."),
    NO_JOINING_FORMS(
            "its font has no joining forms for some Arabic letters, so they stand apart",
            "Use an outline font, or one with the presentation forms U+FE70 to U+FEFC."),
    NO_OPENTYPE(
            "its script needs a font's OpenType rules to order and join the letters",
            "Use an outline font that has all its characters.");

    private final String problem;
    private final String cure;

    ShapingFault(String problem, String cure) {
        this.problem = problem;
        this.cure = cure;
    }

    public String problem() {
        return problem;
    }

    public String cure() {
        return cure;
    }
}
