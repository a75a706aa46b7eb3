package dev.oledsmith.export.driver;

import dev.oledsmith.device.Navigator;
import dev.oledsmith.export.source.ExpressionPrinter;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.io.Words;
import dev.oledsmith.program.Flow;
import dev.oledsmith.program.Program;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a {@link Navigator} needs of a design, in Java: the names of its tables, and the cases of its logic.
 *
 * @param counts only of the rows that can have more or less than one entry
 */
record JavaFlow(
        String menuKeys,
        String triggers,
        String menus,
        String rows,
        List<JavaCase> counts,
        List<JavaCase> conditions,
        List<JavaAction> actions) {
    record JavaAction(int number, List<String> statements) {}

    static JavaFlow of(Program program, DriverApi api, JavaAssets assets, JavaOperands operands) {
        Flow flow = program.flow();
        ExpressionPrinter printer = operands.printer();
        operands.label("flow");
        return new JavaFlow(
                SourceText.list(IntStream.of(flow.menuKeyTable())),
                assets.rows("triggers", flow.triggerTable()),
                assets.rows("menus", flow.menuTable()),
                assets.rows("rows", flow.rowTable()),
                JavaCase.of(flow.rows(), row -> printer.number(row.count())).stream()
                        .filter(count -> !count.result().equals("1"))
                        .toList(),
                JavaCase.of(flow.conditions(), printer::test),
                IntStream.range(0, flow.actions().size())
                        .mapToObj(action -> new JavaAction(
                                action,
                                flow.actions().get(action).stream()
                                        .map(instruction -> statement(instruction, api, printer))
                                        .toList()))
                        .toList());
    }

    private static String statement(Flow.Instruction instruction, DriverApi api, ExpressionPrinter printer) {
        int target = instruction.target();
        return switch (instruction.kind()) {
            case OPEN, GO ->
                "navigator.%s(Screen.%s.ordinal());"
                        .formatted(
                                Words.id(instruction.kind()),
                                Words.upper(api.screens().get(target).id()));
            case BACK -> "navigator.back();";
            case EMIT ->
                "navigator.emit(Event.%s.ordinal());"
                        .formatted(Words.upper(api.events().get(target).id()));
            case SET -> "put_%s(%s);".formatted(api.values().get(target).id(), printer.number(instruction.number()));
        };
    }
}
