package dev.oledsmith.panel;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The commands that set a controller up. It starts with display off and never turns it on: that is the driver's job. */
public record InitSequence(Controller controller, List<Command> commands) {
    private static final int MOST_BYTES = 256;

    public InitSequence {
        commands = List.copyOf(commands);
    }

    /** Reads hex bytes such as {@code AE, 81 CF} or {@code 0xAE, 0x81, 0xCF}; the commas are only for the eye. */
    public static InitSequence parse(Controller controller, String hex) {
        List<Integer> bytes = Pattern.compile("[\\s,]+")
                .splitAsStream(hex)
                .filter(word -> !word.isEmpty())
                .limit(MOST_BYTES + 1L)
                .map(InitSequence::parseByte)
                .toList();
        if (bytes.isEmpty() || bytes.size() > MOST_BYTES) {
            throw new UserException(
                    "an init sequence has 1 to " + MOST_BYTES + " bytes", "Start from the one that `panels` shows.");
        }
        List<Command> commands = new ArrayList<>(List.of(Command.of(Opcode.DISPLAY_OFF)));
        int at = 0;
        while (at < bytes.size()) {
            int opcode = bytes.get(at++);
            int count = controller.argumentCount(opcode);
            if (at + count > bytes.size()) {
                throw new UserException(
                        "the init sequence ends inside command " + Command.of(opcode),
                        "On the " + controller + " it takes " + Words.counted(count, "argument") + ".");
            }
            if (opcode != Opcode.DISPLAY_OFF && opcode != Opcode.DISPLAY_ON) {
                commands.add(new Command(opcode, bytes.subList(at, at + count)));
            }
            at += count;
        }
        var init = new InitSequence(controller, commands);
        if (init.addressing() == Addressing.VERTICAL) {
            throw new UserException("the init sequence selects vertical addressing", "Use 20 00 or 20 02.");
        }
        return init;
    }

    private static int parseByte(String word) {
        if (!word.matches("(0[xX])?\\p{XDigit}{1,2}")) {
            throw new UserException(Words.quoted(word) + " is not a hex byte", "Write bytes like this: AE, 81 CF.");
        }
        return Integer.parseInt(word.replaceFirst("0[xX]", ""), 16);
    }

    /** Returns the last command with this opcode, which is the one that holds. */
    public Optional<Command> find(int opcode) {
        return commands.stream().filter(command -> command.opcode() == opcode).reduce((first, last) -> last);
    }

    public Addressing addressing() {
        return argumentOf(Opcode.ADDRESSING_MODE).map(Addressing.PAGE::after).orElse(Addressing.PAGE);
    }

    public int contrast() {
        return argumentOf(Opcode.CONTRAST).orElse(controller.resetContrast());
    }

    /** Replaces the command with the same opcode, or adds this one at the end. */
    public InitSequence with(Command replacement) {
        return replacing(replacement.opcode(), replacement);
    }

    /** Reverses both scan directions, which turns the picture by 180 degrees. */
    public InitSequence flipped() {
        return mirrored().toggled(Opcode.SCAN_FORWARD, Opcode.SCAN_REVERSED);
    }

    /** Reverses the segments, which swaps left and right. */
    public InitSequence mirrored() {
        return toggled(Opcode.SEGMENTS_FORWARD, Opcode.SEGMENTS_REVERSED);
    }

    /**
     * Returns the commands that may be sent again to a lit panel. Contrast, directions and polarity are spelled out
     * even where this sequence leaves them to the reset, by toggling them twice.
     */
    List<Command> settings(boolean inverted) {
        InitSequence opposite = flipped()
                .flipped()
                .with(Command.of(Opcode.CONTRAST, contrast()))
                .toggled(Opcode.NORMAL, Opcode.INVERSE);
        // The SH1106 takes its converter command only while the display is off.
        return (inverted ? opposite : opposite.toggled(Opcode.NORMAL, Opcode.INVERSE))
                .commands.stream()
                        .filter(command -> command.opcode() != Opcode.DISPLAY_OFF)
                        .filter(command -> command.opcode() != Opcode.CONVERTER || controller != Controller.SH1106)
                        .toList();
    }

    private InitSequence toggled(int atReset, int other) {
        int last = commands.stream()
                .map(Command::opcode)
                .filter(opcode -> opcode == atReset || opcode == other)
                .reduce(atReset, (earlier, later) -> later);
        return replacing(last, Command.of(last == atReset ? other : atReset));
    }

    private InitSequence replacing(int opcode, Command replacement) {
        List<Command> changed = new ArrayList<>(commands);
        changed.replaceAll(command -> command.opcode() == opcode ? replacement : command);
        if (find(opcode).isEmpty()) {
            changed.add(replacement);
        }
        return new InitSequence(controller, changed);
    }

    private Optional<Integer> argumentOf(int opcode) {
        return find(opcode).flatMap(command -> command.arguments().stream().findFirst());
    }

    @Override
    public String toString() {
        return commands.stream().map(Command::toString).collect(Collectors.joining(", "));
    }
}
