package dev.oledsmith.runtime;

import dev.oledsmith.device.Navigator;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.program.Program;
import dev.oledsmith.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What a user does to a device, written as words such as {@code select down long:back wait:30000 turn:-3}. */
public record KeyScript(List<Move> moves) {
    private static final int MOST_DETENTS = 10_000;
    private static final List<String> VERBS = List.of("long", "hold", "wait", "turn", "set");

    /** One word. */
    public sealed interface Move {}

    /** A key goes down, and comes up after some milliseconds. */
    public record KeyMove(String key, int milliseconds) implements Move {}

    public record WaitMove(int milliseconds) implements Move {}

    public record TurnMove(int detents) implements Move {}

    /** Firmware sets a value, which is written as for {@code --set}. */
    public record SetMove(String value, String typed) implements Move {}

    public KeyScript {
        moves = List.copyOf(moves);
    }

    /** Reads words that are separated by spaces or commas. A failure names the word and its number. */
    public static KeyScript parse(String script, Program program) {
        List<String> keys = program.flow().keys();
        List<String> words = Stream.of(script.split("(?U)\\s+"))
                .flatMap(word -> namesKey(word, keys) ? Stream.of(word) : Stream.of(word.split(",", -1)))
                .filter(word -> !word.isEmpty())
                .toList();
        List<Move> moves = new ArrayList<>();
        for (String word : words) {
            try {
                moves.add(move(word, program));
            } catch (UserException e) {
                throw e.at("word " + (moves.size() + 1) + ", " + Words.quoted(word));
            }
        }
        return new KeyScript(moves);
    }

    /** A key's own name may hold a comma. */
    private static boolean namesKey(String word, List<String> keys) {
        return keys.contains(word.replaceFirst("^long:|^hold:(.*):\\d+$", "$1"));
    }

    private static Move move(String word, Program program) {
        String[] parts = word.split(":", 2);
        if (parts.length == 1) {
            boolean isVerb = VERBS.contains(word) && !program.flow().keys().contains(word);
            if (isVerb) {
                throw misspelt("it needs a colon and more");
            }
            return new KeyMove(key(word, program), 0);
        }
        String rest = parts[1];
        return switch (Words.choose(VERBS, verb -> verb, "word", parts[0])) {
            case "long" -> new KeyMove(key(rest, program), Navigator.LONG_PRESS_MS);
            case "wait" -> new WaitMove(milliseconds(rest));
            case "turn" -> new TurnMove(number(rest, -MOST_DETENTS, MOST_DETENTS, "detents"));
            case "hold" -> {
                String[] sides = sides(rest, ":");
                yield new KeyMove(key(sides[0], program), milliseconds(sides[1]));
            }
            default -> {
                String[] sides = sides(rest, "=");
                yield set(sides[0], sides[1], program);
            }
        };
    }

    private static String key(String name, Program program) {
        return Words.choose(program.flow().keys(), key -> key, "key", name);
    }

    private static SetMove set(String name, String typed, Program program) {
        Map.Entry<String, Value> value = Words.choose(program.values().entrySet(), Map.Entry::getKey, "value", name);
        if (!program.settingsOf(value.getKey()).placeholder().equals(Optional.of(typed))) {
            value.getValue().withSample(typed);
        }
        return new SetMove(value.getKey(), typed);
    }

    private static String[] sides(String text, String separator) {
        String[] sides = text.split(separator, 2);
        if (sides.length < 2) {
            throw misspelt("it has no " + separator + " after the name");
        }
        return sides;
    }

    private static int milliseconds(String digits) {
        return number(digits, 0, Integer.MAX_VALUE, "milliseconds");
    }

    private static int number(String digits, int least, int most, String unit) {
        long number = digits.matches("[-+]?\\d{1,18}") ? Long.parseLong(digits) : Long.MIN_VALUE;
        if (number < least || number > most) {
            throw new UserException(
                    Words.quoted(digits) + " is not a number of " + unit + " that can be played",
                    "Write a whole number from " + least + " to " + most + ".");
        }
        return (int) number;
    }

    private static UserException misspelt(String cause) {
        return new UserException(cause, "Write words like long:back, hold:up:2000, wait:500, turn:-3 or set:level=5.");
    }
}
