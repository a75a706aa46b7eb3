package dev.oledsmith.panel.controller;

import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Box;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Solomon's SSD1306, SSD1315 and SSD1309: three addressing modes, and hardware scrolling. */
class Ssd1306Family extends OledFamily {
    private static final RamLayout RAM = new RamLayout(128, 8, 64, false, RamLayout.PageEnd.TO_THE_COLUMN_LAST_SET);

    Ssd1306Family(Controller chip) {
        super(chip);
    }

    @Override
    public RamLayout ram() {
        return RAM;
    }

    @Override
    public int argumentCount(int opcode) {
        boolean ssd1309 = chip == Controller.SSD1309;
        return switch (opcode) {
            case 0x20 -> 1;
            case 0x21, 0x22, 0xA3 -> 2;
            case 0x23, 0x8D, 0xAD, 0xD6 -> ssd1309 ? 0 : 1;
            case 0xDC, 0xFD -> ssd1309 ? 1 : 0;
            case 0x26, 0x27, 0x2C, 0x2D -> ssd1309 ? 7 : 6;
            case 0x29, 0x2A -> chip == Controller.SSD1306 ? 5 : 7;
            default -> super.argumentCount(opcode);
        };
    }

    /**
     * The first SSD1306 lacks 23 and D6, and takes their 00 for a column. It also lacks AD, which is not sent to it:
     * modules sold under its name may have an SH1106, whose pump that would stop.
     */
    @Override
    String resetSettings() {
        String shared = "20 02, 40, 81 7F, A0, A4, A6, A8 3F, C0, D3 00, D9 22, DA 12, ";
        return shared
                + switch (chip) {
                    case SSD1309 -> "D5 70, DB 34";
                    case SSD1315 -> "D5 80, DB 20, 8D 10, 23 00, D6 00, AD 00";
                    default -> "D5 80, DB 20, 8D 10, 23 00, D6 00";
                };
    }

    @Override
    String releases() {
        return chip == Controller.SSD1309 ? "FD 12, 2E" : "2E";
    }

    @Override
    public Optional<Command> sleep(boolean onPump) {
        return onPump && has(0x8D) ? Optional.of(Command.of(0x8D, 0x10)) : Optional.empty();
    }

    /** The manuals give the oscillator's frequency for its reset step only, so that is taken for every step. */
    @Override
    public double rowsPerSecond(int phaseClocks) {
        return switch (chip) {
            case SSD1315 -> 688_000.0 / (phaseClocks + 99);
            case SSD1309 -> 450_000.0 / (phaseClocks + 65);
            default -> 370_000.0 / (phaseClocks + 50);
        };
    }

    /** The arguments' layout and the table of speeds differ from chip to chip. */
    @Override
    public ScrollStep scrollStep(Command command) {
        int opcode = command.opcode();
        boolean vertical = opcode == 0x29 || opcode == 0x2A;
        boolean wholeWidth = vertical && chip == Controller.SSD1306;
        boolean sideways = !vertical || wholeWidth || (command.argument(0) & 1) != 0;
        int count = command.arguments().size();
        int first = wholeWidth ? 0 : command.argument(count - 2) & 0x7F;
        int last = wholeWidth ? 0x7F : command.argument(count - 1) & 0x7F;
        int[] framesByCode = switch (chip) {
            case SSD1315 -> new int[] {6, 32, 64, 128, 3, 4, 5, 2};
            case SSD1309 -> new int[] {5, 64, 128, 256, 2, 3, 4, 1};
            default -> new int[] {5, 64, 128, 256, 3, 4, 25, 2};
        };
        int direction = opcode == 0x26 || opcode == 0x29 || opcode == 0x2C ? 1 : -1;
        return new ScrollStep(
                Box.ofEdges(first, command.argument(1) & 7, last + 1, (command.argument(3) & 7) + 1),
                sideways ? direction : 0,
                vertical ? command.argument(4) & 0x3F : 0,
                framesByCode[command.argument(2) & 7]);
    }

    @Override
    @Nullable
    CommandEffect decode(Command command) {
        int opcode = command.opcode();
        if (opcode == 0x2E || opcode == 0x2F) {
            return CommandEffect.ofSwitch(ChipSetting.SCROLLING, opcode == 0x2F, "stop scrolling", "start scrolling");
        } else if (command.arguments().isEmpty()) {
            return super.decode(command);
        }
        int first = command.argument(0);
        int second = command.argument(1);
        int mask = ram().columnMask();
        return switch (opcode) {
            case 0x20 ->
                (first & 3) == 3
                        ? CommandEffect.other("invalid addressing")
                                .faultyIf(true, "addressing mode 3 is invalid; use 0, 1 or 2")
                        : Addressing.values()[first & 3].effect();
            case 0x21 ->
                new CommandEffect(
                        ChipSetting.COLUMN_WINDOW, 0, "window of columns " + (first & mask) + "-" + (second & mask));
            case 0x22 ->
                new CommandEffect(ChipSetting.PAGE_WINDOW, 0, "window of pages " + (first & 7) + "-" + (second & 7));
            case 0x23 ->
                new CommandEffect(
                        ChipSetting.FADE,
                        first & 0x3F,
                        (first & 0x20) == 0 ? "no fading" : (first & 0x10) == 0 ? "fade out" : "blink");
            case 0x26, 0x27, 0x29, 0x2A -> scrollSetup(command);
            case 0x2C, 0x2D ->
                new CommandEffect(
                        ChipSetting.SCROLL_ONCE,
                        0,
                        "scroll once: " + scrollStep(command).words());
            case 0x8D -> pump((first & 0x04) != 0);
            case 0xA3 ->
                new CommandEffect(
                        ChipSetting.SCROLL_AREA,
                        0,
                        "scroll area of " + (second & 0x7F) + " rows below " + (first & 0x3F) + " fixed ones");
            case 0xA8 ->
                (first & 0x3F) < 15
                        ? CommandEffect.other("multiplex " + Words.counted((first & 0x3F) + 1L, "row"))
                                .faultyIf(true, "the " + chip + " ignores a multiplex of under 16 rows")
                        : super.decode(command);
            case 0xAD ->
                CommandEffect.ofSwitch(
                                ChipSetting.INTERNAL_REFERENCE,
                                (first & 0x10) != 0,
                                "external reference current",
                                "internal reference current")
                        .faultyIf(
                                (first & 0xFE) == 0x8A,
                                "AD 8A and AD 8B switch an SH1106's pump; the " + chip + " takes 8D");
            case 0xD6 -> CommandEffect.ofSwitch(ChipSetting.ZOOM, (first & 1) != 0, "zoom off", "zoom on");
            case 0xD9 -> phases(first >> 4, first & 0x0F);
            case 0xDC -> CommandEffect.other("GPIO pin");
            case 0xFD ->
                CommandEffect.ofSwitch(ChipSetting.LOCK, (first & 0x04) != 0, "unlock commands", "lock commands");
            default -> super.decode(command);
        };
    }

    private CommandEffect scrollSetup(Command command) {
        ScrollStep step = scrollStep(command);
        int count = command.arguments().size();
        int onSsd1306 = Controller.SSD1306.family().argumentCount(command.opcode());
        return new CommandEffect(
                        ChipSetting.SCROLL_SETUP,
                        0,
                        "set up scrolling: " + step.words() + " every " + Words.counted(step.frames(), "frame"))
                .faultyIf(
                        command.argument(onSsd1306) == 0x2F,
                        Command.of(command.opcode()) + " takes " + count + " arguments on the " + chip + ", not "
                                + onSsd1306 + ", so it has swallowed 2F");
    }
}
