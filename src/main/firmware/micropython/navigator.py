"""Takes a device from screen to screen, and through its menus, as keys are pressed and time passes."""

from menus import Cursor, MenuView

NONE: int = -1
LONG_PRESS_MS: int = 400
REPEAT_MS: int = 100
# The back stack and the event queue each hold this many, and then lose their oldest.
DEPTH: int = 8
# Triggers that keep turning each other on are left until the next call after this many.
_MOST_FIRINGS: int = 16
_REPEATS_TO_DOUBLE: int = 8
_MOST_REPEATS: int = 48

# The kinds of trigger. Their arguments are a key, a key, 1 or -1, milliseconds, and the number of a condition.
_PRESS, _LONG_PRESS, _TURN, _IDLE, _WHEN = range(5)
# What selecting a row does with its value, before its action runs.
_KEEP, _EDIT, _TOGGLE, _CHOOSE = range(4)


class Navigator:
    """A design's class gives it the tables, and the five methods at the end. All count from 0, and none is -1."""

    # Up, down, select and back.
    _MENU_KEYS: "tuple[int, ...]" = (NONE,) * 4
    # Each a screen, a kind, an argument and an action.
    _TRIGGERS: tuple = ()
    # For each screen its first row, how many it has, and 1 if the cursor loops.
    _MENUS: tuple = ()
    # Each what it does, a value, an action, and the value's least, greatest and step.
    _ROWS: tuple = ()

    def __init__(self) -> None:
        self._screen = 0
        self._cursor = Cursor()
        self._stack: "list[tuple[int, Cursor]]" = []
        self._events: "list[int]" = []
        self._keys_down: "set[int]" = set()
        self._fired: "set[int]" = set()
        self._held = NONE
        self._awaits_long = False
        self._repeats = 0
        # Since the last key, repeat or change of screen.
        self._elapsed = 0
        # Whether the picture may be another than the one that was last drawn.
        self._stale = True

    def current_screen(self) -> int:
        return self._screen

    def show(self, screen: int) -> None:
        """Goes to a screen and forgets the way there, as the action `go` does."""
        if not 0 <= screen < len(self._MENUS):
            raise ValueError("no such screen")
        self._go(screen)
        self._settle()

    def next_event(self) -> "int | None":
        """Takes the oldest event that is waiting."""
        return self._events.pop(0) if self._events else None

    def press(self, key: int) -> None:
        """Presses a key and lets it go."""
        self.key(key, True)
        self.key(key, False)

    def key(self, key: int, is_down: bool) -> None:
        """Takes a key's level, changed or not. A key that waits to be long acts at once when another goes down."""
        if key < 0 or (key in self._keys_down) == bool(is_down):
            return
        self._keys_down ^= {key}
        self._settle()
        if is_down or key == self._held:
            self._release()
        if is_down:
            self._awaits_long = not self._cursor.editing and self._find(_LONG_PRESS, key) != NONE
            self._held = key if self._awaits_long or key in self._MENU_KEYS[:2] else NONE
            self._repeats = 0
            if not self._awaits_long:
                self._press(key)

    def turn(self, detents: int) -> None:
        """Takes an encoder's clicks. Positive is the next row, or a higher value."""
        self._settle()
        self._release()
        way = 1 if detents > 0 else -1
        for _ in range(abs(detents)):
            if self._cursor.editing:
                self._step(way)
            elif not self._run(self._find(_TURN, way)):
                self._move(way)
            self._settle()

    def tick(self, milliseconds: int) -> None:
        """Lets time pass, for long presses, repeats and idle triggers. One long tick does what many short ones would."""
        self._settle()
        while milliseconds > 0:
            due, action = self._next_idle() if self._held == NONE else (LONG_PRESS_MS, NONE)
            if due is None or milliseconds < due - self._elapsed:
                self._elapsed += milliseconds
                return
            milliseconds -= due - self._elapsed
            self._elapsed = due
            if self._held == NONE:
                self._run(action)
            else:
                self._hold()
            self._settle()

    def _settle(self) -> None:
        """Runs the screen's triggers whose conditions have turned true, and keeps the cursor on a row that shows."""
        for _ in range(_MOST_FIRINGS):
            if not self._run(self._turned_true()):
                break
        view = self._view()
        self._place(view, view.position)

    def _open(self, screen: int) -> None:
        self._stack = self._stack[1 - DEPTH :] + [(self._screen, self._cursor)]
        self._enter(screen, Cursor())

    def _go(self, screen: int) -> None:
        self._stack = []
        self._enter(screen, Cursor())

    def _back(self) -> None:
        if self._stack:
            self._enter(*self._stack.pop())

    def _emit(self, event: int) -> None:
        self._events = self._events[1 - DEPTH :] + [event]

    def _enter(self, screen: int, cursor: Cursor) -> None:
        self._screen, self._cursor = screen, cursor
        cursor.editing = False
        self._held, self._elapsed, self._stale = NONE, 0, True

    def _next_idle(self) -> "tuple[int | None, int]":
        due, found = None, NONE
        for screen, kind, after, action in self._TRIGGERS:
            if screen == self._screen and kind == _IDLE and after > self._elapsed and (due is None or after < due):
                due, found = after, action
        return due, found

    def _release(self) -> None:
        key, self._held, self._elapsed = self._held, NONE, 0
        if key != NONE and self._awaits_long:
            self._repeats = 0
            self._press(key)

    def _hold(self) -> None:
        key = self._held
        if self._awaits_long:
            self._held, self._elapsed = NONE, 0
            self._run(self._find(_LONG_PRESS, key))
        else:
            self._elapsed = LONG_PRESS_MS - REPEAT_MS
            self._repeats = min(self._repeats + 1, _MOST_REPEATS)
            self._press(key)

    def _press(self, key: int) -> None:
        up, down, select, back = self._MENU_KEYS
        way = 1 if key == down else -1 if key == up else 0
        if self._cursor.editing:
            self._step(-way * (1 << self._repeats // _REPEATS_TO_DOUBLE))
            self._cursor.editing = key not in (select, back)
            if key == select:
                self._set(self._chosen()[1], self._cursor.draft)
        elif not self._run(self._find(_PRESS, key)):
            if key == back:
                self._back()
            elif key == select:
                self._select()
            else:
                self._move(way)
        self._stale = True
        self._settle()

    def _step(self, steps: int) -> None:
        low, high, step = self._chosen()[3:]
        self._cursor.draft = max(low, min(self._cursor.draft + steps * step, high))
        self._stale = True

    def _move(self, way: int) -> None:
        view = self._view()
        position = view.position + way
        if view.total and (self._MENUS[self._screen][2] or 0 <= position < view.total):
            self._place(view, position % view.total)

    def _place(self, view: MenuView, position: int) -> None:
        """An edit is dropped when its row is hidden."""
        cursor = self._cursor
        row, item = view.entry_at(position) if view.total else (0, 0)
        cursor.editing = cursor.editing and view.total > 0 and row == cursor.row
        if row != cursor.row or item != cursor.item:
            cursor.row, cursor.item, self._stale = row, item, True

    def _select(self) -> None:
        if not self._view().total:
            return
        kind, value, action = self._chosen()[:3]
        if kind == _EDIT:
            self._cursor.editing, self._cursor.draft = True, self._get(value)
        elif kind != _KEEP:
            self._set(value, self._cursor.item if kind == _CHOOSE else 1 - self._get(value))
        self._run(action)

    def _view(self) -> MenuView:
        return MenuView(self._counts(self._screen), self._cursor, 1)

    def _chosen(self) -> "tuple[int, ...]":
        return self._ROWS[self._MENUS[self._screen][0] + self._cursor.row]

    def _turned_true(self) -> int:
        """A trigger fires once each time that its condition turns true, as soon as its screen shows."""
        found = NONE
        for screen, kind, condition, action in self._TRIGGERS:
            if kind != _WHEN:
                continue
            if not self._holds(condition):
                self._fired.discard(condition)
            elif found == NONE and screen == self._screen and condition not in self._fired:
                self._fired.add(condition)
                found = action
        return found

    def _find(self, kind: int, argument: int) -> int:
        for trigger in self._TRIGGERS:
            if trigger[0] == self._screen and trigger[1] == kind and trigger[2] == argument:
                return trigger[3]
        return NONE

    def _run(self, action: int) -> bool:
        if action != NONE:
            self._act(action)
        return action != NONE

    def _get(self, value: int) -> int:
        raise NotImplementedError

    def _set(self, value: int, number: int) -> None:
        """Takes a number that is in range."""
        raise NotImplementedError

    def _counts(self, screen: int) -> "tuple[int, ...]":
        """Returns the entries that each row of a screen's menu has now."""
        raise NotImplementedError

    def _holds(self, condition: int) -> bool:
        raise NotImplementedError

    def _act(self, action: int) -> None:
        """Runs an action, through _open, _go, _back, _emit and _set."""
        raise NotImplementedError
