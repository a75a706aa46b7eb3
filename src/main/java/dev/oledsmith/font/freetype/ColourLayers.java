package dev.oledsmith.font.freetype;

import dev.oledsmith.font.Glyph;
import dev.oledsmith.pixel.Bitmap;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.util.freetype.FT_Affine23;
import org.lwjgl.util.freetype.FT_COLR_Paint;
import org.lwjgl.util.freetype.FT_ColorLine;
import org.lwjgl.util.freetype.FT_ColorStop;
import org.lwjgl.util.freetype.FT_LayerIterator;
import org.lwjgl.util.freetype.FT_OpaquePaint;
import org.lwjgl.util.freetype.FT_PaintRotate;
import org.lwjgl.util.freetype.FT_PaintScale;
import org.lwjgl.util.freetype.FT_PaintSkew;
import org.lwjgl.util.freetype.FreeType;

/** Works out how much of each pixel a COLR glyph covers, whatever its colours. It reads versions 0 and 1. */
final class ColourLayers {
    /** Paints may refer to each other in a circle, or multiply without end. */
    private static final int DEEPEST = 64;

    private static final int MOST_PAINTS = 20_000;
    /** Paints times pixels. */
    private static final long MOST_WORK = 200_000_000;

    private static final Rectangle LARGEST_GLYPH = new Rectangle(-128, -384, Glyph.LARGEST, Glyph.LARGEST);
    private static final double FIXED_ONE = 65_536;
    private static final double OPAQUE = 16_384;

    private final FreeTypeFace face;
    private int paints;

    /** The opacity of a paint over an area of pixels, row by row, and the box outside which it shows no outline. */
    private record PaintLayer(Rectangle bounds, Function<Rectangle, double[]> opacity) {
        static PaintLayer even(double opacity) {
            return new PaintLayer(new Rectangle(0, 0, -1, -1), area -> {
                double[] levels = new double[area.width * area.height];
                Arrays.fill(levels, opacity);
                return levels;
            });
        }

        static PaintLayer blended(List<PaintLayer> layers, DoubleBinaryOperator laterOverEarlier) {
            return new PaintLayer(
                    layers.stream().map(PaintLayer::bounds).reduce(new Rectangle(0, 0, -1, -1), Rectangle::union),
                    area -> {
                        double[] levels = layers.get(0).opacity.apply(area);
                        for (PaintLayer layer : layers.subList(1, layers.size())) {
                            double[] upper = layer.opacity.apply(area);
                            Arrays.setAll(levels, i -> laterOverEarlier.applyAsDouble(upper[i], levels[i]));
                        }
                        return levels;
                    });
        }

        static PaintLayer stacked(List<PaintLayer> layers) {
            return layers.isEmpty() ? even(0) : blended(layers, rule(FreeType.FT_COLR_COMPOSITE_SRC_OVER));
        }
    }

    private ColourLayers(FreeTypeFace face) {
        this.face = face;
    }

    /** Lights the pixels that are covered to {@code level} of 255. Nothing if it has no layers, or is oversized. */
    static Optional<Glyph> draw(FreeTypeFace face, int index, int level, int advance) {
        var layers = new ColourLayers(face);
        double pixelsPerUnit = face.pixelsPerUnit();
        var toPixels = AffineTransform.getScaleInstance(pixelsPerUnit, -pixelsPerUnit);
        PaintLayer whole = layers.colourGlyph(index, toPixels, 0);
        Rectangle seen = whole.bounds().intersection(LARGEST_GLYPH);
        if (seen.isEmpty()
                || layers.paints > MOST_PAINTS
                || (long) layers.paints * seen.width * seen.height > MOST_WORK) {
            return Optional.empty();
        }
        double[] opacity = whole.opacity().apply(seen);
        Bitmap shape =
                Bitmap.of(seen.width, seen.height, (x, y) -> Math.round(255 * opacity[y * seen.width + x]) >= level);
        return Optional.of(new Glyph(shape, seen.x, -seen.y, advance).trimmed());
    }

    private PaintLayer colourGlyph(int index, AffineTransform place, int depth) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            FT_OpaquePaint root = FT_OpaquePaint.calloc(stack);
            if (FreeType.FT_Get_Color_Glyph_Paint(face.handle(), index, FreeType.FT_COLOR_NO_ROOT_TRANSFORM, root)) {
                return paint(root, place, depth);
            }
            FT_LayerIterator iterator = FT_LayerIterator.calloc(stack);
            IntBuffer part = stack.mallocInt(1);
            IntBuffer colour = stack.mallocInt(1);
            List<PaintLayer> layers = new ArrayList<>();
            while (FreeType.FT_Get_Color_Glyph_Layer(face.handle(), index, part, colour, iterator)
                    && ++paints <= MOST_PAINTS) {
                layers.add(outline(part.get(0), place));
            }
            return PaintLayer.stacked(layers);
        }
    }

    private PaintLayer paint(FT_OpaquePaint reference, AffineTransform place, int depth) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            FT_COLR_Paint paint = FT_COLR_Paint.calloc(stack);
            // LWJGL 3.4 gives this call's result one byte of the stack, and libffi writes a whole word there.
            stack.mallocLong(1);
            if (depth > DEEPEST || ++paints > MOST_PAINTS || !FreeType.FT_Get_Paint(face.handle(), reference, paint)) {
                return PaintLayer.even(0);
            }
            return switch (paint.format()) {
                case FreeType.FT_COLR_PAINTFORMAT_COLR_LAYERS ->
                    layers(paint.u_colr_layers().layer_iterator(), place, depth + 1);
                case FreeType.FT_COLR_PAINTFORMAT_COLR_GLYPH ->
                    colourGlyph(paint.u_colr_glyph().glyphID(), place, depth + 1);
                case FreeType.FT_COLR_PAINTFORMAT_SOLID ->
                    PaintLayer.even(paint.u_solid().color().alpha() / OPAQUE);
                case FreeType.FT_COLR_PAINTFORMAT_LINEAR_GRADIENT ->
                    gradient(paint.u_linear_gradient().colorline());
                case FreeType.FT_COLR_PAINTFORMAT_RADIAL_GRADIENT ->
                    gradient(paint.u_radial_gradient().colorline());
                case FreeType.FT_COLR_PAINTFORMAT_SWEEP_GRADIENT ->
                    gradient(paint.u_sweep_gradient().colorline());
                case FreeType.FT_COLR_PAINTFORMAT_GLYPH -> {
                    PaintLayer clip = outline(paint.u_glyph().glyphID(), place);
                    PaintLayer fill = paint(paint.u_glyph().paint(), place, depth + 1);
                    yield new PaintLayer(
                            clip.bounds(),
                            PaintLayer.blended(List.of(clip, fill), rule(FreeType.FT_COLR_COMPOSITE_SRC_IN))
                                    .opacity());
                }
                case FreeType.FT_COLR_PAINTFORMAT_COMPOSITE ->
                    PaintLayer.blended(
                            List.of(
                                    paint(paint.u_composite().backdrop_paint(), place, depth + 1),
                                    paint(paint.u_composite().source_paint(), place, depth + 1)),
                            rule(paint.u_composite().composite_mode()));
                default -> transformed(paint, new AffineTransform(place), depth + 1);
            };
        }
    }

    private PaintLayer layers(FT_LayerIterator iterator, AffineTransform place, int depth) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            FT_OpaquePaint next = FT_OpaquePaint.calloc(stack);
            List<PaintLayer> layers = new ArrayList<>();
            while (FreeType.FT_Get_Paint_Layers(face.handle(), iterator, next)) {
                layers.add(paint(next, place, depth));
            }
            return PaintLayer.stacked(layers);
        }
    }

    /** Angles are in half turns. */
    private PaintLayer transformed(FT_COLR_Paint paint, AffineTransform place, int depth) {
        switch (paint.format()) {
            case FreeType.FT_COLR_PAINTFORMAT_TRANSFORM -> {
                FT_Affine23 m = paint.u_transform().affine();
                place.concatenate(new AffineTransform(
                        real(m.xx()), real(m.yx()), real(m.xy()), real(m.yy()), real(m.dx()), real(m.dy())));
                return paint(paint.u_transform().paint(), place, depth);
            }
            case FreeType.FT_COLR_PAINTFORMAT_TRANSLATE -> {
                place.translate(
                        real(paint.u_translate().dx()), real(paint.u_translate().dy()));
                return paint(paint.u_translate().paint(), place, depth);
            }
            case FreeType.FT_COLR_PAINTFORMAT_SCALE -> {
                FT_PaintScale scale = paint.u_scale();
                var change = AffineTransform.getScaleInstance(real(scale.scale_x()), real(scale.scale_y()));
                return paint(scale.paint(), about(place, change, scale.center_x(), scale.center_y()), depth);
            }
            case FreeType.FT_COLR_PAINTFORMAT_ROTATE -> {
                FT_PaintRotate turn = paint.u_rotate();
                var change = AffineTransform.getRotateInstance(Math.PI * real(turn.angle()));
                return paint(turn.paint(), about(place, change, turn.center_x(), turn.center_y()), depth);
            }
            case FreeType.FT_COLR_PAINTFORMAT_SKEW -> {
                FT_PaintSkew skew = paint.u_skew();
                var change = AffineTransform.getShearInstance(
                        -Math.tan(Math.PI * real(skew.x_skew_angle())), Math.tan(Math.PI * real(skew.y_skew_angle())));
                return paint(skew.paint(), about(place, change, skew.center_x(), skew.center_y()), depth);
            }
            default -> {
                return PaintLayer.even(0);
            }
        }
    }

    private static AffineTransform about(AffineTransform place, AffineTransform change, long centreX, long centreY) {
        place.translate(real(centreX), real(centreY));
        place.concatenate(change);
        place.translate(-real(centreX), -real(centreY));
        return place;
    }

    /** A gradient counts as its most opaque stop throughout. */
    private PaintLayer gradient(FT_ColorLine line) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            FT_ColorStop stop = FT_ColorStop.calloc(stack);
            int most = 0;
            while (FreeType.FT_Get_Colorline_Stops(face.handle(), stop, line.color_stop_iterator())) {
                most = Math.max(most, stop.color().alpha());
            }
            return PaintLayer.even(most / OPAQUE);
        }
    }

    private PaintLayer outline(int index, AffineTransform place) {
        Outline outline = face.outline(index);
        if (outline.isEmpty()) {
            return PaintLayer.even(0);
        }
        Shape shape = outline.path().createTransformedShape(place);
        return new PaintLayer(shape.getBounds(), area -> {
            var image = new BufferedImage(area.width, area.height, BufferedImage.TYPE_INT_ARGB);
            Graphics2D graphics = image.createGraphics();
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            graphics.translate(-area.x, -area.y);
            graphics.fill(shape);
            graphics.dispose();
            double[] levels = image.getAlphaRaster()
                    .getSamples(0, 0, area.width, area.height, 0, new double[area.width * area.height]);
            Arrays.setAll(levels, i -> levels[i] / 255);
            return levels;
        });
    }

    /** Porter and Duff's rules for opacity. The modes that blend colours all cover as source-over does. */
    private static DoubleBinaryOperator rule(int mode) {
        return (source, backdrop) -> switch (mode) {
            case FreeType.FT_COLR_COMPOSITE_CLEAR -> 0;
            case FreeType.FT_COLR_COMPOSITE_SRC, FreeType.FT_COLR_COMPOSITE_DEST_ATOP -> source;
            case FreeType.FT_COLR_COMPOSITE_DEST, FreeType.FT_COLR_COMPOSITE_SRC_ATOP -> backdrop;
            case FreeType.FT_COLR_COMPOSITE_SRC_IN, FreeType.FT_COLR_COMPOSITE_DEST_IN -> source * backdrop;
            case FreeType.FT_COLR_COMPOSITE_SRC_OUT -> source * (1 - backdrop);
            case FreeType.FT_COLR_COMPOSITE_DEST_OUT -> backdrop * (1 - source);
            case FreeType.FT_COLR_COMPOSITE_XOR -> source + backdrop - 2 * source * backdrop;
            case FreeType.FT_COLR_COMPOSITE_PLUS -> Math.min(1, source + backdrop);
            default -> source + backdrop - source * backdrop;
        };
    }

    private static double real(long fixed) {
        return fixed / FIXED_ONE;
    }
}
