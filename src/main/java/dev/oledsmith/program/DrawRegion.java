package dev.oledsmith.program;

import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import java.util.stream.Stream;

/** A box that shows the bitmap that firmware supplies under this name, and nothing until then. */
public record DrawRegion(String name, Box reach, Ink ink) implements DrawOp {
    @Override
    public DrawRegion moved(int dx, int dy) {
        return new DrawRegion(name, reach.moved(dx, dy), ink);
    }

    @Override
    public Stream<Expression> expressions() {
        return Stream.empty();
    }

    @Override
    public boolean isFixed() {
        return false;
    }
}
