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
import dev.oledsmith.export.source.Identifiers;
import dev.oledsmith.export.source.ProjectModel;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.io.Words;
import dev.oledsmith.program.Flow;
import dev.oledsmith.program.Program;
import dev.oledsmith.render.ProgramCompiler;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.runtime.FlatScreen;
import dev.oledsmith.runtime.FlatScreen.LiveOp;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A program as a driver in C. Its methods without arguments are the names of the templates in driver/. */
public final class CDriver {
    /** An oledsmith_driver on an AVR. */
    private static final int DRIVER_RAM = 25;

    private static final int FEW_VALUES = 4;

    private static final int TIME_BYTES = 4;

    private final Program program;
    private final ProjectModel project;
    private final DriverApi api;
    private final PanelSpace space;
    private final Constants constants;
    private final RuntimeBuild runtime;
    private final CValues values;
    private final Optional<CFlow> flow;
    private final Optional<CSettings> saved;
    private final Optional<String> flips;
    private final boolean hasTiles;
    private final List<CScreen> printed = new ArrayList<>();
    private final boolean moves;

    /** Prints a design that has no errors, or fails if it is past a driver's limits. */
    public CDriver(Renderer renderer) {
        this(renderer, Identifiers.prefix(Identifiers.projectName(renderer.design())));
    }

    /** The same, with another start for its files and symbols. */
    public CDriver(Renderer renderer, String wanted) {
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
        values = new CValues(api, runtime, constants);
        flow = Optional.of(program.flow())
                .filter(Flow::isUsed)
                .map(used -> new CFlow(program, api, values, runtime, project.prefix()));
        saved = CSettings.of(program, values, constants);
        flips = Optional.of(program.flipped()).filter(truth -> truth.max() != 0).map(values.expressions()::test);
        runtime.use(Feature.FLIP, flips.isPresent());
        screens.forEach(this::print);
    }

    /** Returns the flash that the tables and the init sequence take on an AVR. The code comes on top. */
    public int dataBytes() {
        return constants.bytes()
                + flow.map(CFlow::dataBytes).orElse(0)
                + commands().bytes().length;
    }

    /** Returns the size of the driver's one structure on an AVR. */
    public int ramBytes() {
        int held = values.ram() + (moves ? TIME_BYTES : 0);
        return DRIVER_RAM
                + (hasTiles ? commands().tileBytes() : 0)
                + groupBytes()
                + Bytes.sizeFor(0, printed.size())
                + Math.max(1, held)
                + flow.map(CFlow::ramBytes).orElse(0)
                + (flips.isPresent() ? 2 : 0)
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
        Stream.concat(
                        flow.stream().flatMap(used -> Stream.of("cursor", "flow", "menu")),
                        saved.stream().map(stored -> "settings"))
                .forEach(name -> files.add(RuntimeBuild.file("runtime", name)));
        adapters.forEach(name -> files.add(RuntimeBuild.file("adapters", name)));
        String sizes = "the data takes " + Words.counted(dataBytes(), "byte") + " of flash, and each "
                + project.prefix() + "_ui " + Words.counted(ramBytes(), "byte") + " of RAM on an AVR.";
        return new Output(files, List.of(sizes), program.caveats());
    }

    ProjectModel project() {
        return project;
    }

    String fill(String template) {
        return SourceText.fill("driver/" + template, this, project);
    }

    List<DriverApi.ApiScreen> screens() {
        return api.screens();
    }

    List<CValues.CField> fields() {
        return values.fields();
    }

    List<DriverApi.ApiRegion> regions() {
        return api.regions();
    }

    /** Returns the name of the Arduino class. */
    String className() {
        return Identifiers.camelCase(project.prefix()) + "Ui";
    }

    Optional<CFlow> flow() {
        return flow;
    }

    Optional<CSettings> saved() {
        return saved;
    }

    /** Returns the test of whether the picture is turned over, if it ever is. */
    Optional<String> flips() {
        return flips;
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
        return CValues.typeOf(runtime.samples());
    }

    /** Screens take turns in the same bytes. */
    int statesSize() {
        return printed.stream().mapToInt(CScreen::stateSize).reduce(1, Math::max);
    }

    List<Alias> aliases() {
        return api.names().cAliases(project.prefix());
    }

    private int groupBytes() {
        return Bytes.sizeFor(0, printed.stream().mapToInt(CScreen::lastGroup).reduce(0, Math::max));
    }

    private void print(FlatScreen screen) {
        List<PrintedOp> ops = new ArrayList<>();
        int stateAt = 0;
        for (LiveOp live : screen.ops()) {
            values.nameTables(live.label());
            var op = new PrintedOp(runtime, live, new OpInputs(values, "next", "states", stateAt));
            stateAt += op.stateSize();
            ops.add(op);
        }
        printed.add(new CScreen(
                api.screens().get(printed.size()),
                ops,
                Overlaps.of(screen.ops(), space),
                hasTiles,
                live -> values.expressions().allOf(live.conditions())));
    }
}
