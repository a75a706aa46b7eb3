package dev.oledsmith.export.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.Design;
import dev.oledsmith.export.Targets;
import dev.oledsmith.export.api.ExportOptions;
import dev.oledsmith.export.api.Output;
import dev.oledsmith.export.files.OutputFolder;
import dev.oledsmith.export.source.Identifiers;
import dev.oledsmith.export.source.JavaNames;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.io.Words;
import dev.oledsmith.testing.Compilers;
import dev.oledsmith.testing.Designs;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Exports, compiles and runs drivers. Each prints its bus traffic, and "done" with the result after each call. */
final class Drivers {
    private static final String C_BUS = """
            #include <stdio.h>
            #include "oledsmith_bus.h"
            static int passes = -1, writes_to_meddle = -1, writes;
            static void (*meddle)(void);
            static uint8_t buffer[132 * 16];
            static void hex(const char *kind, const uint8_t *bytes, int count) {
                printf("%s ", kind);
                for (int i = 0; i < count; i++) printf("%02X", bytes[i]);
                puts("");
            }
            static bool on_write(void *context, bool is_data, const uint8_t *bytes, uint8_t count) {
                bool fails = passes >= 0 && passes-- == 0;
                hex(is_data ? "data" : "cmd", bytes, fails ? count / 2 : count);
                if (fails) puts("failed");
                if (writes_to_meddle >= 0 && writes_to_meddle-- == 0) meddle();
                writes++;
                return !fails && context == buffer;
            }
            static void on_delay(void *context, uint16_t ms) { (void)context; printf("delay %u\\n", ms); }
            static void on_reset(void *context, bool held) { (void)context; printf("reset %d\\n", held); }
            static void on_supply(void *context, bool on) { (void)context; printf("supply %d\\n", on); }
            static const oledsmith_bus bus = {.write = on_write, .delay_ms = on_delay, .context = buffer, .reset = on_reset, .supply = on_supply};
            static void meddle_now(void) { if (writes_to_meddle >= 0) meddle(); writes_to_meddle = -1; }
            #define STEP(name) (writes = 0, name##_update_step(&name), writes > 1 ? puts("two transfers") : 0)
            static void done(bool result) { printf("done %d\\n", result); }
            """;

    enum DriverLanguage {
        C,
        JAVA;

        /** Returns, for each script, each call's traffic. All the projects share one program. */
        List<List<List<String>>> run(Path folder, List<Script> scripts) throws Exception {
            Iterator<String> lines = (this == C ? runC(folder, scripts) : runJava(folder, scripts)).iterator();
            return scripts.stream().map(script -> script.verify(lines)).toList();
        }
    }

    private Drivers() {}

    static Output export(Design design, String target, Path folder) {
        Output output = Targets.named(target).generate(Designs.renderer(design), ExportOptions.into(folder));
        OutputFolder.write(folder, output.files(), false);
        return output;
    }

    private static List<String> runC(Path folder, List<Script> scripts) throws IOException {
        return new String(Compilers.runC(folder, Compilers.C99, Compilers.CONVERSIONS, writeC(folder, scripts)), UTF_8)
                .lines()
                .toList();
    }

    /** Writes the drivers and a main.c that plays the scripts, and returns the drivers' sources. */
    static List<String> writeC(Path folder, List<Script> scripts) throws IOException {
        var main = new StringBuilder(C_BUS);
        var body = new StringBuilder("int main(void) {\n");
        List<String> sources = new ArrayList<>();
        for (Script script : scripts) {
            String name = script.design.name();
            export(script.design, "c-driver", folder);
            sources.add(name + ".c");
            main.append("#include \"%1$s.h\"\nstatic %1$s_ui %1$s;\n".formatted(name));
            for (Script.Call call : script.calls) {
                if (call.argument() instanceof Script.Meddling meddling) {
                    String function = "meddle_" + body.length();
                    main.append("static void %s(void) { %s }\n"
                            .formatted(function, cCall(name, meddling.call()).replace(" done(true);", "")));
                    body.append("meddle = %s; writes_to_meddle = %s; done(true);\n"
                            .formatted(function, meddling.afterWrites()));
                } else {
                    body.append(cCall(name, call)).append('\n');
                }
            }
        }
        Files.writeString(folder.resolve("main.c"), main.append(body).append("(void)meddle_now; return 0;\n}\n"));
        return sources;
    }

    static String cCall(String name, Script.Call call) {
        Object argument = call.argument() instanceof Script.TypedText typed
                ? SourceText.cString(typed.text().getBytes(UTF_8))
                : call.argument();
        String function = name + "_" + call.verb()
                + (call.subject().isEmpty() ? "" : "_" + Identifiers.snakeCase(call.subject(), "value"));
        String plain = function + "(&" + name + (argument.equals("") ? "" : ", " + argument) + ")";
        return switch (call.verb()) {
            case "begin" -> "done(%s(&%s, &bus));".formatted(function, name);
            case "begin_async" -> "%s(&%s, &bus); done(true);".formatted(function, name);
            case "meddled" -> "meddle_now(); done(true);";
            case "steps" -> "for (int i = 0; i < %s; i++) { STEP(%s); } done(true);".formatted(argument, name);
            case "drain" -> "while (%1$s_pending(&%1$s)) { STEP(%1$s); } done(true);".formatted(name);
            case "ready" -> "done(%s == %s);".formatted(function + "(&" + name + ")", argument);
            case "fail" -> "passes = " + argument + "; done(true);";
            case "render" ->
                "%1$s(&%2$s, %3$s, 0, 1, buffer); %1$s(&%2$s, %3$s, 1, 200, buffer + %4$s_WIDTH);"
                                .formatted(function, name, argument, Words.upper(name))
                        + " hex(\"pages\", buffer, %1$s_WIDTH * %1$s_PAGES); done(true);".formatted(Words.upper(name));
            case "set", "push", "clear", "tick", "rewind", "show_async", "wake_async" -> plain + "; done(true);";
            default -> "done(" + plain + ");";
        };
    }

    private static List<String> runJava(Path folder, List<Script> scripts) throws Exception {
        List<String> lines = new ArrayList<>();
        scripts.forEach(script -> export(script.design, "java-driver", folder));
        try (URLClassLoader loader = Compilers.java(folder)) {
            for (Script script : scripts) {
                Class<?> type = loader.loadClass(JavaNames.className(script.design.name()) + "Driver");
                var driver = new ReflectedDriver(type, lines);
                for (Script.Call call : script.calls) {
                    lines.add(driver.call(call) ? "done 1" : "done 0");
                }
            }
        }
        return lines;
    }

    private static final class ReflectedDriver {
        private final Class<?> type;
        private final Object driver;
        private final List<String> lines;
        private int passes = -1;
        private int writesToMeddle = -1;
        private Script.Call meddling;

        ReflectedDriver(Class<?> type, List<String> lines) throws ReflectiveOperationException {
            this.type = type;
            this.driver = type.getConstructor().newInstance();
            this.lines = lines;
        }

        boolean call(Script.Call call) throws ReflectiveOperationException {
            String name = call.verb().replace("_d", "D").replace("_a", "A")
                    + Stream.of(Identifiers.snakeCase(call.subject(), "").split("_"))
                            .map(Words::capitalised)
                            .collect(Collectors.joining());
            byte[] pages = new byte
                    [type.getField("WIDTH").getInt(null)
                            * type.getField("PAGES").getInt(null)];
            Object argument = call.argument() instanceof Script.TypedText typed ? typed.text() : call.argument();
            try {
                switch (name) {
                    case "fail" -> passes = (Integer) argument;
                    case "meddle" -> {
                        meddling = ((Script.Meddling) argument).call();
                        writesToMeddle = ((Script.Meddling) argument).afterWrites();
                    }
                    case "meddled" -> {
                        if (writesToMeddle >= 0) {
                            call(meddling);
                        }
                        writesToMeddle = -1;
                    }
                    case "steps" -> {
                        for (int i = 0; i < (Integer) argument; i++) {
                            step();
                        }
                    }
                    case "drain" -> {
                        while ((Boolean) invoke("pending")) {
                            step();
                        }
                    }
                    case "ready" -> {
                        return invoke(name).equals(argument);
                    }
                    case "begin", "beginAsync" ->
                        invoke(
                                name,
                                Proxy.newProxyInstance(
                                        type.getClassLoader(),
                                        new Class<?>[] {nested("Bus")},
                                        (proxy, method, passed) -> onBus(method.getName(), passed)));
                    case "show", "showAsync" -> invoke(name, nested("Screen").getEnumConstants()[(Integer) argument]);
                    case "render" -> {
                        invoke(name, nested("Screen").getEnumConstants()[(Integer) argument], 0, 200, pages);
                        lines.add("pages " + HexFormat.of().formatHex(pages));
                    }
                    default -> invoke(name, call.argument().equals("") ? new Object[0] : new Object[] {argument});
                }
                return true;
            } catch (InvocationTargetException e) {
                assertThat(e.getCause()).isInstanceOf(IOException.class);
                return false;
            }
        }

        /** A failure is the next step's to repair. */
        private void step() throws ReflectiveOperationException {
            int before = lines.size();
            try {
                invoke("updateStep");
            } catch (InvocationTargetException e) {
                assertThat(e.getCause()).isInstanceOf(IOException.class);
            }
            assertThat(lines.subList(before, lines.size()))
                    .filteredOn(line -> line.startsWith("data"))
                    .hasSizeLessThan(2);
        }

        private Object onBus(String method, Object... passed) throws IOException, ReflectiveOperationException {
            if (!method.equals("write")) {
                lines.add(method + " " + (passed[0] instanceof Boolean on ? (Object) (on ? 1 : 0) : passed[0]));
                return null;
            }
            byte[] bytes = (byte[]) passed[1];
            boolean fails = passes >= 0 && passes-- == 0;
            lines.add(((Boolean) passed[0] ? "data " : "cmd ")
                    + HexFormat.of().withUpperCase().formatHex(bytes, 0, fails ? bytes.length / 2 : bytes.length));
            if (writesToMeddle >= 0 && writesToMeddle-- == 0) {
                call(meddling);
            }
            if (fails) {
                lines.add("failed");
                throw new IOException("no acknowledge");
            }
            return null;
        }

        private Object invoke(String name, Object... arguments) throws ReflectiveOperationException {
            return Stream.of(type.getMethods())
                    .filter(method -> method.getName().equals(name))
                    .findFirst()
                    .orElseThrow()
                    .invoke(driver, arguments);
        }

        private Class<?> nested(String name) throws ClassNotFoundException {
            return type.getClassLoader().loadClass(type.getName() + "$" + name);
        }
    }
}
