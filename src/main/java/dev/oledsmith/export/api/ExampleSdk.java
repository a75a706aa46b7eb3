package dev.oledsmith.export.api;

import dev.oledsmith.io.Words;

/** An SDK for which a target can write a whole project around its output. */
public enum ExampleSdk {
    PICO,
    ESP_IDF;

    /** Returns its name on the command line. */
    @Override
    public String toString() {
        return Words.id(this);
    }
}
