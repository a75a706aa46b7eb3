package dev.oledsmith.image;

import dev.oledsmith.io.CSource;
import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Layout;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds arrays of bytes in C, Arduino, Python or Java source, or in a bare list of numbers. */
public final class ByteArrays {
    /** The extensions of the files that hold arrays: source, and raw bytes. */
    public static final List<String> EXTENSIONS = List.of("c", "h", "cpp", "hpp", "ino", "py", "java", "txt", "bin");

    private static final int FEWEST_BYTES = 2;
    private static final Pattern TOKEN = Pattern.compile(
            "/\\*|(?://|#)[^\\n]*+|b?\"(?:[^\"\\\\\\n]++|\\\\.){0,9999}+\"|b'(?:[^'\\\\\\n]++|\\\\.){0,9999}+'|-?\\w++|\\S");
    private static final Pattern NUMBER = Pattern.compile("-?\\d\\w*|B[01]{1,8}");
    private static final Pattern SIZE =
            Pattern.compile("(?<![\\dA-Fa-fx])([1-9]\\d{0,3}) ?[x×] ?([1-9]\\d{0,3})(?![\\dA-Fa-f])");
    private static final Pattern LAYOUT = Pattern.compile("\\b(page|row-msb|row-lsb|column|stream) layout");

    private final String text;
    private final List<Found> found = new ArrayList<>();
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    /** The depths whose bracket opens a call. Its arguments are no array. */
    private final BitSet calls = new BitSet();

    private String name = "image";
    private String className = "DATA";
    private int notesFrom;
    private int start;
    private boolean spoiled;
    private int depth;
    private int listDepth;

    /** An array, with the size and the layout that the source states beside it, if it does. */
    public record Found(
            String name,
            ByteBuffer data,
            @Nullable Box size,
            @Nullable Layout layout) {
        /** An array that holds several pictures of the size is an animation. */
        public List<GreyImage> frames(Box frame, Layout packing) {
            ImageDecoder.requireSize(frame.width(), frame.height(), 1);
            int length = packing.size(frame.width(), frame.height());
            if (data.capacity() == 0 || data.capacity() % length != 0) {
                throw new UserException(
                        name + " has " + data.capacity() + " bytes, and " + frame.width() + "x" + frame.height()
                                + " in " + Words.id(packing) + " layout takes " + length,
                        "Check the size and the layout.");
            }
            ImageDecoder.requireSize(frame.width(), frame.height(), data.capacity() / length);
            return IntStream.range(0, data.capacity() / length)
                    .mapToObj(i -> {
                        byte[] part = new byte[length];
                        data.get(i * length, part);
                        return GreyImage.of(packing.unpack(part, frame.width(), frame.height()));
                    })
                    .toList();
        }
    }

    private ByteArrays(String text) {
        this.text = text.replace('\r', '\n').replace('\u00A0', ' ');
    }

    public static boolean isArrayFile(Path file) {
        return EXTENSIONS.stream()
                .anyMatch(extension -> Words.lower(file.toString()).endsWith("." + extension));
    }

    public static List<Found> find(String text) {
        return new ByteArrays(text).scan();
    }

    /** Reads a source file, or else takes the file's bytes as one array. */
    public static List<Found> read(Path file) {
        byte[] content = InputFiles.bytes(file, 32);
        String text = InputFiles.asciiText(content);
        boolean raw = Words.lower(file.toString()).endsWith(".bin");
        List<Found> arrays = raw || text.chars().limit(512).anyMatch(c -> c < '\t') ? List.of() : find(text);
        if (arrays.isEmpty() && (content.length == 0 || (!raw && isArrayFile(file)))) {
            throw new UserException(
                    file.toString(),
                    "there is no array of bytes in it",
                    "Write them like {0x00, 0xFF}, each from 0 to 255.");
        }
        return arrays.isEmpty()
                ? List.of(new Found(InputFiles.stem(file), ByteBuffer.wrap(content), null, null))
                : arrays;
    }

    private List<Found> scan() {
        Matcher token = TOKEN.matcher(text);
        String declared = name;
        boolean inSubscript = false;
        String previous = "";
        for (int at = 0; token.find(at); ) {
            String word = token.group();
            at = token.end();
            if (word.equals("/*")) {
                at = text.indexOf("*/", at) < 0 ? text.length() : text.indexOf("*/", at) + 2;
                continue;
            } else if (word.startsWith("//") || word.startsWith("#")) {
                continue;
            } else if (inSubscript || (word.equals("[") && previous.matches("[\\w\\]]+"))) {
                inSubscript = !word.equals("]");
            } else if (NUMBER.matcher(word).matches()) {
                add(word, token.start());
            } else if (word.equals(",")) {
                // Numbers and commas are nearly all of a large file, so they come before the slower tests.
            } else if (word.startsWith("b\"") || word.startsWith("b'")) {
                begin(token.start());
                CSource.unescaped(word.substring(2, word.length() - 1)).forEach(value -> bytes.write(value.intValue()));
            } else if (declared.matches("decode|join")
                    && word.matches("\"([A-Za-z0-9+/]{4})*+([A-Za-z0-9+/]{3}=|[A-Za-z0-9+/]{2}==)?\"")) {
                // Generated Java keeps its bytes in Base64, within the limit on a method's size.
                begin(token.start());
                bytes.writeBytes(Base64.getDecoder().decode(word.substring(1, word.length() - 1)));
            } else if ("{[(".contains(word)) {
                depth++;
                calls.set(
                        Math.max(0, depth), word.equals("(") && previous.matches("(?!bytes$|bytearray$)[A-Za-z_]\\w*"));
            } else if ("}])".contains(word)) {
                depth--;
                if (depth < listDepth && !previous.matches("byte|char|uint8_t")) {
                    end(at, word.equals("}") && depth > 0);
                }
            } else if (word.equals("=") || word.equals(";")) {
                end(at, false);
                name = word.equals("=") ? (declared.equals("DATA") ? className : declared) : name;
            } else if (word.matches("[A-Za-z_]\\w*")
                    && !word.matches("PROGMEM|\\w*_(PROGMEM|FLASH)|bytes?|bytearray|char|uint8_t")) {
                declared = word;
                className = previous.equals("class") ? word : className;
                spoiled |= depth > 0 && bytes.size() > 0;
            } else if (word.matches("[-+*/%^&|<>~]") && !previous.endsWith("\"")) {
                spoiled |= bytes.size() > 0 || word.equals("~");
            }
            previous = word;
        }
        if (bytes.size() > 0 && depth > 0) {
            throw new UserException("the source ends inside " + name, "Get a whole copy.");
        }
        end(text.length(), false);
        return found;
    }

    private void begin(int at) {
        if (bytes.size() == 0) {
            start = at;
            listDepth = depth;
        }
    }

    /** A number that is no byte spoils its list, as do names and arithmetic: that is some other kind of array. */
    private void add(String word, int at) {
        begin(at);
        String digits = Words.lower(word).replace("_", "");
        digits = digits.endsWith("u") ? digits.substring(0, digits.length() - 1) : digits;
        long value;
        try {
            value = digits.startsWith("b") || digits.startsWith("0b")
                    ? Long.parseLong(digits.substring(digits.indexOf('b') + 1), 2)
                    : Long.decode(digits);
        } catch (NumberFormatException e) {
            value = Long.MAX_VALUE;
        }
        spoiled |= value < -128 || value > 255 || calls.get(Math.max(0, depth));
        bytes.write((int) value);
    }

    /** The rows of a two-dimensional array stay together, as its frames. */
    private void end(int at, boolean onlyARow) {
        if (onlyARow) {
            return;
        }
        if (bytes.size() >= FEWEST_BYTES && !spoiled && !name.matches("(?i)(.*_)?delays")) {
            String notes = text.substring(Math.min(notesFrom, start), start);
            Layout layout = LAYOUT.matcher(notes)
                    .results()
                    .reduce((a, b) -> b)
                    .map(stated -> Words.constant(Layout.class, "layout", stated.group(1)))
                    .orElse(name.endsWith("_bits") ? Layout.ROW_LSB : null);
            found.add(new Found(
                    name.replaceFirst("_bits$", ""), ByteBuffer.wrap(bytes.toByteArray()), sizeIn(notes), layout));
            notesFrom = at;
        }
        bytes.reset();
        spoiled = false;
        listDepth = 0;
    }

    private static @Nullable Box sizeIn(String notes) {
        ToIntFunction<String> side = word -> Pattern.compile("(?i)" + word + "\\b[\\s:=(]*(?:int = )?(\\d{1,5})")
                .matcher(notes)
                .results()
                .mapToInt(number -> Integer.parseInt(number.group(1)))
                .reduce(0, (a, b) -> b);
        if (side.applyAsInt("width") > 0 && side.applyAsInt("height") > 0) {
            return new Box(0, 0, side.applyAsInt("width"), side.applyAsInt("height"));
        }
        return SIZE.matcher(notes)
                .results()
                .reduce((a, b) -> b)
                .map(size -> new Box(0, 0, Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2))))
                .orElse(null);
    }
}
