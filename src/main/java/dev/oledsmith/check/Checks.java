package dev.oledsmith.check;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.FontAsset;
import dev.oledsmith.design.SheetId;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Group;
import dev.oledsmith.design.element.QrCode;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.design.element.Text;
import dev.oledsmith.design.value.TextTemplate;
import dev.oledsmith.font.CharacterSet;
import dev.oledsmith.font.Font;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Raster;
import dev.oledsmith.render.AssetCache;
import dev.oledsmith.render.Renderer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Finds the problems of a design. */
public final class Checks {

    private final Renderer renderer;
    private final Design design;
    private final List<Problem> problems = new ArrayList<>();

    private Checks(Renderer renderer) {
        this.renderer = renderer;
        this.design = renderer.design();
    }

    /** Returns the problems, gravest first. */
    public static List<Problem> run(Renderer renderer) {
        var checks = new Checks(renderer);
        checks.checkAssets();
        checks.design.library().fonts().forEach(checks::checkFallbacks);
        for (SheetId id : checks.design.sheetIds()) {
            checks.checkElements(checks.design.sheet(id).elements(), id, List.of(), true);
        }
        checks.problems.sort(Comparator.comparing(Problem::severity));
        return checks.problems;
    }

    /** Tells whether any pixel that the element draws lies outside the panel. */
    public static boolean overhangs(Element element, Renderer renderer) {
        Box canvas = renderer.design().panel().canvas();
        var found = new AtomicBoolean();
        element.figure().paint(renderer, (shape, ink) -> {
            // The near edge settles it for all but a shape that lies wholly far outside.
            Box near = canvas.grown(64);
            if (!canvas.contains(shape.bounds())) {
                Raster pixels = shape.within(near);
                Box lit = pixels.toBitmap()
                        .litBounds()
                        .moved(pixels.clip().x(), pixels.clip().y());
                found.compareAndSet(false, !near.contains(shape.bounds()) || !canvas.contains(lit));
            }
        });
        return found.get();
    }

    private void checkAssets() {
        AssetCache assets = renderer.assets();
        design.library()
                .fonts()
                .forEach((name, font) -> reportAsset(
                        new Reference(Reference.Target.FONT, name),
                        font,
                        assets.font(font.origin()).failure()));
        design.library()
                .images()
                .forEach((name, image) -> reportAsset(
                        new Reference(Reference.Target.IMAGE, name),
                        image,
                        assets.image(image).failure()));
    }

    private void checkFallbacks(String name, FontAsset font) {
        font.references().stream()
                .filter(fallback -> !design.resolves(fallback))
                .forEach(fallback -> problems.add(new Problem(
                        Problem.Severity.ERROR,
                        Words.unknown("fallback font", fallback.name(), design.names(fallback.target()))
                                .at("font " + Words.quoted(name)),
                        font,
                        null,
                        null)));
    }

    private void reportAsset(Reference reference, Object asset, Optional<UserException> failure) {
        failure.ifPresent(reason -> problems.add(
                new Problem(Problem.Severity.ERROR, reason.at(reference.toString()), asset, null, reference)));
    }

    private void checkElements(List<Element> elements, SheetId sheet, List<Integer> parentPath, boolean parentShown) {
        for (int i = 0; i < elements.size(); i++) {
            Element element = elements.get(i);
            List<Integer> path =
                    Stream.concat(parentPath.stream(), Stream.of(i)).toList();
            boolean shown = parentShown && !element.hidden();
            BiConsumer<Problem.Severity, UserException> report = (severity, message) ->
                    problems.add(new Problem(severity, message, element, new Problem.Location(sheet, path), null));
            for (Reference reference : element.references()) {
                if (!design.resolves(reference)) {
                    Reference.Target target = reference.target();
                    report.accept(
                            Problem.Severity.ERROR,
                            Words.unknown(Words.id(target), reference.name(), design.names(target)));
                }
            }
            try {
                if (element.references().stream().allMatch(design::resolves)) {
                    element.require(renderer);
                }
            } catch (UserException e) {
                report.accept(Problem.Severity.ERROR, e);
            }
            if (element.figure() instanceof Text text) {
                checkText(text, shown, report);
            }
            if (element.figure() instanceof QrCode code
                    && code.modules(renderer).isEmpty()) {
                report.accept(
                        Problem.Severity.ERROR, new UserException("the text is too long for a QR code", "Shorten it."));
            }
            if (element.figure() instanceof Group group) {
                checkElements(group.elements(), sheet, path, shown);
            } else if (shown && !sheet.component() && overhangs(element, renderer)) {
                Box canvas = design.panel().canvas();
                String how = canvas.overlaps(element.figure().bounds(renderer)) ? "partly" : "wholly";
                String size = canvas.width() + "x" + canvas.height();
                report.accept(
                        Problem.Severity.NOTE,
                        new UserException("it lies " + how + " outside the " + size + " panel", "Move or resize it."));
            }
        }
    }

    private void checkText(Text text, boolean shown, BiConsumer<Problem.Severity, UserException> report) {
        if (new TextTemplate(text.text()).hasStrayBrace()) {
            report.accept(
                    Problem.Severity.ERROR,
                    new UserException(
                            Words.quoted(text.text()) + " has a { that does not open a value's name",
                            "Write {name} for a value, or {{ for a brace."));
        }
        Font font = renderer.font(text.font());
        String missing = CharacterSet.describe(text.shown(renderer)
                .codePoints()
                .filter(c ->
                        c != '\n' && !Character.isSpaceChar(c) && font.glyph(c).isEmpty())
                .distinct());
        if (shown && !missing.isEmpty()) {
            report.accept(
                    Problem.Severity.WARNING,
                    new UserException(
                            "font " + Words.quoted(text.font()) + " lacks " + missing + ", so a box is drawn",
                            "Choose another font, give this one a fallback, or draw the glyph."));
        }
    }
}
