"""What screens need beyond framebuf, which has neither XOR nor other fonts."""

import framebuf

from project import HEIGHT, WIDTH

INK_OFF: int = 0
INK_ON: int = 1
INK_XOR: int = 2


def clamp(value: int, low: int, high: int) -> int:
    return min(max(int(value), low), high)


def divide(number: int, divisor: int) -> int:
    """Rounds towards zero, as C does."""
    quotient = abs(number) // abs(divisor)
    return quotient if (number < 0) == (divisor < 0) else -quotient


def remainder(number: int, divisor: int) -> int:
    return number - divide(number, divisor) * divisor


class Unknown:
    """Shows a value's placeholder, as None does, while conditions still see a reading."""

    def __init__(self, reading: object) -> None:
        self.reading = reading


def reading(value: object, cleared: object) -> "tuple[object, int]":
    """Returns what conditions see of a value that has a placeholder, and 1 if it is known."""
    if isinstance(value, Unknown):
        return value.reading, 0
    return (cleared, 0) if value is None else (value, 1)


def item_at(items: "Sequence[str]", count: int, index: int) -> str:
    return items[index] if index < count else ""


def frame_at(ends: tuple, time: int) -> int:
    """Returns the frame that is showing, given the time at which each one ends."""
    return sum(1 for end in ends if end <= time)


_SWAPPED: framebuf.FrameBuffer = framebuf.FrameBuffer(bytearray(b"\x80"), 2, 1, framebuf.MONO_HLSB)


def _cut(source: framebuf.FrameBuffer, x: int, y: int, width: int, height: int) -> framebuf.FrameBuffer:
    """Returns a copy of a box, which is dark where the source ends."""
    copy = framebuf.FrameBuffer(bytearray((width + 7) // 8 * height), width, height, framebuf.MONO_HLSB)
    copy.blit(source, -x, -y)
    return copy


def fill_box(fb: framebuf.FrameBuffer, x: int, y: int, width: int, height: int, ink: int) -> None:
    if ink != INK_XOR:
        fb.fill_rect(x, y, width, height, ink)
        return
    left, top = max(x, 0), max(y, 0)
    width, height = min(x + width, WIDTH) - left, min(y + height, HEIGHT) - top
    if width == height == 1:
        fb.pixel(left, top, 1 - fb.pixel(left, top))
    elif width > 0 and height > 0:
        fb.blit(_cut(fb, left, top, width, height), left, top, -1, _SWAPPED)


def fill_pattern(fb: framebuf.FrameBuffer, x: int, y: int, width: int, height: int, tile: int, ink: int) -> None:
    """Bit y % 4 * 4 + x % 4 of the tile says whether the pattern has a pixel at (x, y)."""
    for row in range(max(y, 0), min(y + height, HEIGHT)):
        for column in range(max(x, 0), min(x + width, WIDTH)):
            if tile >> (row % 4 * 4 + column % 4) & 1:
                fill_box(fb, column, row, 1, 1, ink)


def _apply(
    fb: framebuf.FrameBuffer, x: int, y: int, width: int, height: int, source: framebuf.FrameBuffer, ink: int
) -> None:
    """Applies the ink where the source is lit."""
    if ink == INK_ON:
        fb.blit(source, x, y, 0)
    elif ink == INK_OFF:
        fb.blit(source, x, y, 1, _SWAPPED)
    else:
        pixel = fb.pixel
        for row in range(max(y, 0), min(y + height, HEIGHT)):
            for column in range(max(x, 0), min(x + width, WIDTH)):
                if source.pixel(column - x, row - y):
                    pixel(column, row, 1 - pixel(column, row))


def draw_bitmap(fb: framebuf.FrameBuffer, x: int, y: int, width: int, height: int, rows: bytes, ink: int) -> None:
    if width and -width < x < WIDTH:
        _apply(fb, x, y, width, height, framebuf.FrameBuffer(bytearray(rows), width, height, framebuf.MONO_HLSB), ink)


def draw_region(
    fb: framebuf.FrameBuffer, x: int, y: int, width: int, height: int, source: "framebuf.FrameBuffer | None", ink: int
) -> None:
    left, top = max(x, 0), max(y, 0)
    width, height = min(x + width, WIDTH) - left, min(y + height, HEIGHT) - top
    if source is not None and width > 0 and height > 0:
        _apply(fb, left, top, width, height, _cut(source, left - x, top - y, width, height), ink)


def draw_line(fb: framebuf.FrameBuffer, x1: int, y1: int, x2: int, y2: int, ink: int) -> None:
    """Draws the same pixels from either end, which framebuf's line does not."""
    steep = abs(y2 - y1) > abs(x2 - x1)
    (start, aside), (end, last) = sorted(((y1, x1), (y2, x2)) if steep else ((x1, y1), (x2, y2)))
    run, rise, turn = end - start, abs(last - aside), 1 if last > aside else -1
    error = run // 2
    for along in range(start, end + 1):
        fill_box(fb, aside if steep else along, along if steep else aside, 1, 1, ink)
        error -= rise
        if error < 0:
            aside += turn
            error += run


def format_number(number: int, decimals: int, width: int, zeros: bool = False, plus: bool = False) -> str:
    """Returns a number with a point before its last `decimals` digits, made up to `width` with spaces or zeros."""
    digits = str(abs(number))
    if decimals:
        digits = "0" * (decimals + 1 - len(digits)) + digits
        digits = digits[:-decimals] + "." + digits[-decimals:]
    sign = "-" if number < 0 else "+" if plus else ""
    spare = max(width - len(sign) - len(digits), 0)
    return sign + "0" * spare + digits if zeros else " " * spare + sign + digits


def text_width(font: dict, text: str) -> int:
    return sum(font[character][4] for character in text if character in font)


def draw_text(fb: framebuf.FrameBuffer, x: int, y: int, font: dict, text: str, ink: int) -> None:
    """The pen starts at x, and y is the top of the line. A character that the font lacks takes no room."""
    for character in text:
        if character in font:
            width, height, left, top, advance, rows = font[character]
            draw_bitmap(fb, x + left, y + top, width, height, rows, ink)
            x += advance
