package dev.oledsmith.check;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.Screen;
import dev.oledsmith.design.ScreenId;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.translation.LanguageCodes;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Something to mend in a design.
 *
 * @param subject the element, asset or setting that it is about
 * @param location where the element is; null for anything else
 * @param missing the font or image that choosing another file would mend
 * @param language the one that has it, unless that is the first
 */
public record Problem(
        Check check,
        UserException message,
        Object subject,
        @Nullable Location location,
        @Nullable Reference missing,
        @Nullable String language) {

    public enum Severity {
        ERROR,
        WARNING
    }

    /** An element's index in its screen, then in each group on the way down to it. */
    public record Location(ScreenId screen, List<Integer> path) {}

    Problem(Check check, UserException message, Object subject) {
        this(check, message, subject, null, null);
    }

    Problem(
            Check check,
            UserException message,
            Object subject,
            @Nullable Location location,
            @Nullable Reference missing) {
        this(check, message, subject, location, missing, null);
    }

    Problem in(String code) {
        return new Problem(check, message.at("in " + LanguageCodes.title(code)), subject, location, missing, code);
    }

    public boolean isError() {
        return check == Check.BROKEN;
    }

    public boolean canBeSilenced() {
        return Stream.of(Check.silenceable(), Check.ofScreens(), Check.ofProduct())
                .anyMatch(check::isAmong);
    }

    public Severity severity() {
        return isError() ? Severity.ERROR : Severity.WARNING;
    }

    /** Returns the message, after the names of its screen and element if it has them. */
    public UserException named(Design design) {
        if (subject instanceof Screen screen && !isError()) {
            return message.at(screen.name());
        }
        return location != null && subject instanceof Element element
                ? message.at(design.screen(location.screen()).name() + " > " + Words.quoted(element.label()))
                : message;
    }
}
