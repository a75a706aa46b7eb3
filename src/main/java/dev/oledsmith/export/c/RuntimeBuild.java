package dev.oledsmith.export.c;

import dev.oledsmith.export.files.OutputFile;
import dev.oledsmith.export.font.FaceSubsets;
import dev.oledsmith.export.source.Bytes;
import dev.oledsmith.export.source.Constants;
import dev.oledsmith.io.Bundled;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.program.DrawBar;
import dev.oledsmith.program.DrawBitmap;
import dev.oledsmith.program.DrawMenu;
import dev.oledsmith.program.DrawRegion;
import dev.oledsmith.program.DrawText;
import dev.oledsmith.program.Expression;
import dev.oledsmith.program.TextPart;
import dev.oledsmith.runtime.FlatScreen.LiveOp;
import dev.oledsmith.value.Range;
import dev.oledsmith.value.SeriesValue;
import dev.oledsmith.value.Value;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The C runtime as one project compiles it: its types, the features that printing has used so far, and its tables. */
public final class RuntimeBuild {
    private static final List<String> FILES =
            List.of("bus", "core", "shapes", "graph", "strings", "glyphs", "layout", "draw");

    /** A text of up to this many bytes on the bus can be sent from its first change to its last. */
    private static final int SIMPLE_TEXT_BYTES = 128;

    final PanelSpace space;
    final Constants constants;
    final RuntimeTypes types;
    final FontTables fonts;

    private final Set<Feature> features = EnumSet.noneOf(Feature.class);
    private final Range samples;
    private final boolean runsBackwards;
    private int numberBytes = 2;
    private int longestNumber = 1;
    private int largestLayout = 1;
    private int largestEntry = 1;

    /** A setting, for the template c/runtime. */
    record RuntimeMacro(String name, int number) {}

    record Typedef(String type, String name) {}

    /** {@code printed} are all operations that will be. */
    public RuntimeBuild(PanelSpace space, List<LiveOp> printed, Collection<Value> values, Constants constants) {
        List<LiveOp> ops = printed.stream()
                .flatMap(live -> Stream.concat(
                        Stream.of(live),
                        live.op() instanceof DrawMenu menu ? MenuPrinter.outerTexts(live, menu) : Stream.empty()))
                .toList();
        List<DrawText> texts =
                ops.stream().flatMap(live -> live.op().text().stream()).toList();
        FaceSubsets subsets = FaceSubsets.of(texts.stream());
        this.space = space;
        this.constants = constants;
        this.types = RuntimeTypes.of(ops, subsets, values, space);
        this.fonts = new FontTables(texts, space, types, constants);
        use(Feature.SMALL_GLYPHS, fonts.areSmall());
        this.runsBackwards = texts.stream().anyMatch(DrawText::runsBackwards);
        this.samples = values.stream()
                .flatMap(value -> value instanceof SeriesValue series ? Stream.of(series.range()) : Stream.empty())
                .reduce(new Range(0, 1, 0), Range::union);
    }

    /** Returns the files that every user of the runtime needs, and some more of its own. */
    public static List<OutputFile> files(String... more) {
        return Stream.concat(FILES.stream(), Stream.of(more))
                .map(name -> file("runtime", name))
                .toList();
    }

    public static OutputFile file(String folder, String name) {
        String file = "oledsmith_" + name + ".h";
        return OutputFile.source(file, Bundled.text("firmware/" + folder + "/" + file));
    }

    public static String unsigned(int bytes) {
        return "uint" + Byte.SIZE * bytes + "_t";
    }

    public RuntimeTypes types() {
        return types;
    }

    public Set<Feature> features() {
        return Set.copyOf(features);
    }

    /** Returns the range of all series together, as they share one type. */
    public Range samples() {
        return samples;
    }

    public void use(Feature feature, boolean needed) {
        if (needed && !(feature == Feature.LONG_LINES && runsBackwards)) {
            features.add(feature);
        }
    }

    /** Tells whether one box, on the pages of the operation, is close enough to any change that this can bring. */
    public boolean isSimple(LiveOp live) {
        Box area = space.turned(live.area());
        if (live.op() instanceof DrawMenu menu) {
            return !space.rotation().swapsAxes()
                    && space.canvas().contains(menu.reach())
                    && MenuPrinter.outerTexts(live, menu)
                            .allMatch(slot -> space.canvas().contains(((DrawText) slot.op()).unclipped()));
        } else if (live.op() instanceof DrawBar bar) {
            return !ShapePrinter.isUpright(bar, space)
                    && space.canvas().contains(bar.reach())
                    && ShapePrinter.endOf(bar, live.area(), space).max() <= bar.size();
        } else if (live.op() instanceof DrawText text) {
            return !TextPlan.of(live, text).hasLayout()
                    && !space.rotation().swapsAxes()
                    && space.canvas().contains(text.unclipped())
                    && PanelSpace.busBytes(area) <= SIMPLE_TEXT_BYTES;
        }
        return live.inputs().isEmpty()
                || live.op() instanceof DrawRegion
                || (live.op() instanceof DrawBitmap && ShapePrinter.isSmall(area));
    }

    /** Notes that a number is written, and returns its flags. */
    public String format(TextPart.Digits digits, boolean signed) {
        Expression number = digits.number();

        use(Feature.SIGNS, number.min() < 0 || digits.plus());
        use(Feature.DECIMALS, digits.decimals() > 0);
        use(Feature.PADDING, digits.width() > 1);
        numberBytes = Math.max(numberBytes, Bytes.sizeFor(number.min(), number.max()));
        longestNumber = Math.max(longestNumber, digits.widest(character -> 1).length());
        String flags = Stream.of(
                        signed ? "OLEDSMITH_SIGNED" : "",
                        digits.plus() ? "OLEDSMITH_PLUS" : "",
                        digits.zeros() ? "OLEDSMITH_ZEROS" : "")
                .filter(flag -> !flag.isEmpty())
                .collect(Collectors.joining(" | "));
        return flags.isEmpty() ? "0" : flags;
    }

    /** Returns the name of the table for a set of characters. */
    public String set(String asset, BitSet members) {
        return constants.inFlash(
                "set",
                asset,
                new Bytes()
                        .add(fonts.set(members, character -> new byte[0]))
                        .number(0, 1)
                        .toArray());
    }

    public String lookup(String asset, List<Integer> table, String index) {
        int size = Bytes.sizeFor(0, Collections.max(table));
        byte[] bytes = new Bytes()
                .numbers(table.stream().mapToInt(Integer::intValue), size)
                .toArray();
        return "oledsmith_lookup(%s, %s, %s)".formatted(constants.inFlash("positions", asset, bytes), size, index);
    }

    public String frameAt(String asset, List<Integer> ends, String time) {
        byte[] bytes = new Bytes()
                .numbers(ends.stream().mapToInt(Integer::intValue), 4)
                .toArray();
        return "oledsmith_frame_at(%s, %s)".formatted(constants.inFlash("times", asset, bytes), time);
    }

    void noteLayout(int size) {
        largestLayout = Math.max(largestLayout, size);
    }

    /** Notes the size of the inputs of a menu's text. */
    void noteEntry(int size) {
        largestEntry = Math.max(largestEntry, size);
    }

    public int largestLayout() {
        return largestLayout;
    }

    int largestEntry() {
        return largestEntry;
    }

    List<RuntimeMacro> macros() {
        Box panel = space.turned(space.canvas());
        Stream<RuntimeMacro> sizes = Stream.of(
                new RuntimeMacro("WIDTH", panel.width()),
                new RuntimeMacro("HEIGHT", panel.height()),
                new RuntimeMacro("ROTATION", space.rotation().degrees()),
                new RuntimeMacro("LONGEST_TEXT", types.longestText()),
                new RuntimeMacro("LONGEST_NUMBER", longestNumber),
                new RuntimeMacro("OFFSET_BYTES", types.offset()),
                new RuntimeMacro("FRAME_BYTES", types.frame()),
                new RuntimeMacro("LEAST_COLUMN", fonts.corners().x()),
                new RuntimeMacro("LEAST_ROW", fonts.corners().y()),
                new RuntimeMacro("INK_LEFT", types.ink().x()),
                new RuntimeMacro("INK_TOP", types.ink().y()),
                new RuntimeMacro("INK_RIGHT", types.ink().right()),
                new RuntimeMacro("INK_BOTTOM", types.ink().bottom()));
        Stream<RuntimeMacro> switches = Stream.of(Feature.values())
                .map(feature -> new RuntimeMacro("WITH_" + feature, features.contains(feature) ? 1 : 0));
        return Stream.concat(sizes, switches).toList();
    }

    List<Typedef> typedefs() {
        return List.of(
                new Typedef(unsigned(types.place()), "place"),
                new Typedef(unsigned(types.place()).substring(1), "distance"),
                new Typedef(unsigned(types.length()).substring(1), "length"),
                new Typedef(unsigned(types.metric()).substring(1), "metric"),
                new Typedef(unsigned(types.character()), "char"),
                new Typedef(unsigned(types.index()), "index"),
                new Typedef(unsigned(numberBytes), "number"),
                new Typedef(unsigned(types.level()), "level"),
                new Typedef(unsigned(types.range()), "range"));
    }
}
