package dev.oledsmith.studio.model;

import dev.oledsmith.design.edit.EditState;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** Undo and redo, as labelled snapshots. Snapshots share all that an edit left alone, so a step is small. */
final class History {
    private static final int MOST_STEPS = 10_000;

    private final Deque<Step> done = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();

    private boolean lastIsOpen;

    record Step(String label, EditState before, EditState after) {}

    /** While a step is open, as it is under a held key, another with its label extends it. */
    void add(Step step, boolean leaveOpen) {
        Step last = done.peek();
        boolean extending =
                leaveOpen && lastIsOpen && last != null && last.label().equals(step.label());
        done.push(extending ? new Step(step.label(), done.pop().before(), step.after()) : step);
        lastIsOpen = leaveOpen;
        undone.clear();
        if (done.size() > MOST_STEPS) {
            done.removeLast();
        }
    }

    void clear() {
        done.clear();
        undone.clear();
    }

    void closeStep() {
        lastIsOpen = false;
    }

    Optional<EditState> undo() {
        return move(done, undone).map(Step::before);
    }

    Optional<EditState> redo() {
        return move(undone, done).map(Step::after);
    }

    Optional<String> undoLabel() {
        return Optional.ofNullable(done.peek()).map(Step::label);
    }

    Optional<String> redoLabel() {
        return Optional.ofNullable(undone.peek()).map(Step::label);
    }

    private Optional<Step> move(Deque<Step> from, Deque<Step> to) {
        closeStep();
        Optional<Step> step = Optional.ofNullable(from.poll());
        step.ifPresent(to::push);
        return step;
    }
}
