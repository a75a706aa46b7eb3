package dev.oledsmith.image.array;

import dev.oledsmith.pixel.Box;
import java.util.List;
import java.util.function.Function;

/**
 * What had to be guessed about an array.
 *
 * @param reason why the likeliest reading is the likeliest, in lower case and with no full stop
 * @param likeliest some readings, the likeliest first
 * @param ofSize gives the readings of one size, likewise
 */
public record Guess(String reason, List<Reading> likeliest, Function<Box, List<Reading>> ofSize) {}
