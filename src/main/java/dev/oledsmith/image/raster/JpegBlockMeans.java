package dev.oledsmith.image.raster;

import dev.oledsmith.image.GreyImage;
import dev.oledsmith.image.PictureLimits;
import dev.oledsmith.image.raster.JpegBits.HuffmanTable;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;

/**
 * Decodes a JPEG at an eighth of its size, which ImageIO cannot. A block's DC coefficient is its mean, so nothing is
 * transformed, and of a progressive file most scans are not read at all. Markers are as in ITU-T T.81, annex B.
 */
final class JpegBlockMeans {
    static final int BLOCK = 8;

    private static final int BASELINE = 0xC0;
    private static final int EXTENDED = 0xC1;
    private static final int PROGRESSIVE = 0xC2;
    private static final int HUFFMAN_TABLES = 0xC4;
    private static final int END_OF_IMAGE = 0xD9;
    private static final int START_OF_SCAN = 0xDA;
    private static final int QUANTISATION_TABLES = 0xDB;
    private static final int RESTART_INTERVAL = 0xDD;

    /** A progressive file has one scan for each bit of the means, at the most. */
    private static final int MOST_SCANS = 14;

    private static final int MOST_TABLES = 256;

    private final byte[] bytes;
    private final Map<Integer, HuffmanTable> tables = new HashMap<>();
    private final int[] steps = new int[16];
    private final List<JpegChannel> channels = new ArrayList<>();
    private boolean progressive;
    private int restartInterval;
    private int width;
    private int height;
    private int scans;
    private int tablesRead;

    /** The luma's DC coefficients, in rows of {@link #stride}. */
    private short[] means = new short[0];

    private int stride;

    /** @param across how many of its blocks lie side by side in a unit of the scan */
    private record JpegChannel(int id, int across, int down, int quantisation) {}

    private JpegBlockMeans(byte[] bytes) {
        this.bytes = bytes;
    }

    /** Returns nothing for a size that is not wanted, and for a rare or damaged file, which the full decoder deals with. */
    static Optional<GreyImage> read(byte[] bytes, BiPredicate<Integer, Integer> wanted) {
        try {
            return new JpegBlockMeans(bytes).decode(wanted);
        } catch (IOException | IndexOutOfBoundsException | BufferUnderflowException unusual) {
            return Optional.empty();
        }
    }

    private Optional<GreyImage> decode(BiPredicate<Integer, Integer> wanted) throws IOException {
        ByteBuffer file = ByteBuffer.wrap(bytes);
        for (int at = nextMarker(2); (bytes[at + 1] & 0xFF) != END_OF_IMAGE; at = nextMarker(at)) {
            int marker = bytes[at + 1] & 0xFF;
            ByteBuffer segment = file.slice(at + 4, file.getChar(at + 2) - 2);
            at += 4 + segment.limit();
            switch (marker) {
                case BASELINE, EXTENDED, PROGRESSIVE -> {
                    progressive = marker == PROGRESSIVE;
                    frame(segment);
                    if (!wanted.test(width, height)) {
                        return Optional.empty();
                    }
                }
                case HUFFMAN_TABLES -> {
                    while (segment.hasRemaining()) {
                        require(++tablesRead <= MOST_TABLES);
                        tables.put(segment.get() & 0xFF, new HuffmanTable(segment));
                    }
                }
                case QUANTISATION_TABLES -> quantisation(segment);
                case RESTART_INTERVAL -> restartInterval = segment.getChar();
                case START_OF_SCAN -> at = scan(segment, at);
                default -> {}
            }
        }
        require(scans > 0);
        int step = steps[channels.get(0).quantisation()];
        short[] levels = means;
        int columns = stride;
        for (int i = 0; i < levels.length; i++) {
            levels[i] = (short) Math.max(0, Math.min(255, 128 + Math.floorDiv(levels[i] * step + BLOCK / 2, BLOCK)));
        }
        return Optional.of(GreyImage.ofLuma(width, height, BLOCK, (x, y) -> levels[(y >> 3) * columns + (x >> 3)]));
    }

    /** Passes scan data too, with its restart markers. */
    private int nextMarker(int from) {
        int at = from;
        while (bytes[at] != -1 || bytes[at + 1] == 0 || bytes[at + 1] == -1 || (bytes[at + 1] & 0xF8) == 0xD0) {
            at++;
        }
        return at;
    }

    private void frame(ByteBuffer segment) throws IOException {
        require(segment.get() == Byte.SIZE && channels.isEmpty());
        height = segment.getChar();
        width = segment.getChar();
        PictureLimits.requireSize(width, height, 1);
        int count = segment.get();
        require(count == 1 || count == 3);
        for (int i = 0; i < count; i++) {
            int id = segment.get();
            int sampling = segment.get();
            channels.add(new JpegChannel(id, sampling >> 4 & 0x0F, sampling & 0x0F, segment.get()));
        }
        JpegChannel luma = channels.get(0);
        for (JpegChannel channel : channels) {
            require(channel.across() > 0 && channel.across() <= luma.across());
            require(channel.down() > 0 && channel.down() <= luma.down());
        }
        stride = units(width, luma.across()) * luma.across();
        means = new short[stride * units(height, luma.down()) * luma.down()];
    }

    private void quantisation(ByteBuffer segment) {
        while (segment.hasRemaining()) {
            int kind = segment.get();
            boolean wide = kind >> 4 != 0;
            steps[kind & 0x0F] = wide ? segment.getChar() : segment.get() & 0xFF;
            segment.get(new byte[wide ? 126 : 63]);
        }
    }

    /** Returns where the reading of the scan stopped. */
    private int scan(ByteBuffer header, int start) throws IOException {
        int count = header.get(0);
        if (header.get(1) != channels.get(0).id() || header.get(1 + 2 * count) != 0) {
            return start;
        }
        require(++scans <= MOST_SCANS && (count == 1 || count == channels.size()));
        boolean refining = progressive && (header.get(3 + 2 * count) & 0xF0) != 0;
        int shift = progressive ? header.get(3 + 2 * count) & 0x0F : 0;
        // A scan of one channel has no units: its blocks come one by one.
        int across = count == 1 ? 1 : channels.get(0).across();
        int down = count == 1 ? 1 : channels.get(0).down();
        int[] blocks = new int[count];
        var meanTables = new HuffmanTable[count];
        var detailTables = new HuffmanTable[count];
        for (int i = 0; i < count; i++) {
            blocks[i] = i == 0
                    ? across * down
                    : channels.get(i).across() * channels.get(i).down();
            meanTables[i] = tables.get(header.get(2 + 2 * i) >> 4);
            detailTables[i] = tables.get(0x10 | (header.get(2 + 2 * i) & 0x0F));
            require((refining || meanTables[i] != null) && (progressive || detailTables[i] != null));
        }
        var bits = new JpegBits(bytes, start);
        int columns = units(width, across);
        int units = columns * units(height, down);
        int mean = 0;
        for (int unit = 0; unit < units; unit++) {
            if (restartInterval > 0 && unit > 0 && unit % restartInterval == 0) {
                bits.restart();
                mean = 0;
            }
            int corner = unit / columns * down * stride + unit % columns * across;
            for (int channel = 0; channel < count; channel++) {
                for (int block = 0; block < blocks[channel]; block++) {
                    int value = refining ? bits.bit() : bits.difference(meanTables[channel]);
                    if (channel == 0) {
                        mean = refining ? value : mean + value;
                        means[corner + block / across * stride + block % across] |= (short) (mean << shift);
                    }
                    if (!progressive) {
                        bits.skipDetail(detailTables[channel]);
                    }
                }
            }
        }
        bits.requireWhole();
        return bits.position();
    }

    private static int units(int pixels, int blocksEach) {
        return (pixels + BLOCK * blocksEach - 1) / (BLOCK * blocksEach);
    }

    private static void require(boolean usual) throws IOException {
        if (!usual) {
            throw new IOException("an unusual JPEG");
        }
    }
}
