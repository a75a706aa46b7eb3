package dev.oledsmith.export.driver;

import static java.util.Objects.requireNonNull;

import dev.oledsmith.export.c.Feature;
import dev.oledsmith.export.c.OpInputs;
import dev.oledsmith.export.c.RuntimeBuild;
import dev.oledsmith.export.source.Constants;
import dev.oledsmith.export.source.ExpressionPrinter;
import dev.oledsmith.export.source.SourceLanguage;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.export.source.Width;
import dev.oledsmith.program.DrawGraph;
import dev.oledsmith.program.DrawRegion;
import dev.oledsmith.program.Expression;
import dev.oledsmith.program.TextPart;
import dev.oledsmith.value.Range;
import dev.oledsmith.value.Scalar;
import dev.oledsmith.value.SeriesValue;
import dev.oledsmith.value.TextValue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The structure that holds a C driver's values, and how its code reads them, through a pointer {@code v}. */
final class CValues implements OpInputs.ValueAccess, ExpressionPrinter.Operands {
    private static final int POINTER_BYTES = 2;

    private final DriverApi api;
    private final RuntimeBuild runtime;
    private final Constants constants;
    private final Map<String, CField> fields = new LinkedHashMap<>();
    private String label = "";

    /**
     * @param bytes of the value itself, with a series' count
     * @param start the table that a text or a series starts as
     * @param set the table of a text's characters
     * @param takesFloats false for a decimal whose function for floats would have another value's name
     */
    record CField(DriverApi.ApiValue api, String type, int bytes, String start, String set, boolean takesFloats) {
        boolean isWide() {
            return bytes > 2;
        }

        boolean isArray() {
            return !start.isEmpty();
        }

        /** Tells whether it starts as anything but zeros. */
        boolean startsSet() {
            return api.sample() != 0;
        }

        /** Returns all that it takes on an AVR. */
        int ram() {
            return bytes
                    + (api.known().isPresent() ? 1 : 0)
                    + (api.settings().stored() ? bytes : 0)
                    + (api.isList() ? 2 + 2 * POINTER_BYTES : 0);
        }
    }

    CValues(DriverApi api, RuntimeBuild runtime, Constants constants) {
        this.api = api;
        this.runtime = runtime;
        this.constants = constants;
        api.values().forEach(value -> fields.put(value.name(), newField(value)));
    }

    static int bytesOf(Range range) {
        return range.min() >= 0 && range.max() <= 0xFF
                ? 1
                : Width.holding(range.min(), range.max()).bytes();
    }

    static String typeOf(Range range) {
        return bytesOf(range) == 1
                ? "uint8_t"
                : Width.holding(range.min(), range.max()).cType();
    }

    List<CField> fields() {
        return List.copyOf(fields.values());
    }

    CField field(String name) {
        return requireNonNull(fields.get(name));
    }

    /** Returns the structure's size on an AVR, without the time. */
    int ram() {
        return fields.values().stream().mapToInt(CField::ram).sum()
                + api.regions().size() * (POINTER_BYTES + 4);
    }

    /** Has the tables that come next named after something. */
    void nameTables(String asset) {
        label = asset;
    }

    @Override
    public ExpressionPrinter expressions() {
        return new ExpressionPrinter(SourceLanguage.C, this);
    }

    @Override
    public String copyText(String to, TextPart.Variable text) {
        return "memcpy(%s, v->%s, sizeof v->%2$s);"
                .formatted(to, api.value(text.name()).field());
    }

    @Override
    public String copyItem(String to, TextPart.ListItem item) {
        CField list = field(item.name());
        return "oledsmith_put_item(%s, %s, %s, &v->l_%s, %s);"
                .formatted(
                        to,
                        item.length(),
                        runtime.set(item.name(), item.allowed()),
                        list.api().id(),
                        expressions().as("uint16_t", item.index()));
    }

    @Override
    public String samples(DrawGraph graph) {
        return samples(api.value(graph.series()));
    }

    @Override
    public String regionMember(DrawRegion region) {
        return "r_" + api.region(region.name()).id();
    }

    @Override
    public Optional<String> addressOf(String name, int bytes) {
        return Optional.of(field(name))
                .filter(field -> field.bytes() == bytes
                        && !field.api().isSeries()
                        && !field.api().isList())
                .map(field -> (field.isArray() ? "v->" : "&v->") + field.api().field());
    }

    @Override
    public String input(Expression.Input input) {
        DriverApi.ApiValue value = api.value(input.name());
        return "v->" + value.field() + (value.isSeries() ? "[" + (value.length() - 1) + "]" : "");
    }

    @Override
    public String member(Expression.Member member) {
        DriverApi.ApiValue value = api.value(member.name());
        return switch (member.kind()) {
            case KNOWN -> "v->" + value.known().orElseThrow();
            case COUNT -> "v->l_" + value.id() + ".count";
            case MIN, MAX ->
                "oledsmith_extreme(%s, %s, %s, %s)"
                        .formatted(
                                samples(value), member.min(), member.max(), member.kind() == Expression.MemberKind.MAX);
        };
    }

    @Override
    public String rowInput(Expression.RowInput input) {
        return switch (input.part()) {
            case ROW -> "entry->at.row";
            case ITEM -> "(int16_t)entry->at.item";
            case VALUE -> "entry->value";
            case EDITING -> "entry->editing";
        };
    }

    @Override
    public String time() {
        return "v->time";
    }

    @Override
    public String lookup(List<Integer> table, String index) {
        return runtime.lookup(label, table, index);
    }

    @Override
    public String frameAt(List<Integer> ends, String time) {
        return runtime.frameAt(label, ends, time);
    }

    private static String samples(DriverApi.ApiValue series) {
        return "v->%s + %s - v->%s, v->%3$s".formatted(series.field(), series.length(), series.count());
    }

    private CField newField(DriverApi.ApiValue value) {
        boolean takesFloats = value.value() instanceof Scalar scalar
                && scalar.range().decimals() > 0
                && api.values().stream().noneMatch(other -> other.id().equals(value.id() + "_float"));
        if (value.value() instanceof TextValue text) {
            int size = runtime.types().character();
            IntStream start = IntStream.concat(text.sample().codePoints(), IntStream.generate(() -> 0));
            runtime.use(Feature.LINE_BREAKS, text.multiline());
            String set = runtime.set(value.name(), text.allowed());
            return new CField(
                    value,
                    RuntimeBuild.unsigned(size),
                    size * value.length(),
                    table(value, RuntimeBuild.unsigned(size), size, start),
                    set,
                    false);
        } else if (value.value() instanceof SeriesValue series) {
            IntStream unused = IntStream.generate(series.range()::min)
                    .limit((long) series.length() - series.samples().size());
            IntStream start = IntStream.concat(unused, series.samples().stream().mapToInt(Integer::intValue));
            String type = typeOf(runtime.samples());
            int size = bytesOf(runtime.samples());
            return new CField(value, type, size * value.length() + 1, table(value, type, size, start), "", takesFloats);
        }

        return new CField(value, typeOf(value.range()), bytesOf(value.range()), "", "", takesFloats);
    }

    private String table(DriverApi.ApiValue value, String type, int size, IntStream start) {
        return constants.inFlash(
                "start",
                value.name(),
                type + " %s[]",
                SourceText.listLines(start.limit(value.length())),
                size * value.length());
    }
}
