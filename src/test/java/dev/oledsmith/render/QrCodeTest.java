package dev.oledsmith.render;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.testing.Designs;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QrCodeTest {
    @ParameterizedTest
    @CsvSource({
        "https://example.com/pair, 2, low",
        "Größe 温度, 1, high",
        "WIFI:S:workshop;T:WPA;P:correct horse;;, 1, medium"
    })
    void theRenderedScreenScans(String text, int scale, String correction) throws ReaderException {
        Bitmap frame = Designs.frame(
                Designs.of("{type: 'rect', x: 0, y: 0, width: 128, height: 64, fill: true, pattern: 'diagonal'},"
                        + "{type: 'qr', x: 30, y: 2, text: '" + text + "', scale: " + scale + ", correction: '"
                        + correction + "'}"));
        int[] photo = IntStream.range(0, 512 * 256)
                .map(i -> frame.isLit(i % 512 / 4, i / 512 / 4) ? -1 : 0xFF000000)
                .toArray();

        assertThat(new QRCodeReader()
                        .decode(new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(512, 256, photo))))
                        .getText())
                .isEqualTo(text);
    }
}
