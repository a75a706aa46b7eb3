package dev.oledsmith.value;

import java.util.List;

/** The {@code type} of a value in a project file. */
public enum ValueType {
    INT(new NumberValue(new Range(0, 100, 0), 60)),
    DECIMAL(new NumberValue(new Range(0, 1000, 1), 215)),
    BOOL(new FlagValue(true)),
    ENUM(new ChoiceValue(List.of("First", "Second", "Third"), 0)),
    TEXT(new TextValue(24, TextValue.ASCII, "Some text")),
    SERIES(new SeriesValue(new Range(0, 100, 0), 16, List.of(20, 35, 30, 50, 65, 55, 40, 45, 70, 85, 75, 60))),
    LIST(new ListValue(new TextValue(20, TextValue.ASCII, ""), List.of("First", "Second", "Third"), 0));

    @SuppressWarnings("ImmutableEnumChecker") // Every value is an immutable record.
    private final Value example;

    ValueType(Value example) {
        this.example = example;
    }

    /** Returns the value that the designer starts a new one as. */
    public Value example() {
        return example;
    }
}
