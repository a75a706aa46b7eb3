"""Builds small outline and colour fonts with fontTools, in the current folder. The tests hold what they must look like."""
import io
import struct
import zlib
from typing import Any

from fontTools.designspaceLib import AxisDescriptor, DesignSpaceDocument, SourceDescriptor
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.t2CharStringPen import T2CharStringPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont, woff2
from fontTools.ttLib.tables.DefaultTable import DefaultTable
from fontTools.varLib import build

# Left, bottom, right, top.
Boxes = list[tuple[float, float, float, float]]

LETTERS = {
    "E": "#### #... #... ###. #... #... ####",
    "S": ".### #... #... .##. ...# ...# ###.",
    "X": "#...# #...# .#.#. ..#.. .#.#. #...# #...#",
    "a": ".##. ...# .### #..# .###",
}


def pixels(picture: str, unit: float, shift: float) -> Boxes:
    rows = reversed(picture.split())
    return [((x + shift) * unit, y * unit, (x + 1 + shift) * unit, (y + 1) * unit)
            for y, row in enumerate(rows) for x, mark in enumerate(row) if mark == "#"]


def drawn(pen: Any, boxes: Boxes) -> Any:
    for left, bottom, right, top in (map(round, box) for box in boxes):
        pen.moveTo((left, bottom))
        for corner in (left, top), (right, top), (right, bottom):
            pen.lineTo(corner)
        pen.closePath()
    return pen


def font(em: int, advance: int, glyphs: dict[str, Boxes], cff: bool = False) -> FontBuilder:
    """A glyph whose name is one character has that code."""
    glyphs = {".notdef": [], **glyphs}
    builder = FontBuilder(em, isTTF=not cff)
    builder.setupGlyphOrder(list(glyphs))
    builder.setupCharacterMap({ord(name): name for name in glyphs if len(name) == 1})
    if cff:
        strings = {name: drawn(T2CharStringPen(advance, None), boxes).getCharString() for name, boxes in glyphs.items()}
        builder.setupCFF("Sample", {}, strings, {})
    else:
        builder.setupGlyf({name: drawn(TTGlyphPen(None), boxes).glyph() for name, boxes in glyphs.items()})
    builder.setupHorizontalMetrics(
        {name: (advance, round(min((box[0] for box in boxes), default=0))) for name, boxes in glyphs.items()})
    builder.setupHorizontalHeader(ascent=em, descent=0)
    builder.setupNameTable({"familyName": "Sample", "styleName": "Regular"})
    builder.setupOS2()
    builder.setupPost()
    return builder


def pixel_font(em: int, unit: float, shift: float = 0, cff: bool = False) -> FontBuilder:
    """The shift, in pixels, moves just the a."""
    glyphs = {name: pixels(picture, unit, shift if name == "a" else 0) for name, picture in LETTERS.items()}
    return font(em, round(6 * unit), glyphs, cff)


def variable_font() -> TTFont:
    """An L whose stem grows with the weight and whose foot grows with the width."""
    space = DesignSpaceDocument()
    space.addAxis(AxisDescriptor(tag="wght", name="Weight", minimum=400, default=400, maximum=1000))
    space.addAxis(AxisDescriptor(tag="wdth", name="Width", minimum=100, default=100, maximum=125))
    for weight, width, stem, foot in (400, 100, 100, 400), (1000, 100, 300, 400), (400, 125, 100, 600):
        master = font(1000, foot + 100, {"L": [(0, 0, stem, 300), (0, 0, foot, 100)]}).font
        space.addSource(SourceDescriptor(font=master, location={"Weight": weight, "Width": width}))
    return build(space)[0]


def layered_font(version: int) -> FontBuilder:
    builder = font(1000, 600, {"A": [], "B": [], "C": [(0, 0, 100, 100)], "D": [],
                               "bar": [(0, 0, 400, 100)], "post": [(0, 0, 100, 300)]})
    bar, post = ({"Format": 10, "Glyph": name, "Paint": {"Format": 2, "PaletteIndex": 0, "Alpha": 1}}
                 for name in ("bar", "post"))
    moved = {"Format": 14, "Paint": post, "dx": 200, "dy": 0}
    builder.setupCOLR({name: [("bar", 0), ("post", 1)] for name in "AC"} if version == 0 else {
        "A": {"Format": 1, "Layers": [bar, {"Format": 26, "Paint": bar, "angle": 90, "centerX": 100, "centerY": 100}]},
        "B": {"Format": 32, "SourcePaint": moved, "CompositeMode": "dest_out", "BackdropPaint": bar},
        "D": {"Format": 1, "Layers": [bar, {"Format": 11, "Glyph": "D"}, {"Format": 11, "Glyph": "D"}]},
    }, version=version, **({"clipBoxes": {}} if version else {}))
    builder.setupCPAL([[(1, 0.8, 0, 1), (0, 0, 0.1, 1)]])
    return builder


def png(picture: str, times: int) -> bytes:
    """A # is black and a + is yellow. The rest is clear."""
    colours = {"#": b"\0\0\0\xff", "+": b"\xff\xee\0\xff", ".": b"\xff\xff\xff\0"}
    rows = picture.split()
    data = b"".join((b"\0" + b"".join(colours[mark] * times for mark in row)) * times for row in rows)
    header = struct.pack(">IIBBBBB", len(rows[0]) * times, len(rows) * times, 8, 6, 0, 0, 0)
    chunks = b"IHDR" + header, b"IDAT" + zlib.compress(data), b"IEND"
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk)) for chunk in chunks)


def picture_font() -> TTFont:
    """One glyph of 12x9 pixels, in a strike of 15 pixels per em."""
    built = font(1000, 1000, {"A": []}).font
    picture = png("#... #+.. ++++", 3)
    glyph = struct.pack(">BBbbBI", 9, 12, 0, 9, 15, len(picture)) + picture
    line = struct.pack(">bbB9x", 12, -3, 15)
    index = struct.pack(">HHIHHIII", 1, 1, 8, 1, 17, 4, 0, len(glyph))
    strike = struct.pack(">IIII", 56, len(index), 1, 0) + line + line + struct.pack(">HHBBBb", 1, 1, 15, 15, 32, 1)
    built = TTFont(io.BytesIO(saved(built)))
    del built["glyf"], built["loca"]
    for tag, data in ("CBDT", b"\0\3\0\0" + glyph), ("CBLC", b"\0\3\0\0\0\0\0\1" + strike + index):
        built[tag] = DefaultTable(tag)
        built[tag].data = data
    return built


def saved(built: TTFont) -> bytes:
    file = io.BytesIO()
    built.save(file)
    return file.getvalue()


def main() -> None:
    pixel_font(1024, 128).save("pixel-8.ttf")
    pixel_font(1000, 1000 / 9).save("pixel-9.ttf")
    pixel_font(2048, 100).save("pixel-20.48.ttf")
    pixel_font(1600, 100, shift=0.5).save("pixel-16.ttf")
    pixel_font(1000, 100, cff=True).save("pixel-10.otf")
    woff2.compress("pixel-10.otf", "pixel-10.woff2")
    woff2.compress("pixel-16.ttf", "pixel-16.woff2", transform_tables={"glyf", "loca", "hmtx"})
    woff2.compress("pixel-8.ttf", "pixel-8.woff2", transform_tables=set())
    variable_font().save("variable.ttf")
    layered_font(0).save("colr-0.ttf")
    layered_font(1).save("colr-1.ttf")
    picture_font().save("cbdt.ttf")


if __name__ == "__main__":
    main()
