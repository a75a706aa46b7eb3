package dev.oledsmith.export.api;

import dev.oledsmith.export.files.OutputFile;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a target makes of a design. Notes and caveats are sentences that start in lower case and end in a full stop.
 *
 * @param notes what is good to know, such as the flash that the data needs
 * @param caveats where the output differs from the design, such as a value that was frozen
 */
public record Output(List<OutputFile> files, List<String> notes, List<String> caveats) {
    public Output {
        files = List.copyOf(files);
        notes = List.copyOf(notes);
        caveats = List.copyOf(caveats);
    }

    /** Returns the caveats, then the notes. */
    public List<String> remarks() {
        return Stream.concat(caveats.stream(), notes.stream()).toList();
    }
}
