package dev.oledsmith.font.freetype;

import dev.oledsmith.font.GlyphBudget;
import dev.oledsmith.font.VariationAxis;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.brotli.dec.BrotliInputStream;

/** Unpacks WOFF2 (W3C, "WOFF File Format 2.0") to a plain font file, as the bundled FreeType is built without Brotli. */
final class Woff2 {
    private static final int SIGNATURE = 0x774F4632;
    private static final int COLLECTION = 0x74746366;
    private static final int HEADER_BYTES = 48;
    private static final int OWN_TAG = 63;
    /** The tags that a directory entry names by their number. */
    private static final String KNOWN_TAGS = "cmapheadhheahmtxmaxpnameOS/2postcvt fpgmglyflocaprepCFF VORGEBDT"
            + "EBLCgasphdmxkernLTSHPCLTVDMXvheavmtxBASEGDEFGPOSGSUBEBSCJSTFMATH"
            + "CBDTCBLCCOLRCPALSVG sbixacntavarbdatblocbslncvarfdscfeatfmtxfvar"
            + "gvarhstyjustlcarmortmorxopbdproptrakZapfSilfGlatGlocFeatSill";

    private static final int METRICS_COUNT_IN_HHEA = 34;
    private static final int LOCA_FORMAT_IN_HEAD = 50;

    /** {@code offset} and {@code length} are in the unpacked stream. */
    private record TableEntry(String tag, boolean transformed, int offset, int length) {}

    private Woff2() {}

    static boolean isWoff2(byte[] bytes) {
        return bytes.length >= 4 && ByteBuffer.wrap(bytes).getInt() == SIGNATURE;
    }

    /** Returns one font of the file. Checksums are left zero; FreeType does not look at them. */
    static byte[] unpack(byte[] bytes, int face) {
        ByteBuffer file = ByteBuffer.wrap(bytes);
        int flavour = file.getInt(4);
        List<TableEntry> directory = directory(file.position(HEADER_BYTES), file.getChar(12));
        List<TableEntry> own = directory;
        int faces = 1;
        if (flavour == COLLECTION) {
            file.getInt();
            faces = Woff2Glyphs.shortNumber(file);
            for (int i = 0; i < faces; i++) {
                int count = Woff2Glyphs.shortNumber(file);
                int itsFlavour = file.getInt();
                List<TableEntry> tables = Stream.generate(() -> directory.get(Woff2Glyphs.shortNumber(file)))
                        .limit(count)
                        .toList();
                if (i == face) {
                    flavour = itsFlavour;
                    own = tables;
                }
            }
        }
        if (face >= faces) {
            throw new UserException(
                    "this file has " + Words.counted(faces, "font"), "Choose a face below their number.");
        }
        TableEntry last = directory.get(directory.size() - 1);
        ByteBuffer stream = inflate(
                new ByteArrayInputStream(bytes, file.position(), file.getInt(20)), last.offset() + last.length());
        return assemble(flavour, restore(own, stream));
    }

    private static List<TableEntry> directory(ByteBuffer file, int count) {
        List<TableEntry> entries = new ArrayList<>();
        long offset = 0;
        while (entries.size() < count) {
            int flags = file.get() & 0xFF;
            int known = flags & OWN_TAG;
            String tag = known == OWN_TAG
                    ? VariationAxis.tagOf(file.getInt())
                    : KNOWN_TAGS.substring(4 * known, 4 * known + 4);
            // For the outlines, it is version 3 that means no transform.
            boolean transformed = flags >> 6 != (tag.equals("glyf") || tag.equals("loca") ? 3 : 0);
            long plainLength = base128(file);
            long length = transformed ? base128(file) : plainLength;
            entries.add(new TableEntry(tag, transformed, (int) offset, (int) length));
            offset += length;
            requireWithinLimit(offset);
        }
        return entries;
    }

    static void requireWithinLimit(long unpackedBytes) {
        if (unpackedBytes > GlyphBudget.MOST_MEBIBYTES << 20) {
            throw GlyphBudget.unpacksTooLarge();
        }
    }

    private static long base128(ByteBuffer file) {
        long value = 0;
        for (int i = 0; i < 5; i++) {
            byte next = file.get();
            value = value << 7 | (next & 0x7F);
            if (next >= 0) {
                return value;
            }
        }
        throw new IllegalArgumentException("a length of more than five bytes");
    }

    private static ByteBuffer inflate(InputStream packed, int length) {
        try (var in = new BrotliInputStream(packed)) {
            byte[] stream = new byte[length];
            return ByteBuffer.wrap(stream, 0, in.readNBytes(stream, 0, length));
        } catch (IOException | IllegalStateException e) {
            throw new IllegalArgumentException(e);
        }
    }

    private static Map<String, ByteBuffer> restore(List<TableEntry> entries, ByteBuffer stream) {
        Map<String, ByteBuffer> tables = new TreeMap<>();
        Set<String> transformed = new HashSet<>();
        for (TableEntry entry : entries) {
            tables.put(entry.tag(), stream.slice(entry.offset(), entry.length()));
            if (entry.transformed()) {
                transformed.add(entry.tag());
            }
        }
        Function<String, ByteBuffer> table = tag -> tables.getOrDefault(tag, ByteBuffer.allocate(0));
        if (transformed.contains("glyf")) {
            var glyphs = new Woff2Glyphs(table.apply("glyf"));
            tables.put("glyf", glyphs.outlines());
            tables.put("loca", glyphs.longOffsets());
            table.apply("head").putShort(LOCA_FORMAT_IN_HEAD, (short) 1);
            if (transformed.contains("hmtx")) {
                int count = table.apply("hhea").getChar(METRICS_COUNT_IN_HHEA);
                tables.put("hmtx", glyphs.metrics(table.apply("hmtx"), count));
            }
        }
        return tables;
    }

    private static byte[] assemble(int flavour, Map<String, ByteBuffer> tables) {
        int offset = 12 + 16 * tables.size();
        long size = offset + tables.values().stream().mapToLong(Woff2::padded).sum();
        requireWithinLimit(size);
        ByteBuffer font = ByteBuffer.allocate((int) size);
        font.putInt(flavour).putShort((short) tables.size()).position(12);
        for (var table : tables.entrySet()) {
            ByteBuffer data = table.getValue();
            font.put(table.getKey().getBytes(StandardCharsets.ISO_8859_1))
                    .putInt(0)
                    .putInt(offset)
                    .putInt(data.limit());
            font.put(offset, data, 0, data.limit());
            offset += padded(data);
        }
        return font.array();
    }

    private static int padded(ByteBuffer table) {
        return (table.limit() + 3) & ~3;
    }
}
