package dev.oledsmith.panel.controller;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The RAM and the command set of chips that are alike. Drivers, the emulator and the listings know {@link ChipSetting}s, and
 * leave the opcodes to this. A family decodes what is its own, and hands the rest to the class that it extends.
 */
public abstract class ControllerFamily {
    /** In the value of {@link ChipSetting#POWER}: the charge pump, DC-DC converter or booster. */
    public static final int PUMP = 4;
    /** In the value of {@link ChipSetting#POWER}: an LCD's regulator and follower. An OLED has none to switch off. */
    public static final int REGULATORS = 3;

    private static final Command NO_OPERATION = Command.of(0xE3);

    final Controller chip;

    ControllerFamily(Controller chip) {
        this.chip = chip;
    }

    public abstract RamLayout ram();

    /** An opcode that the chip lacks takes none: libraries send SSD1306 commands to an SH1106, which skips each byte. */
    public abstract int argumentCount(int opcode);

    /** Returns the commands that put each lasting setting back to what a reset leaves, in hex. */
    abstract String resetSettings();

    /** Returns the commands that end what earlier firmware may have left running or locked, in hex. */
    abstract String releases();

    /** Returns the command that saves most power after display off; nothing if there is none for this supply. */
    public abstract Optional<Command> sleep(boolean onPump);

    public boolean isLcd() {
        return false;
    }

    /** Returns the highest contrast that is safe with a value of {@link ChipSetting#DRIVE_VOLTAGE}. */
    public int highestContrast(int driveVoltage) {
        return 255;
    }

    /** Returns the setting that moves the picture along the commons. */
    public ChipSetting comOffset() {
        return ChipSetting.DISPLAY_OFFSET;
    }

    /** Tells whether it is usual to scan all the commons, also where the glass has fewer. */
    public boolean overscans() {
        return false;
    }

    /** Tells whether a setting may be changed only while the display is off. */
    public boolean needsDisplayOff(ChipSetting setting) {
        return false;
    }

    /** Returns what a command of {@link ChipSetting#SCROLL_SETUP} or {@link ChipSetting#SCROLL_ONCE} does. */
    public ScrollStep scrollStep(Command command) {
        return ScrollStep.STILL;
    }

    /** Returns how fast a scrolling chip scans, for the sum of the two phases' clocks and with no divider. */
    public double rowsPerSecond(int phaseClocks) {
        return 0;
    }

    /** Decodes a whole command; null if the chip lacks it. These are the commands that all families share. */
    @Nullable
    CommandEffect decode(Command command) {
        int opcode = command.opcode();
        int nibble = opcode & 0x0F;
        if (opcode < 0x10) {
            return new CommandEffect(ChipSetting.COLUMN_LOW, nibble, "column, low nibble " + nibble);
        } else if (opcode < 0x20) {
            return new CommandEffect(ChipSetting.COLUMN_HIGH, nibble, "column, high nibble " + nibble);
        } else if (opcode >= 0x40 && opcode < 0x80) {
            return startLine(opcode - 0x40);
        } else if (opcode >= 0xB0 && opcode < 0xB0 + ram().pages()) {
            return new CommandEffect(ChipSetting.PAGE, nibble, "page " + nibble);
        }
        boolean odd = (opcode & 1) != 0;
        return switch (opcode) {
            case 0x81 ->
                new CommandEffect(ChipSetting.CONTRAST, command.argument(0), "contrast " + command.argument(0));
            case 0xA0, 0xA1 ->
                CommandEffect.ofSwitch(ChipSetting.SEGMENTS_REVERSED, odd, "segments forward", "segments reversed");
            case 0xA4, 0xA5 -> CommandEffect.ofSwitch(ChipSetting.ALL_ON, odd, "show RAM", "light every pixel");
            case 0xA6, 0xA7 -> CommandEffect.ofSwitch(ChipSetting.INVERSE, odd, "normal, not inverted", "inverted");
            case 0xAE, 0xAF -> CommandEffect.ofSwitch(ChipSetting.DISPLAY_ON, odd, "display off", "display on");
            case 0xC0, 0xC8 -> scan(opcode);
            case 0xE3 -> CommandEffect.other("no operation");
            default -> null;
        };
    }

    static CommandEffect startLine(int line) {
        return new CommandEffect(ChipSetting.START_LINE, line, "start line " + line);
    }

    static CommandEffect scan(int opcode) {
        return CommandEffect.ofSwitch(
                ChipSetting.SCAN_REVERSED, (opcode & 8) != 0, "row scan forward", "row scan reversed");
    }

    static CommandEffect readModifyWrite(int opcode) {
        return CommandEffect.ofSwitch(
                ChipSetting.READ_MODIFY_WRITE, opcode == 0xE0, "end read-modify-write", "begin read-modify-write");
    }

    /** Returns what a whole command does; nothing if the chip lacks it. */
    public final Optional<CommandEffect> effect(Command command) {
        return Optional.ofNullable(decode(command));
    }

    public final ChipSetting settingOf(Command command) {
        return effect(command).map(CommandEffect::setting).orElse(ChipSetting.OTHER);
    }

    /** Tells whether one command undoes the other. */
    public final boolean setsTheSame(Command one, Command other) {
        ChipSetting setting = settingOf(other);
        return one.opcode() == other.opcode() || (setting != ChipSetting.OTHER && settingOf(one) == setting);
    }

    /** Tells whether the chip's manual lists the opcode. */
    public final boolean has(int opcode) {
        return decode(filled(opcode, 0)) != null;
    }

    /** Tells whether the chip has a lasting setting. */
    public final boolean has(ChipSetting setting) {
        return afterReset().stream().anyMatch(command -> settingOf(command) == setting);
    }

    /** Returns the command that gives a setting a value, which is either in its opcode or its one argument. */
    public final Command command(ChipSetting setting, int value) {
        for (int opcode = 0; opcode < 256; opcode++) {
            Command command = filled(opcode, value);
            CommandEffect effect = decode(command);
            if (effect != null
                    && effect.setting() == setting
                    && (effect.value() == value || !command.arguments().isEmpty())) {
                return command;
            }
        }
        throw new IllegalArgumentException("The " + chip + " cannot set " + setting + " to " + value);
    }

    public final List<Command> afterReset() {
        return split(resetSettings());
    }

    /**
     * Returns the commands after which the chip obeys an init sequence, whatever earlier firmware did to it. That may
     * have been stopped inside a command, so they start with as many idle bytes as a command can have arguments.
     */
    public final List<Command> recovery() {
        int mostArguments = IntStream.range(0, 256).map(this::argumentCount).reduce(0, Math::max);
        return Stream.concat(Collections.nCopies(mostArguments, NO_OPERATION).stream(), split(releases()).stream())
                .toList();
    }

    /** Cuts bytes into commands, and refuses them if the last one is not whole. */
    final List<Command> split(List<Integer> bytes) {
        List<Command> commands = new ArrayList<>();
        int at = 0;
        while (at < bytes.size()) {
            int opcode = bytes.get(at++);
            int count = argumentCount(opcode);
            if (at + count > bytes.size()) {
                throw new UserException(
                        "the init sequence ends inside command " + Command.of(opcode),
                        "On the " + chip + " it takes " + Words.counted(count, "argument") + ".");
            }
            commands.add(new Command(opcode, bytes.subList(at, at + count)));
            at += count;
        }
        return commands;
    }

    private List<Command> split(String hex) {
        return split(Stream.of(hex.split(",? "))
                .map(word -> Integer.parseInt(word, 16))
                .toList());
    }

    private Command filled(int opcode, int argument) {
        return new Command(opcode, Collections.nCopies(argumentCount(opcode), argument));
    }
}
