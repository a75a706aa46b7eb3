package dev.oledsmith.export.driver;

import dev.oledsmith.export.source.ExpressionPrinter;
import dev.oledsmith.export.source.SourceLanguage;
import dev.oledsmith.io.Words;
import dev.oledsmith.program.Expression;
import dev.oledsmith.value.ValueType;
import java.util.List;

/** How the Java driver spells what expressions read. Tables are named after what was last {@linkplain #label labelled}. */
final class JavaOperands implements ExpressionPrinter.Operands {
    private final DriverApi api;
    private final JavaAssets assets;
    private final ExpressionPrinter printer = new ExpressionPrinter(SourceLanguage.JAVA, this);
    private String label = "";

    JavaOperands(DriverApi api, JavaAssets assets) {
        this.api = api;
        this.assets = assets;
    }

    ExpressionPrinter printer() {
        return printer;
    }

    void label(String element) {
        label = element;
    }

    @Override
    public String input(Expression.Input input) {
        String field = api.value(input.name()).field();
        return input.type() == ValueType.SERIES ? "newest(" + field + ", " + input.min() + ")" : field;
    }

    @Override
    public String member(Expression.Member member) {
        DriverApi.ApiValue value = api.value(member.name());
        return switch (member.kind()) {
            case KNOWN -> value.known().orElseThrow();
            case COUNT -> value.count();
            case MIN, MAX ->
                "Arrays.stream(%s).%s().orElse(%s)".formatted(value.field(), Words.id(member.kind()), member.min());
        };
    }

    @Override
    public String rowInput(Expression.RowInput input) {
        return "entry." + Words.id(input.part());
    }

    @Override
    public String time() {
        return "time";
    }

    @Override
    public String lookup(List<Integer> table, String index) {
        return "ASSETS_.get(" + assets.numbers(label, table) + ", " + index + ")";
    }

    @Override
    public String frameAt(List<Integer> ends, String time) {
        return "ASSETS_.get(" + assets.times(label, ends) + ", " + time + ")";
    }
}
