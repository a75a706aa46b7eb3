package dev.oledsmith.studio.document;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.Limits;
import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.io.UserException;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.render.AssetCache;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.runtime.State;
import dev.oledsmith.value.Value;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/**
 * The design being edited, its history, and the draft that a gesture shows before it is committed. Beside them is the
 * state that it is shown in, which is never saved or undone. UI thread only.
 *
 * <p>Whatever ends before the editor does, such as a dialog or a tool window, must end its listeners' subscriptions.
 */
public final class Editor {
    private final History history = new History();
    private final Consumer<Notice> notices;
    private final ObjectProperty<EditState> committed;
    private final ObjectProperty<EditState> shown;
    private final ObjectProperty<AssetCache> assets;

    private final List<Runnable> timeListeners = new CopyOnWriteArrayList<>();
    private final List<Runnable> readingListeners = new CopyOnWriteArrayList<>();
    private final List<BiConsumer<EditState, EditState>> editListeners = new CopyOnWriteArrayList<>();
    private State runState = State.START;

    private int projectNumber;
    private Runnable settleDraft = () -> {};

    public Editor(Renderer opened, Consumer<Notice> notices) {
        this.notices = notices;
        this.committed = new SimpleObjectProperty<>(EditState.of(opened.design()));
        this.shown = new SimpleObjectProperty<>(committed.get());
        this.assets = new SimpleObjectProperty<>(opened.assets());
    }

    /** Returns the committed state. */
    public EditState state() {
        return committed.get();
    }

    public Design design() {
        return state().design();
    }

    /** Returns the draft during a gesture, and the committed state otherwise. */
    public EditState shown() {
        return shown.get();
    }

    /** Returns the design as it is saved, for exports and checks: values at their samples, and the clock at zero. */
    public Renderer savedRenderer() {
        return new Renderer(design(), assets.get());
    }

    /** Returns the design as it is shown, with the readings that are being tried. */
    public Renderer renderer() {
        return renderer(state());
    }

    public Renderer renderer(EditState state) {
        return new Renderer(state.design(), assets.get(), runState);
    }

    /** Draws the screen that is shown, draft and all. */
    public Bitmap shownFrame() {
        return renderer(shown()).render(shown().screen());
    }

    /** Calls the listener now, and after each edit, change of selection or reloading of assets. */
    public Subscription onCommitted(Runnable listener) {
        return follow(committed, listener);
    }

    /** Likewise, but only when the design or its assets have changed. */
    public Subscription onDesignChanged(Runnable listener) {
        var last = new AtomicReference<@Nullable Renderer>();
        return onCommitted(() -> {
            if (!savedRenderer().equals(last.getAndSet(savedRenderer()))) {
                listener.run();
            }
        });
    }

    /** Likewise, and also when a reading is tried. */
    public Subscription onDesignOrReadingsChanged(Runnable listener) {
        return listen(readingListeners, listener).and(onDesignChanged(listener));
    }

    /** Calls the listener now, and whenever {@link #shownFrame} may have changed. */
    public Subscription onShown(Runnable listener) {
        return Subscription.combine(
                onTimeChanged(listener), listen(readingListeners, listener), follow(shown, listener));
    }

    /** Returns the clock and the readings that differ from their samples. */
    public State runState() {
        return runState;
    }

    /** TriedReadings that do not fit the design, or that equal their samples, are left out. */
    public void setRunState(State next) {
        State before = runState;
        Map<String, Value> values = design().library().values();
        runState = next.values().equals(before.values()) ? next : TriedReadings.carried(next, values, values);
        if (!runState.values().equals(before.values())) {
            readingListeners.forEach(Runnable::run);
        }
        if (runState.time() != before.time()) {
            timeListeners.forEach(Runnable::run);
        }
    }

    /** Returns the milliseconds that animations have run for. */
    public long time() {
        return runState.time();
    }

    public void setTime(long milliseconds) {
        setRunState(runState.at(milliseconds));
    }

    public Subscription onTimeChanged(Runnable listener) {
        return listen(timeListeners, listener);
    }

    /** Sets what ends an unfinished gesture or text entry before anything else changes the state. */
    public void setSettleDraft(Runnable settle) {
        settleDraft = settle;
    }

    public void settle() {
        settleDraft.run();
    }

    public void preview(EditState draft) {
        shown.set(draft);
    }

    public void dropDraft() {
        shown.set(state());
    }

    /** Makes one undo step, and returns whether the edit was allowed. If not, a notice says why and nothing changes. */
    public boolean apply(String label, UnaryOperator<EditState> edit) {
        return apply(label, edit, false);
    }

    /** Like {@link #apply}, but repeats join one step until {@link #closeStep}, as for a held key or a slider. */
    public boolean applyRepeating(String label, UnaryOperator<EditState> edit) {
        return apply(label, edit, true);
    }

    /** Completes the last undo step with the result of work that it started. */
    public void amend(UnaryOperator<EditState> edit) {
        EditState amended = edit.apply(state());
        if (!amended.equals(state())) {
            history.amend(amended);
            set(amended);
        }
    }

    /** Gives the listener the states before and after each edit; not those of undo, redo or opening. */
    public void onEdited(BiConsumer<EditState, EditState> listener) {
        editListeners.add(listener);
    }

    public void closeStep() {
        history.closeStep();
    }

    /** Changes the selection or the screen shown, which is no undo step. */
    public void navigate(UnaryOperator<EditState> move) {
        settle();
        history.closeStep();
        set(move.apply(state()));
    }

    public void undo() {
        settle();
        history.undo().ifPresent(this::set);
    }

    public void redo() {
        settle();
        history.redo().ifPresent(this::set);
    }

    public Optional<String> undoLabel() {
        return history.undoLabel();
    }

    public Optional<String> redoLabel() {
        return history.redoLabel();
    }

    /** Counts the projects that this editor has held, so that a view can tell a new project from an edit. */
    public int projectNumber() {
        return projectNumber;
    }

    /** Starts over with another project. */
    void load(Renderer opened) {
        settle();
        history.clear();
        projectNumber++;
        setRunState(State.START.at(time()));
        assets.get().adopt(opened.assets());
        set(EditState.of(opened.design()));
    }

    /** Reads the translation files again, after one was written. */
    public void reloadTranslations() {
        assets.set(assets.get().withoutTranslations());
    }

    void setAssets(AssetCache reloaded) {
        assets.set(reloaded);
    }

    private boolean apply(String label, UnaryOperator<EditState> edit, boolean leaveOpen) {
        settle();
        EditState before = state();
        try {
            EditState after = edit.apply(before);
            if (!after.design().equals(before.design())) {
                Limits.require(after.design());
                history.add(new History.UndoStep(label, before, after), leaveOpen);
            }
            set(after);
            if (!after.design().equals(before.design())) {
                editListeners.forEach(listener -> listener.accept(before, after));
            }
            return true;
        } catch (UserException e) {
            dropDraft();
            notices.accept(Notice.of(e));
            return false;
        }
    }

    private void set(EditState state) {
        runState = TriedReadings.carried(
                runState, design().library().values(), state.design().library().values());
        committed.set(state);
        shown.set(state);
    }

    private Subscription follow(ObjectProperty<EditState> state, Runnable listener) {
        Subscription subscription = state.subscribe((before, after) -> listener.run())
                .and(assets.subscribe((before, after) -> listener.run()));
        listener.run();
        return subscription;
    }

    private static Subscription listen(List<Runnable> listeners, Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }
}
