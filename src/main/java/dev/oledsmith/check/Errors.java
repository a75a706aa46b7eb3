package dev.oledsmith.check;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.Limits;
import dev.oledsmith.design.element.Drawable;
import dev.oledsmith.design.element.QrCode;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.design.element.Text;
import dev.oledsmith.design.value.TextTemplate;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.render.AssetCache;
import dev.oledsmith.render.Renderer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finds what makes a design unusable: names that mean nothing, files that do not load, values that do not suit. */
final class Errors {
    private Errors() {}

    static Stream<Problem> ofAssets(Renderer renderer) {
        Design design = renderer.design();
        AssetCache assets = renderer.assets();
        List<Problem> problems = new ArrayList<>();
        design.library().fonts().forEach((name, font) -> {
            var reference = new Reference(Reference.AssetType.FONT, name);
            assets.font(font.origin()).failure().ifPresent(reason -> problems.add(unloadable(reference, font, reason)));
            font.references().stream()
                    .filter(fallback -> !design.resolves(fallback))
                    .map(fallback -> Words.unknown("fallback font", fallback.name(), design.names(fallback.target())))
                    .forEach(
                            unknown -> problems.add(new Problem(Check.BROKEN, unknown.at(reference.toString()), font)));
        });
        design.library()
                .images()
                .forEach((name, image) -> assets.image(image)
                        .failure()
                        .ifPresent(reason -> problems.add(
                                unloadable(new Reference(Reference.AssetType.IMAGE, name), image, reason))));
        return problems.stream();
    }

    static Stream<Problem> of(LocatedElement located, Renderer renderer) {
        Design design = renderer.design();
        Drawable drawable = located.element().drawable();
        List<UserException> errors = new ArrayList<>();
        for (Reference used : located.element().references()) {
            // A word in an expression may be an option, so an unknown value is found as that is compiled.
            if (used.target() != Reference.AssetType.VALUE && !design.resolves(used)) {
                errors.add(Words.unknown(Words.id(used.target()), used.name(), design.names(used.target())));
            }
        }
        try {
            // The reader lets a long name pass, so that the designer can open the project and mend it.
            Limits.requireShortName(located.element().name());
            if (errors.isEmpty()) {
                located.element().require(renderer);
                FlowErrors.requireRows(drawable, renderer);
            }
            if (drawable.kind().properties().contains(Text.TEXT)) {
                new TextTemplate(drawable.get(Text.TEXT)).requireClosedBraces();
            }
        } catch (UserException e) {
            errors.add(e);
        }
        if (drawable instanceof QrCode code && code.modules(renderer).isEmpty()) {
            errors.add(new UserException("the text is too long for a QR code", "Shorten it."));
        }
        return errors.stream().map(error -> located.problem(Check.BROKEN, error));
    }

    private static Problem unloadable(Reference reference, Object asset, UserException reason) {
        return new Problem(Check.BROKEN, reason.at(reference.toString()), asset, null, reference);
    }
}
