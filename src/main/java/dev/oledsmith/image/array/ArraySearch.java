package dev.oledsmith.image.array;

import dev.oledsmith.image.GreyImage;
import dev.oledsmith.image.Remark;
import dev.oledsmith.image.array.Clues.Trust;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.io.source.Aggregate;
import dev.oledsmith.io.source.Initialiser;
import dev.oledsmith.io.source.SourceCall;
import dev.oledsmith.io.source.SourceConstant;
import dev.oledsmith.io.source.SourceFile;
import dev.oledsmith.io.source.SourceVariable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Goes through a source file's arrays, and parts the pictures from the rest. */
public final class ArraySearch {
    private static final int MOST_ARRAYS = 5000;
    private static final int MOST_NUMBERS = 16_000_000;
    private static final int MOST_VOTES = 24;
    private static final Pattern QUOTED_NAME = Pattern.compile("['\"]([^'\"\\n]{1,60})['\"],? *\\d");
    /** Our own animations have their delays beside them. */
    private static final Pattern DELAYS = Pattern.compile("DELAYS|(.*_)?delays");

    private static final Pattern CLASS_NAME = Pattern.compile("\\bclass (\\w+)");
    private static final Pattern SIZE = Pattern.compile("\\d ?[x×] ?\\d");

    private final SourceFile source;
    private final ArrayOptions options;
    private final WrittenClues written;
    private final UsageClues usage;
    private final List<ArrayEntry> entries = new ArrayList<>();
    private final List<FoundPicture> pictures = new ArrayList<>();
    private final Map<String, String> passedOver = new LinkedHashMap<>();
    private final boolean anyDrawn;

    private record ArrayEntry(ByteArray array, String name, String notes, ArrayReadings readings) {}

    /**
     * @param taken tells the variables that another reader deals with
     * @param xbm whether the file is known to be an XBM
     */
    public ArraySearch(Sketch sketch, Predicate<SourceVariable> taken, boolean xbm, ArrayOptions options) {
        this.source = sketch.main();
        this.options = options;
        List<SourceVariable> variables = variables();
        if (variables.stream().mapToLong(SourceVariable::length).sum() > MOST_NUMBERS) {
            throw new UserException(
                    "its arrays have more than the limit of " + Words.counted(MOST_NUMBERS, "number"), "Split it.");
        }
        List<ByteArray> arrays = variables.stream()
                .filter(taken.negate())
                .filter(variable -> !DELAYS.matcher(variable.name()).matches())
                .flatMap(variable -> ByteArray.in(variable).stream())
                .limit(MOST_ARRAYS + 1)
                .toList();
        if (arrays.size() > MOST_ARRAYS) {
            throw new UserException(
                    "it has more than the limit of " + Words.counted(MOST_ARRAYS, "array"), "Split it.");
        }
        usage = new UsageClues(sketch, arrays);
        written = new WrittenClues(sketch);
        anyDrawn = arrays.stream().anyMatch(usage::isDrawn);
        int after = 0;
        for (ByteArray array : arrays) {
            String notes = written.notes(array, after);
            written.explain(array, notes);
            if (xbm) {
                array.clues.layout(ArrayLayout.ROW_LSB, Trust.CERTAIN, "it is an XBM");
            }
            String name = name(array, notes, after);
            entries.add(new ArrayEntry(
                    array, name, notes, new ArrayReadings(name, array.data, array.frameLength, array.clues)));
            after = array.variable.lastLine();
        }
        shareLayout();
        choose();
    }

    public List<FoundPicture> pictures() {
        return pictures;
    }

    /** Returns the arrays that were not taken as pictures, each with the reason. */
    public Map<String, String> passedOver() {
        return passedOver;
    }

    /** Bare numbers run on past a comment, unless it gives a size. Bytes written inside a call count as an array too. */
    private List<SourceVariable> variables() {
        List<SourceVariable> all = new ArrayList<>();
        List<SourceVariable> run = new ArrayList<>();
        for (SourceVariable variable : source.variables()) {
            boolean continues = !run.isEmpty()
                    && variable.name().isEmpty()
                    && run.get(0).name().isEmpty()
                    && source.comments(run.get(run.size() - 1).lastLine() + 1, variable.line() - 1).stream()
                            .noneMatch(comment -> SIZE.matcher(comment.text().replace("0x", ""))
                                            .find()
                                    || QUOTED_NAME.matcher(comment.text()).find());
            if (!continues && !run.isEmpty()) {
                all.add(SourceVariable.joined(run));
                run.clear();
            }
            run.add(variable);
        }
        if (!run.isEmpty()) {
            all.add(SourceVariable.joined(run));
        }
        for (SourceCall call : source.calls()) {
            for (Initialiser argument : DrawCall.named(call.name()).isEmpty()
                    ? List.<Initialiser>of()
                    : call.arguments().items()) {
                if (argument instanceof Aggregate bytes && bytes.size() > Integer.BYTES) {
                    all.add(new SourceVariable("", "", List.of(), bytes, call.line(), call.line(), ""));
                }
            }
        }
        return all;
    }

    private String name(ByteArray array, String notes, int after) {
        if (array.name().isEmpty()) {
            return QUOTED_NAME
                    .matcher(notes)
                    .results()
                    .reduce((a, b) -> b)
                    .map(quoted -> quoted.group(1))
                    .or(() -> source.constants().stream()
                            .filter(given -> given.line() == array.variable.line())
                            .map(SourceConstant::name)
                            .findFirst())
                    .orElse("image");
        }
        for (int line = array.variable.line(); array.name().equals("DATA") && line > after; line--) {
            Matcher enclosing = CLASS_NAME.matcher(source.line(line));
            if (enclosing.find()) {
                return enclosing.group(1);
            }
        }
        return array.name().replaceFirst("(?<=.)_bits$", "");
    }

    /** A file's pictures mostly come from one converter, so those whose pixels show the layout speak for the rest. */
    private void shareLayout() {
        if (entries.size() < 2) {
            return;
        }
        List<ArrayLayout> votes = entries.stream()
                .filter(entry -> !entry.array().clues.sizes(Trust.STATED).isEmpty() && !usage.isDrawn(entry.array()))
                .limit(MOST_VOTES)
                .map(entry -> entry.readings().rank(ArrayOptions.NONE))
                .filter(ranking -> !ranking.ranked().isEmpty() && ranking.isSizeSettled() && ranking.isLayoutClear())
                .map(ranking -> ranking.best().shape().layout())
                .toList();
        for (ArrayLayout layout : ArrayLayout.ONE_BIT) {
            if (3 * Collections.frequency(votes, layout) > 2 * votes.size()) {
                entries.forEach(
                        entry -> entry.array().clues.layout(layout, Trust.HINT, "the file's clearer pictures have it"));
            }
        }
    }

    private void choose() {
        List<ArrayEntry> wanted = entries.stream()
                .filter(entry -> options.wants(entry.name(), entry.array().name()))
                .toList();
        boolean named = !options.names().isEmpty();
        // What a compiler would leave out is read only if there is nothing else.
        for (boolean compiled : List.of(true, false)) {
            boolean needed = pictures.isEmpty() || named;
            for (ArrayEntry entry : wanted) {
                String assumption = entry.array().variable.assumption();
                if (assumption.isEmpty() == compiled) {
                    Optional<String> reason =
                            needed ? take(entry, named) : Optional.of("it stands under " + assumption);
                    reason.ifPresent(why -> passedOver.putIfAbsent(entry.name(), why));
                }
            }
        }
        if (pictures.isEmpty() && (options.size() != null || options.layout() != null)) {
            // The user knows that there is a picture, so any array that fits will do.
            wanted.stream()
                    .filter(entry -> take(entry, true).isEmpty())
                    .forEach(entry -> passedOver.remove(entry.name()));
        }
        if (options.size() != null
                && !wanted.isEmpty()
                && wanted.stream()
                        .allMatch(
                                entry -> entry.readings().rank(options).ranked().isEmpty())) {
            throw Collections.max(wanted, Comparator.comparingInt(entry -> entry.array().data.length))
                    .readings()
                    .misfit(options);
        }
    }

    /** Returns why an array is passed over, if it is. */
    private Optional<String> take(ArrayEntry entry, boolean forced) {
        ByteArray array = entry.array();
        int line = array.variable.line();
        Optional<List<GreyImage>> packed = PackedFrames.read(array.data, entry.notes());
        if (packed.isPresent()) {
            pictures.add(FoundPicture.certain(entry.name(), line, packed.get(), List.of()));
            return Optional.empty();
        }
        boolean sure = forced || usage.isDrawn(array);
        String sample = written.sampleLine(array);
        Optional<String> reason =
                sure ? Optional.empty() : OtherData.byDeclaration(array, sample, usage.otherUse(array));
        if (reason.isPresent()) {
            return reason;
        }
        ShapeRanking ranking = entry.readings().rank(options);
        if (ranking.ranked().isEmpty() && options.size() != null) {
            ranking = entry.readings().rank(new ArrayOptions(null, options.layout(), List.of()));
            if (ranking.ranked().isEmpty() || !ranking.isSizeSettled()) {
                return Optional.of("--in-size does not fit its " + Words.counted(array.data.length, "byte"));
            }
        }
        reason = sure && !ranking.ranked().isEmpty()
                ? Optional.empty()
                : OtherData.byContent(array, ranking, sample, anyDrawn);
        if (reason.isEmpty()) {
            String assumption = array.variable.assumption();
            List<Remark> remarks = assumption.isEmpty() || !pictures.isEmpty()
                    ? List.of()
                    : List.of(Remark.note(entry.name() + " stands under " + assumption + ", which was taken to hold."));
            pictures.add(entry.readings().picture(ranking, options, line, remarks));
        }
        return reason;
    }
}
