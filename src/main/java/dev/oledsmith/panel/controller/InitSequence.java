package dev.oledsmith.panel.controller;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The commands that set a controller up after a reset. It starts with display off and never turns it on: that is the
 * driver's job.
 */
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
        InitSequence init = of(controller, controller.family().split(bytes));
        if (init.addressing() == Addressing.VERTICAL) {
            throw new UserException(
                    "the init sequence selects vertical addressing",
                    "Use " + controller.family().command(ChipSetting.ADDRESSING, Addressing.PAGE.ordinal()) + ".");
        }
        init.requireSafe(
                init.find(ChipSetting.CONTRAST).map(found -> found.argument(0)).orElse(0));
        return init;
    }

    /** A soft reset goes, with all that it undoes: drivers send the sequence to a lit panel too, which it would blank. */
    public static InitSequence of(Controller controller, List<Command> sent) {
        ControllerFamily family = controller.family();
        List<Command> commands = new ArrayList<>();
        for (Command command : sent) {
            ChipSetting setting = family.settingOf(command);
            if (setting == ChipSetting.RESET) {
                commands.clear();
            } else if (setting != ChipSetting.DISPLAY_ON) {
                commands.add(command);
            }
        }
        commands.add(0, family.command(ChipSetting.DISPLAY_ON, 0));
        return new InitSequence(controller, commands);
    }

    private static int parseByte(String word) {
        if (!word.matches("(0[xX])?\\p{XDigit}{1,2}")) {
            throw new UserException(Words.quoted(word) + " is not a hex byte", "Write bytes like this: AE, 81 CF.");
        }
        return Integer.parseInt(word.replaceFirst("0[xX]", ""), 16);
    }

    /** Returns the command that holds for a setting: the last one here, or else the one that a reset amounts to. */
    public Optional<Command> find(ChipSetting setting) {
        return lastOf(commands, setting).or(() -> lastOf(family().afterReset(), setting));
    }

    /** Returns the value that a setting is left at; 0 if the chip has no such setting. */
    public int value(ChipSetting setting) {
        return find(setting).flatMap(family()::effect).map(CommandEffect::value).orElse(0);
    }

    public Addressing addressing() {
        return find(ChipSetting.ADDRESSING).isPresent()
                ? Addressing.values()[value(ChipSetting.ADDRESSING)]
                : Addressing.PAGE;
    }

    public int contrast() {
        return value(ChipSetting.CONTRAST);
    }

    /** Names the commands for the two directions, such as "A1 and C8". */
    public String directions() {
        return find(ChipSetting.SEGMENTS_REVERSED).orElseThrow() + " and "
                + find(ChipSetting.SCAN_REVERSED).orElseThrow();
    }

    public int highestContrast() {
        return family().highestContrast(value(ChipSetting.DRIVE_VOLTAGE));
    }

    /** Refuses a contrast that the chip lacks, or that would drive it past its voltage. */
    public void requireSafe(int contrast) {
        if (contrast < 0 || contrast > highestContrast()) {
            throw new UserException(
                    "a contrast of " + contrast + " is out of range for the " + controller,
                    "Use 0 to " + highestContrast()
                            + (highestContrast() < family().highestContrast(0)
                                    ? ", or a lower regulator ratio."
                                    : "."));
        }
    }

    /** Replaces the commands for a setting, or adds one at the end. A chip that lacks the setting gets nothing. */
    public InitSequence with(ChipSetting setting, int value) {
        if (find(setting).isEmpty()) {
            return this;
        }
        Command replacement = family().command(setting, value);
        List<Command> changed = new ArrayList<>(commands);
        changed.replaceAll(command -> family().settingOf(command) == setting ? replacement : command);
        if (!changed.contains(replacement)) {
            changed.add(replacement);
        }
        return new InitSequence(controller, changed);
    }

    public InitSequence with(Addressing addressing) {
        return with(ChipSetting.ADDRESSING, addressing.ordinal());
    }

    public InitSequence toggled(ChipSetting setting) {
        return with(setting, 1 - value(setting));
    }

    /**
     * Spells out what this leaves to the reset. Most I2C modules have no reset wire, so the chip keeps whatever earlier
     * firmware set.
     */
    public InitSequence completed() {
        Stream<Command> missing = family().afterReset().stream()
                .filter(usual -> commands.stream().noneMatch(command -> family().setsTheSame(command, usual)));
        return new InitSequence(
                controller, Stream.concat(commands.stream(), missing).toList());
    }

    /** Returns the commands that set the chip up from any state, and leave the display on or off as it is. */
    public List<Command> fromAnyState() {
        List<Command> recovery = family().recovery();
        return Stream.concat(
                        recovery.stream(),
                        completed().commands.stream().skip(1).filter(command -> !recovery.contains(command)))
                .toList();
    }

    /** Returns the command that undoes {@link ControllerFamily#sleep}. */
    public Optional<Command> undoing(Command sleep) {
        return find(family().settingOf(sleep));
    }

    private Optional<Command> lastOf(List<Command> among, ChipSetting setting) {
        return among.stream()
                .filter(command -> family().settingOf(command) == setting)
                .reduce((first, last) -> last);
    }

    private ControllerFamily family() {
        return controller.family();
    }

    @Override
    public String toString() {
        return commands.stream().map(Command::toString).collect(Collectors.joining(", "));
    }
}
