package dev.oledsmith.font;

import dev.oledsmith.io.Words;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Turns the codes of a font's own character set into Unicode. A set that Java does not know is taken as it is. */
final class FontEncoding {
    static final FontEncoding UNICODE = new FontEncoding(null, Form.ONE_BYTE);

    private static final Map<String, String> EUC_FORMS =
            Map.of("JISX0208", "EUC-JP", "GB2312", "GB2312", "KSC5601", "EUC-KR");

    private final @Nullable Charset charset;
    private final Form form;

    private enum Form {
        /** Many fonts claim an 8-bit set and go on in Unicode above it. */
        ONE_BYTE,
        /** Two 7-bit bytes, which is EUC with the top bits clear. */
        ROW_AND_CELL,
        ONE_OR_TWO_BYTES
    }

    private FontEncoding(@Nullable Charset charset, Form form) {
        this.charset = charset;
        this.form = form;
    }

    static FontEncoding ofCharset(String name) {
        if (!name.matches("\\w[\\w-]*") || !Charset.isSupported(name)) {
            return UNICODE;
        }
        Charset charset = Charset.forName(name);
        boolean wide = charset.canEncode() && charset.newEncoder().maxBytesPerChar() > 1;
        return new FontEncoding(charset, wide ? Form.ONE_OR_TWO_BYTES : Form.ONE_BYTE);
    }

    /** Takes the two names that X11 gives a character set. */
    static FontEncoding named(String registry, String encoding) {
        String family = Words.upper(registry).replaceFirst("\\..*", "");
        if (EUC_FORMS.containsKey(family)) {
            return new FontEncoding(ofCharset(EUC_FORMS.get(family)).charset, Form.ROW_AND_CELL);
        }
        return ofCharset(
                switch (family) {
                    case "MICROSOFT", "IBM" -> encoding;
                    case "JISX0201" -> "JIS_X0201";
                    case "BIG5" -> "Big5";
                    default -> family + "-" + encoding;
                });
    }

    /** Codes that the character set leaves undefined are dropped, so that none takes another's place. */
    <T> Map<Integer, T> toUnicode(Map<Integer, T> byCode) {
        if (charset == null) {
            return byCode;
        }
        Map<Integer, T> byCodePoint = new HashMap<>();
        for (var entry : new TreeMap<>(byCode).entrySet()) {
            int code = entry.getKey() | (form == Form.ROW_AND_CELL ? 0x8080 : 0);
            byte[] bytes = code > 0xFF ? new byte[] {(byte) (code >> 8), (byte) code} : new byte[] {(byte) code};
            int codePoint = code > 0xFF && form == Form.ONE_BYTE ? code : new String(bytes, charset).codePointAt(0);
            if (codePoint != 0xFFFD || code == 0xFFFD) {
                byCodePoint.putIfAbsent(codePoint, entry.getValue());
            }
        }
        return byCodePoint;
    }
}
