package dev.oledsmith.export.library;

import dev.oledsmith.export.c.OpInputs;
import dev.oledsmith.export.c.PrintedOp;
import dev.oledsmith.export.library.calls.DrawingLibrary;
import dev.oledsmith.export.library.calls.FunctionBody;
import dev.oledsmith.export.source.ExpressionPrinter;
import dev.oledsmith.export.source.SourceLanguage;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.export.source.Width;
import dev.oledsmith.io.Words;
import dev.oledsmith.program.DrawGraph;
import dev.oledsmith.program.DrawLayer;
import dev.oledsmith.program.DrawMenu;
import dev.oledsmith.program.DrawOp;
import dev.oledsmith.program.DrawRegion;
import dev.oledsmith.program.Expression;
import dev.oledsmith.program.TextPart;
import dev.oledsmith.runtime.FlatScreen;
import dev.oledsmith.value.SeriesValue;
import dev.oledsmith.value.ValueType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One screen's function. It records which values, and whether the time, its statements read. */
final class ScreenFunction implements ExpressionPrinter.Operands, OpInputs.ValueAccess {
    /** The size of an oledsmith_levels on an AVR, with samples of 16 bits. */
    private static final int LEVELS_BYTES = 13;

    final LibrarySources sources;
    final DrawingLibrary library;
    final FunctionBody body;

    private final String name;
    private final String id;
    private final int number;
    private final TextCalls texts;
    private final Set<String> used = new HashSet<>();
    private final Set<String> asNumbers = new HashSet<>();
    /** The variables that its statements name. */
    private final Set<String> read = new HashSet<>();

    private final Set<LibrarySources.RegionParameter> regions = new HashSet<>();
    private final List<LibraryUse.LibraryCall> calls = new ArrayList<>();
    private List<Expression> layerConditions = List.of();
    private String layerLabel = "";
    private boolean timed;
    private boolean hasMenu;
    private boolean hasGraph;
    private int stateBytes;

    ScreenFunction(LibrarySources sources, String name, String id, int number, List<DrawLayer> layers) {
        this.sources = sources;
        this.library = sources.library;
        this.body = new FunctionBody(library.language());
        this.name = name;
        this.id = id;
        this.number = number;
        this.texts = new TextCalls(this);
        for (DrawLayer layer : layers) {
            layerLabel = layer.label();
            layerConditions = layer.conditions();
            body.layer(
                    layer.caption(),
                    expressions().allOf(layer.conditions()),
                    () -> layer.ops().forEach(this::add));
        }
        library.finish(body);
    }

    String label() {
        return SourceText.remark(name);
    }

    String id() {
        return id;
    }

    int number() {
        return number;
    }

    boolean timed() {
        return timed;
    }

    List<String> lines() {
        return body.lines();
    }

    /** Returns its parameters, in the project's order. */
    List<Parameters.Parameter> parameters() {
        return sources.parameters.all().stream()
                .filter(parameter -> used.contains(parameter.name()))
                .toList();
    }

    /** Returns the series whose newest sample it uses as a number. */
    List<Parameters.Parameter> newest() {
        return parameters().stream()
                .filter(parameter -> parameter.isSeries() && asNumbers.contains(parameter.name()))
                .toList();
    }

    List<LibrarySources.RegionParameter> regions() {
        return sources.regions().stream().filter(regions::contains).toList();
    }

    boolean hasMenu() {
        return hasMenu;
    }

    /** Returns those of a value's several parameters in C that it has no use for. */
    List<String> unread() {
        List<String> declared = new ArrayList<>();
        for (Parameters.Parameter parameter : parameters()) {
            if (!parameter.isNumber()) {
                declared.add(parameter.id());
            }
            if (parameter.isSeries()) {
                declared.add(parameter.id() + "_count");
            }
            if (parameter.hasPlaceholder()) {
                declared.add(parameter.id() + "_known");
            }
        }
        declared.removeAll(read);
        return declared;
    }

    boolean readsValues() {
        return timed || !used.isEmpty();
    }

    /** Returns the declarations of the local variables that C needs. */
    List<String> locals() {
        List<String> locals = new ArrayList<>(texts.buffer().stream().toList());
        if (stateBytes > 0) {
            locals.add("uint8_t " + sources.stateName + "[" + stateBytes + "];");
        }
        if (hasGraph) {
            locals.add("oledsmith_levels " + sources.levelsName + ";");
        }
        if (stateBytes > 0 || hasGraph) {
            locals.add("oledsmith_strip " + sources.stencilName + ";");
        }
        return locals;
    }

    int localBytes() {
        return stateBytes + texts.bufferBytes() + (hasGraph ? LEVELS_BYTES : 0);
    }

    List<LibraryUse.LibraryCall> calls() {
        return calls;
    }

    /** Records which code draws an operation of the layer that is being written. */
    void note(LibraryUse.Routine routine, DrawOp op) {
        calls.add(new LibraryUse.LibraryCall(routine, layerConditions, op));
    }

    /** Returns the name of the layer that is being written, which its assets are named after. */
    String asset() {
        return layerLabel;
    }

    /** Returns the parameter for a text, a series or a list. */
    String whole(String valueName) {
        return variable(valueName, "");
    }

    /** Spells a list's item; past the last, an empty text. */
    String item(TextPart.ListItem item) {
        String index = expressions().number(item.index());
        return library.helper("item_at", whole(item.name()), variable(item.name(), "_count"), index);
    }

    /** Returns the parameter for a region's bitmap. */
    String region(DrawRegion op) {
        regions.add(sources.region(op.name()));
        return sources.region(op.name()).id();
    }

    boolean isC() {
        return library.language() == SourceLanguage.C;
    }

    @Override
    public ExpressionPrinter expressions() {
        return new ExpressionPrinter(library.language(), this);
    }

    @Override
    public String copyText(String to, TextPart.Variable text) {
        String set = sources.runtime.set(text.name(), text.allowed());
        return library.helper("put_text", to, text.length(), set, 0, whole(text.name()));
    }

    @Override
    public String copyItem(String to, TextPart.ListItem item) {
        return library.helper(
                "put_text", to, item.length(), sources.runtime.set(item.name(), item.allowed()), 0, item(item));
    }

    @Override
    public String samples(DrawGraph graph) {
        return newestOf(graph.series(), graph.slots());
    }

    @Override
    public Optional<String> levelsOnDemand() {
        hasGraph = true;
        return Optional.of("&" + sources.levelsName);
    }

    @Override
    public String input(Expression.Input input) {
        asNumbers.add(input.name());
        if (input.type() == ValueType.SERIES) {
            variable(input.name(), "_count");
            return whole(input.name()) + "_now";
        }
        return variable(input.name(), input.type() == ValueType.LIST ? "_chosen" : "");
    }

    @Override
    public Width widthOf(Expression.Input input) {
        return input.type() == ValueType.BOOL ? Width.SHORT : Width.INT;
    }

    @Override
    public String constant(Expression.Input input, long option) {
        return sources.parameters.constant(input.name(), option);
    }

    @Override
    public String member(Expression.Member member) {
        if (member.kind() == Expression.MemberKind.KNOWN || member.kind() == Expression.MemberKind.COUNT) {
            return variable(member.name(), "_" + Words.id(member.kind()));
        }
        var series = (SeriesValue) sources.parameters.named(member.name()).value();
        boolean highest = member.kind() == Expression.MemberKind.MAX;
        return isC()
                ? library.helper(
                        "extreme", newestOf(member.name(), series.length()), member.min(), member.max(), highest)
                : library.helper(
                        "series_limit",
                        Words.id(member.kind()),
                        whole(member.name()),
                        series.length(),
                        member.min(),
                        member.max());
    }

    @Override
    public String rowInput(Expression.RowInput input) {
        return sources.menuNames.of(input.part());
    }

    @Override
    public String helper(String function, String left, String right) {
        return library.helper(function, left, right);
    }

    @Override
    public String time() {
        timed = true;
        return "now";
    }

    @Override
    public String lookup(List<Integer> table, String index) {
        return isC()
                ? sources.runtime.lookup(layerLabel, table, index)
                : sources.assets.numbers("positions", layerLabel, table) + "[" + index + "]";
    }

    @Override
    public String frameAt(List<Integer> ends, String time) {
        return isC()
                ? sources.runtime.frameAt(layerLabel, ends, time)
                : library.helper("frame_at", sources.assets.numbers("times", layerLabel, ends), time);
    }

    private String variable(String valueName, String suffix) {
        String variable = sources.parameters.id(valueName) + suffix;
        used.add(valueName);
        read.add(variable);
        return variable;
    }

    private String newestOf(String series, int slots) {
        return "OLEDSMITH_NEWEST(%s, %s, %s)".formatted(whole(series), variable(series, "_count"), slots);
    }

    /** Under a page loop, an operation is worked out only for the pages that it reaches. */
    private void addToRuntime(FlatScreen.LiveOp live) {
        var op = new PrintedOp(sources.runtime, live, new OpInputs(this, sources.stateName, sources.stateName, 0));
        String stencil = "&" + sources.stencilName;
        String where = "(" + library.pointer() + ", " + stencil + ", " + PrintedOp.area(op.area()) + "))";
        stateBytes = Math.max(stateBytes, op.stateSize());
        body.block("if (oledsmith_is_due" + where, () -> {
            op.inputs().statements().forEach(body::add);
            op.layOut().ifPresent(body::add);
            body.block(
                    "while (oledsmith_next_strip" + where,
                    () -> op.paint(library.pointer(), stencil).forEach(body::add));
        });
    }

    private void add(DrawOp op) {
        if (isC() && sources.needsRuntime(op)) {
            note(LibraryUse.Routine.RUNTIME, op);
            addToRuntime(sources.live(layerLabel, op));
        } else if (op instanceof DrawMenu menu) {
            hasMenu = true;
            new MenuCalls(this, texts).add(menu);
        } else if (op.text().isPresent()) {
            texts.add(op);
        } else {
            new ShapeCalls(this).add(op);
        }
    }
}
