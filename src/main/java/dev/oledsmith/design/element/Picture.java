package dev.oledsmith.design.element;

import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Clip;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.pixel.Rounded;
import dev.oledsmith.pixel.Shape;
import dev.oledsmith.program.DrawBitmap;
import dev.oledsmith.program.DrawOp;
import dev.oledsmith.program.Expression;
import dev.oledsmith.program.Operator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;

/** One of the project's images, scaled by nearest neighbour where a size is given. */
public record Picture(int x, int y, String image, int width, int height, boolean opaque, Ink ink) implements Drawable {
    public static final Property<String> IMAGE = Property.reference(Reference.AssetType.IMAGE);

    static final Kind KIND = new Kind(
            "image",
            "Image",
            Picture.class,
            Property.X,
            Property.Y,
            IMAGE,
            Property.FREE_WIDTH,
            Property.FREE_HEIGHT,
            Property.flag("opaque", "Opaque", false),
            Property.INK);

    public static Picture of(String image, int x, int y) {
        return new Picture(x, y, image, 0, 0, false, Ink.ON);
    }

    @Override
    public List<DrawOp> ops(Resources resources) {
        Clip clip = resources.clip(image);
        Box box = bounds(resources);
        return bitmaps(clip.frames(), frameIndex(clip, new Expression.Time()), pixels -> box, opaque, ink);
    }

    @Override
    public Optional<Motion> motion(Resources resources) {
        return Optional.of(resources.clip(image))
                .filter(Clip::isAnimated)
                .map(clip -> new Motion(
                        clip.nextChange(resources.time()),
                        clip.startOf(clip.frames().size())));
    }

    @Override
    public Box bounds(Resources resources) {
        Bitmap source = resources.image(image);
        return new Box(x, y, width > 0 ? width : source.width(), height > 0 ? height : source.height());
    }

    @Override
    public String summary() {
        return image;
    }

    /** Returns the pixel of the image that is shown at a point when the image fills the box. */
    public static Point sourcePixel(Point point, Bitmap source, Box box) {
        return new Point(
                Math.floorDiv((2 * (point.x() - box.x()) + 1) * source.width(), 2 * box.width()),
                Math.floorDiv((2 * (point.y() - box.y()) + 1) * source.height(), 2 * box.height()));
    }

    /** Clears what the chosen frame hides, if it hides anything, and then paints it. */
    static List<DrawOp> bitmaps(
            List<Clip.TimedFrame> frames, Expression index, Function<Bitmap, Box> boxOf, boolean opaque, Ink ink) {
        DrawOp pixels = DrawBitmap.of(
                at -> stretched(
                        frames.get(at).pixels(), boxOf.apply(frames.get(at).pixels())),
                index,
                ink);
        if (!opaque && frames.stream().allMatch(frame -> frame.mask() == null)) {
            return List.of(pixels);
        }
        IntFunction<Shape> hidden = at -> {
            Bitmap mask = frames.get(at).mask();
            Box box = boxOf.apply(frames.get(at).pixels());
            return mask == null || opaque ? Rounded.block(opaque ? box : Box.EMPTY) : stretched(mask, box);
        };
        return List.of(
                DrawBitmap.of(hidden, opaque ? Expression.of(0) : index, ink == Ink.OFF ? Ink.ON : Ink.OFF), pixels);
    }

    private static Expression frameIndex(Clip clip, Expression time) {
        List<Clip.TimedFrame> frames = clip.frames();
        int delay = frames.get(0).delay();
        if (frames.stream().allMatch(frame -> frame.delay() == delay)) {
            return time.with(Operator.DIVIDED, delay).with(Operator.REMAINDER, frames.size());
        }
        List<Integer> ends = new ArrayList<>();
        int end = 0;
        for (Clip.TimedFrame frame : frames) {
            end += frame.delay();
            ends.add(end);
        }
        return new Expression.FrameAt(ends, time.with(Operator.REMAINDER, end));
    }

    private static Shape stretched(Bitmap source, Box box) {
        return Rounded.block(box).masked(box, (x, y) -> {
            Point at = sourcePixel(new Point(x, y), source, box);
            return source.isLit(at.x(), at.y());
        });
    }
}
