package dev.oledsmith.design.flow;

import dev.oledsmith.design.value.Condition;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import java.util.List;

/** What starts a screen's actions. */
public sealed interface Trigger {
    /** Returns it as a project file has it. */
    String source();

    static Trigger parse(String source) {
        List<String> words = List.of(source.strip().split("\\s+", 2));
        if (words.size() == 1) {
            return new KeyPress(words.get(0));
        }
        String rest = words.get(1);
        return switch (Words.choose(List.of("long", "idle", "when"), word -> word, "trigger", words.get(0))) {
            case "long" -> new LongPress(rest);
            case "idle" -> new Idle(rest.matches("\\d{1,9}") ? Integer.parseInt(rest) : 0);
            default -> new When(new Condition(rest));
        };
    }

    record KeyPress(String key) implements Trigger {
        @Override
        public String source() {
            return key;
        }
    }

    record LongPress(String key) implements Trigger {
        @Override
        public String source() {
            return "long " + key;
        }
    }

    /** So long after the last key, or after the screen was shown. */
    record Idle(int milliseconds) implements Trigger {
        public static final int LONGEST = 86_400_000;

        public Idle {
            if (milliseconds < 1 || milliseconds > LONGEST) {
                throw new UserException(
                        "idle takes 1 to " + Words.counted(LONGEST, "millisecond"), "Write it like idle 30000.");
            }
        }

        @Override
        public String source() {
            return "idle " + milliseconds;
        }
    }

    /** As a condition turns true. */
    record When(Condition condition) implements Trigger {
        public When {
            if (condition.isEmpty()) {
                throw new UserException("when needs a condition", "Write it like when level < 20.");
            }
        }

        @Override
        public String source() {
            return "when " + condition.source();
        }
    }
}
