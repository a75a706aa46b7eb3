package dev.oledsmith.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.cli.Main;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** The outcome of one command line, run in this JVM. */
public record Cli(int exitCode, String out, String err) {
    public static Cli run(Object... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        int exitCode = Main.execute(
                new PrintWriter(out, true),
                new PrintWriter(err, true),
                Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        return new Cli(exitCode, withLineFeeds(out), withLineFeeds(err));
    }

    private static String withLineFeeds(StringWriter text) {
        return text.toString().replace(System.lineSeparator(), "\n");
    }

    public static Cli ok(Object... arguments) {
        return run(arguments).succeeds();
    }

    public Cli succeeds() {
        assertThat(exitCode).as(err).isZero();
        return this;
    }

    /** Asserts a clean refusal: the exit code, nothing on stdout, no stack trace, and these words. */
    public void failsWith(int expectedCode, String... words) {
        assertThat(exitCode).as(err).isEqualTo(expectedCode);
        assertThat(out).isEmpty();
        assertThat(err).contains(words).doesNotContain("\tat ", "Exception");
    }
}
