package dev.oledsmith.export.source;

import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;

/** Bytes as a Java string expression, for the template java/base64. */
public record Base64Constant(List<Base64Line> lines) {
    private static final int CHARACTERS_PER_LINE = 96;
    /** A Java string constant holds at most 65,534 characters, so longer data is joined at run time. */
    private static final int LINES_PER_CONSTANT = 600;

    record Base64Line(String text, boolean newConstant) {}

    public static Base64Constant of(byte[] bytes) {
        String data = Base64.getEncoder().encodeToString(bytes);
        return new Base64Constant(IntStream.iterate(0, at -> at < data.length(), at -> at + CHARACTERS_PER_LINE)
                .mapToObj(at -> new Base64Line(
                        data.substring(at, Math.min(data.length(), at + CHARACTERS_PER_LINE)),
                        at > 0 && at % (CHARACTERS_PER_LINE * LINES_PER_CONSTANT) == 0))
                .toList());
    }

    public boolean isJoined() {
        return lines.size() > LINES_PER_CONSTANT;
    }
}
