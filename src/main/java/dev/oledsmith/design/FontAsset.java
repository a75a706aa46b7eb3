package dev.oledsmith.design;

/**
 * A font file in a project.
 *
 * @param size pixels per em for an outline font; 0 for a bitmap font
 */
public record FontAsset(Source source, int size) {
    public FontAsset withSource(Source other) {
        return new FontAsset(other, size);
    }
}
