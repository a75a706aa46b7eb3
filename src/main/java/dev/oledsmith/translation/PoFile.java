package dev.oledsmith.translation;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A gettext catalogue of one language, or a template, which has none. */
final class PoFile implements TranslationFile {
    private static final Pattern CHARSET = Pattern.compile("(?i)Content-Type:[^\\n]*?charset=([\\w][\\w.:-]*)");
    private static final Pattern LANGUAGE = Pattern.compile("(?im)^Language:[ \\t]*([^\\s.]+)");

    private final Path file;
    private final List<PoEntry> entries;
    private final Map<String, List<PoEntry>> bySource = new HashMap<>();
    private final PoEntry header;
    private Optional<String> language;

    private PoFile(Path file, List<PoEntry> entries) {
        this.file = file;
        this.entries = entries;
        if (entries.stream().noneMatch(PoEntry::isHeader)) {
            entries.add(0, PoEntry.of(""));
        }
        header = entries.stream().filter(PoEntry::isHeader).findFirst().orElseThrow();
        entries.forEach(entry -> entriesOf(entry.source()).add(entry));
        Matcher named = LANGUAGE.matcher(header.text());
        language = isTemplate()
                ? Optional.empty()
                : (named.find() ? LanguageCodes.parse(named.group(1)) : Optional.<String>empty())
                        .or(() -> LanguageCodes.ofFile(file));
    }

    static PoFile blank(Path file) {
        var blank = new PoFile(file, new ArrayList<>());
        // msgfmt asks for these. Editors fill them in.
        List.of("Project-Id-Version", "PO-Revision-Date", "Last-Translator", "Language-Team", "Language")
                .forEach(name -> blank.setField(name, ""));
        blank.setField("MIME-Version", "1.0");
        return blank;
    }

    /** What is valid UTF-8 is taken as that, since text editors convert a file and leave its header alone. */
    static PoFile read(Path file, byte[] bytes) {
        Matcher declared = CHARSET.matcher(InputFiles.asciiText(bytes));
        Charset charset =
                declared.find() && Charset.isSupported(declared.group(1)) ? Charset.forName(declared.group(1)) : UTF_8;
        String text = Encodings.decoded(bytes, charset)
                .filter(decoded -> Encodings.isCodePage(bytes))
                .orElseGet(() -> InputFiles.text(bytes, file.toString()));
        return new PoFile(file, PoParser.parse(text, charset, file.toString()));
    }

    @Override
    public List<String> languages() {
        return language.stream().toList();
    }

    /** A text has no context in a project, so of the entries for one text, that with no context goes first. */
    @Override
    public List<Translation> translations() {
        List<PoEntry> finished = entries.stream()
                .filter(entry -> !entry.source().isEmpty() && !entry.text().isEmpty() && !entry.isFuzzy())
                .sorted(Comparator.comparing(entry -> entry.strings().containsKey(PoEntry.CONTEXT)))
                .toList();
        Set<String> seen = new HashSet<>();
        List<Translation> translations = new ArrayList<>();
        for (PoEntry entry : finished) {
            if (seen.add(entry.source()) || !entry.strings().containsKey(PoEntry.CONTEXT)) {
                language.ifPresent(code -> translations.add(
                        new Translation(code, entry.source(), entry.text(), file + ":" + entry.line())));
            }
        }
        return translations;
    }

    @Override
    public Optional<String> guess() {
        return Optional.empty();
    }

    @Override
    public void addLanguage(String added) {
        if (isTemplate()) {
            throw new UserException(file.toString(), "a template holds no language", "End the name in .po.");
        }
        if (language.isPresent() && !LanguageCodes.same(language.get(), added)) {
            throw new UserException(
                    file.toString(),
                    "a PO file holds one language, and this has " + language.get(),
                    "Use another file for " + added + ".");
        }
        language = language.or(() -> Optional.of(added));
    }

    @Override
    public void list(List<Message> messages) {
        Set<String> wanted = messages.stream()
                .map(message -> Translation.key(message.source()))
                .collect(Collectors.toSet());
        entries.removeIf(entry -> !entry.source().isEmpty()
                && !wanted.contains(Translation.key(entry.source()))
                && entry.text().isEmpty()
                && entry.comments().stream().noneMatch(comment -> comment.startsWith("# "))
                && entriesOf(entry.source()).remove(entry));
        messages.forEach(message -> entriesFor(message.source()).forEach(entry -> entry.note(message.uses())));
    }

    @Override
    public void put(String code, String source, String text) {
        entriesFor(source).forEach(entry -> entry.translate(text));
    }

    @Override
    public boolean hasDraft(String source) {
        return entriesOf(source).stream()
                .anyMatch(entry -> entry.isFuzzy() && !entry.text().isEmpty());
    }

    @Override
    public byte[] bytes() {
        if (!LANGUAGE.matcher(header.text()).find()) {
            setField("Language", language.orElse("").replace('-', '_'));
        }
        setField("Content-Type", "text/plain; charset=UTF-8");
        setField("Content-Transfer-Encoding", "8bit");
        return entries.stream()
                .map(PoEntry::written)
                .collect(Collectors.joining("\n"))
                .getBytes(UTF_8);
    }

    private void setField(String name, String value) {
        String line = name + ": " + value + "\n";
        Matcher field = Pattern.compile("(?im)^" + name + ":.*\n?").matcher(header.text());
        header.strings()
                .put(
                        "msgstr",
                        field.find() ? field.replaceFirst(Matcher.quoteReplacement(line)) : header.text() + line);
    }

    private boolean isTemplate() {
        return Words.lower(file.toString()).endsWith(".pot");
    }

    /** Returns the entries for a text, and adds one if there is none. It takes the place of an obsolete one. */
    private List<PoEntry> entriesFor(String source) {
        List<PoEntry> found = entriesOf(source);
        if (found.isEmpty()) {
            PoEntry entry = revived(source).orElseGet(() -> PoEntry.of(source));
            entries.add(entry);
            found.add(entry);
        }
        return found;
    }

    private Optional<PoEntry> revived(String source) {
        for (PoEntry obsolete : entriesOf("")) {
            String text = obsolete.comments().stream()
                    .map(line -> line.replaceFirst("^#~(?=\\|)", "#").replaceFirst("^#~", ""))
                    .collect(Collectors.joining("\n"));
            try {
                List<PoEntry> read = PoParser.parse(text, UTF_8, "");
                if (read.size() == 1 && Translation.key(read.get(0).source()).equals(Translation.key(source))) {
                    entries.remove(obsolete);
                    entriesOf("").remove(obsolete);
                    return Optional.of(read.get(0));
                }
            } catch (UserException e) {
                // It is only a comment, and stays one.
            }
        }
        return Optional.empty();
    }

    private List<PoEntry> entriesOf(String source) {
        return bySource.computeIfAbsent(Translation.key(source), key -> new ArrayList<>());
    }
}
