package dev.oledsmith.design.element;

import dev.oledsmith.design.value.TextTemplate;
import dev.oledsmith.design.value.Values;
import dev.oledsmith.font.Align;
import dev.oledsmith.font.TextStyle;
import dev.oledsmith.font.VerticalAlign;
import dev.oledsmith.font.file.Fonts;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.program.DrawMarquee;
import dev.oledsmith.program.DrawOp;
import dev.oledsmith.program.DrawText;
import dev.oledsmith.program.Expression;
import dev.oledsmith.program.GlyphRun;
import dev.oledsmith.program.Operator;
import dev.oledsmith.shaping.ShapedText;
import java.util.List;
import java.util.Optional;

/**
 * One line of text that runs from right to left while it is wider than {@code width}, and otherwise stands still.
 * Text that is read from the right runs the other way.
 *
 * @param gap the columns between its end and its next start
 * @param delay the milliseconds for each column
 */
public record Marquee(int x, int y, int width, String font, String text, int gap, int delay, Ink ink)
        implements Drawable {
    private static final int GAP = 16;
    private static final int DELAY = 50;

    static final Kind KIND = new Kind(
            "marquee",
            "Marquee",
            Marquee.class,
            Property.X,
            Property.Y,
            Property.WIDTH,
            Text.FONT,
            Text.TEXT,
            Property.whole("gap", "Gap", 0, 256, GAP),
            Property.whole("delay", "Scroll time", 1, 10_000, DELAY),
            Property.INK);

    public static Marquee of(Box box, String text) {
        return new Marquee(box.x(), box.y(), box.width(), Fonts.DEFAULT, text, GAP, DELAY, Ink.ON);
    }

    @Override
    public List<DrawOp> ops(Resources resources) {
        DrawMarquee marquee = marquee(resources);
        boolean still = marquee.line().isFixed() && loop(resources) == 0;
        return List.of(still ? marquee.line() : marquee);
    }

    @Override
    public void require(Resources resources) {
        Drawable.super.require(resources);
        run(resources).requireOneLine();
    }

    @Override
    public Optional<GlyphRun> wording(Values values) {
        return Optional.of(run(values));
    }

    @Override
    public Optional<Motion> motion(Resources resources) {
        long loop = (long) loop(resources) * delay;
        return loop == 0 ? Optional.empty() : Optional.of(new Motion((resources.time() / delay + 1) * delay, loop));
    }

    @Override
    public Box bounds(Resources resources) {
        return new Box(x, y, width, Math.max(1, resources.font(font).lineHeight()));
    }

    @Override
    public Drawable resized(Box target, Resources resources) {
        return moved(target.x() - x, target.y() - y).with(Property.WIDTH, target.width());
    }

    @Override
    public String summary() {
        return Text.of(text, font, x, y).summary();
    }

    private GlyphRun run(Values values) {
        return new TextTemplate(values.translated(text)).oneLine().run(values);
    }

    private int loop(Resources resources) {
        DrawMarquee marquee = marquee(resources);
        return marquee.loop(marquee.line().run().text(resources));
    }

    private DrawMarquee marquee(Resources resources) {
        var style = new TextStyle(width, 0, Align.LEFT, VerticalAlign.TOP, false, false, 0, 0, 1);
        var line = new DrawText(run(resources), font, resources.font(font), style, x, y, DrawText.NO_PLATE, ink);
        ShapedText shaped = resources.shaped(line);
        var leftwards = new DrawMarquee(shaped.drawn(), gap, new Expression.Time().with(Operator.DIVIDED, delay));
        return shaped.rightToLeft() ? leftwards.reversed() : leftwards;
    }
}
