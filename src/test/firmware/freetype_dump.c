/* Prints the glyphs of a font as the system's FreeType draws them, a line each: code, advance, left, top, width, height
 * and the pixels as 0 and 1. The first line is the ascent and the descent.
 *
 * Usage: freetype_dump FONT PIXELS_PER_EM, with 0 for a bitmap font. */
#include <stdio.h>
#include <stdlib.h>

#include <ft2build.h>
#include FT_FREETYPE_H

int main(int argc, char **argv) {
    FT_Library library;
    FT_Face face;
    FT_UInt index;
    if (argc != 3 || FT_Init_FreeType(&library) || FT_New_Face(library, argv[1], 0, &face)) {
        return 1;
    }
    if (atoi(argv[2]) > 0 ? FT_Set_Pixel_Sizes(face, 0, (FT_UInt)atoi(argv[2])) : FT_Select_Size(face, 0)) {
        return 1;
    }
    if (face->charmap == NULL) {
        FT_Set_Charmap(face, face->charmaps[0]);
    }
    printf("%ld %ld\n", face->size->metrics.ascender >> 6, -face->size->metrics.descender >> 6);
    for (FT_ULong code = FT_Get_First_Char(face, &index); index != 0; code = FT_Get_Next_Char(face, code, &index)) {
        if (FT_Load_Glyph(face, index, FT_LOAD_RENDER | FT_LOAD_TARGET_MONO)) {
            return 1;
        }
        FT_GlyphSlot glyph = face->glyph;
        printf("%lu %ld %d %d %u %u _", code, (glyph->advance.x + 32) >> 6, glyph->bitmap_left, glyph->bitmap_top,
               glyph->bitmap.width, glyph->bitmap.rows);
        for (unsigned y = 0; y < glyph->bitmap.rows; y++) {
            for (unsigned x = 0; x < glyph->bitmap.width; x++) {
                putchar('0' + (glyph->bitmap.buffer[y * (unsigned)glyph->bitmap.pitch + x / 8] >> (7 - x % 8) & 1));
            }
        }
        putchar('\n');
    }
    return 0;
}
