package dev.oledsmith.design.element;

import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import dev.oledsmith.design.value.TextTemplate;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Rounded;
import dev.oledsmith.pixel.Sprite;
import dev.oledsmith.program.DrawBitmap;
import dev.oledsmith.program.DrawOp;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A QR code: dark modules on a lit plate, as scanners expect. {@code margin} is the quiet zone, in modules. */
public record QrCode(int x, int y, String text, int scale, int margin, Correction correction) implements Drawable {
    static final Kind KIND = new Kind(
            "qr",
            "QR code",
            QrCode.class,
            Property.X,
            Property.Y,
            Text.TEXT,
            Property.whole("scale", "Scale", 1, 16, 1),
            Property.whole("margin", "Quiet zone", 0, 8, 2),
            Property.choice("correction", "Redundancy", Correction.LOW));

    /** How much damage the code survives: about 7, 15, 25 and 30%. */
    public enum Correction {
        LOW,
        MEDIUM,
        QUARTILE,
        HIGH
    }

    /** Returns the plate with its quiet zone; nothing if the text is too long for any QR code. */
    public Optional<Bitmap> modules(Resources resources) {
        String content = new TextTemplate(text).run(resources).text(resources);
        // Naming a character set adds a mark that some scanners stumble over, so ASCII goes without.
        Map<EncodeHintType, String> hints =
                content.chars().allMatch(c -> c < 0x80) ? Map.of() : Map.of(EncodeHintType.CHARACTER_SET, "UTF-8");
        try {
            ByteMatrix dark = Encoder.encode(
                            content,
                            ErrorCorrectionLevel.valueOf(correction.name().substring(0, 1)),
                            hints)
                    .getMatrix();
            var code = new Box(margin, margin, dark.getWidth(), dark.getHeight());
            int side = code.width() + 2 * margin;
            return Optional.of(Bitmap.of(
                    side, side, (px, py) -> !code.contains(px, py) || dark.get(px - margin, py - margin) == 0));
        } catch (WriterException e) {
            return Optional.empty();
        }
    }

    @Override
    public List<DrawOp> ops(Resources resources) {
        Sprite plate = sprite(resources);
        return List.of(DrawBitmap.of(Rounded.block(plate.bounds()), Ink.OFF), DrawBitmap.of(plate, Ink.ON));
    }

    @Override
    public Box bounds(Resources resources) {
        return sprite(resources).bounds();
    }

    @Override
    public Drawable resized(Box target, Resources resources) {
        int side = bounds(resources).width();
        int wanted = target.width() == side ? target.height() : target.width();
        return new QrCode(
                target.x(),
                target.y(),
                text,
                Math.max(1, (int) Math.round((double) wanted * scale / side)),
                margin,
                correction);
    }

    private Sprite sprite(Resources resources) {
        return new Sprite(modules(resources).orElse(Bitmap.blank(8, 8)), x, y, scale);
    }
}
