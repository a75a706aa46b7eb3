package dev.oledsmith.design.element;

import dev.oledsmith.design.value.TextTemplate;
import dev.oledsmith.design.value.Values;
import dev.oledsmith.font.Align;
import dev.oledsmith.font.TextLayout;
import dev.oledsmith.font.TextStyle;
import dev.oledsmith.font.VerticalAlign;
import dev.oledsmith.font.file.Fonts;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.program.DrawOp;
import dev.oledsmith.program.DrawText;
import dev.oledsmith.program.GlyphRun;
import dev.oledsmith.program.TextPart;
import dev.oledsmith.shaping.ShapedText;
import java.util.List;
import java.util.Optional;

/**
 * Text. The pen starts at {@code x}, and {@code y} is the top of the line, so the baseline is the font's ascent below.
 * An inverted label is a plate, {@code padding} larger than the text's box all round, with the text cut out of it.
 */
public record Text(
        int x,
        int y,
        String font,
        String text,
        int width,
        int height,
        Align align,
        VerticalAlign valign,
        boolean wrap,
        boolean ellipsis,
        int letterSpacing,
        int lineSpacing,
        int scale,
        boolean inverted,
        int padding,
        Ink ink)
        implements Drawable {
    public static final Property<String> FONT =
            new Property<>("font", "Font", new Codec.Name(Reference.AssetType.FONT), Fonts.DEFAULT);
    public static final Property<String> TEXT = new Property<>("text", "Text", new Codec.Wording(), null);
    public static final Property<Boolean> WRAP = Property.flag("wrap", "Wrap", false);

    static final Kind KIND = new Kind(
            "text",
            "Text",
            Text.class,
            Property.X,
            Property.Y,
            FONT,
            TEXT,
            Property.FREE_WIDTH,
            Property.FREE_HEIGHT,
            Property.choice("align", "Align", Align.LEFT),
            Property.choice("valign", "Vertical", VerticalAlign.TOP),
            WRAP,
            Property.flag("ellipsis", "Ellipsis", false),
            Property.whole("letterSpacing", "Letter spacing", -64, 256, 0),
            Property.whole("lineSpacing", "Line spacing", -64, 256, 0),
            Property.whole("scale", "Scale", 1, 16, 1),
            Property.flag("inverted", "Inverted", false),
            Property.whole("padding", "Padding", 0, 64, 1),
            Property.INK);

    public static Text of(String text, String font, int x, int y) {
        return new Text(x, y, font, text, 0, 0, Align.LEFT, VerticalAlign.TOP, false, false, 0, 0, 1, false, 1, Ink.ON);
    }

    /** Returns the characters that are drawn: values filled in, accents composed, and every line break a newline. */
    public String shown(Resources resources) {
        return run(resources).text(resources);
    }

    @Override
    public Optional<GlyphRun> wording(Values values) {
        return Optional.of(run(values));
    }

    /** Sets what it shows now, with carets that count the characters of {@link #shown}. */
    public TextLayout layout(Resources resources) {
        return ShapedText.layout(
                typed(resources).withRun(new GlyphRun(List.of(new TextPart.Literal(shown(resources))))));
    }

    public ShapedText shaped(Resources resources) {
        return resources.shaped(typed(resources));
    }

    public DrawText drawText(Resources resources) {
        return shaped(resources).drawn();
    }

    @Override
    public List<DrawOp> ops(Resources resources) {
        return List.of(drawText(resources));
    }

    @Override
    public Box bounds(Resources resources) {
        DrawText drawn = drawText(resources);
        Box box = new TextLayout(drawn.font(), drawn.run().text(resources), style(), x, y).box();
        return new Box(x, y, Math.max(1, box.width()), Math.max(1, box.height())).grown(margin());
    }

    /** Fixes only the sides that change, so that text made narrower wraps and grows downwards. */
    @Override
    public Drawable resized(Box target, Resources resources) {
        Box old = bounds(resources);
        Box inner = target.grown(-margin());
        Drawable placed = moved(inner.x() - x, inner.y() - y);
        if (target.width() != old.width()) {
            placed = placed.with(Property.FREE_WIDTH, Math.max(1, inner.width()))
                    .with(WRAP, wrap || (width == 0 && !ellipsis));
        }
        return target.height() == old.height()
                ? placed
                : placed.with(Property.FREE_HEIGHT, Math.max(1, inner.height()));
    }

    @Override
    public boolean stretches() {
        return width > 0;
    }

    @Override
    public String summary() {
        return text.isBlank() ? "Text" : text.strip().replaceAll("\\s+", " ");
    }

    private DrawText typed(Resources resources) {
        return new DrawText(run(resources), font, resources.font(font), style(), x, y, plate(), ink);
    }

    private int margin() {
        return inverted ? padding : 0;
    }

    private int plate() {
        return inverted ? padding : DrawText.NO_PLATE;
    }

    private TextStyle style() {
        return new TextStyle(width, height, align, valign, wrap, ellipsis, letterSpacing, lineSpacing, scale);
    }

    private GlyphRun run(Values values) {
        String wording = values.translated(text);
        boolean plain = !wording.isEmpty() && wording.chars().allMatch(c -> c >= ' ' && c < '{');
        return plain
                ? new GlyphRun(List.of(new TextPart.Literal(wording)))
                : new TextTemplate(wording).drawable().run(values);
    }
}
