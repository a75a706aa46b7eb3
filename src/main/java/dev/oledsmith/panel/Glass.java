package dev.oledsmith.panel;

import org.jspecify.annotations.Nullable;

/**
 * What a panel looks like. Lengths are in millimetres.
 *
 * @param outline the whole panel, where known
 * @param band rows at the top of the upright panel that have another colour
 */
public record Glass(
        Millimetres pitch,
        Millimetres pixel,
        @Nullable Millimetres outline,
        Colour colour,
        @Nullable Band band) {
    public record Millimetres(double width, double height) {}

    /** A colour's name and its CIE 1931 point. */
    public record Colour(String name, double x, double y) {}

    public record Band(int rows, Colour colour) {}

    public Colour colourOfRow(int row) {
        return band != null && row < band.rows() ? band.colour() : colour;
    }
}
