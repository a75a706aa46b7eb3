package dev.oledsmith.studio.document;

import dev.oledsmith.design.edit.EditState;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** Undo and redo, as labelled snapshots. Snapshots share all that an edit left alone, so a step is small. */
final class History {
    private static final int MOST_STEPS = 10_000;

    private final Deque<UndoStep> done = new ArrayDeque<>();
    private final Deque<UndoStep> undone = new ArrayDeque<>();

    private boolean lastIsOpen;

    record UndoStep(String label, EditState before, EditState after) {}

    /** While a step is open, as it is under a held key, another with its label extends it. */
    void add(UndoStep step, boolean leaveOpen) {
        UndoStep last = done.peek();
        boolean extending =
                leaveOpen && lastIsOpen && last != null && last.label().equals(step.label());
        done.push(extending ? new UndoStep(step.label(), done.pop().before(), step.after()) : step);
        lastIsOpen = leaveOpen;
        undone.clear();
        if (done.size() > MOST_STEPS) {
            done.removeLast();
        }
    }

    void amend(EditState after) {
        UndoStep last = done.poll();
        if (last != null) {
            done.push(new UndoStep(last.label(), last.before(), after));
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
        return move(done, undone).map(UndoStep::before);
    }

    Optional<EditState> redo() {
        return move(undone, done).map(UndoStep::after);
    }

    Optional<String> undoLabel() {
        return Optional.ofNullable(done.peek()).map(UndoStep::label);
    }

    Optional<String> redoLabel() {
        return Optional.ofNullable(undone.peek()).map(UndoStep::label);
    }

    private Optional<UndoStep> move(Deque<UndoStep> from, Deque<UndoStep> to) {
        closeStep();
        Optional<UndoStep> step = Optional.ofNullable(from.poll());
        step.ifPresent(to::push);
        return step;
    }
}
