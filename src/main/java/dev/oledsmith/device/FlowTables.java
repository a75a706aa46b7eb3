package dev.oledsmith.device;

/** A device's keys, triggers and menus as numbers. Screens, keys, values and actions count from 0, and none is -1. */
public final class FlowTables {
    /** The kinds of trigger. Their arguments are a key, a key, 1 or -1, milliseconds, and the index of a condition. */
    public static final int PRESS = 0;

    public static final int LONG_PRESS = 1;
    public static final int TURN = 2;
    public static final int IDLE = 3;
    public static final int WHEN = 4;

    /** What selecting a row does with its value, before its action runs. */
    public static final int KEEP = 0;

    public static final int EDIT = 1;
    public static final int TOGGLE = 2;
    public static final int CHOOSE = 3;

    final int up;
    final int down;
    final int select;
    final int back;
    final int[][] triggers;
    final int[][] menus;
    final int[][] rows;

    /**
     * Takes the tables, which it does not copy.
     *
     * @param menuKeys up, down, select and back
     * @param triggers each a screen, a kind, an argument and an action
     * @param menus for each screen its first row, how many it has, and 1 if the cursor loops
     * @param rows each what it does, a value, an action, and the value's least, greatest and step
     */
    public FlowTables(int[] menuKeys, int[][] triggers, int[][] menus, int[][] rows) {
        up = menuKeys[0];
        down = menuKeys[1];
        select = menuKeys[2];
        back = menuKeys[3];
        this.triggers = triggers;
        this.menus = menus;
        this.rows = rows;
    }
}
