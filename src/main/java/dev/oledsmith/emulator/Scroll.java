package dev.oledsmith.emulator;

import dev.oledsmith.panel.controller.Command;
import dev.oledsmith.panel.controller.CommandEffect;
import dev.oledsmith.panel.controller.ControllerFamily;
import dev.oledsmith.panel.controller.ScrollStep;

/** Hardware scrolling. A sideways step moves the RAM's contents; a vertical one only changes which rows are shown. */
final class Scroll {
    private final ControllerFamily chip;
    private final DisplayRam ram;
    private final Registers registers;

    private ScrollStep motion = ScrollStep.STILL;
    private boolean running;
    private double framesSinceStep;
    private int fixedRows;
    private int movingRows;
    private int rowOffset;

    Scroll(ControllerFamily chip, DisplayRam ram, Registers registers) {
        this.chip = chip;
        this.movingRows = chip.ram().commons();
        this.ram = ram;
        this.registers = registers;
    }

    /** Acts on the scroll commands and ignores the rest. */
    void execute(Command command, CommandEffect effect) {
        switch (effect.setting()) {
            case SCROLL_SETUP -> motion = chip.scrollStep(command);
            case SCROLL_ONCE -> step(chip.scrollStep(command), 1);
            case SCROLLING -> {
                running = effect.value() != 0;
                if (!running) {
                    framesSinceStep = 0;
                    rowOffset = 0;
                }
            }
            case SCROLL_AREA -> {
                fixedRows = command.argument(0) & 0x3F;
                movingRows = command.argument(1) & 0x7F;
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

    private void step(ScrollStep step, long times) {
        if (times > 0) {
            ram.rotate(step.area(), step.columns() * times, registers);
            rowOffset = Math.floorMod(rowOffset + step.rows() * times, Math.max(1, movingRows));
        }
    }
}
