package dev.oledsmith.emulator;

import dev.oledsmith.panel.Controller;
import dev.oledsmith.pixel.Box;

/** Hardware scrolling. A sideways step moves the RAM's contents; a vertical one only changes which rows are shown. */
final class Scroll {
    static final int RIGHT = 0x26;
    static final int LEFT = 0x27;
    static final int UP_RIGHT = 0x29;
    static final int UP_LEFT = 0x2A;
    static final int ONE_RIGHT = 0x2C;
    static final int ONE_LEFT = 0x2D;
    static final int STOP = 0x2E;
    static final int START = 0x2F;
    static final int VERTICAL_AREA = 0xA3;

    private final Controller controller;
    private final DisplayRam ram;
    private final Registers registers;

    private ScrollSetup motion = new ScrollSetup(Box.EMPTY, 0, 0, 1);
    private boolean running;
    private double framesSinceStep;
    private int fixedRows;
    private int movingRows = Controller.ROWS;
    private int rowOffset;

    /**
     * What one step does.
     *
     * @param area the columns by pages that move sideways
     * @param columns 1 towards higher column addresses, -1 towards lower ones, or 0
     */
    record ScrollSetup(Box area, int columns, int rows, int frames) {
        /** Decodes a set-up command, whose layout and table of speeds differ from chip to chip. */
        static ScrollSetup of(Controller controller, int opcode, int[] arguments) {
            boolean vertical = opcode == UP_RIGHT || opcode == UP_LEFT;
            boolean wholeWidth = vertical && controller == Controller.SSD1306;
            boolean sideways = !vertical || wholeWidth || (arguments[0] & 1) != 0;
            int count = controller.argumentCount(opcode);
            int first = wholeWidth ? 0 : arguments[count - 2] & 0x7F;
            int last = wholeWidth ? 0x7F : arguments[count - 1] & 0x7F;
            int[] framesByCode = switch (controller) {
                case SSD1315 -> new int[] {6, 32, 64, 128, 3, 4, 5, 2};
                case SSD1309 -> new int[] {5, 64, 128, 256, 2, 3, 4, 1};
                default -> new int[] {5, 64, 128, 256, 3, 4, 25, 2};
            };
            int direction = opcode == RIGHT || opcode == UP_RIGHT || opcode == ONE_RIGHT ? 1 : -1;
            return new ScrollSetup(
                    Box.ofEdges(first, arguments[1] & 7, last + 1, (arguments[3] & 7) + 1),
                    sideways ? direction : 0,
                    vertical ? arguments[4] & 0x3F : 0,
                    framesByCode[arguments[2] & 7]);
        }
    }

    Scroll(Controller controller, DisplayRam ram, Registers registers) {
        this.controller = controller;
        this.ram = ram;
        this.registers = registers;
    }

    /** Acts on the scroll commands and ignores the rest. */
    void execute(int opcode, int[] arguments) {
        if (controller == Controller.SH1106) {
            return;
        }
        switch (opcode) {
            case RIGHT, LEFT, UP_RIGHT, UP_LEFT -> motion = ScrollSetup.of(controller, opcode, arguments);
            case ONE_RIGHT, ONE_LEFT -> step(ScrollSetup.of(controller, opcode, arguments), 1);
            case START -> running = true;
            case STOP -> {
                running = false;
                framesSinceStep = 0;
                rowOffset = 0;
            }
            case VERTICAL_AREA -> {
                fixedRows = arguments[0] & 0x3F;
                movingRows = arguments[1] & 0x7F;
            }
            default -> {}
        }
    }

    boolean isRunning() {
        return running;
    }

    void pass(double milliseconds) {
        if (running) {
            framesSinceStep += milliseconds * registers.framesPerSecond() / 1000;
            long steps = (long) (framesSinceStep / motion.frames());
            framesSinceStep -= (double) steps * motion.frames();
            step(motion, steps);
        }
    }

    /** Returns the milliseconds in which the running scroll goes round once; 0 if none runs. */
    double lap() {
        int steps = motion.columns() != 0 ? motion.area().width() : movingRows;
        return running ? 1000.0 * steps * motion.frames() / registers.framesPerSecond() : 0;
    }

    /** Returns the row that has been scrolled to where this one was. */
    int moved(int row) {
        boolean moves = row >= fixedRows && row < fixedRows + movingRows;
        return moves ? fixedRows + (row - fixedRows + rowOffset) % movingRows : row;
    }

    private void step(ScrollSetup step, long times) {
        if (times > 0) {
            ram.rotate(step.area(), step.columns() * times, registers.segmentsReversed);
            rowOffset = Math.floorMod(rowOffset + step.rows() * times, Math.max(1, movingRows));
        }
    }
}
