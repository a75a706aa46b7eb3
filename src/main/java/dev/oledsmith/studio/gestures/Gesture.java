package dev.oledsmith.studio.gestures;

import dev.oledsmith.design.edit.EditState;
import java.util.Optional;
import java.util.function.Function;

/** One drag, or one series of clicks. Moving previews a draft, the end commits it as one undo step, and Esc drops it. */
public interface Gesture {
    String label();

    Draft moveTo(CanvasPointer pointer);

    /** Returns the state to commit, or nothing if the gesture goes on. */
    default Optional<EditState> release(CanvasPointer pointer) {
        return Optional.of(moveTo(pointer).state());
    }

    /** Tells whether the text that it leaves selected is to be typed in next. */
    default boolean opensText() {
        return false;
    }

    /** Returns a gesture whose draft depends only on where the pointer is now. */
    static Gesture of(String label, Function<CanvasPointer, Draft> draftAt) {
        return new Gesture() {
            @Override
            public String label() {
                return label;
            }

            @Override
            public Draft moveTo(CanvasPointer pointer) {
                return draftAt.apply(pointer);
            }
        };
    }
}
