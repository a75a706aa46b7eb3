"""Text that wraps, ends in an ellipsis, is cut to a box or scrolls."""

import framebuf

from project import HEIGHT, WIDTH
from shapes import INK_ON, INK_XOR, _apply, draw_text, fill_box, text_width


def _width(style: type, text: str) -> int:
    return text_width(style.font, text) - style.spacing if text else 0


def _fitting(style: type, text: str, room: int) -> int:
    for count, character in enumerate(text):
        room -= text_width(style.font, character)
        if room + style.spacing < 0:
            return count
    return len(text)


def _without_blanks(style: type, text: str) -> str:
    while text and text[-1] in style.blanks:
        text = text[:-1]
    return text


def next_line(style: type, text: str, number: int) -> "tuple[str, str | None]":
    """Takes one line off the text, and returns it with the rest. It breaks after a space or a hyphen if it can."""
    parts = text.split("\n", 1)
    line, rest = parts[0], parts[1] if len(parts) > 1 else None
    end = _fitting(style, line, style.width) if style.wrap else len(line)
    if end < len(line):
        gap = end
        while gap > 0 and line[gap] != " " and line[gap - 1] != "-":
            gap -= 1
        end = gap or max(end, 1)
    if end < len(line):
        line, left_over = _without_blanks(style, line[:end]), line[end:].lstrip(" ")
        if left_over:
            rest = left_over if rest is None else left_over + "\n" + rest
    cut_off = rest is not None and number + 1 == style.most_lines
    if style.dots and (cut_off or 0 < style.width < _width(style, line)):
        if style.width:
            line = line[: _fitting(style, line, style.width - text_width(style.font, style.dots))]
        line = _without_blanks(style, line) + style.dots
    return line, None if cut_off else rest


def paint_text(fb: framebuf.FrameBuffer, font: dict, lines: list, area: tuple, ink: int) -> None:
    """Draws each (x, y, text), cut to an area. Glyphs meet on a stencil, so that no pixel is inverted twice."""
    left, top = max(area[0], 0), max(area[1], 0)
    width, height = min(area[2], WIDTH) - left, min(area[3], HEIGHT) - top
    if width > 0 and height > 0:
        stencil = framebuf.FrameBuffer(bytearray((width + 7) // 8 * height), width, height, framebuf.MONO_HLSB)
        for x, y, text in lines:
            draw_text(stencil, x - left, y - top, font, text, INK_ON)
        _apply(fb, left, top, width, height, stencil, ink)


def draw_paragraph(fb: framebuf.FrameBuffer, x: int, y: int, style: type, text: str, ink: int) -> None:
    """Draws a text as the designer does: wrapped, shortened, aligned, cut to its box, and on a plate if it has one."""
    lines, rest = [], text
    while rest is not None:
        line, rest = next_line(style, rest, len(lines))
        lines.append(line)
    text_height = (len(lines) - 1) * style.pitch + style.line_height
    width = style.width or max(0, max(_width(style, line) for line in lines))
    height = style.height or text_height
    top = y + (height - text_height) * style.valign // 2
    beside, above = WIDTH + abs(x), style.overhang
    if style.padding >= 0:
        beside = above = style.padding
        fill_box(fb, x - beside, y - above, width + 2 * beside, height + 2 * above, ink)
        ink = INK_XOR if ink == INK_XOR else 1 - ink
    beside, above = 0 if style.width else beside, 0 if style.height else above
    placed = [(x + (width - _width(style, line)) * style.align // 2, top + number * style.pitch, line)
              for number, line in enumerate(lines)]
    paint_text(fb, style.font, placed, (x - beside, y - above, x + width + beside, y + height + above), ink)


def draw_marquee(fb: framebuf.FrameBuffer, x: int, y: int, width: int, gap: int, travelled: int,
                 style: type, text: str, ink: int) -> None:
    """A line that is wider than `width` is drawn `travelled` columns further left, and again `gap` behind itself."""
    loop = text_width(style.font, text) + gap
    starts = (x - travelled % loop, x - travelled % loop + loop) if loop - gap > width else (x,)
    area = x, y - style.overhang, x + width, y + style.line_height + style.overhang
    paint_text(fb, style.font, [(start, y, text) for start in starts], area, ink)
