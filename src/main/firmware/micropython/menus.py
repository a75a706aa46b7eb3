"""Which entries of a menu show, and its cursor and scroll bar."""

import framebuf

from shapes import INK_ON, INK_XOR, fill_box

_SHORTEST_THUMB: int = 3


class Cursor:
    """Is on an item of a row, whose value may be being edited as `draft`."""

    def __init__(self, row: int = 0, item: int = 0) -> None:
        self.row, self.item = row, item
        self.editing: bool = False
        self.draft: int = 0


class MenuView:
    """A row has one entry, none while it is hidden, or one for each item of a list. The cursor stays near the middle."""

    def __init__(self, counts: "tuple[int, ...]", cursor: Cursor, slots: int) -> None:
        self.counts, self.editing, self.slots = counts, cursor.editing, slots
        self.total = sum(counts)
        within = max(0, min(cursor.item, counts[cursor.row] - 1)) if cursor.row < len(counts) else 0
        # Where the cursor's row is hidden, it is on the next, or else the last.
        self.position = max(0, min(sum(counts[: cursor.row]) + within, self.total - 1))
        self.top = max(0, min(self.position - (slots - 1) // 2, self.total - slots))

    def entry_at(self, position: int) -> "tuple[int, int]":
        """Returns a row and its item."""
        row = 0
        while position >= self.counts[row]:
            position -= self.counts[row]
            row += 1
        return row, position

    def entries(self) -> "Iterator[tuple[int, int, int, int]]":
        """Gives the slot, the row and the item of each entry that shows, and 1 if it is being edited."""
        for at in range(self.top, min(self.total, self.top + self.slots)):
            row, item = self.entry_at(at)
            yield at - self.top, row, item, int(self.editing and at == self.position)


def draw_cursor(
    fb: framebuf.FrameBuffer, view: MenuView, x: int, y: int, width: int, pitch: int, value_widths: "tuple[int, ...]"
) -> None:
    """Inverts the cursor's entry, or during an edit only its value."""
    if view.total:
        inverted = value_widths[view.entry_at(view.position)[0]] if view.editing else width
        fill_box(fb, x + width - inverted, y + (view.position - view.top) * pitch, inverted, pitch, INK_XOR)


def draw_thumb(fb: framebuf.FrameBuffer, view: MenuView, x: int, y: int, width: int, height: int) -> None:
    if view.total > view.slots:
        size = min(height, max(_SHORTEST_THUMB, height * view.slots // view.total))
        fill_box(fb, x, y + view.position * (height - size) // (view.total - 1), width, size, INK_ON)
