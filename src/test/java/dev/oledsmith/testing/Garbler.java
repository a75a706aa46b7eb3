package dev.oledsmith.testing;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages a file the way that slips of the hand, bad copies and other programs do. */
public final class Garbler {
    private static final Pattern TOKEN = Pattern.compile("\"[^\"\\n]*\"|-?[\\w.]+");
    private static final List<String> SCRAPS = List.of(
            "",
            "0",
            "-1",
            "1",
            "255",
            "256",
            "4096",
            "-4096",
            "65536",
            "2147483647",
            "-2147483648",
            "99999999999999999999",
            "1e99",
            "0.5",
            "0x",
            "0xFFFFFFFF",
            "null",
            "true",
            "[]",
            "{}",
            "[[]]",
            "\"\"",
            "\" \"",
            "\"{\"",
            "\"{x:\"",
            "\"%s\\\\\"",
            "\"\\ud800\"",
            "\"\\u0000\"",
            "\"\\n\"",
            "\"#\"",
            "\"",
            "'",
            "/*",
            "#if",
            "\\",
            "\n",
            ",",
            ";");

    private final Random random;

    public Garbler(long seed) {
        random = new Random(seed);
    }

    public byte[] garble(byte[] clean) {
        String text = new String(clean, StandardCharsets.ISO_8859_1);
        for (int faults = 1 + random.nextInt(5) / 3; faults > 0 && !text.isEmpty(); faults--) {
            text = text.indexOf('\0') < 0 && random.nextInt(4) > 0 ? replaceToken(text) : damageBytes(text);
        }
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Prefers a token that follows a colon or an equals sign, since a wrong key is refused too early to be of interest. */
    private String replaceToken(String text) {
        List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
        if (tokens.isEmpty()) {
            return text;
        }
        MatchResult token = any(tokens);
        for (int tries = 3;
                tries > 0
                        && !text.substring(Math.max(0, token.start() - 2), token.start())
                                .matches("(?s).*[:=].*");
                tries--) {
            token = any(tokens);
        }
        String scrap = random.nextInt(3) == 0 ? any(tokens).group() : any(SCRAPS);
        return text.substring(0, token.start()) + scrap + text.substring(token.end());
    }

    private String damageBytes(String text) {
        int from = random.nextInt(random.nextBoolean() ? Math.min(64, text.length()) : text.length());
        int to = Math.min(text.length(), from + 1 + random.nextInt(40));
        return switch (random.nextInt(6)) {
            case 0 -> text.substring(0, from);
            case 1 -> text.substring(0, from) + text.substring(to);
            case 2 -> text.substring(0, to) + text.substring(from);
            default -> text.substring(0, from) + (char) random.nextInt(256) + text.substring(from + 1);
        };
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
