package dev.oledsmith.device;

import java.io.IOException;
import java.util.function.Supplier;

/** Keeps a generated driver's panel showing its picture: through sleep, after bus errors, at once or step by step. */
public final class DisplayUpdater {
    /** Takes one step on the wires. */
    @FunctionalInterface
    public interface StepTaker {
        void take(BusStep step) throws IOException;
    }

    private static final int CONTRAST = 0x81;
    /** After a failure the chip may be waiting for an argument. This gives it one, and otherwise does nothing. */
    private static final int NO_OPERATION = 0xE3;

    private final PanelProtocol panel;
    private final byte[] init;
    private final int contrastAt;
    private final byte[] powerSaving;
    private final Supplier<byte[]> picture;

    private StepTaker wires = step -> {
        throw new IllegalStateException("Call begin first");
    };
    private boolean asleep = true;
    private boolean inSync = true;
    private boolean repairing;
    private boolean changed;
    private long waitLeft;
    private boolean waitIsNew;

    /** {@code picture} gives the page array that the panel should show. */
    public DisplayUpdater(
            PanelProtocol panel, byte[] init, int contrastAt, byte[] powerSaving, Supplier<byte[]> picture) {
        this.panel = panel;
        this.init = init.clone();
        this.contrastAt = contrastAt;
        this.powerSaving = powerSaving.clone();
        this.picture = picture;
    }

    public void startBegin(StepTaker bus, int ramColumns, int ramPages, int pages) {
        wires = bus;
        startPowerUp();
        panel.clear(ramColumns, ramPages, pages);
        panel.lightUp();
    }

    /** It starts from reset, so the panel may have been without any power meanwhile. */
    public void startWake() {
        if (asleep) {
            startPowerUp();
            sendPicture();
            panel.lightUp();
        }
    }

    /** Notes that the picture may be another; with {@code whole}, all of it is sent again. */
    public void change(boolean whole) {
        changed = true;
        if (whole) {
            panel.assume();
        }
    }

    /** Has the next update set the panel up again, without going dark. */
    public void distrust() {
        inSync = false;
    }

    public boolean isPending() {
        return waitLeft == 0 && (!panel.steps().isEmpty() || (changed && !asleep));
    }

    public boolean isReady() {
        return !asleep && waitLeft == 0 && panel.steps().isEmpty();
    }

    /** The first tick of a wait does not count, as its time passed before the wait began. */
    public void tick(long elapsedMilliseconds) {
        waitLeft = waitIsNew ? waitLeft : Math.max(0, waitLeft - elapsedMilliseconds);
        waitIsNew = false;
        changed |= !inSync;
    }

    /** Makes at most one transfer, and leaves a long wait to {@link #tick}. */
    public void step() throws IOException {
        if (waitLeft > 0) {
            return;
        }
        if (panel.steps().isEmpty()) {
            plan();
        }
        BusStep step = panel.steps().poll();
        if (step != null && step.verb == BusStep.Verb.DELAY) {
            waitLeft = step.number;
            waitIsNew = true;
        } else if (step != null) {
            take(step);
        }
    }

    public void update() throws IOException {
        finish();
        plan();
        finish();
    }

    public void contrast(int contrast) throws IOException {
        init[contrastAt] = (byte) contrast;
        if (!asleep && inSync) {
            panel.commands(CONTRAST, contrast);
            finish();
        } else {
            update();
        }
    }

    public void sleep(boolean discharges) throws IOException {
        if (!inSync || !panel.steps().isEmpty()) {
            panel.steps().clear();
            panel.commands(NO_OPERATION);
        }
        asleep = true;
        inSync = true;
        panel.sleep(powerSaving);
        if (discharges) {
            panel.settle();
        }
        finish();
    }

    /** Takes all steps that are planned. After a failure those that are no transfers still run. */
    public void finish() throws IOException {
        if (waitLeft > 0) {
            take(new BusStep(BusStep.Verb.DELAY, new byte[0], (int) waitLeft));
            waitLeft = 0;
        }
        try {
            while (!panel.steps().isEmpty()) {
                take(panel.steps().remove());
            }
        } finally {
            while (!panel.steps().isEmpty()) {
                wires.take(panel.steps().remove());
            }
        }
    }

    private void startPowerUp() {
        asleep = false;
        panel.steps().clear();
        panel.reset();
        configure(PanelProtocol.DISPLAY_OFF);
    }

    /** A panel that failed to answer may have lost its power, so it is set up again. */
    private void plan() {
        repairing = !inSync;
        if (!asleep && repairing) {
            configure(NO_OPERATION);
            sendPicture();
            panel.commands(PanelProtocol.DISPLAY_ON);
        } else if (!asleep && changed) {
            sendPicture();
        }
    }

    private void configure(int firstCommand) {
        inSync = true;
        panel.assume();
        panel.commands(firstCommand);
        panel.commands(init);
    }

    private void sendPicture() {
        changed = false;
        panel.show(picture.get());
    }

    /** A failure makes a repair pending. If that fails too, the next one waits for a tick, so that no loop is endless. */
    private void take(BusStep step) throws IOException {
        try {
            wires.take(step);
        } catch (IOException | RuntimeException e) {
            inSync = false;
            changed = !repairing;
            panel.steps().removeIf(BusStep::isWrite);
            throw e;
        }
    }
}
