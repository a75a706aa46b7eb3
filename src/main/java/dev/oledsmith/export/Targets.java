package dev.oledsmith.export;

import dev.oledsmith.io.Words;
import java.util.List;

/** The register of export targets. */
public final class Targets {
    public static final List<Target> ALL = List.of(new CTarget(), new JavaTarget(), new BinTarget());

    private Targets() {}

    public static Target named(String id) {
        return Words.choose(ALL, Target::id, "target", id);
    }
}
