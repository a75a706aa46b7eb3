package dev.oledsmith.export.picture;

import com.samskivert.mustache.BasicCollector;
import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.MustacheException;
import dev.oledsmith.export.source.RecordCollector;
import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.UserFolder;
import dev.oledsmith.io.Words;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One of the user's Mustache files. It sees only the documented data, and reads only the partials beside it. */
record UserTemplate(Path file) {
    private static final String SUFFIX = ".mustache";
    private static final int MOST_MEBIBYTES_READ = 1;
    private static final int MOST_MEBIBYTES_WRITTEN = 64;

    /** Returns a file itself, or a folder's templates without its partials and hidden files. */
    static List<UserTemplate> find(Path place) {
        if (!Files.isDirectory(place)) {
            return List.of(new UserTemplate(place));
        }
        List<UserTemplate> found = UserFolder.list(place, SUFFIX).stream()
                .filter(file -> !String.valueOf(file.getFileName()).matches("[_.].*"))
                .map(UserTemplate::new)
                .toList();
        if (found.isEmpty()) {
            throw new UserException(
                    place.toString(), "this folder has no template", "Name each like PROJECT.h" + SUFFIX + ".");
        }
        return found;
    }

    String outputName() {
        String name = String.valueOf(file.getFileName());
        if (!name.matches("(?i)[^.].*\\" + SUFFIX)) {
            throw new UserException(
                    file.toString(),
                    "a template is named after its output, with " + SUFFIX + " added",
                    "Name it like PROJECT.h" + SUFFIX + ".");
        }
        return name.substring(0, name.length() - SUFFIX.length());
    }

    /** Takes the names that the model lacks from the data. */
    String fill(Record model, TemplateData data) {
        var text = new BoundedText();
        try {
            Mustache.compiler()
                    .escapeHTML(false)
                    .strictSections(true)
                    .withCollector(new DataOnly())
                    .withLoader(name -> new StringReader(partial(name)))
                    .compile(read(file))
                    .execute(model, data, text);
        } catch (MustacheException e) {
            if (e.getCause() instanceof UserException cause) {
                throw cause;
            }
            String problem = String.valueOf(e.getMessage()).replace("No method or field with name", "the data has no");
            throw new UserException(
                    file.toString(),
                    problem.replaceFirst(" ?[@.]? ?(on )?line (\\d+).*", " (line $2)"),
                    "Correct it, or a partial that it includes; docs/firmware/export-templates.md lists the data.");
        } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
            // The parser does not check for these, and so gives no line.
            throw new UserException(
                    file.toString(),
                    "a tag is empty or malformed, here or in a partial",
                    "Look for one like {{}} or {{=}}.");
        } catch (StackOverflowError e) {
            throw new UserException(
                    file.toString(), "its sections or partials nest without end", "Let no partial include itself.");
        }
        return text.toString();
    }

    private String partial(String name) {
        if (!name.matches("\\w[\\w.-]*")) {
            throw new UserException(
                    file.toString(),
                    Words.quoted(name) + " cannot name a partial",
                    "Write {{>row}} for the file _row" + SUFFIX + " beside it.");
        }
        return read(file.resolveSibling((name.startsWith("_") ? "" : "_") + name + SUFFIX));
    }

    private static String read(Path source) {
        return InputFiles.text(InputFiles.bytes(source, MOST_MEBIBYTES_READ), source.toString())
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    /** Unlike the default collector, this one reaches no object but the data's own. */
    private static final class DataOnly extends BasicCollector {
        @Override
        public Mustache.@Nullable VariableFetcher createFetcher(Object context, String name) {
            return TemplateData.exposes(context, name)
                    ? new RecordCollector().createFetcher(context, name)
                    : super.createFetcher(context, name);
        }

        @Override
        public <K, V> Map<K, V> createFetcherCache() {
            return new HashMap<>();
        }
    }

    private final class BoundedText extends StringWriter {
        @Override
        public void write(String part) {
            if (getBuffer().length() + part.length() > MOST_MEBIBYTES_WRITTEN << 20) {
                throw new UserException(
                        file.toString(),
                        "its output is past the limit of " + MOST_MEBIBYTES_WRITTEN + " MiB",
                        "Look for a list that is nested in itself.");
            }
            super.write(part);
        }
    }
}
