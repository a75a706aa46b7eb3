"""Stands in for the settings that an export writes in front of the other modules, when it joins them."""

WIDTH: int = 128
HEIGHT: int = 64
_INIT: bytes = b""
_POWER_SAVING: bytes = b""
_HIGHEST_CONTRAST: int = 255
_COLUMNS: int = 128
_PAGES: int = 8
_PLACES: tuple = ((b"", 0, 0), (b"", 0, 0))
_RAM_COLUMNS: int = 128
_RAM_PAGES: int = 8
_SIDEWAYS: bool = False
