package dev.oledsmith.io.source;

import dev.oledsmith.io.source.Initialiser.Numeral;
import dev.oledsmith.io.source.Initialiser.Pointer;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;

/** The functions that only wrap, join or decode data, and so can be worked out. */
final class KnownFunctions {
    private KnownFunctions() {}

    /** Returns the call's result, or the call itself if that is not known. */
    static Initialiser result(SourceCall call, Findings findings) {
        Aggregate arguments = call.arguments();
        if (arguments.size() == 0) {
            return call;
        }
        Initialiser last = arguments.get(arguments.size() - 1);
        return switch (call.name()) {
            case "bytes", "bytearray", "memoryview", "array", "wrap", "F", "PSTR" ->
                last instanceof Numeral ? call : arguments.get(call.name().equals("array") ? arguments.size() - 1 : 0);
            case "const", "int", "byte", "uint8_t", "uint16_t", "pgm_read_byte", "pgm_read_word", "pgm_read_ptr" ->
                last;
            case "ord" ->
                last instanceof Aggregate text && text.size() > 0
                        ? new Numeral(text.text().codePointAt(0))
                        : call;
            case "_BV", "bit", "BIT" -> last instanceof Numeral bit ? new Numeral(1L << bit.value()) : call;
            case "sizeof", "len" -> {
                long size = last instanceof Pointer array ? findings.sizeOf(array.name(), array.subscripted()) : 0;
                yield size > 0 ? new Numeral(size) : new Initialiser.Opaque(List.of());
            }
            case "join" -> joined(call, findings.budget);
            case "decode", "b64decode", "a2b_base64" -> decoded(call, Base64.getDecoder()::decode, findings.budget);
            case "fromhex", "unhexlify", "parseHex" -> decoded(call, HexFormat.of()::parseHex, findings.budget);
            default -> call;
        };
    }

    /** Works out Java's {@code String.join("", ...)}. */
    private static Initialiser joined(SourceCall call, MemoryBudget budget) {
        if (!(call.arguments().get(0) instanceof Aggregate separator) || separator.size() > 0) {
            return call;
        }
        var joined = new Aggregate(budget, true);
        for (Initialiser item : call.arguments().items()) {
            if (!(item instanceof Aggregate part)) {
                return call;
            }
            Operators.append(joined, part);
        }
        return joined;
    }

    private static Initialiser decoded(SourceCall call, Function<String, byte[]> decoder, MemoryBudget budget) {
        if (!(call.arguments().get(0) instanceof Aggregate text) || !text.isString()) {
            return call;
        }
        try {
            var bytes = new Aggregate(budget, true);
            for (byte value : decoder.apply(text.text().replaceAll("\\s", ""))) {
                bytes.add(value & 0xFF);
            }
            return bytes;
        } catch (IllegalArgumentException notEncoded) {
            return call;
        }
    }
}
