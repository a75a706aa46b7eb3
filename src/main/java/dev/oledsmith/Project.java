package dev.oledsmith;

import dev.oledsmith.check.CheckedProject;
import dev.oledsmith.design.Screen;
import dev.oledsmith.io.UserException;
import dev.oledsmith.render.Renderer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/** A loaded project with its current values. Immutable and thread-safe. */
public final class Project {
    private final Renderer renderer;

    private Project(Renderer renderer) {
        this.renderer = renderer;
    }

    /**
     * Loads a project and its fonts and images. Values start at their samples.
     *
     * @throws IOException with the file, the place, the cause and the cure, if it cannot be read or has an error
     */
    public static Project load(Path file) throws IOException {
        try {
            return new Project(CheckedProject.open(file, warning -> {}));
        } catch (UserException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    public String name() {
        return renderer.design().name();
    }

    public List<String> screenNames() {
        return renderer.design().screens().stream().map(Screen::name).toList();
    }

    /**
     * Returns the project with one value changed.
     *
     * @throws IllegalArgumentException if there is no such value, or the number is out of its range
     */
    public Project withValue(String name, int value) {
        return withValue(name, Integer.toString(value));
    }

    /**
     * Returns the project with a value of any type changed, written as for {@code --set}: {@code 21.5}, {@code true}, an
     * option, a text, or a series such as {@code 1, 2, 3}.
     *
     * @throws IllegalArgumentException if there is no such value, or this does not fit it
     */
    public Project withValue(String name, String value) {
        return new Project(checked(() -> renderer.withValue(name, value)));
    }

    /**
     * Returns the project with its animations and marquees this many milliseconds on from their start.
     *
     * @throws IllegalArgumentException if the time is negative
     */
    public Project atTime(long milliseconds) {
        if (milliseconds < 0) {
            throw new IllegalArgumentException("The time is " + milliseconds + ", which is before the start");
        }
        return new Project(renderer.at(milliseconds));
    }

    /**
     * Draws a screen.
     *
     * @throws IllegalArgumentException if there is no such screen
     */
    public Frame render(String screenName) {
        Screen screen = checked(() -> renderer.design().screen(screenName));
        return new Frame(renderer.design().panel(), renderer.render(screen));
    }

    /**
     * Starts the design as its firmware would: on the first screen, with each value at its initial reading unless it was
     * set here, and with empty lists.
     *
     * @throws IllegalArgumentException if the design is past a limit of firmware
     */
    public Device play() {
        return checked(() -> new Device(renderer));
    }

    /** Returns a driver for the project's panel. Nothing is sent until {@link Display#powerUp}. */
    public Display display(Bus bus) {
        return new Display(renderer.design().panel(), bus);
    }

    static <T> T checked(Supplier<T> step) {
        try {
            return step.get();
        } catch (UserException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }
}
