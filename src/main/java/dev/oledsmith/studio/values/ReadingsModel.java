package dev.oledsmith.studio.values;

import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.io.UserException;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.Notice;
import dev.oledsmith.value.Value;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Tries readings on the design without changing it, and keeps them as samples when asked to. */
final class ReadingsModel {
    private final Editor editor;
    private final Consumer<Notice> notices;

    ReadingsModel(Editor editor, Consumer<Notice> notices) {
        this.editor = editor;
        this.notices = notices;
    }

    /** Returns the names of the values that are not at their samples. */
    Set<String> tried() {
        return editor.runState().values().keySet();
    }

    /** Returns a value with the reading that is shown as its sample. */
    Value current(String name) {
        return editor.renderer().value(name).orElseThrow();
    }

    /** A reading that does not fit is refused with a notice. */
    void tryReading(String name, UnaryOperator<Value> change) {
        try {
            editor.setRunState(editor.runState().with(name, change.apply(current(name))));
        } catch (UserException e) {
            notices.accept(Notice.of(e));
        }
    }

    /** Makes the readings the saved samples, in one undo step. */
    void keep(Set<String> names) {
        editor.apply("Keep as sample", state -> {
            EditState kept = state;
            for (String name : names) {
                kept = kept.withLibrary(library -> library.withValue(name, current(name)));
            }
            return kept;
        });
    }

    void backToSamples(Set<String> names) {
        var state = editor.runState();
        for (String name : names) {
            state = state.with(name, editor.savedRenderer().value(name).orElseThrow());
        }
        editor.setRunState(state);
    }
}
