package dev.oledsmith.device;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;

/** Takes a device from screen to screen, and through its menus, as keys are pressed and time passes. */
public final class Navigator {
    public static final int NONE = -1;
    public static final int LONG_PRESS_MS = 400;
    public static final int REPEAT_MS = 100;
    /** The back stack and the event queue each hold this many, and then lose their oldest. */
    public static final int DEPTH = 8;
    /** Triggers that keep turning each other on are left until the next call after this many. */
    public static final int MOST_FIRINGS = 16;

    private static final int REPEATS_TO_DOUBLE = 8;
    private static final int MOST_REPEATS = 48;

    /** What depends on the design's values. */
    public interface Logic extends NumberStore {
        /** Returns the entries that a row has now. */
        int count(int row);

        boolean holds(int condition);

        /** Runs an action, through {@link #open}, {@link #go}, {@link #back} and {@link #emit}. */
        void act(int action);

        /** Hears that the screen, the cursor or an edit may be another. */
        void moved();
    }

    private final FlowTables flow;
    private final Logic logic;
    private final Deque<int[]> stack = new ArrayDeque<>();
    private final Deque<Integer> events = new ArrayDeque<>();
    private final BitSet keysDown = new BitSet();
    private final BitSet fired = new BitSet();
    private int screen;
    private int row;
    private int item;
    private boolean editing;
    private int draft;
    private int held = NONE;
    private boolean awaitsLong;
    private int repeats;
    /** Since the last key, repeat or change of screen. */
    private long elapsed;

    public Navigator(FlowTables flow, Logic logic) {
        this.flow = flow;
        this.logic = logic;
    }

    public int screen() {
        return screen;
    }

    /** Returns the cursor's row among those of the screen's menu. */
    public int row() {
        return row;
    }

    public int item() {
        return item;
    }

    public boolean isEditing() {
        return editing;
    }

    /** Returns the number being edited, which nothing else sees until it is kept. */
    public int draft() {
        return draft;
    }

    /** Returns the oldest event that has not been taken, or {@link #NONE}. */
    public int nextEvent() {
        return events.isEmpty() ? NONE : events.removeFirst();
    }

    /** Takes a key's level, changed or not. A key that waits to be long acts at once when another goes down. */
    public void key(int key, boolean isDown) {
        if (keysDown.get(key) == isDown) {
            return;
        }
        keysDown.set(key, isDown);
        settle();
        if (isDown || key == held) {
            release();
        }
        if (isDown) {
            awaitsLong = !editing && find(FlowTables.LONG_PRESS, key) != NONE;
            held = awaitsLong || key == flow.up || key == flow.down ? key : NONE;
            repeats = 0;
            if (!awaitsLong) {
                press(key);
            }
        }
    }

    /** Positive is the next row, or a higher value. */
    public void turn(int detents) {
        settle();
        release();
        int way = Integer.signum(detents);
        for (int left = detents; left != 0; left -= way) {
            if (editing) {
                step(way);
            } else if (!run(find(FlowTables.TURN, way))) {
                move(way);
            }
            settle();
        }
    }

    /** One long tick does what many short ones would. */
    public void tick(long milliseconds) {
        settle();
        for (long left = milliseconds; left > 0; ) {
            long wait = untilDue();
            if (left < wait) {
                elapsed += left;
                return;
            }
            left -= wait;
            elapsed += wait;
            if (held == NONE) {
                run(find(FlowTables.IDLE, (int) elapsed));
            } else {
                hold();
            }
            settle();
        }
    }

    /** Returns the milliseconds until a held key or an idle trigger next acts; with neither, nearly all that a long holds. */
    public long untilDue() {
        long due = held == NONE ? Long.MAX_VALUE : LONG_PRESS_MS;
        for (int[] trigger : flow.triggers) {
            if (held == NONE && trigger[0] == screen && trigger[1] == FlowTables.IDLE && trigger[2] > elapsed) {
                due = Math.min(due, trigger[2]);
            }
        }
        return due - elapsed;
    }

    /** Runs the screen's triggers whose conditions have turned true, and keeps the cursor on a row that shows. */
    public void settle() {
        for (int firings = 0; firings < MOST_FIRINGS && run(turnedTrue()); firings++) {
            logic.moved();
        }
        place(view(1).position());
    }

    public void open(int next) {
        if (stack.size() == DEPTH) {
            stack.removeFirst();
        }
        stack.addLast(new int[] {screen, row, item});
        enter(next, 0, 0);
    }

    public void go(int next) {
        stack.clear();
        enter(next, 0, 0);
    }

    public void back() {
        if (!stack.isEmpty()) {
            int[] before = stack.removeLast();
            enter(before[0], before[1], before[2]);
        }
    }

    public void emit(int event) {
        if (events.size() == DEPTH) {
            events.removeFirst();
        }
        events.addLast(event);
    }

    /** Returns the screen's menu as it shows in some slots. */
    public MenuView view(int slots) {
        int[] counts = new int[flow.menus[screen][1]];
        Arrays.setAll(counts, index -> logic.count(flow.menus[screen][0] + index));
        return new MenuView(counts, row, item, slots);
    }

    private void enter(int next, int nextRow, int nextItem) {
        screen = next;
        row = nextRow;
        item = nextItem;
        editing = false;
        held = NONE;
        elapsed = 0;
        logic.moved();
    }

    private void release() {
        int key = held;
        held = NONE;
        elapsed = 0;
        if (key != NONE && awaitsLong) {
            repeats = 0;
            press(key);
        }
    }

    private void hold() {
        int key = held;
        if (awaitsLong) {
            held = NONE;
            elapsed = 0;
            run(find(FlowTables.LONG_PRESS, key));
        } else {
            elapsed = LONG_PRESS_MS - REPEAT_MS;
            repeats = Math.min(repeats + 1, MOST_REPEATS);
            press(key);
        }
    }

    private void press(int key) {
        int way = key == flow.down ? 1 : key == flow.up ? -1 : 0;
        if (editing) {
            for (int steps = 1 << (repeats / REPEATS_TO_DOUBLE); steps > 0; steps--) {
                step(-way);
            }
            editing = key != flow.select && key != flow.back;
            if (key == flow.select) {
                logic.set(chosen()[1], draft);
            }
        } else if (!run(find(FlowTables.PRESS, key))) {
            if (key == flow.back) {
                back();
            } else if (key == flow.select) {
                select();
            } else {
                move(way);
            }
        }
        logic.moved();
        settle();
    }

    private void step(int way) {
        int[] edited = chosen();
        draft = (int) Math.max(edited[3], Math.min(draft + (long) way * edited[5], edited[4]));
        logic.moved();
    }

    private void move(int way) {
        MenuView view = view(1);
        int next = view.position() + way;
        if (view.total() > 0 && (flow.menus[screen][2] != 0 || (next >= 0 && next < view.total()))) {
            place(Math.floorMod(next, view.total()));
        }
    }

    /** An edit is dropped when its row is hidden. */
    private void place(int position) {
        MenuView view = view(1);
        int nextRow = view.total() == 0 ? 0 : view.rowAt(position);
        int nextItem = view.total() == 0 ? 0 : view.itemAt(position);
        editing &= view.total() > 0 && nextRow == row;
        if (nextRow != row || nextItem != item) {
            row = nextRow;
            item = nextItem;
            logic.moved();
        }
    }

    private void select() {
        if (view(1).total() == 0) {
            return;
        }
        int[] selected = chosen();
        if (selected[0] == FlowTables.EDIT) {
            editing = true;
            draft = logic.get(selected[1]);
        } else if (selected[0] != FlowTables.KEEP) {
            logic.set(selected[1], selected[0] == FlowTables.CHOOSE ? item : 1 - logic.get(selected[1]));
        }
        run(selected[2]);
    }

    private int[] chosen() {
        return flow.rows[flow.menus[screen][0] + row];
    }

    /** A trigger fires once each time that its condition turns true, as soon as its screen shows. */
    private int turnedTrue() {
        int action = NONE;
        for (int[] trigger : flow.triggers) {
            if (trigger[1] != FlowTables.WHEN) {
                continue;
            }
            if (!logic.holds(trigger[2])) {
                fired.clear(trigger[2]);
            } else if (action == NONE && trigger[0] == screen && !fired.get(trigger[2])) {
                fired.set(trigger[2]);
                action = trigger[3];
            }
        }
        return action;
    }

    private int find(int kind, int argument) {
        for (int[] trigger : flow.triggers) {
            if (trigger[0] == screen && trigger[1] == kind && trigger[2] == argument) {
                return trigger[3];
            }
        }
        return NONE;
    }

    private boolean run(int action) {
        if (action != NONE) {
            logic.act(action);
        }
        return action != NONE;
    }
}
