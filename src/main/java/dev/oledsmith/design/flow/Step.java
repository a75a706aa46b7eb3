package dev.oledsmith.design.flow;

import dev.oledsmith.design.value.Formula;
import dev.oledsmith.design.value.TextTemplate;
import dev.oledsmith.io.Json;
import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** One action. */
public sealed interface Step {
    int MOST = 100;

    /** Returns it as a project file has it. */
    String source();

    default Step withFormulas(UnaryOperator<Formula> change) {
        return this;
    }

    static Step parse(String source) {
        String[] sides = source.split("=", 2);
        if (sides.length == 2 && TextTemplate.isValueName(sides[0].strip()) && !sides[1].startsWith("=")) {
            return new Assign(sides[0].strip(), new Formula(sides[1].strip()));
        }
        List<String> words = List.of(source.strip().split("\\s+", 2));
        List<String> verbs = List.of("open", "go", "back", "emit", "reset");
        if (!verbs.contains(Words.lower(words.get(0)))) {
            throw Words.unknown(
                    "action",
                    words.get(0),
                    Stream.concat(verbs.stream(), Stream.of("NAME = EXPRESSION"))
                            .toList());
        }
        String verb = Words.lower(words.get(0));
        if ((words.size() == 1) != (verb.equals("back") || verb.equals("reset"))) {
            throw new UserException(
                    Words.quoted(source) + " is not an action",
                    "Write open SCREEN, go SCREEN, back, emit EVENT, reset or NAME = EXPRESSION.");
        }
        return switch (verb) {
            case "open" -> new Open(words.get(1));
            case "go" -> new Go(words.get(1));
            case "emit" -> new Emit(words.get(1));
            case "back" -> new Back();
            default -> new Reset();
        };
    }

    /** Reads an action, or a list of them. */
    static List<Step> read(Json json) {
        List<Step> steps = json.oneOrMore().stream()
                .map(item -> {
                    String source = item.asText();
                    return item.placed(() -> parse(source));
                })
                .toList();
        return json.placed(() -> limited(steps));
    }

    /** Returns a value for {@link JsonWriter}. */
    static Object write(List<Step> steps) {
        return steps.size() == 1
                ? steps.get(0).source()
                : steps.stream().map(Step::source).toList();
    }

    static List<Step> limited(List<Step> steps) {
        if (steps.size() > MOST) {
            throw new UserException("this is past the limit of " + Words.counted(MOST, "action"), "Use fewer.");
        }
        return List.copyOf(steps);
    }

    record Open(String screen) implements Step {
        @Override
        public String source() {
            return "open " + screen;
        }
    }

    record Go(String screen) implements Step {
        @Override
        public String source() {
            return "go " + screen;
        }
    }

    record Back() implements Step {
        @Override
        public String source() {
            return "back";
        }
    }

    record Reset() implements Step {
        @Override
        public String source() {
            return "reset";
        }
    }

    record Emit(String event) implements Step {
        private static final int LONGEST = 200;

        public Emit {
            event = event.strip();
            if (event.isEmpty() || event.length() > LONGEST) {
                throw new UserException(
                        Words.quoted(event) + " cannot name an event", "Use 1 to " + LONGEST + " characters.");
            }
        }

        @Override
        public String source() {
            return "emit " + event;
        }
    }

    record Assign(String value, Formula formula) implements Step {
        public Assign {
            new Formula(value + " = " + formula.source()).requireSyntax();
        }

        @Override
        public String source() {
            return value + " = " + formula.source();
        }

        /** It is changed as a whole, like a comparison, so that both its value and an option are reached. */
        @Override
        public Step withFormulas(UnaryOperator<Formula> change) {
            return parse(change.apply(new Formula(source())).source());
        }
    }
}
