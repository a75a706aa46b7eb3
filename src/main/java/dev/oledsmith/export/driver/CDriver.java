package dev.oledsmith.export.driver;

import dev.oledsmith.design.DeviceSettings;
import dev.oledsmith.export.api.Output;
import dev.oledsmith.export.c.Feature;
import dev.oledsmith.export.c.OpInputs;
import dev.oledsmith.export.c.PanelSpace;
import dev.oledsmith.export.c.PrintedOp;
import dev.oledsmith.export.c.RuntimeBuild;
import dev.oledsmith.export.files.OutputFile;
import dev.oledsmith.export.source.Alias;
import dev.oledsmith.export.source.Bytes;
import dev.oledsmith.export.source.Constants;
import dev.oledsmith.export.source.ExpressionPrinter;
import dev.oledsmith.export.source.Identifiers;
import dev.oledsmith.export.source.ProjectModel;
import dev.oledsmith.export.source.SourceLanguage;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.export.source.Width;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.program.DrawGraph;
import dev.oledsmith.program.Expression;
import dev.oledsmith.program.Program;
import dev.oledsmith.program.TextPart;
import dev.oledsmith.render.ProgramCompiler;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.runtime.FlatScreen;
import dev.oledsmith.runtime.FlatScreen.LiveOp;
import dev.oledsmith.value.Range;
import dev.oledsmith.value.SeriesValue;
import dev.oledsmith.value.TextValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A program as a driver in C. Its methods without arguments are the names of the templates in driver/. */
public final class CDriver implements OpInputs.ValueAccess, ExpressionPrinter.Operands {
    /** An oledsmith_driver on an AVR. */
    private static final int DRIVER_RAM = 25;

    private static final int TILE_BYTES = 16;
    private static final int FEW_VALUES = 4;

    private static final int TIME_BYTES = 4;

    private final Program program;
    private final ProjectModel project;
    private final DriverApi api;
    private final PanelSpace space;
    private final Constants constants;
    private final RuntimeBuild runtime;
    private final List<CField> fields;
    private final boolean hasTiles;
    private final List<CScreen> printed = new ArrayList<>();
    private final boolean moves;
    private String label = "";

    /**
     * @param start the table that a text or a series starts as
     * @param set the table of a text's characters
     */
    record CField(DriverApi.ApiValue api, String type, int bytes, String start, String set) {
        boolean isWide() {
            return bytes > 2;
        }

        boolean isArray() {
            return !start.isEmpty();
        }
    }

    /** Prints a design that has no errors, or fails if it is past a driver's limits. */
    public CDriver(Renderer renderer) {
        String wanted = Identifiers.prefix(Identifiers.projectName(renderer.design()));
        // The runtime's own files and routines start that way.
        project = ProjectModel.standalone(renderer.design())
                .withPrefix(wanted.matches("oledsmith(_.*)?") ? "my_" + wanted : wanted);
        program = ProgramCompiler.compile(renderer);
        api = new DriverApi(program, renderer.design(), SourceText::comment);
        space = new PanelSpace(program.panel().canvas(), program.panel().rotation());
        constants = new Constants(new Identifiers(), project.prefix());
        List<FlatScreen> screens = FlatScreen.of(program);
        List<LiveOp> ops =
                screens.stream().flatMap(screen -> screen.ops().stream()).toList();
        moves = ops.stream().anyMatch(live -> live.inputs().contains(""));
        runtime = new RuntimeBuild(space, ops, program.values().values(), constants);
        hasTiles = program.pixelShift()
                || !ops.stream().allMatch(runtime::isSimple)
                || screens.stream()
                        .anyMatch(screen -> !Overlaps.of(screen.ops(), space).isEmpty());
        runtime.use(Feature.PIXEL_SHIFT, program.pixelShift());
        runtime.use(Feature.TILES, hasTiles);
        runtime.use(Feature.MANY_VALUES, program.values().size() > FEW_VALUES);
        fields = api.values().stream().map(this::field).toList();
        screens.forEach(this::print);
    }

    /** Returns the flash that the tables and the init sequence take on an AVR. The code comes on top. */
    public int dataBytes() {
        return constants.bytes() + commands().bytes().length;
    }

    /** Returns the size of the driver's one structure on an AVR. */
    public int ramBytes() {
        int values = fields.stream().mapToInt(CField::bytes).sum() + (moves ? TIME_BYTES : 0);
        return DRIVER_RAM
                + (hasTiles ? TILE_BYTES : 0)
                + groupBytes()
                + Bytes.sizeFor(0, printed.size())
                + Math.max(1, values)
                + statesSize()
                + (program.pixelShift() ? TIME_BYTES + 1 : 0);
    }

    public Program program() {
        return program;
    }

    public List<CScreen> printed() {
        return List.copyOf(printed);
    }

    public RuntimeBuild runtime() {
        return runtime;
    }

    /** Returns the project's two files, the runtime, some adapters, and any further files. */
    Output output(List<String> adapters, OutputFile... others) {
        List<OutputFile> files = new ArrayList<>(List.of(others));
        files.add(OutputFile.source(project.prefix() + ".h", fill("header.h")));
        files.add(OutputFile.source(project.prefix() + ".c", fill("source.c")));
        files.addAll(RuntimeBuild.files("driver", "changes", "frame", "update", "steps"));
        adapters.forEach(name -> files.add(RuntimeBuild.file("adapters", name)));
        String sizes = "the data takes " + Words.counted(dataBytes(), "byte") + " of flash, and a " + project.prefix()
                + "_ui " + Words.counted(ramBytes(), "byte") + " of RAM on an AVR.";
        return new Output(files, List.of(sizes), program.caveats());
    }

    String fill(String template) {
        return SourceText.fill("driver/" + template, this, project);
    }

    List<DriverApi.ApiScreen> screens() {
        return api.screens();
    }

    List<CField> fields() {
        return fields;
    }

    List<Constants.Declared> constants() {
        return constants.all();
    }

    boolean hasTiles() {
        return hasTiles;
    }

    String groupType() {
        return RuntimeBuild.unsigned(groupBytes());
    }

    PanelCommands commands() {
        return new PanelCommands(program.panel());
    }

    boolean moves() {
        return moves;
    }

    boolean pixelShift() {
        return program.pixelShift();
    }

    boolean ticks() {
        return moves || program.pixelShift();
    }

    int shiftMs() {
        return DeviceSettings.SHIFT_MILLISECONDS;
    }

    String screenType() {
        return RuntimeBuild.unsigned(Bytes.sizeFor(0, printed.size()));
    }

    String offsetType() {
        return RuntimeBuild.unsigned(Bytes.sizeFor(0, statesSize()));
    }

    String sampleType() {
        return typeOf(runtime.samples());
    }

    /** Screens take turns in the same bytes. */
    int statesSize() {
        return printed.stream().mapToInt(CScreen::stateSize).reduce(1, Math::max);
    }

    int largestLayout() {
        return printed.stream()
                .flatMap(screen -> screen.ops().stream())
                .mapToInt(PrintedOp::layoutSize)
                .reduce(1, Math::max);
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
    public String samples(DrawGraph graph) {
        DriverApi.ApiValue series = api.value(graph.series());
        return "v->%s + %s - v->%s, v->%3$s".formatted(series.field(), graph.slots(), series.count());
    }

    @Override
    public Optional<String> addressOf(String name, int bytes) {
        return fields.stream()
                .filter(field -> field.api().name().equals(name)
                        && field.bytes() == bytes
                        && !field.api().isSeries())
                .findFirst()
                .map(field -> (field.isArray() ? "v->" : "&v->") + field.api().field());
    }

    @Override
    public String input(Expression.Input input) {
        DriverApi.ApiValue value = api.value(input.name());
        return "v->" + value.field() + (value.isSeries() ? "[" + (value.length() - 1) + "]" : "");
    }

    @Override
    public String member(Expression.Member member) {
        throw new UserException(
                "this target cannot read " + member.name() + "." + Words.id(member.kind()), "Use another target.");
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

    private int groupBytes() {
        return Bytes.sizeFor(
                0, printed.stream().mapToInt(screen -> screen.groups().size()).reduce(0, Math::max));
    }

    private void print(FlatScreen screen) {
        List<PrintedOp> ops = new ArrayList<>();
        int stateAt = 0;
        for (LiveOp live : screen.ops()) {
            label = live.label();
            var op = new PrintedOp(runtime, live, new OpInputs(this, "next", "states", stateAt));
            stateAt += op.stateSize();
            ops.add(op);
        }
        printed.add(new CScreen(
                api.screens().get(printed.size()),
                ops,
                Overlaps.of(screen.ops(), space),
                hasTiles,
                live -> expressions().allOf(live.conditions())));
    }

    private CField field(DriverApi.ApiValue value) {
        if (value.value() instanceof TextValue text) {
            int size = runtime.types().character();
            IntStream start = IntStream.concat(text.sample().codePoints(), IntStream.generate(() -> 0));
            return array(value, RuntimeBuild.unsigned(size), size, start, runtime.set(value.name(), text.allowed()));
        } else if (value.value() instanceof SeriesValue series) {
            IntStream unused = IntStream.generate(series.range()::min)
                    .limit((long) series.length() - series.samples().size());
            IntStream start = IntStream.concat(unused, series.samples().stream().mapToInt(Integer::intValue));
            return array(value, sampleType(), bytesOf(runtime.samples()), start, "");
        }
        return new CField(value, typeOf(value.range()), bytesOf(value.range()), "", "");
    }

    private CField array(DriverApi.ApiValue value, String type, int size, IntStream start, String set) {
        int bytes = size * value.length();
        String table = constants.inFlash(
                "start", value.name(), type + " %s[]", SourceText.listLines(start.limit(value.length())), bytes);
        return new CField(value, type, bytes + (value.isSeries() ? 1 : 0), table, set);
    }

    private static int bytesOf(Range range) {
        return range.min() >= 0 && range.max() <= 0xFF
                ? 1
                : Width.holding(range.min(), range.max()).bytes();
    }

    private static String typeOf(Range range) {
        return bytesOf(range) == 1
                ? "uint8_t"
                : Width.holding(range.min(), range.max()).cType();
    }

    List<Alias> aliases() {
        return api.names().cAliases(project.prefix());
    }
}
