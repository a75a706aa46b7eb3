package dev.oledsmith.emulator;

import dev.oledsmith.io.Words;
import dev.oledsmith.panel.Addressing;
import dev.oledsmith.panel.Command;
import dev.oledsmith.panel.Controller;
import dev.oledsmith.panel.Opcode;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Says in words what a command does on a chip. */
final class CommandNames {
    private CommandNames() {}

    /** Tells whether the chip's manual lists the opcode. */
    static boolean has(Controller chip, int opcode) {
        return name(chip, new Command(opcode, Collections.nCopies(chip.argumentCount(opcode), 0)))
                .isPresent();
    }

    /** Returns nothing for a command that the chip lacks. */
    static Optional<String> name(Controller chip, Command command) {
        int opcode = command.opcode();
        int[] arguments =
                command.arguments().stream().mapToInt(Integer::intValue).toArray();
        int first = arguments.length > 0 ? arguments[0] : 0;
        String name = chip == Controller.SH1106 ? ofSh1106(opcode, first) : ofSsd(chip, opcode, first, arguments);
        return Optional.ofNullable(name != null ? name : ofAll(opcode, first));
    }

    private static @Nullable String ofAll(int opcode, int argument) {
        if (opcode < Opcode.ADDRESSING_MODE) {
            return "column, " + (opcode < Opcode.COLUMN_HIGH ? "low" : "high") + " nibble " + (opcode & 0x0F);
        } else if ((opcode & 0xC0) == Opcode.START_LINE) {
            return "start line " + (opcode & 0x3F);
        } else if ((opcode & 0xF8) == Opcode.PAGE) {
            return "page " + (opcode & 7);
        }
        return switch (opcode) {
            case Opcode.CONTRAST -> "contrast " + argument;
            case Opcode.SEGMENTS_FORWARD -> "segments forward";
            case Opcode.SEGMENTS_REVERSED -> "segments reversed";
            case Opcode.SHOW_RAM -> "show RAM";
            case Opcode.ALL_ON -> "light every pixel";
            case Opcode.NORMAL -> "normal, not inverted";
            case Opcode.INVERSE -> "inverted";
            case Opcode.MULTIPLEX -> "multiplex " + Words.counted((argument & 0x3F) + 1L, "row");
            case Opcode.DISPLAY_OFF -> "display off";
            case Opcode.DISPLAY_ON -> "display on";
            case Opcode.SCAN_FORWARD -> "row scan forward";
            case Opcode.SCAN_REVERSED -> "row scan reversed";
            case Opcode.DISPLAY_OFFSET -> "display offset " + (argument & 0x3F);
            case Registers.CLOCK -> "oscillator step " + (argument >> 4) + ", divided by " + ((argument & 0x0F) + 1);
            case Opcode.COM_PINS ->
                "COM pins " + ((argument & 0x10) != 0 ? "alternating" : "in sequence")
                        + ((argument & 0x20) != 0 ? ", sides swapped" : "");
            case 0xDB -> "deselect level";
            case 0xE3 -> "no operation";
            default -> null;
        };
    }

    private static @Nullable String ofSh1106(int opcode, int argument) {
        if ((opcode & 0xF0) == Opcode.SCAN_FORWARD) {
            return ofAll(opcode & 0xF8, argument);
        }
        return switch (opcode) {
            case 0x30, 0x31, 0x32, 0x33 ->
                "pump voltage " + List.of("6.4", "7.4", "8", "9").get(opcode & 3) + " V";
            case Opcode.CONVERTER -> "charge pump " + ((argument & 1) != 0 ? "on" : "off");
            case Registers.PHASES -> phases(argument & 0x0F, argument >> 4);
            case Opcode.BEGIN_MODIFY -> "begin read-modify-write";
            case Opcode.END_MODIFY -> "end read-modify-write";
            default -> null;
        };
    }

    private static @Nullable String ofSsd(Controller chip, int opcode, int first, int[] arguments) {
        if (arguments.length == 0) {
            return opcode == Scroll.STOP ? "stop scrolling" : opcode == Scroll.START ? "start scrolling" : null;
        }
        return switch (opcode) {
            case Opcode.ADDRESSING_MODE ->
                ((first & 3) == 3 ? "invalid" : Words.id(Addressing.PAGE.after(first))) + " addressing";
            case Opcode.COLUMN_WINDOW -> "window of columns " + (first & 0x7F) + "-" + (arguments[1] & 0x7F);
            case Opcode.PAGE_WINDOW -> "window of pages " + (first & 7) + "-" + (arguments[1] & 7);
            case 0x23 -> (first & 0x20) == 0 ? "no fading" : (first & 0x10) == 0 ? "fade out" : "blink";
            case Scroll.RIGHT, Scroll.LEFT, Scroll.UP_RIGHT, Scroll.UP_LEFT -> {
                var motion = Scroll.ScrollSetup.of(chip, opcode, arguments);
                yield "set up scrolling: " + step(motion) + " every " + Words.counted(motion.frames(), "frame");
            }
            case Scroll.ONE_RIGHT, Scroll.ONE_LEFT ->
                "scroll once: " + step(Scroll.ScrollSetup.of(chip, opcode, arguments));
            case Scroll.VERTICAL_AREA ->
                "scroll area of " + (arguments[1] & 0x7F) + " rows below " + (first & 0x3F) + " fixed ones";
            case Opcode.CHARGE_PUMP -> "charge pump " + ((first & 0x04) != 0 ? "on" : "off");
            case Opcode.CONVERTER -> ((first & 0x10) != 0 ? "internal" : "external") + " reference current";
            case 0xD6 -> "zoom " + ((first & 1) != 0 ? "on" : "off");
            case Registers.PHASES -> phases(first >> 4, first & 0x0F);
            case 0xDC -> "GPIO pin";
            case Opcode.LOCK -> ((first & 0x04) != 0 ? "lock" : "unlock") + " commands";
            default -> null;
        };
    }

    private static String phases(int precharge, int discharge) {
        return "pre-charge " + precharge + ", discharge " + discharge;
    }

    private static String step(Scroll.ScrollSetup motion) {
        String pages = "pages " + motion.area().y() + "-" + (motion.area().bottom() - 1);
        String sideways = pages + (motion.columns() > 0 ? " right" : " left");
        String up = Words.counted(motion.rows(), "row") + " up";
        return motion.columns() == 0 ? up : motion.rows() == 0 ? sideways : sideways + " and " + up;
    }
}
