"""What every design's device does with its values, its settings and its picture."""

import framebuf

from navigator import Navigator
from settings import decode_settings, encode_settings
from shapes import Unknown


class _Items:
    """A list whose items are asked for only as they are drawn."""

    def __init__(self, count: int, item: "Callable[[int], str]") -> None:
        self._count, self._item = max(count, 0), item

    def __len__(self) -> int:
        return self._count

    def __getitem__(self, index: int) -> str:
        return self._item(index)


class BaseDevice(Navigator):
    # The attribute that holds each value. That of a list holds the number of its chosen item.
    _FIELDS: "tuple[str, ...]" = ()
    # The table of the stored values.
    _STORED: tuple = ()
    # The screens that change with the time alone.
    _TIMED: "tuple[int, ...]" = ()

    def __init__(self, unknown: "tuple[int, ...]") -> None:
        super().__init__()
        self._unknown = set(unknown)
        self._time = 0
        self._saved = self._stored()
        self._sent: "bytes | None" = None
        self._sent_flipped = False

    def tick(self, milliseconds: int) -> None:
        """Lets time pass, for animations, long presses, repeats and idle triggers."""
        if milliseconds > 0:
            self._time = (self._time + milliseconds) & 0x7FFFFFFF
            self._stale = self._stale or self._screen in self._TIMED
        super().tick(milliseconds)

    def settings_changed(self) -> bool:
        """Tells whether a stored value is another than at the start, or at the last save or load."""
        return self._stored() != self._saved

    def save(self) -> bytes:
        self._saved = self._stored()
        return encode_settings(self._STORED, self._saved)

    def load(self, data: "bytes | bytearray") -> bool:
        """Returns False for blank or damaged bytes, which change nothing."""
        found = decode_settings(self._STORED, data)
        if found is None:
            return False
        for value, number in found:
            self._set(value, number)
        self._saved = self._stored()
        self._settle()
        return True

    def flipped(self) -> bool:
        """Tells whether the panel is to show the picture upside down."""
        return False

    def draw(self, fb: framebuf.FrameBuffer) -> None:
        """Draws the current screen into a cleared buffer."""
        raise NotImplementedError

    def update(self, panel: "Panel") -> bool:
        """Draws the current screen and sends it, if it has changed. Returns whether it sent it."""
        if not self._stale:
            return False
        panel.fill(0)
        self.draw(panel)
        if self.flipped() != self._sent_flipped:
            panel.flip(self.flipped())
            self._sent_flipped, self._sent = self.flipped(), None
        picture = bytes(panel.buffer)
        changed = picture != self._sent
        if changed:
            # After a fault on the bus, the next update sends the picture whatever it is.
            self._sent = None
            panel.show()
        self._sent, self._stale = picture, False
        return changed

    def invalidate(self) -> None:
        """Makes the next update draw and send, as after a change inside a list or a region, or a reset of the panel."""
        self._stale, self._sent = True, None

    def _stored(self) -> "list[int]":
        return [self._get(row[1]) for row in self._STORED]

    def _get(self, value: int) -> int:
        return getattr(self, self._FIELDS[value])

    def _set(self, value: int, reading: object) -> None:
        if value in self._unknown or reading != self._get(value):
            self._stale = True
        self._unknown.discard(value)
        setattr(self, self._FIELDS[value], reading)

    def _supply(self, value: int, reading: object) -> None:
        self._set(value, reading)
        self._settle()

    def _forget(self, value: int, cleared: object) -> None:
        setattr(self, self._FIELDS[value], cleared)
        self._unknown.add(value)
        self._stale = True
        self._settle()

    def _argument(self, value: int) -> object:
        """Returns a value that has a placeholder, as a screen's function takes it."""
        return Unknown(self._get(value)) if value in self._unknown else self._get(value)

    @staticmethod
    def _sequence(items: "Sequence[str] | int", item: "Callable[[int], str] | None") -> "Sequence[str]":
        return items if item is None else _Items(items, item)
