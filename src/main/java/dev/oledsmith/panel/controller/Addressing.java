package dev.oledsmith.panel.controller;

import dev.oledsmith.io.Words;

/** How the RAM pointer moves after each data byte, in the order of the argument of the SSD chips' command 20. */
public enum Addressing {
    HORIZONTAL,
    VERTICAL,
    PAGE;

    CommandEffect effect() {
        return new CommandEffect(ChipSetting.ADDRESSING, ordinal(), Words.id(this) + " addressing");
    }
}
