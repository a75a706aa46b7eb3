package dev.oledsmith.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Builds generated code, with every warning an error. */
public final class Compilers {
    public static final List<String> C99 = List.of("gcc", "-std=c99");
    public static final List<String> CPP = List.of("g++", "-std=c++11", "-x", "c++");
    public static final List<String> AVR = List.of("avr-gcc", "-std=c99", "-mmcu=atmega328p");
    public static final List<String> CONVERSIONS = List.of("-Wconversion", "-Wsign-conversion", "-Wshadow");
    public static final List<String> SANITIZERS = List.of("-fsanitize=address,undefined", "-fno-sanitize-recover=all");

    /** The same checks in half the time to compile. Undefined behaviour then stops the program with no message. */
    private static final List<String> TERSE =
            List.of("-fsanitize-undefined-trap-on-error", "--param=asan-instrumentation-with-call-threshold=0");

    private Compilers() {}

    /** Runs a C or C++ compiler in a folder. An argument may be a list of them. */
    public static void strict(Path folder, List<String> compiler, Object... arguments) {
        List<String> warnings = List.of("-Wall", "-Wextra", "-pedantic", "-Werror");
        Outside.run(
                folder,
                flattened(List.of(compiler, warnings, List.of(arguments))).toArray());
    }

    /** Builds the folder's main.c and any other sources with the sanitizers, runs that, and returns its output. */
    public static byte[] runC(Path folder, List<String> compiler, Object... arguments) {
        strict(folder, compiler, SANITIZERS, TERSE, "-o", "main", "main.c", List.of(arguments));
        Outside.Result result =
                Outside.attempt(new ProcessBuilder().directory(folder.toFile()), new byte[0], folder.resolve("main"));
        if (result.exitCode() != 0) {
            strict(folder, compiler, SANITIZERS, "-g", "-o", "main", "main.c", List.of(arguments));
            Outside.run(folder, folder.resolve("main"));
        }
        assertThat(result.exitCode()).as(result.errors()).isZero();
        return result.bytes();
    }

    /** Compiles all the Java below a folder in place, for Java 11, and returns a loader for it. */
    public static URLClassLoader java(Path folder) throws IOException {
        List<String> arguments = new ArrayList<>(List.of(
                "-Xlint:all,-path,-classfile", "-Werror", "-proc:none", "-encoding", "US-ASCII", "--release", "11"));
        try (Stream<Path> files = Files.walk(folder)) {
            files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(arguments::add);
        }
        var errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments.toArray(String[]::new));
        assertThat(status).as(errors.toString(UTF_8)).isZero();
        return new URLClassLoader(new URL[] {folder.toUri().toURL()}, Compilers.class.getClassLoader());
    }

    /** Runs some statements beside the Java below a folder, and returns their output. */
    public static byte[] runJava(Path folder, String statements) throws IOException {
        Designs.write(
                folder.resolve("Run.java"),
                "class Run { public static void main(String[] a) throws Exception {" + statements
                        + " System.out.flush(); } }");
        java(folder).close();
        return Outside.run(folder, Path.of(System.getProperty("java.home"), "bin", "java"), "-cp", ".", "Run");
    }

    private static Stream<?> flattened(Object argument) {
        return argument instanceof List<?> list ? list.stream().flatMap(Compilers::flattened) : Stream.of(argument);
    }
}
