package dev.oledsmith.testing;

import dev.oledsmith.cli.Main;
import dev.oledsmith.io.InputFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A page of the manual, whose code blocks a test can use. */
public record ManualPage(Path file) {
    /** Returns the contents of the blocks in one language, in order. */
    public List<String> blocks(String language) {
        return Pattern.compile("(?sm)^```" + language + "\n(.*?)^```")
                .matcher(text())
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    /** Returns the lines of its shell blocks, without their comments. */
    public List<String> commands() {
        return blocks("sh").stream()
                .flatMap(String::lines)
                .map(line -> line.replaceFirst("\\s+#.*", ""))
                .toList();
    }

    public String text() {
        return InputFiles.text(InputFiles.bytes(file, 1), file.toString());
    }

    /** Runs a line in a shell where {@code oledsmith} and {@code ./oledsmith} are the classes under test. */
    public static void run(Path folder, String line) {
        String java = Stream.of(Outside.java(Main.class))
                .map(word -> "'" + word.toString().replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
        Designs.write(folder.resolve("oledsmith"), "#!/bin/sh\nexec " + java + " \"$@\"\n");
        Outside.run(folder, "sh", "-c", "chmod +x oledsmith && PATH=\"$PWD:$PATH\" && " + line);
    }
}
