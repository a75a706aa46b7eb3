package dev.oledsmith.translation;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.translation.CsvTable.CsvRow;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** A table with a row for each text and a column for each language. */
final class CsvFile implements TranslationFile {
    private static final String SEPARATORS = ",;\t|";
    private static final int HEADER_WITHIN_ROWS = 50;

    private final Path file;
    private final CsvTable table;
    private final CsvHeader header;
    private final Charset savedAs;
    private final Map<String, List<CsvRow>> rowsBySource = new HashMap<>();
    private final Set<String> codePages;

    private CsvFile(Path file, CsvTable table, CsvHeader header, Charset savedAs, Set<String> codePages) {
        this.file = file;
        this.table = table;
        this.header = header;
        this.savedAs = savedAs;
        this.codePages = codePages;
        body().forEach(row -> rowsOf(row.text(header.source())).add(row));
    }

    static CsvFile blank(Path file, String sourceLanguage) {
        char separator = Words.lower(file.toString()).endsWith(".tsv") ? '\t' : ',';
        List<CsvRow> rows = new ArrayList<>(List.of(new CsvRow(0, new ArrayList<>(List.of(sourceLanguage)))));
        return new CsvFile(
                file, new CsvTable(separator, rows), new CsvHeader(0, 0, new LinkedHashMap<>()), UTF_8, Set.of());
    }

    static CsvFile read(Path file, byte[] bytes, String sourceLanguage) {
        if (bytes.length > 1
                && ((bytes[0] == 'P' && bytes[1] == 'K') || (bytes[0] == (byte) 0xD0 && bytes[1] == (byte) 0xCF))) {
            throw new UserException(file.toString(), "this is a workbook", "Save its sheet as CSV UTF-8.");
        }
        boolean narrow = !Encodings.isWide(bytes);
        boolean inCodePage = Encodings.isCodePage(bytes);
        // No code page uses the byte of a separator, a quotation mark or a line end for anything else.
        String text = inCodePage ? new String(bytes, ISO_8859_1) : InputFiles.text(bytes, file.toString());
        Map.Entry<Character, CsvHeader> layout = layoutOf(text, sourceLanguage, file);
        CsvTable table = CsvTable.parse(text, layout.getKey(), file.toString());
        Set<String> codePages =
                inCodePage ? decodeCells(table, layout.getValue(), sourceLanguage, bytes, file) : Set.of();
        var csv = new CsvFile(file, table, layout.getValue(), narrow ? UTF_8 : UTF_16LE, codePages);
        csv.requireNoStrayCells();
        return csv;
    }

    /** The separator is the one that finds a header with the most languages. */
    private static Map.Entry<Character, CsvHeader> layoutOf(String text, String sourceLanguage, Path file) {
        return SEPARATORS
                .chars()
                .mapToObj(separator -> CsvTable.start(text, (char) separator, HEADER_WITHIN_ROWS))
                .flatMap(start ->
                        CsvHeader.find(start, sourceLanguage, file)
                                .map(found -> Map.entry(start.separator(), found))
                                .stream())
                .max(Comparator.comparingInt(
                        layout -> layout.getValue().languages().size()))
                .orElseThrow(() -> new UserException(
                        file + ":1",
                        "no header row names the project's language, " + Words.quoted(sourceLanguage),
                        "Start with a row of language codes, such as " + sourceLanguage + ","
                                + (sourceLanguage.equals("de") ? "fr" : "de")
                                + ", or set the project's \"language\"."));
    }

    /**
     * A file does not name its code page. If it is valid in the two-byte page of one of its languages, it is in that.
     * Otherwise each column is read in its own language's page, where its letters are whichever page they were saved in.
     */
    private static Set<String> decodeCells(
            CsvTable table, CsvHeader header, String sourceLanguage, byte[] bytes, Path file) {
        Map<Integer, Charset> pages = new LinkedHashMap<>();
        header.languages().forEach((language, column) -> pages.put(column, LanguageCodes.codePage(language)));
        pages.put(header.source(), LanguageCodes.codePage(sourceLanguage));
        Optional<Charset> twoByte = pages.entrySet().stream()
                .filter(page -> page.getValue().newEncoder().maxBytesPerChar() > 1)
                .filter(page -> Encodings.decoded(bytes, page.getValue()).isPresent())
                .max(Comparator.comparingLong(page -> table.rows().stream()
                        .flatMapToInt(row -> row.text(page.getKey()).chars())
                        .filter(c -> c > '~')
                        .count()))
                .map(Map.Entry::getValue);
        Set<String> used = new TreeSet<>();
        for (CsvRow row : table.rows()) {
            for (int column = 0; column < row.cells().size(); column++) {
                String raw = row.cells().get(column);
                Charset page = twoByte.orElse(pages.getOrDefault(column, LanguageCodes.codePage(sourceLanguage)));
                String cell = Encodings.decoded(raw.getBytes(ISO_8859_1), page)
                        .orElseThrow(() -> new UserException(
                                file + ":" + row.line(),
                                "this is neither UTF-8 nor " + page + " text",
                                "Save the file as CSV UTF-8."));
                if (raw.chars().anyMatch(c -> c > '~')) {
                    used.add(page.name());
                }
                row.cells().set(column, cell);
            }
        }
        return used;
    }

    /** A separator in a cell that is not quoted would move the rest of its row into the wrong languages. */
    private void requireNoStrayCells() {
        for (CsvRow row : body()) {
            if (row.cells().stream().skip(headings().size()).anyMatch(cell -> !cell.isBlank())) {
                throw new UserException(
                        file + ":" + row.line(),
                        "this row has more cells than the header's "
                                + headings().size(),
                        "Put quotation marks round a text that holds the separator.");
            }
        }
    }

    @Override
    public List<String> languages() {
        return List.copyOf(header.languages().keySet());
    }

    /** Spaces round a cell are padding, unless the source text has some too. */
    @Override
    public List<Translation> translations() {
        List<Translation> translations = new ArrayList<>();
        for (CsvRow row : body()) {
            String source = row.text(header.source());
            if (source.isBlank() || isFuzzy(row)) {
                continue;
            }
            header.languages().forEach((language, column) -> {
                String text = source.equals(source.strip()) ? row.text(column).strip() : row.text(column);
                if (!text.isBlank()) {
                    translations.add(new Translation(language, source, text, file + ":" + row.line()));
                }
            });
        }
        return translations;
    }

    @Override
    public boolean hasDraft(String source) {
        return rowsOf(source).stream().anyMatch(this::isFuzzy);
    }

    private boolean isFuzzy(CsvRow row) {
        int column = headings().indexOf("fuzzy");
        return column >= 0 && row.text(column).equalsIgnoreCase("true");
    }

    @Override
    public Optional<String> guess() {
        if (header.languages().isEmpty()
                && headings().stream().filter(heading -> !heading.isBlank()).count() > 1) {
            return Optional.of(
                    file
                            + ": no column but the source has a language code for its heading, so nothing is translated. Use codes such as de or pt-BR.");
        }
        return codePages.isEmpty()
                ? Optional.empty()
                : Optional.of(file + ": it is not Unicode, so it is read as " + String.join(" and ", codePages)
                        + ", after its languages. Save it as CSV UTF-8 to be sure of every letter.");
    }

    @Override
    public void addLanguage(String language) {
        if (LanguageCodes.find(languages(), language).isPresent()) {
            return;
        }
        if (headings().contains("target")) {
            throw new UserException(
                    file.toString(), "a Weblate table holds one language", "Use another file for " + language + ".");
        }
        header.languages().put(language, headings().size());
        headings().add(language);
    }

    @Override
    public void list(List<Message> messages) {
        Set<String> wanted = messages.stream()
                .map(message -> Translation.key(message.source()).strip())
                .collect(Collectors.toSet());
        body().removeIf(row -> {
            String source = Translation.key(row.text(header.source())).strip();
            boolean bare = row.cells().stream().filter(cell -> !cell.isBlank()).count() == 1;
            return bare
                    && !source.isEmpty()
                    && !wanted.contains(source)
                    && rowsOf(source).remove(row);
        });
        messages.forEach(message -> rowsFor(message.source()));
    }

    @Override
    public void put(String language, String source, String text) {
        String heading = LanguageCodes.find(languages(), language).orElseThrow();
        int fuzzy = headings().indexOf("fuzzy");
        for (CsvRow row : rowsFor(source)) {
            row.set(requireNonNull(header.languages().get(heading)), text);
            if (fuzzy >= 0) {
                row.set(fuzzy, "False");
            }
        }
    }

    /** Excel knows a file for Unicode only by its byte-order mark. */
    @Override
    public byte[] bytes() {
        return ('\uFEFF' + table.text(headings().size())).getBytes(savedAs);
    }

    /** Returns the rows that hold a text, exactly or else but for padding; and adds one if there is none. */
    private List<CsvRow> rowsFor(String source) {
        List<CsvRow> alike = rowsOf(source);
        List<CsvRow> exact = alike.stream()
                .filter(row -> Translation.key(row.text(header.source())).equals(Translation.key(source)))
                .toList();
        if (!exact.isEmpty()
                || (!alike.isEmpty()
                        && source.equals(source.strip())
                        && alike.get(0).line() > 0)) {
            return exact.isEmpty() ? alike : exact;
        }
        var row = new CsvRow(0, new ArrayList<>());
        row.set(header.source(), source);
        table.rows().add(row);
        alike.add(row);
        return List.of(row);
    }

    private List<CsvRow> rowsOf(String source) {
        return rowsBySource.computeIfAbsent(Translation.key(source).strip(), key -> new ArrayList<>());
    }

    private List<String> headings() {
        return table.rows().get(header.row()).cells();
    }

    private List<CsvRow> body() {
        return table.rows().subList(header.row() + 1, table.rows().size());
    }
}
