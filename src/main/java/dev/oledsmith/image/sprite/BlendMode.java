package dev.oledsmith.image.sprite;

import dev.oledsmith.image.raster.ColourImage;

/** Aseprite's ways of mixing a layer with what is below it, in the order of their numbers. The formulas are the W3C's. */
enum BlendMode {
    NORMAL,
    MULTIPLY,
    SCREEN,
    OVERLAY,
    DARKEN,
    LIGHTEN,
    COLOUR_DODGE,
    COLOUR_BURN,
    HARD_LIGHT,
    SOFT_LIGHT,
    DIFFERENCE,
    EXCLUSION,
    HUE,
    SATURATION,
    COLOUR,
    LUMINOSITY,
    ADDITION,
    SUBTRACT,
    DIVIDE;

    /** Where the lower colour is transparent there is nothing to mix with, and the upper one shows as it is. */
    int blend(int lower, int upper) {
        int mixed = upper >>> 24;
        double cover = (lower >>> 24) / 255.0;
        for (int shift = 16; shift >= 0 && this != NORMAL; shift -= 8) {
            double above = (upper >> shift & 0xFF) / 255.0;
            double result = Math.max(0, Math.min(1, channel((lower >> shift & 0xFF) / 255.0, above)));
            mixed = mixed << 8 | (int) Math.round(255 * (cover * result + (1 - cover) * above));
        }
        return ColourImage.OVER.applyAsInt(lower, this == NORMAL ? upper : mixed);
    }

    /** The four modes that mix whole colours keep the luma of one of them, and only the luma is needed. */
    private double channel(double below, double above) {
        return switch (this) {
            case NORMAL, LUMINOSITY -> above;
            case HUE, SATURATION, COLOUR -> below;
            case MULTIPLY -> below * above;
            case SCREEN -> below + above - below * above;
            case OVERLAY -> hardLight(below, above);
            case HARD_LIGHT -> hardLight(above, below);
            case DARKEN -> Math.min(below, above);
            case LIGHTEN -> Math.max(below, above);
            case COLOUR_DODGE -> below == 0 ? 0 : below / (1 - above);
            case COLOUR_BURN -> below == 1 ? 1 : 1 - (1 - below) / above;
            case SOFT_LIGHT -> {
                double lifted = below <= 0.25 ? ((16 * below - 12) * below + 4) * below : Math.sqrt(below);
                yield below + (2 * above - 1) * (above <= 0.5 ? below * (1 - below) : lifted - below);
            }
            case DIFFERENCE -> Math.abs(below - above);
            case EXCLUSION -> below + above - 2 * below * above;
            case ADDITION -> below + above;
            case SUBTRACT -> below - above;
            case DIVIDE -> below == 0 ? 0 : below / above;
        };
    }

    private static double hardLight(double light, double ground) {
        return light <= 0.5 ? 2 * light * ground : 1 - 2 * (1 - light) * (1 - ground);
    }
}
