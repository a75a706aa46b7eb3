package dev.oledsmith.design.element;

import dev.oledsmith.design.step.Stamp;
import dev.oledsmith.design.step.Step;
import dev.oledsmith.design.step.Ticker;
import dev.oledsmith.design.step.Writing;
import dev.oledsmith.design.value.Operator;
import dev.oledsmith.design.value.Phrase;
import dev.oledsmith.design.value.TextTemplate;
import dev.oledsmith.design.value.Values;
import dev.oledsmith.font.TextStyle;
import dev.oledsmith.font.file.Fonts;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import java.util.List;
import java.util.Optional;

/**
 * One line of text that runs from right to left while it is wider than {@code width}, and otherwise stands still.
 *
 * @param gap the columns between its end and its next start
 * @param delay the milliseconds for each column
 */
public record Marquee(int x, int y, int width, String font, String text, int gap, int delay, Ink ink)
        implements LiveDrawable {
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
            Property.whole("delay", "ms a pixel", 1, 10_000, DELAY),
            Property.INK);

    public static Marquee of(Box box, String text) {
        return new Marquee(box.x(), box.y(), box.width(), Fonts.DEFAULT, text, GAP, DELAY, Ink.ON);
    }

    @Override
    public List<Step> steps(Resources resources) {
        Ticker ticker = ticker(resources);
        return List.of(ticker.line().phrase().isFixed() && ticker.loop() == 0 ? Stamp.of(ticker.shape(), ink) : ticker);
    }

    @Override
    public Optional<Phrase> wording(Values values) {
        return Optional.of(phrase(values));
    }

    @Override
    public Optional<Motion> motion(Resources resources) {
        long loop = (long) ticker(resources).loop() * delay;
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

    private Phrase phrase(Values values) {
        return new TextTemplate(new TextTemplate(text).drawable().source().replace('\n', ' ')).phrase(values);
    }

    private Ticker ticker(Resources resources) {
        var line = new Writing(
                phrase(resources), font, resources.font(font), TextStyle.PLAIN, x, y, Writing.NO_PLATE, ink);
        return new Ticker(line, width, gap, resources.clock().with(Operator.DIVIDED, delay));
    }
}
