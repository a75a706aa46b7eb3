package dev.oledsmith.font;

import dev.oledsmith.io.Words;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Turns the codes of an X11 font's character set into Unicode. A set that Java does not know is taken as it is. */
final class FontEncoding {
    /** These sets number their glyphs in two 7-bit bytes; EUC is the same with the top bits set. */
    private static final Map<String, String> EUC_FORMS =
            Map.of("JISX0208", "EUC-JP", "GB2312", "GB2312", "KSC5601", "EUC-KR");

    private final @Nullable Charset charset;
    private final boolean twoBytes;

    private FontEncoding(@Nullable Charset charset, boolean twoBytes) {
        this.charset = charset;
        this.twoBytes = twoBytes;
    }

    static FontEncoding named(String registry, String encoding) {
        String family = Words.upper(registry).replaceFirst("\\..*", "");
        String euc = EUC_FORMS.get(family);
        String name = euc != null
                ? euc
                : switch (family) {
                    case "MICROSOFT", "IBM" -> encoding;
                    case "JISX0201" -> "JIS_X0201";
                    default -> family + "-" + encoding;
                };
        boolean known = name.matches("\\w[\\w-]*") && Charset.isSupported(name);
        return new FontEncoding(known ? Charset.forName(name) : null, euc != null);
    }

    /** Codes that the character set leaves undefined are dropped. */
    Map<Integer, Glyph> toUnicode(Map<Integer, Glyph> byCode) {
        if (charset == null) {
            return byCode;
        }
        Map<Integer, Glyph> byCodePoint = new HashMap<>();
        for (var entry : new TreeMap<>(byCode).entrySet()) {
            int code = entry.getKey();
            byte[] bytes =
                    twoBytes ? new byte[] {(byte) (code >> 8 | 0x80), (byte) (code | 0x80)} : new byte[] {(byte) code};
            // Many fonts claim an 8-bit set and go on in Unicode.
            int codePoint = code > 0xFF && !twoBytes ? code : new String(bytes, charset).codePointAt(0);
            if (codePoint != 0xFFFD || code == 0xFFFD) {
                byCodePoint.putIfAbsent(codePoint, entry.getValue());
            }
        }
        return byCodePoint;
    }
}
