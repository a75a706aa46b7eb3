package dev.oledsmith.export.driver;

import dev.oledsmith.device.MenuPainter;
import dev.oledsmith.export.font.FaceSubsets;
import dev.oledsmith.export.source.ExpressionPrinter;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.font.TextStyle;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.program.DrawBar;
import dev.oledsmith.program.DrawBitmap;
import dev.oledsmith.program.DrawGraph;
import dev.oledsmith.program.DrawMarquee;
import dev.oledsmith.program.DrawMenu;
import dev.oledsmith.program.DrawNeedle;
import dev.oledsmith.program.DrawOp;
import dev.oledsmith.program.DrawRegion;
import dev.oledsmith.program.DrawText;
import dev.oledsmith.program.Expression;
import dev.oledsmith.program.GlyphRun;
import dev.oledsmith.program.Program;
import dev.oledsmith.program.Readings;
import dev.oledsmith.program.TextPart;
import dev.oledsmith.runtime.FlatScreen;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The methods that draw a program's screens in Java. Its methods without arguments are names of the driver's template. */
final class JavaDrawing {
    private final Box canvas;
    private final DriverApi api;
    private final JavaAssets assets;
    private final JavaOperands operands;
    private final ExpressionPrinter expressions;
    private final FaceSubsets fonts;
    private final List<ScreenMethod> methods = new ArrayList<>();
    private final List<MenuMethod> menus = new ArrayList<>();
    private final List<ChoiceMethod> choices = new ArrayList<>();
    private final boolean moves;
    private String label = "";

    record ScreenMethod(DriverApi.ApiScreen screen, List<JavaCall> calls) {}

    record JavaCall(String label, Optional<String> condition, String call) {}

    /** Its strings are the arguments of {@link MenuPainter}'s methods, and {@code texts} are calls. */
    record MenuMethod(
            String name, String painter, String values, List<String> texts, String cursor, Optional<String> thumb) {}

    /** Returns one of some texts; for any other index, an empty one. */
    record ChoiceMethod(String name, boolean readsEntry, List<JavaCase> cases) {}

    JavaDrawing(Program program, DriverApi api, JavaAssets assets, JavaOperands operands) {
        this.api = api;
        this.assets = assets;
        this.operands = operands;
        canvas = program.panel().canvas();
        expressions = operands.printer();
        List<FlatScreen> screens = FlatScreen.of(program);
        List<FlatScreen.LiveOp> ops =
                screens.stream().flatMap(screen -> screen.ops().stream()).toList();
        moves = ops.stream().anyMatch(live -> live.inputs().contains(""));
        fonts = FaceSubsets.of(ops.stream()
                .flatMap(live ->
                        live.op() instanceof DrawMenu menu ? menu.texts().stream() : live.op().text().stream()));
        for (FlatScreen screen : screens) {
            methods.add(new ScreenMethod(
                    api.screens().get(methods.size()),
                    screen.ops().stream().map(this::call).toList()));
        }
    }

    List<ScreenMethod> methods() {
        return methods;
    }

    List<MenuMethod> menus() {
        return menus;
    }

    List<ChoiceMethod> choices() {
        return choices;
    }

    boolean moves() {
        return moves;
    }

    private JavaCall call(FlatScreen.LiveOp live) {
        label = live.label();
        operands.label(label);
        Optional<String> condition =
                Optional.of(expressions.allOf(live.conditions())).filter(test -> !test.isEmpty());
        return new JavaCall(
                SourceText.javaComment(label),
                condition,
                live.op() instanceof DrawMenu menu ? menu(menu) : "frame." + call(live.op()));
    }

    private String call(DrawOp op) {
        String ink = "FrameBuffer." + op.ink();
        if (op instanceof DrawBitmap bitmap) {
            String frames = assets.frames(label, bitmap.frames(), canvas);
            return "bitmap(%s, %s, %s)".formatted(frames, expressions.number(bitmap.index()), ink);
        } else if (op instanceof DrawBar bar) {
            return "box(%s, %s, %s)"
                    .formatted(
                            numbers(bar.x(), bar.y(), bar.width(), bar.height()), SourceText.tile(bar::patternAt), ink);
        } else if (op instanceof DrawNeedle needle) {
            return "paint(sink -> Bresenham.line(%s, %s, %s, sink), %s)"
                    .formatted(needle.from().x(), needle.from().y(), numbers(needle.toX(), needle.toY()), ink);
        } else if (op instanceof DrawGraph graph) {
            return "paint(sink -> new Graph(%s, %s, %s).%s(%s, sink), %s)"
                    .formatted(
                            box(graph.reach()),
                            graph.slots(),
                            numbers(graph.low(), graph.high()),
                            graph.bars() ? "bars" : "line",
                            api.value(graph.series()).field(),
                            ink);
        } else if (op instanceof DrawRegion region) {
            return "region(r_%s, %s, %s)".formatted(api.region(region.name()).id(), box(region.reach()), ink);
        }
        String scroll = op instanceof DrawMarquee marquee
                ? ".scroll(" + marquee.gap() + ", " + expressions.number(marquee.travelled()) + ")"
                : "";
        return text(op.text().orElseThrow(), "", scroll);
    }

    private String menu(DrawMenu menu) {
        String name = "drawMenu" + (menus.size() + 1);
        Box list = menu.list();
        menus.add(new MenuMethod(
                name,
                "%s, %s, %s, %s"
                        .formatted(methods.size(), menu.slots(), menu.pitch(), byRow(menu, DrawMenu.DrawnRow::count)),
                byRow(menu, DrawMenu.DrawnRow::value),
                menu.texts().stream()
                        .map(text -> text(text, " + entry.top", ""))
                        .toList(),
                "%s, %s, %s, %s"
                        .formatted(list.x(), list.y(), list.width(), byRow(menu, DrawMenu.DrawnRow::valueWidth)),
                Optional.of(menu.track()).filter(track -> !track.isEmpty()).map(JavaDrawing::box)));
        return name + "(frame)";
    }

    private String byRow(DrawMenu menu, Function<DrawMenu.DrawnRow, Expression> number) {
        return "new int[] {" + numbers(menu.rows().stream().map(number).toArray(Expression[]::new)) + "}";
    }

    private String text(DrawText text, String lowering, String scroll) {
        return "text(%s, %s, %s%s, %s, FrameBuffer.%s,\n                frame.paragraph(%1$s, %s, %s)%s)"
                .formatted(
                        assets.font(fonts.get(text)),
                        text.x(),
                        text.y(),
                        lowering,
                        text.padding(),
                        text.ink(),
                        style(text),
                        words(text.run()),
                        scroll);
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

    private String words(GlyphRun run) {
        return run.parts().isEmpty()
                ? "\"\""
                : run.parts().stream().map(this::part).collect(Collectors.joining(" + "));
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
        } else if (part instanceof TextPart.OneOf choice) {
            return choice(choice);
        } else if (part instanceof TextPart.ListItem item) {
            return "item_" + api.value(item.name()).id() + "(" + expressions.number(item.index()) + ")";
        }
        return part instanceof TextPart.Variable variable
                ? api.value(variable.name()).field()
                : SourceText.javaString(part.text(Readings.NONE));
    }

    private String choice(TextPart.OneOf choice) {
        List<JavaCase> cases = JavaCase.of(choice.runs(), this::words).stream()
                .filter(each -> !each.result().equals("\"\""))
                .toList();
        boolean readsEntry = choice.runs().stream()
                .flatMap(GlyphRun::expressions)
                .flatMap(Expression::leaves)
                .anyMatch(Expression.RowInput.class::isInstance);
        String name = "text" + (choices.size() + 1);
        choices.add(new ChoiceMethod(name, readsEntry, cases));
        return name + "(" + expressions.number(choice.index()) + (readsEntry ? ", entry)" : ")");
    }

    private static String box(Box box) {
        return SourceText.list(IntStream.of(box.x(), box.y(), box.width(), box.height()));
    }

    private String numbers(Expression... numbers) {
        return Stream.of(numbers).map(expressions::number).collect(Collectors.joining(", "));
    }
}
