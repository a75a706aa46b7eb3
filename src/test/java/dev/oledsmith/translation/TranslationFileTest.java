package dev.oledsmith.translation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.testing.Outside;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TranslationFileTest {
    private static final String POEDIT = """
            # A note of the translator's.
            msgid ""
            msgstr ""
            "Language: de_DE\\n"
            "Content-Type: text/plain; charset=ISO-8859-1\\n"
            "Plural-Forms: nplurals=2; plural=(n != 1);\\n"

            #: oven.c:3
            #, max-length:20
            msgid ""
            "Door "
            "open"
            msgstr "Tür\\n"
            "\\"offen\\""

            #, fuzzy, no-wrap
            #| msgid "Fans"
            msgid "Fan"
            msgstr "Fans"

            msgctxt "verb"
            msgid "Light"
            msgstr "Zünden"

            msgid "Light"
            msgstr "Licht"

            msgid "Minute"
            msgid_plural "Minutes"
            msgstr[0] "Min\\374te"
            msgstr[1] "Minuten"

            #, fuzzy
            #~ msgid "Old"
            #~ msgstr "Alt"

            msgid "Off"
            msgstr "Aus"

            #~ msgid "Grill"
            #~ msgstr "Grillen"
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "UTF-8|,|''",
                "UTF-8|;|\uFEFF",
                "UTF-16LE|\\t|\uFEFF",
                "UTF-16BE|,|\uFEFF",
                "windows-1252|;|''",
                "UTF-8|;|sep=;\\n",
                "UTF-8|,|Oven texts (en)~~\\n~~\\n"
            })
    void aTableReadsTheSameHoweverItWasSaved(String charset, String separator, String start) throws IOException {
        String table = start + "EN~ de ~Notes\\n\\n Door ~Tür ~x\\n~~\\n\"a, b; \"\"c\"\"\"~\"ä\\nö\"~\\nFan~~\\n";
        Catalogue read =
                read("t.csv", table.replace("~", separator).translateEscapes().replace("\n", "\r\n"), charset);

        assertThat(read.failures()).isEmpty();
        assertThat(read.languages()).containsExactly("de");
        assertThat(text(read, "de", "Door")).isEqualTo("Tür");
        assertThat(text(read, "de", "a, b; \"c\"")).isEqualTo("ä\nö");
        assertThat(read.find("de", "Fan")).isEmpty();
        assertThat(read.guesses()).hasSize(charset.startsWith("windows") ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource({
        "pl,windows-1250,Włącz",
        "ru,windows-1251,Пуск",
        "he,windows-1255,הפעל",
        "ja,windows-31j,表示ソ",
        "zh-TW,Big5,啟動",
        "zh,GBK,启动"
    })
    void aCodePageFollowsFromTheLanguages(String language, String charset, String word) throws IOException {
        Catalogue read = read("t.csv", "en;de;" + language + "\n5°;;" + word + "\n", charset);

        assertThat(text(read, language, "5°")).isEqualTo(word);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "t.csv|Text,Deutsch\\nOn,An|t.csv:1: no header row",
                "t.csv|en,de\\nOn,An\\nOff,\"Aus\\nUp,Auf|t.csv:3: a cell's quotation marks",
                "t.csv|en,de\\nYes, please,Ja|t.csv:2: this row has more cells",
                "t.csv|en,de\\nOn,An\\nOn,Ein|t.csv:3: \"On\" has another translation",
                "t.csv|en,de,DE|two columns",
                "de.po|msgid \"On\"\\nmsgstr \"An|de.po:2: a quotation mark is not closed",
                "de.po|msgid \"On\"\\n|de.po:1: the last msgid has no msgstr",
                "de.po|<<<<<<< HEAD|de.po:1:",
                "texts.po|msgid \"On\"\\nmsgstr \"An\"|which language"
            })
    void aFaultIsNamedWithItsLine(String name, String content, String message) throws IOException {
        assertThat(read(name, content.translateEscapes(), "UTF-8").failures())
                .singleElement()
                .asString()
                .contains(message);
    }

    @Test
    void aHeadingIsACodeOrAnEnglishName() throws IOException {
        assertThat(read("t.csv", "No,Key,English,Hebrew,Deutsch (de),fil,pt_BR,Max,Use,Notes,ID", "UTF-8")
                        .languages())
                .containsExactly("he", "de", "fil", "pt_BR", "id");
        assertThat(read("t.csv", "en,Deutsch\nOn,An", "UTF-8").guesses())
                .singleElement()
                .asString()
                .contains("nothing is translated");
    }

    @Test
    void aStrayByteDoesNotTurnUtf8IntoACodePage() throws IOException {
        String damaged =
                new String("en,de\nDoor,Tür\nSize,Größe\n".getBytes(UTF_8), StandardCharsets.ISO_8859_1) + "x,\u00FF";

        assertThat(read("t.csv", damaged, "ISO-8859-1").failures())
                .singleElement()
                .asString()
                .contains("t.csv:4: this is not UTF-8");
    }

    @Test
    void weblatesTableTakesItsLanguageFromItsName() throws IOException {
        Catalogue read =
                read("oven-fr.csv", "location,source,target,id,fuzzy\n,On,Marche,,False\n,Off,Arrêt,,True\n", "UTF-8");

        assertThat(read.languages()).containsExactly("fr");
        assertThat(text(read, "fr", "On")).isEqualTo("Marche");
        assertThat(read.find("fr", "Off")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ISO-8859-1", "UTF-8", "UTF-16"})
    void aPoFileIsReadAsGettextReadsIt(String charset) throws IOException {
        Catalogue read = read("messages.po", POEDIT, charset);

        assertThat(read.languages()).containsExactly("de_DE");
        assertThat(Stream.of("Door open", "Fan", "Light", "Minute", "Old", "Off", "Grill")
                        .map(source -> text(read, "de-de", source)))
                .containsExactly("Tür\n\"offen\"", "", "Licht", "Minüte", "", "Aus", "");
        assertThat(read.find("de_DE", "Off").orElseThrow().place()).endsWith("messages.po:38");
    }

    @Test
    void aRewrittenPoFileKeepsWhatTheTranslatorPutInIt() throws IOException {
        Path path = Files.writeString(folder.resolve("de.po"), POEDIT.replace("\"Tür\\n\"", "\"Tür\""));
        TranslationFile file = TranslationFile.read(path, "en");

        file.list(Stream.of("Fan", "Grill", "New\n\"one\"")
                .map(source -> new Message(source, List.of("home")))
                .toList());
        Files.write(path, file.bytes());

        assertThat(Files.readString(path))
                .contains(
                        "# A note of",
                        "#: oven.c:3",
                        "max-length:20",
                        "charset=UTF-8",
                        "Plural-Forms",
                        "#~ msgstr \"Alt\"")
                .contains(
                        "#. home\n#, fuzzy, no-wrap\n#| msgid \"Fans\"\nmsgid \"Fan\"\nmsgstr \"Fans\"",
                        "msgstr[1] \"Minuten\"")
                .contains("\nmsgid \"Grill\"\nmsgstr \"Grillen\"")
                .doesNotContain("#~ msgid \"Grill\"");
        Outside.requireProgram("msgfmt");
        Outside.run(folder, "msgfmt", "--check", "de.po");
    }

    @ParameterizedTest
    @ValueSource(strings = {"t.csv", "t.tsv", "de.po"})
    void whatIsWrittenReadsBackTheSame(String name) throws IOException {
        List<String> texts = List.of(
                "=1+1",
                "+5",
                "-- off --",
                "@home",
                "'=kept",
                "'plain",
                " =x",
                "a\nb",
                "a\\b\t\"c\"",
                "#1",
                " pad ",
                "pad");
        Path path = folder.resolve(name);
        TranslationFile file = TranslationFile.readOrStart(path, "en");
        file.addLanguage("de");
        texts.forEach(source -> file.put("de", source, source + "ü"));
        Files.write(path, file.bytes());

        Catalogue read = Catalogue.read(List.of(path), "en");

        assertThat(texts)
                .allSatisfy(source -> assertThat(text(read, "de", source)).isEqualTo(source + "ü"));
        assertThat(TranslationFile.read(path, "en").bytes()).isEqualTo(file.bytes());
        if (name.endsWith("csv")) {
            assertThat(Files.readString(path))
                    .startsWith("\uFEFFen,de\r\n'=1+1,'=1+1ü\r\n")
                    .doesNotContainPattern("(?m)(^|,)\"? *[-=+@]");
        }
    }

    @Test
    void aRewrittenTableKeepsItsTitleSeparatorAndOtherColumns() throws IOException {
        Path path = Files.write(
                folder.resolve("t.csv"),
                "Oven;;\nen;de;Notes\nDoor;Tür;short\nGone;Weg;\nNever;;\n".getBytes(Charset.forName("windows-1252")));
        TranslationFile file = TranslationFile.read(path, "en");

        file.addLanguage("fr");
        file.list(List.of(new Message("Door", List.of()), new Message("Fan", List.of())));

        assertThat(new String(file.bytes(), UTF_8).lines())
                .containsExactly("\uFEFFOven;;;", "en;de;Notes;fr", "Door;Tür;short;", "Gone;Weg;;", "Fan;;;");
    }

    private Catalogue read(String name, String content, String charset) throws IOException {
        return Catalogue.read(
                List.of(Files.write(folder.resolve(name), content.getBytes(Charset.forName(charset)))), "en");
    }

    private static String text(Catalogue catalogue, String language, String source) {
        return catalogue.find(language, source).map(Translation::text).orElse("");
    }
}
