package dev.oledsmith.export.calls;

import dev.oledsmith.design.Screen;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Layer;
import dev.oledsmith.design.element.Text;
import dev.oledsmith.design.step.Fill;
import dev.oledsmith.design.step.Plot;
import dev.oledsmith.design.step.Stamp;
import dev.oledsmith.design.step.Step;
import dev.oledsmith.design.step.Stroke;
import dev.oledsmith.design.step.Ticker;
import dev.oledsmith.design.step.Writing;
import dev.oledsmith.design.value.Formula;
import dev.oledsmith.export.api.Frozen;
import dev.oledsmith.export.api.Output;
import dev.oledsmith.export.files.OutputFile;
import dev.oledsmith.export.source.Identifiers;
import dev.oledsmith.export.source.ProjectModel;
import dev.oledsmith.pixel.Rounded;
import dev.oledsmith.pixel.Shape;
import dev.oledsmith.render.Renderer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A design's screens as functions for one library, with the constants and the helpers that they need. */
final class Program {
    /** Each comes after those that it calls. */
    private static final List<String> HELPERS = List.of(
            "prepare",
            "clamp",
            "at_least",
            "at_most",
            "table_at",
            "table_slot",
            "fill_box",
            "fill_pattern",
            "stamp",
            "draw_bitmap",
            "draw_line",
            "sample_row",
            "draw_bars",
            "draw_curve",
            "put_text",
            "put_value",
            "put_decimal",
            "put_number",
            "next_character",
            "text_width",
            "draw_text",
            "is_on_page",
            "next_line",
            "paint_text",
            "draw_paragraph",
            "draw_marquee");

    private final Renderer renderer;
    private final Toolkit toolkit;
    private final Typefaces fonts;
    private final Parameters parameters;
    private final Assets assets;
    private final List<OutputFile> fontFiles;
    private final List<Map<String, Object>> screens = new ArrayList<>();

    private Program(Renderer renderer, Toolkit toolkit, @Nullable LibraryFonts settled) {
        var names = new Identifiers();
        this.renderer = renderer;
        this.toolkit = toolkit;
        this.fonts = new Typefaces(toolkit, prefix(), settled);
        this.parameters = new Parameters(renderer.design(), toolkit.language(), names);
        this.assets = new Assets(toolkit, names);
        this.fontFiles = settled == null ? List.of() : settled.files();
        var screenNames = new Identifiers();
        for (Screen screen : renderer.design().screens()) {
            Map<String, Object> model = function(screen);
            model.putAll(Map.of(
                    "screen",
                    screenNames.claim(screen.name(), "screen"),
                    "label",
                    Language.remark(screen.name()),
                    "number",
                    screens.size()));
            screens.add(model);
        }
    }

    /** A library's font has limits and may move characters to other codes, so a first walk finds out what it must hold. */
    static Program of(Renderer renderer, Toolkit toolkit) {
        var draft = new Program(renderer, toolkit, null);
        return toolkit.fontFormat()
                .map(format -> new Program(
                        renderer, toolkit, new LibraryFonts(format, draft.fonts.printedSubsets(), renderer)))
                .orElse(draft);
    }

    String prefix() {
        return Identifiers.libraryPrefix(renderer.design().name());
    }

    /** Returns the data for the library's templates. */
    Map<String, Object> model() {
        Map<String, Object> model = ProjectModel.forLibrary(renderer.design());
        model.putAll(assets.model());
        model.putAll(HelperFonts.model(fonts.helpedSubsets(), renderer, toolkit.language()));
        model.putAll(Map.of(
                "screens",
                screens,
                "screenCount",
                screens.size(),
                "enums",
                parameters.enums(),
                "sampleType",
                parameters.sampleType()));
        model.put("wideSamples", parameters.sampleType().equals("int32_t"));
        model.put("fontFiles", fontFiles.stream().map(OutputFile::path).toList());
        model.put("surface", toolkit.folder());
        model.put("surfaceParameter", toolkit.equals(Toolkit.U8G2) ? "u8g2_t *u8g2" : "Adafruit_GFX &gfx");
        return model;
    }

    /** Returns the functions' file, and those with their constants, helpers and fonts. */
    List<OutputFile> files(Map<String, Object> model, String extension, String partExtension) {
        String functions = toolkit.fill("screens", model);
        Map<String, Object> withHelpers = new HashMap<>(model);
        withHelpers.put("helpers", helpers(functions, model));
        List<OutputFile> files = new ArrayList<>();
        files.add(OutputFile.source(prefix() + extension, functions));
        files.add(OutputFile.source(prefix() + "_assets" + partExtension, toolkit.fill("assets", model)));
        files.add(OutputFile.source(prefix() + "_helpers" + partExtension, toolkit.fill("helpers", withHelpers)));
        files.addAll(fontFiles);
        return files;
    }

    Output output(List<OutputFile> files) {
        return new Output(files, assets.notes(), Frozen.qrCodes(renderer));
    }

    /** Only the calls count, since users' words can look like one. */
    private List<String> helpers(String functions, Map<String, Object> model) {
        Deque<String> needed = new ArrayDeque<>();
        var callers = new StringBuilder(functions.replaceAll("(?m)\"(?:[^\"\\\\\n]++|\\\\.)*+\"|^ *(//|#).*", ""));
        for (int at = HELPERS.size() - 1; at >= 0; at--) {
            if (Pattern.compile("\\b" + HELPERS.get(at) + "\\(")
                    .matcher(callers)
                    .find()) {
                needed.addFirst(
                        toolkit.fill("helpers/" + HELPERS.get(at), model).stripTrailing());
                callers.append(needed.getFirst());
            }
        }
        return List.copyOf(needed);
    }

    private Map<String, Object> function(Screen screen) {
        var body = new Body(toolkit);
        var expressions = new Expressions(toolkit.language(), parameters, assets);
        var shapes = new ShapeCalls(toolkit, renderer.design().panel().canvas(), body, expressions, assets);
        var phrases = new Phrases(shapes);
        var texts = new TextCalls(shapes, fonts, phrases);
        for (Layer layer : Layer.flatten(screen.elements(), renderer)) {
            List<Formula> comparisons = layer.comparisons(renderer);
            List<Step> steps =
                    steps(layer).stream().filter(step -> canShow(step, shapes)).toList();
            if (!steps.isEmpty() && comparisons.stream().noneMatch(Formula::isConstant)) {
                assets.nameAfter(layer.element().label());
                body.layer(
                        caption(layer.element()),
                        expressions.allOf(comparisons),
                        () -> steps.forEach(step -> add(step, shapes, texts)));
            }
        }
        Map<String, Object> model = expressions.signature();
        model.putAll(phrases.locals());
        List<String> lines = body.finish();
        model.putAll(Map.of("body", lines, "empty", lines.isEmpty()));
        return model;
    }

    /** A fixed text stays a text here, where its own steps would be pixels. */
    private List<Step> steps(Layer layer) {
        return layer.element().drawable() instanceof Text text
                ? List.of(text.writing(renderer)
                        .moved(layer.offset().x(), layer.offset().y()))
                : layer.steps(renderer);
    }

    private static boolean canShow(Step step, ShapeCalls shapes) {
        List<Shape> known = new ArrayList<>();
        if (step instanceof Stamp stamp) {
            known.addAll(stamp.index().isConstant() ? List.of(stamp.shape()) : stamp.frames());
        } else if (step instanceof Writing writing && writing.phrase().isFixed()) {
            writing.paint((shape, ink) -> known.add(shape));
        } else {
            known.add(Rounded.block(step.reach().intersection(shapes.canvas())));
        }
        return known.stream().anyMatch(shape -> !shapes.litBounds(shape).isEmpty());
    }

    /** A text's wording is added where the calls will not show it. */
    private static String caption(Element element) {
        boolean hidden = !element.name().isEmpty()
                && element.drawable() instanceof Text text
                && text.text().chars().anyMatch(c -> c == '{' || c > '~');
        return hidden ? element.name() + ": " + element.drawable().summary() : element.label();
    }

    private static void add(Step step, ShapeCalls shapes, TextCalls texts) {
        if (step instanceof Stamp stamp) {
            shapes.stamp(stamp);
        } else if (step instanceof Fill fill) {
            shapes.fill(fill);
        } else if (step instanceof Stroke stroke) {
            shapes.stroke(stroke);
        } else if (step instanceof Plot plot) {
            shapes.plot(plot);
        } else if (step instanceof Ticker ticker) {
            texts.ticker(ticker);
        } else if (step instanceof Writing writing && writing.phrase().isFixed()) {
            texts.fixed(writing);
        } else {
            texts.live((Writing) step);
        }
    }
}
