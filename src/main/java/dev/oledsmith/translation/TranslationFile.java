package dev.oledsmith.translation;

import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.Words;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A CSV or PO file, open for reading and changing. What it holds besides translations is written back as it was. */
public sealed interface TranslationFile permits CsvFile, PoFile {
    int MOST_MEBIBYTES = 8;

    /** Reads a file, as PO if its name says so, and otherwise as CSV. */
    static TranslationFile read(Path file, String sourceLanguage) {
        byte[] bytes = InputFiles.bytes(file, MOST_MEBIBYTES);
        return isPo(file) ? PoFile.read(file, bytes) : CsvFile.read(file, bytes, sourceLanguage);
    }

    /** Reads a file, or starts one if there is none or it is empty. */
    static TranslationFile readOrStart(Path file, String sourceLanguage) {
        if (Files.exists(file)
                && !InputFiles.asciiText(InputFiles.bytes(file, MOST_MEBIBYTES)).isBlank()) {
            return read(file, sourceLanguage);
        }
        return isPo(file) ? PoFile.blank(file) : CsvFile.blank(file, sourceLanguage);
    }

    static boolean isPo(Path file) {
        return Words.lower(file.toString()).matches("(?s).*\\.pot?");
    }

    /** Lists the languages that it translates into. */
    List<String> languages();

    /** Lists the translations that are finished: neither empty nor fuzzy. */
    List<Translation> translations();

    /** Tells whether a text has a translation that is marked as fuzzy. */
    boolean hasDraft(String source);

    /** Returns what had to be guessed to read it. */
    Optional<String> guess();

    /** Adds a language, unless it has it. Fails if it has no room for one. */
    void addLanguage(String language);

    /** Adds the messages that it lacks, and drops the others that were never translated. */
    void list(List<Message> messages);

    /** Sets a translation in one of its languages; an empty text takes it away. */
    void put(String language, String source, String text);

    byte[] bytes();
}
