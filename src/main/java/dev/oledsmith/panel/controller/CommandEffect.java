package dev.oledsmith.panel.controller;

import org.jspecify.annotations.Nullable;

/**
 * What a command does on one chip.
 *
 * @param words the same for a listing
 * @param fault why the command is a mistake wherever it stands, if it is one
 */
public record CommandEffect(
        ChipSetting setting,
        int value,
        String words,
        @Nullable String fault) {
    CommandEffect(ChipSetting setting, int value, String words) {
        this(setting, value, words, null);
    }

    static CommandEffect ofSwitch(ChipSetting setting, boolean on, String wordsIfOff, String wordsIfOn) {
        return new CommandEffect(setting, on ? 1 : 0, on ? wordsIfOn : wordsIfOff);
    }

    static CommandEffect other(String words) {
        return new CommandEffect(ChipSetting.OTHER, 0, words);
    }

    CommandEffect faultyIf(boolean condition, String why) {
        return condition ? new CommandEffect(setting, value, words, why) : this;
    }
}
