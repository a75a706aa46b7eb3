"""Saved settings, in the bytes that the drivers for C and Java also read and write."""

import struct

from shapes import clamp, divide

# The bytes are their length, a record for each value, zeros up to a whole block, and a CRC-16 of all that.
# A record is a key, a number and its decimals. Keys follow names, so the bytes outlive a change of design.
_RECORD: str = "<iiB"
_RECORD_SIZE: int = 9
_BLOCK: int = 64
# A table's row is a key, the value's index, its decimals, its least and its greatest, and then an enum's option keys.
_OPTIONS: int = 5


def _crc(data: "bytes | bytearray") -> int:
    crc = 0xFFFF
    for byte in data:
        crc ^= byte << 8
        for _ in range(8):
            crc = (crc << 1 ^ (0x1021 if crc & 0x8000 else 0)) & 0xFFFF
    return crc


def encode_settings(table: tuple, numbers: "list[int]") -> bytes:
    size = (2 + _RECORD_SIZE * len(table) + 2 + _BLOCK - 1) // _BLOCK * _BLOCK
    data = struct.pack("<H", size)
    for row, number in zip(table, numbers):
        data += struct.pack(_RECORD, row[0], row[_OPTIONS + number] if len(row) > _OPTIONS else number, row[2])
    data += bytes(size - 2 - len(data))
    return data + struct.pack("<H", _crc(data))


def decode_settings(table: tuple, data: "bytes | bytearray") -> "list[tuple[int, int]] | None":
    """Returns the index and the number of each value that the bytes hold; None if they are blank or damaged."""
    size = struct.unpack_from("<H", data)[0] if len(data) >= _BLOCK else 0
    if size == 0 or size % _BLOCK or size > len(data):
        return None
    if struct.unpack_from("<H", data, size - 2)[0] != _crc(data[: size - 2]):
        return None
    found = []
    for at in range(2, size - 1 - _RECORD_SIZE, _RECORD_SIZE):
        key, number, decimals = struct.unpack_from(_RECORD, data, at)
        for row in table:
            if row[0] == key and len(row) == _OPTIONS:
                found.append((row[1], clamp(divide(number * 10 ** row[2], 10**decimals), row[3], row[4])))
            elif row[0] == key and number in row[_OPTIONS:]:
                found.append((row[1], row[_OPTIONS:].index(number)))
    return found
