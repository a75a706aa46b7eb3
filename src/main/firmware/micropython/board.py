"""A device's buttons and its settings file."""

import os
import time

from device import BaseDevice

_BOUNCE_MS: int = 20
_QUIET_MS: int = 2000


class Button:
    """A switch between a pin and ground. A change counts at once, and the bouncing after it is ignored."""

    def __init__(self, pin: "machine.Pin") -> None:
        """The pin must be an input with a pull-up."""
        self._pin = pin
        self._is_down = False
        self._changed_at: "int | None" = None

    def is_down(self) -> bool:
        now = time.ticks_ms()
        if self._changed_at is not None and not 0 <= time.ticks_diff(now, self._changed_at) < _BOUNCE_MS:
            self._changed_at = None
        if self._changed_at is None and (not self._pin.value()) != self._is_down:
            self._is_down, self._changed_at = not self._is_down, now
        return self._is_down


class SettingsFile:
    """Keeps a device's settings in a file, which it writes only after a change."""

    def __init__(self, device: BaseDevice, path: str) -> None:
        """Loads the file. One that is missing or damaged changes nothing."""
        self._device, self._path = device, path
        self._changed_at: "int | None" = None
        try:
            with open(path, "rb") as file:
                device.load(file.read())
        except OSError:
            pass

    def update(self) -> None:
        """Writes a change two seconds after it was made, so that a held key does not wear the flash out."""
        now = time.ticks_ms()
        if not self._device.settings_changed():
            self._changed_at = None
        elif self._changed_at is None:
            self._changed_at = now
        elif time.ticks_diff(now, self._changed_at) >= _QUIET_MS:
            # Until the new file is whole, a loss of power leaves the old one.
            with open(self._path + ".new", "wb") as file:
                file.write(self._device.save())
            os.rename(self._path + ".new", self._path)
            self._changed_at = None
