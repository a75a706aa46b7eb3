package dev.oledsmith.export.driver;

import dev.oledsmith.design.DeviceSettings;
import dev.oledsmith.export.font.FaceSubsets;
import dev.oledsmith.export.source.DriverNames;
import dev.oledsmith.export.source.ExpressionPrinter;
import dev.oledsmith.export.source.ProjectModel;
import dev.oledsmith.export.source.SourceLanguage;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.font.TextStyle;
import dev.oledsmith.io.Bundled;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.program.DrawBar;
import dev.oledsmith.program.DrawBitmap;
import dev.oledsmith.program.DrawGraph;
import dev.oledsmith.program.DrawMarquee;
import dev.oledsmith.program.DrawNeedle;
import dev.oledsmith.program.DrawOp;
import dev.oledsmith.program.DrawText;
import dev.oledsmith.program.Expression;
import dev.oledsmith.program.Program;
import dev.oledsmith.program.Readings;
import dev.oledsmith.program.TextPart;
import dev.oledsmith.render.ProgramCompiler;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.runtime.FlatScreen;
import dev.oledsmith.runtime.FlatScreen.LiveOp;
import dev.oledsmith.value.SeriesValue;
import dev.oledsmith.value.TextValue;
import dev.oledsmith.value.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A program as a driver in Java. Its methods without arguments are the names of the template driver/Driver.java. */
final class JavaDriver implements ExpressionPrinter.Operands {
    /** The classes of {@code dev.oledsmith.device}, which it carries as its own. */
    private static final List<String> RUNTIME = List.of(
            "Assets",
            "Bresenham",
            "BusStep",
            "DisplayUpdater",
            "FrameBuffer",
            "Graph",
            "NumberText",
            "PanelProtocol",
            "Paragraph",
            "ParagraphStyle",
            "SpanSink",
            "UpdatePlanner");

    private final Program program;
    private final ProjectModel project;
    private final DriverApi api;
    private final JavaAssets assets = new JavaAssets();
    private final ExpressionPrinter expressions = new ExpressionPrinter(SourceLanguage.JAVA, this);
    private final FaceSubsets fonts;
    private final List<JavaField> fields;
    private final List<ScreenMethod> methods = new ArrayList<>();
    private final boolean moves;
    private String label = "";

    /** {@code set} is the table of a text's characters. */
    record JavaField(DriverApi.ApiValue api, String start, String set) {}

    record ScreenMethod(DriverApi.ApiScreen screen, List<JavaCall> calls) {}

    record JavaCall(String label, Optional<String> condition, String call) {}

    JavaDriver(Renderer renderer) {
        program = ProgramCompiler.compile(renderer);
        project = ProjectModel.inJava(renderer.design());
        api = new DriverApi(program, renderer.design(), SourceText::javaComment);
        List<FlatScreen> screens = FlatScreen.of(program);
        List<LiveOp> ops =
                screens.stream().flatMap(screen -> screen.ops().stream()).toList();
        moves = ops.stream().anyMatch(live -> live.inputs().contains(""));
        fonts = FaceSubsets.of(ops.stream().flatMap(live -> live.op().text().stream()));
        fields = api.values().stream().map(this::field).toList();
        for (FlatScreen screen : screens) {
            methods.add(new ScreenMethod(
                    api.screens().get(methods.size()),
                    screen.ops().stream().map(this::call).toList()));
        }
    }

    Program program() {
        return program;
    }

    ProjectModel project() {
        return project;
    }

    List<JavaField> fields() {
        return fields;
    }

    List<ScreenMethod> methods() {
        return methods;
    }

    JavaAssets assets() {
        return assets;
    }

    PanelCommands commands() {
        return new PanelCommands(program.panel());
    }

    boolean moves() {
        return moves;
    }

    int turns() {
        return program.panel().rotation().ordinal();
    }

    int shiftMs() {
        return DeviceSettings.SHIFT_MILLISECONDS;
    }

    List<String> imports() {
        return runtime()
                .filter(line -> line.startsWith("import "))
                .distinct()
                .sorted()
                .toList();
    }

    List<String> runtimeLines() {
        return runtime()
                .filter(line -> !line.startsWith("import ") && !line.startsWith("package "))
                .map(line -> line.replaceFirst("^public final class", "private static final class")
                        .replaceFirst("^public interface", "private interface"))
                .map(line -> line.isEmpty() ? line : "    " + line)
                .toList();
    }

    @Override
    public String input(Expression.Input input) {
        String field = api.value(input.name()).field();
        return input.type() == ValueType.SERIES ? "newest(" + field + ", " + input.min() + ")" : field;
    }

    @Override
    public String member(Expression.Member member) {
        throw new UserException(
                "this target cannot read " + member.name() + "." + Words.id(member.kind()), "Use another target.");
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

    private static Stream<String> runtime() {
        return RUNTIME.stream()
                .flatMap(name -> Bundled.text("device-source/" + name + ".java").lines());
    }

    private JavaField field(DriverApi.ApiValue value) {
        if (value.value() instanceof TextValue text) {
            return new JavaField(value, SourceText.javaString(text.sample()), assets.set(value.name(), text.allowed()));
        }
        String start = value.value() instanceof SeriesValue series
                ? "{" + SourceText.list(series.samples().stream().mapToInt(Integer::intValue)) + "}"
                : "" + value.sample();
        return new JavaField(value, start, "");
    }

    private JavaCall call(LiveOp live) {
        label = live.label();
        Optional<String> condition =
                Optional.of(expressions.allOf(live.conditions())).filter(test -> !test.isEmpty());
        return new JavaCall(
                SourceText.javaComment(label),
                condition,
                call(live.op(), "FrameBuffer." + live.op().ink()));
    }

    private String call(DrawOp op, String ink) {
        if (op instanceof DrawBitmap bitmap) {
            String frames =
                    assets.frames(label, bitmap.frames(), program.panel().canvas());
            return "bitmap(%s, %s, %s)".formatted(frames, expressions.number(bitmap.index()), ink);
        } else if (op instanceof DrawBar bar) {
            return "box(%s, %s, %s)"
                    .formatted(
                            numbers(bar.x(), bar.y(), bar.width(), bar.height()), SourceText.tile(bar::patternAt), ink);
        } else if (op instanceof DrawNeedle needle) {
            return "paint(sink -> Bresenham.line(%s, %s, %s, sink), %s)"
                    .formatted(needle.from().x(), needle.from().y(), numbers(needle.toX(), needle.toY()), ink);
        } else if (op instanceof DrawGraph graph) {
            Box box = graph.reach();
            String shape = SourceText.list(IntStream.of(box.x(), box.y(), box.width(), box.height(), graph.slots()))
                    + ", " + numbers(graph.low(), graph.high());
            return "paint(sink -> new Graph(%s).%s(%s, sink), %s)"
                    .formatted(
                            shape,
                            graph.bars() ? "bars" : "line",
                            api.value(graph.series()).field(),
                            ink);
        }
        DrawText text = op.text().orElseThrow();
        String font = assets.font(fonts.get(text));
        String words = text.run().parts().stream().map(this::part).collect(Collectors.joining(" + "));
        String scroll = op instanceof DrawMarquee marquee
                ? ".scroll(" + marquee.gap() + ", " + expressions.number(marquee.travelled()) + ")"
                : "";
        return "text(%s, %s, %s, %s, %s,\n                frame.paragraph(%1$s, %s, %s)%s)"
                .formatted(font, text.x(), text.y(), text.padding(), ink, style(text), words, scroll);
    }

    private static String style(DrawText text) {
        TextStyle style = text.style();
        return "new ParagraphStyle(%s, %s, %s, %s, %s, %s, %s, %s, %s)"
                .formatted(
                        style.width(),
                        style.height(),
                        style.align().ordinal(),
                        style.verticalAlign().ordinal(),
                        style.wrap(),
                        SourceText.javaString(text.dots()),
                        style.letterSpacing(),
                        text.lineHeight(),
                        text.pitch());
    }

    private String part(TextPart part) {
        if (part instanceof TextPart.Digits digits) {
            return "NumberText.format(%s, %s, %s, %s, %s)"
                    .formatted(
                            expressions.number(digits.number()),
                            digits.decimals(),
                            digits.width(),
                            digits.zeros(),
                            digits.plus());
        } else if (part instanceof TextPart.Label choice) {
            return "ASSETS_.label(" + assets.labels(label, choice.labels()) + ", " + expressions.number(choice.index())
                    + ")";
        }
        return part instanceof TextPart.Variable variable
                ? api.value(variable.name()).field()
                : SourceText.javaString(part.text(Readings.NONE));
    }

    private String numbers(Expression... numbers) {
        return Stream.of(numbers).map(expressions::number).collect(Collectors.joining(", "));
    }

    DriverNames names() {
        return api.names();
    }
}
