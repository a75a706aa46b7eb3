"""Stands in for the settings that an export writes in front of the other modules, when it joins them."""

WIDTH: int = 128
HEIGHT: int = 64
_INIT: bytes = b""
_PUMP_OFF: bytes = b""
_COLUMNS: int = 128
_PAGES: int = 8
_COLUMN_OFFSET: int = 0
_RAM_COLUMNS: int = 128
_SIDEWAYS: bool = False
