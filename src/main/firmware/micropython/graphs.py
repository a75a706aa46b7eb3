"""Series, as lines and as bars."""

import framebuf

from project import HEIGHT, WIDTH
from shapes import INK_ON, _apply, clamp, draw_line, fill_box


def series_limit(extreme: "Callable", samples: "list[int]", length: int, low: int, high: int) -> int:
    """Returns the `min` or the `max` of the newest samples, within their range; of none, that range's minimum."""
    return clamp(extreme(samples[-length:]), low, high) if samples else low


def sample_row(sample: int, low: int, high: int, height: int) -> int:
    """Returns how far below the top of a plot a sample lies."""
    return height - 1 - (clamp(sample, low, high) - low) * (height - 1) // max(high - low, 1)


def draw_bars(fb: framebuf.FrameBuffer, x: int, y: int, width: int, height: int,
              samples: "list[int]", slots: int, low: int, high: int, ink: int) -> None:
    """The newest sample goes in the last of the slots."""
    gap = 1 if width // slots >= 3 else 0
    for slot in range(max(slots - len(samples), 0), slots):
        left, top = slot * width // slots, sample_row(samples[slot - slots], low, high, height)
        fill_box(fb, x + left, y + top, (slot + 1) * width // slots - gap - left, height - top, ink)


def draw_curve(fb: framebuf.FrameBuffer, x: int, y: int, width: int, height: int,
               samples: "list[int]", slots: int, low: int, high: int, ink: int) -> None:
    """Joins the samples, the newest in the last slot. Lines meet on a stencil, so that no pixel is inverted twice."""
    stencil = framebuf.FrameBuffer(bytearray((WIDTH + 7) // 8 * HEIGHT), WIDTH, HEIGHT, framebuf.MONO_HLSB)
    before = None
    for slot in range(max(slots - len(samples), 0), slots):
        point = x + slot * (width - 1) // (slots - 1), y + sample_row(samples[slot - slots], low, high, height)
        before = before or point
        draw_line(stencil, before[0], before[1], point[0], point[1], INK_ON)
        before = point
    _apply(fb, 0, 0, x + width, y + height, stencil, ink)
