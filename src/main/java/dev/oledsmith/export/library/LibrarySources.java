package dev.oledsmith.export.library;

import static java.util.Objects.requireNonNull;

import dev.oledsmith.export.api.Output;
import dev.oledsmith.export.c.PanelSpace;
import dev.oledsmith.export.c.RuntimeBuild;
import dev.oledsmith.export.files.OutputFile;
import dev.oledsmith.export.font.ByteCodes;
import dev.oledsmith.export.font.FaceSubsets;
import dev.oledsmith.export.font.FontJob;
import dev.oledsmith.export.library.calls.DrawingLibrary;
import dev.oledsmith.export.library.calls.U8g2Calls;
import dev.oledsmith.export.source.Alias;
import dev.oledsmith.export.source.ApiName;
import dev.oledsmith.export.source.Constants;
import dev.oledsmith.export.source.Identifier;
import dev.oledsmith.export.source.Identifiers;
import dev.oledsmith.export.source.ProjectModel;
import dev.oledsmith.export.source.SourceLanguage;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.export.source.Width;
import dev.oledsmith.io.Bundled;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Rotation;
import dev.oledsmith.pixel.Shape;
import dev.oledsmith.program.CompiledScreen;
import dev.oledsmith.program.DrawBitmap;
import dev.oledsmith.program.DrawGraph;
import dev.oledsmith.program.DrawLayer;
import dev.oledsmith.program.DrawMarquee;
import dev.oledsmith.program.DrawMenu;
import dev.oledsmith.program.DrawNeedle;
import dev.oledsmith.program.DrawOp;
import dev.oledsmith.program.DrawRegion;
import dev.oledsmith.program.DrawText;
import dev.oledsmith.program.Program;
import dev.oledsmith.program.StoredValue;
import dev.oledsmith.render.ProgramCompiler;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.runtime.FlatScreen.LiveOp;
import dev.oledsmith.runtime.OpPainter;
import dev.oledsmith.value.SeriesValue;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A program's screens as functions for one library, with the constants and the runtime that they need. */
final class LibrarySources {
    final DrawingLibrary library;
    final Box canvas;
    final Parameters parameters;
    final LibraryAssets assets;
    final TextChoice choice;
    /** The characters that the library's own call prints; in Python, those of all texts. */
    final FaceSubsets subsets = new FaceSubsets();

    final RuntimeBuild runtime;
    /** The names of a function's variables for the runtime's operations. */
    final String stateName;

    final String levelsName;
    final String stencilName;

    /** Those of a Python function's menu. */
    final MenuCalls.MenuNames menuNames;

    final Program program;
    private final Map<String, RegionParameter> regions = new LinkedHashMap<>();

    private final ProjectModel project;
    private final Constants constants;
    private final Set<DrawOp> printed = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Optional<LibraryFonts> fonts;
    private final List<DrawOp> ops;
    private final List<Identifier> screenIds;
    private final List<ScreenFunction> screens = new ArrayList<>();

    /** A region in Python: {@code id} is its parameter, and {@code box} is where it first appears. */
    record RegionParameter(String name, String id, Box box) {}

    LibrarySources(Renderer renderer, DrawingLibrary library) {
        var names = new Identifiers();
        this.library = library;
        program = ProgramCompiler.compile(renderer);
        project = ProjectModel.besideLibrary(renderer.design());
        canvas = program.panel().canvas();
        parameters = new Parameters(renderer.design(), program, project.prefix(), library.language(), names);
        stateName = names.claim("state", "state");
        levelsName = names.claim("levels", "levels");
        stencilName = names.claim("stencil", "stencil");
        menuNames = MenuCalls.MenuNames.claimed(names);
        program.regions()
                .forEach(region -> regions.put(
                        region.name(),
                        new RegionParameter(
                                region.name(), names.claim("region " + region.name(), "region"), region.reach())));

        constants = new Constants(names, project.prefix());
        assets = new LibraryAssets(library, constants);
        choice = new TextChoice(library, canvas);
        List<List<DrawLayer>> layers =
                program.screens().stream().map(this::visibleLayers).toList();
        ops = layers.stream()
                .flatMap(List::stream)
                .flatMap(layer -> layer.ops().stream())
                .toList();
        ops.forEach(this::noteCharacters);
        fonts = library.fontFormat().map(format -> new LibraryFonts(format, project.prefix(), subsets));
        List<LiveOp> helped =
                ops.stream().filter(this::needsRuntime).map(op -> live("", op)).toList();
        runtime = new RuntimeBuild(
                new PanelSpace(canvas, Rotation.NONE), helped, program.values().values(), constants);
        screenIds = new Identifiers().claimAll(ApiName.screens(renderer.design()));
        for (CompiledScreen screen : program.screens()) {
            screens.add(new ScreenFunction(
                    this,
                    screen.name(),
                    screenIds.get(screens.size()).id(),
                    screens.size(),
                    layers.get(screens.size())));
        }
    }

    /** Tells whether a text goes to the library's own call. */
    boolean prints(DrawText text) {
        return printed.contains(text)
                && fonts.map(own -> own.job(text).isPresent()).orElse(true);
    }

    /** Tells whether no call of the library's gives an operation's pixels. U8g2's line cannot leave the screen. */
    boolean needsRuntime(DrawOp op) {
        return !op.isFixed()
                && (op instanceof DrawGraph
                        || op instanceof DrawMarquee
                        || (op instanceof DrawText text && !prints(text))
                        || (op instanceof DrawNeedle && library instanceof U8g2Calls && !canvas.contains(op.reach())));
    }

    LiveOp live(String label, DrawOp op) {
        return new LiveOp(label, List.of(), op, op.reach().intersection(canvas));
    }

    /** Returns the font for the library's own call. */
    String font(DrawText text) {
        return fonts.flatMap(own -> own.job(text)).map(FontJob::name).orElseGet(() -> assets.font(subsets.get(text)));
    }

    /** Spells some of a text's words for the library's own call, in the one-byte codes of its font if it needs those. */
    String literal(DrawText text, String words) {
        return fonts.flatMap(own -> own.job(text))
                .filter(job -> library.printsBytes())
                .map(job ->
                        SourceText.cString(ByteCodes.forGfx(job).recoded(words).getBytes(StandardCharsets.ISO_8859_1)))
                .orElseGet(() -> library.language().string(words));
    }

    LibraryUse use() {
        return new LibraryUse(
                program,
                screens.stream().map(ScreenFunction::calls).toList(),
                runtime,
                subsets,
                fonts.map(LibraryFonts::jobs).orElse(List.of()),
                constants.bytes(),
                screens.stream().mapToInt(ScreenFunction::localBytes).reduce(0, Math::max));
    }

    String prefix() {
        return project.prefix();
    }

    /** Fills one of the library's templates. {@code model} gives these sources as {@code sources}. */
    String fill(String template, Object model) {
        return SourceText.fill(library.folder() + "/" + template, model, project);
    }

    /** Returns the target's own files, and then those with the constants, the helpers, the fonts and the runtime. */
    Output output(List<OutputFile> own) {
        List<OutputFile> files = new ArrayList<>(own);
        boolean isC = library.language() == SourceLanguage.C;
        for (String part : List.of("assets", "helpers")) {
            String text = SourceText.fill((isC ? "library/" : "micropython/") + part, this, project);
            files.add(OutputFile.source(prefix() + "_" + part + (isC ? ".h" : ".py"), text));
        }
        if (isC) {
            files.addAll(fontFiles());
            RuntimeBuild.files("library", library.folder()).stream()
                    .filter(file -> own.stream().noneMatch(other -> other.path().equals(file.path())))
                    .forEach(files::add);
        }
        return new Output(files, assets.notes(), caveats());
    }

    DrawingLibrary library() {
        return library;
    }

    List<ScreenFunction> screens() {
        return screens;
    }

    List<Parameters.OptionList> enums() {
        return parameters.enums();
    }

    List<Alias> aliases() {
        String start = library.language() == SourceLanguage.C ? prefix() + "_" : "";
        List<Alias> aliases = new ArrayList<>(Alias.of(screenIds, start + "draw_%s", start + "paint_%s"));
        aliases.addAll(parameters.optionAliases());
        return aliases;
    }

    boolean hasFieldAliases() {
        return all().stream().anyMatch(parameter -> parameter.alias().isPresent());
    }

    List<Parameters.Parameter> all() {
        return parameters.all();
    }

    List<RegionParameter> regions() {
        return List.copyOf(regions.values());
    }

    RegionParameter region(String name) {
        return requireNonNull(regions.get(name));
    }

    /** Tells whether the program does more than its screens' functions can. */
    boolean hasDevice() {
        return program.flow().isUsed()
                || !StoredValue.of(program).isEmpty()
                || program.flipped().max() != 0;
    }

    boolean hasMenus() {
        return ops.stream().anyMatch(DrawMenu.class::isInstance);
    }

    String cursorName() {
        return menuNames.cursor();
    }

    String sampleType() {
        return Width.holding(runtime.samples().min(), runtime.samples().max()).cType();
    }

    String offsetType() {
        return "uint16_t";
    }

    RuntimeBuild runtime() {
        return runtime;
    }

    List<Constants.Declared> constants() {
        return constants.all();
    }

    List<OutputFile> fontFiles() {
        return fonts.map(LibraryFonts::files).orElse(List.of());
    }

    /** Returns the Python modules that the functions use. */
    List<String> modules() {
        boolean graphs = program.values().values().stream().anyMatch(SeriesValue.class::isInstance);
        boolean paragraphs = hasMenus() || ops.stream().anyMatch(op -> op.text().isPresent() && needsRuntime(op));
        return Stream.of("shapes", graphs ? "graphs" : "", paragraphs ? "paragraphs" : "", hasDevice() ? "menus" : "")
                .filter(name -> !name.isEmpty())
                .map(LibrarySources::module)
                .toList();
    }

    /** Returns a module of the Python runtime, without its title and its imports. */
    static String module(String name) {
        String source = Bundled.text("firmware/micropython/" + name + ".py");
        return source.substring(source.indexOf('\n', source.lastIndexOf("\nfrom ") + 1))
                .strip();
    }

    private void noteCharacters(DrawOp op) {
        if (op instanceof DrawText text) {
            choice.printed(text).ifPresent(characters -> {
                printed.add(text);
                subsets.add(text, characters);
            });
        }
        if (op instanceof DrawMenu menu) {
            menu.texts().forEach(text -> subsets.add(text, text.drawnCharacters()));
        } else if (library.fontFormat().isEmpty() && !op.isFixed()) {
            op.text().ifPresent(text -> subsets.add(text, text.drawnCharacters()));
        }
    }

    private List<DrawLayer> visibleLayers(CompiledScreen screen) {
        return screen.layers().stream()
                .flatMap(this::withoutCursor)
                .map(layer -> new DrawLayer(
                        layer.label(),
                        layer.caption(),
                        layer.conditions(),
                        layer.ops().stream()
                                .filter(op -> !isLeftOut(op))
                                .filter(this::canShow)
                                .toList()))
                .filter(layer -> !layer.ops().isEmpty())
                .toList();
    }

    /** In C it is the driver beside the functions that has a cursor. */
    private Stream<DrawLayer> withoutCursor(DrawLayer layer) {
        if (library.language() != SourceLanguage.C || layer.ops().stream().noneMatch(DrawMenu.class::isInstance)) {
            return Stream.of(layer);
        }
        return layer.ops().stream()
                .flatMap(op -> op instanceof DrawMenu menu
                        ? new MenuLayers(layer, menu).all().stream()
                        : Stream.of(new DrawLayer(layer.label(), layer.caption(), layer.conditions(), List.of(op))));
    }

    private boolean isLeftOut(DrawOp op) {
        return library.language() == SourceLanguage.C && op instanceof DrawRegion;
    }

    private List<String> caveats() {
        Stream<String> leftOut = program.regions().stream()
                .filter(this::isLeftOut)
                .map(region -> String.format(
                        Locale.ROOT,
                        "the screens' functions leave the region %s to you: %dx%d pixels at %d, %d.",
                        Words.quoted(region.name()),
                        region.reach().width(),
                        region.reach().height(),
                        region.reach().x(),
                        region.reach().y()));
        return Stream.concat(program.caveats().stream(), leftOut).toList();
    }

    private boolean canShow(DrawOp op) {
        List<Shape> known = new ArrayList<>();
        if (op instanceof DrawBitmap bitmap) {
            known.addAll(bitmap.frames());
        } else if (op.isFixed()) {
            OpPainter.FIXED.paint(op, (shape, ink) -> known.add(shape));
        } else {
            return op.reach().overlaps(canvas);
        }
        return known.stream().anyMatch(shape -> shape.within(canvas).toBitmap().litCount() > 0);
    }
}
