package dev.oledsmith.export.driver;

import dev.oledsmith.export.api.Output;
import dev.oledsmith.export.files.OutputFile;
import dev.oledsmith.export.source.Identifiers;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.io.Bundled;
import dev.oledsmith.io.Words;
import dev.oledsmith.render.Renderer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The files of a driver in C, which the plain target and the Arduino one share. */
final class CDriver {
    private static final List<String> ALWAYS = List.of("bus", "strip", "screen", "panel");

    private final Program program;
    private final Map<String, Object> model;
    private final String prefix;

    CDriver(Renderer renderer) {
        program = Program.of(renderer);
        String wanted = Identifiers.prefix(renderer.design().name());
        // The runtime's own files and routines start that way.
        prefix = wanted.matches("oledsmith(_.*)?") ? "my_" + wanted : wanted;
        model = program.model();
        model.putAll(Map.of("prefix", prefix, "PREFIX", Words.upper(prefix)));
    }

    String fill(String template) {
        return SourceText.fill("driver/" + template, model);
    }

    /** Returns the project's two files, the runtime that they use, some adapters, and any further files. */
    Output output(List<String> adapters, OutputFile... others) {
        List<OutputFile> files = new ArrayList<>(List.of(others));
        files.add(OutputFile.source(prefix + ".h", fill("header.h")));
        files.add(OutputFile.source(prefix + ".c", fill("source.c")));
        Stream.concat(ALWAYS.stream(), program.modules().stream()).forEach(name -> files.add(bundled("runtime", name)));
        adapters.forEach(name -> files.add(bundled("adapters", name)));
        String sizes = "the data takes " + Words.counted(program.dataBytes(), "byte") + " of flash, and a " + prefix
                + "_ui " + Words.counted(program.ramBytes(), "byte") + " of RAM on an AVR.";
        return new Output(files, List.of(sizes), program.caveats());
    }

    private static OutputFile bundled(String folder, String name) {
        String file = "oledsmith_" + name + ".h";
        return OutputFile.source(file, Bundled.text("firmware/" + folder + "/" + file));
    }
}
