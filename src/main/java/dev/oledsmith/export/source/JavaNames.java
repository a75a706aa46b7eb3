package dev.oledsmith.export.source;

import dev.oledsmith.export.files.OutputFile;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The rules for names in generated Java. */
public final class JavaNames {
    private static final Pattern NAMES_IN_TEMPLATES =
            Pattern.compile("Screen|Image|Picture|String|Base64|BufferedImage|ByteBuffer|Override");
    private static final Set<String> KEYWORDS =
            Set.of(("abstract assert boolean break byte case catch char class const "
                            + "continue default do double else enum extends false final finally float for goto if implements "
                            + "import instanceof int interface long native new null package private protected public return "
                            + "short static strictfp super switch synchronized this throw throws transient true try void "
                            + "volatile while _")
                    .split(" "));

    private record JavaFile(String javaPackage, String className) {
        boolean hasPackage() {
            return !javaPackage.isEmpty();
        }

        String path() {
            return (hasPackage() ? javaPackage.replace('.', '/') + "/" : "") + className + ".java";
        }
    }

    private JavaNames() {}

    public static String className(String projectName) {
        String name = Identifiers.camelCase(Identifiers.prefix(projectName));
        return NAMES_IN_TEMPLATES.matcher(name).matches() ? name + "Ui" : name;
    }

    /** Returns identifiers as they stand in methods' names, where {@code a_1} and {@code a1} need telling apart again. */
    public static List<Identifier> inMethodNames(List<Identifier> ids) {
        Set<String> taken = new HashSet<>();
        UnaryOperator<String> take = id -> {
            String free = Words.unique(Identifiers.camelCase(id), "", taken::contains);
            taken.add(free);
            return free;
        };
        List<String> released = ids.stream()
                .map(id -> id.keepsReleased() ? take.apply(id.released()) : "")
                .toList();
        List<Identifier> methods = new ArrayList<>();
        for (Identifier id : ids) {
            String before = released.get(methods.size());
            String now =
                    Identifiers.camelCase(id.id()).equals(before) || id.id().equals(id.released())
                            ? before
                            : take.apply(id.id());
            methods.add(new Identifier(id.name(), now, before, id.keepsReleased(), id.followsOrder()));
        }
        return methods;
    }

    public static String requireClassName(String name) {
        if (!isIdentifier(name)
                || NAMES_IN_TEMPLATES.matcher(name).matches()
                || name.matches("var|record|yield|sealed|permits")) {
            throw new UserException(
                    Words.quoted(name) + " cannot name a Java class",
                    "Name the file like " + className(name) + ".java.");
        }
        return name;
    }

    /** Fills a template with a class, in the folder that its package names. It also sees the names of {@link JavaFile}. */
    public static OutputFile source(String javaPackage, String className, String template, Object model) {
        requirePackage(javaPackage);
        var file = new JavaFile(javaPackage, className);
        return OutputFile.source(file.path(), SourceText.fill(template, model, file));
    }

    private static void requirePackage(String name) {
        if (!name.isEmpty()
                && (!Stream.of(name.split("\\.", -1)).allMatch(JavaNames::isIdentifier)
                        || (name + ".").startsWith("java."))) {
            throw new UserException(
                    Words.quoted(name) + " cannot be a Java package",
                    "Use ASCII words joined by dots, with no keywords, such as com.example.ui.");
        }
    }

    public static boolean isIdentifier(String word) {
        return word.matches("[A-Za-z_]\\w*") && !KEYWORDS.contains(word);
    }
}
