"""The controller, in page mode."""

import time

import framebuf

from project import _COLUMNS, _HIGHEST_CONTRAST, _INIT, _PAGES, _PLACES, _POWER_SAVING
from project import _RAM_COLUMNS, _RAM_PAGES, _SIDEWAYS, HEIGHT, WIDTH


class _Driver(framebuf.FrameBuffer):
    width: int = WIDTH
    height: int = HEIGHT

    def __init__(self, reset: "machine.Pin | None") -> None:
        self._flipped = 0
        self.buffer = bytearray(_COLUMNS * _PAGES)
        super().__init__(self.buffer, WIDTH, HEIGHT, framebuf.MONO_HMSB if _SIDEWAYS else framebuf.MONO_VLSB)
        if reset is not None:
            for level in (1, 0, 1):
                reset(level)
                time.sleep_ms(1)
        self._send(False, _INIT)
        # RAM is undefined at power-on, also where it has no glass.
        for page in range(_RAM_PAGES):
            self._write(page, 0, bytes(_RAM_COLUMNS))
        self._light_up()

    def show(self) -> None:
        buffer = memoryview(self.buffer)
        _, column, first_page = _PLACES[self._flipped]
        for page in range(_PAGES):
            if _SIDEWAYS:
                # Each row of the buffer is a column of the glass, from right to left.
                columns = bytes(buffer[row * _PAGES + page] for row in range(_COLUMNS - 1, -1, -1))
                self._write(first_page + page, column, columns)
            else:
                self._write(first_page + page, column, buffer[page * _COLUMNS : (page + 1) * _COLUMNS])

    def contrast(self, level: int) -> None:
        self._send(False, bytes((0x81, min(level, _HIGHEST_CONTRAST))))

    def invert(self, inverse: bool) -> None:
        self._send(False, b"\xa7" if inverse else b"\xa6")

    def flip(self, upside_down: bool) -> None:
        """Turns the picture by 180 degrees, or back. Call show() after it."""
        self._flipped = 1 if upside_down else 0
        self._send(False, _PLACES[self._flipped][0])

    def poweroff(self) -> None:
        """Switches the display and its drive voltage off. RAM keeps the picture."""
        self._send(False, b"\xae" + _POWER_SAVING)

    def poweron(self) -> None:
        """Sends the init sequence again, which also resets contrast and inversion."""
        self._send(False, _INIT)
        if self._flipped:
            self.flip(True)
        self._light_up()

    def _light_up(self) -> None:
        time.sleep_ms(100)
        self._send(False, b"\xaf")

    def _write(self, page: int, column: int, data: "bytes | memoryview") -> None:
        self._send(False, bytes((0xB0 | page, column & 0x0F, 0x10 | column >> 4)))
        self._send(True, data)

    def _send(self, is_data: bool, payload: "bytes | memoryview") -> None:
        raise NotImplementedError
