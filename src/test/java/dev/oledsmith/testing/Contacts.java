package dev.oledsmith.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** A hand on keys and an encoder whose contacts bounce, as the times at which each opens and closes. */
public final class Contacts {
    private final Random random;
    private final List<Edge> edges = new ArrayList<>();

    private double now;
    private int phase;

    public record Edge(double milliseconds, int pin, boolean isClosed) {}

    public Contacts(long seed, double startMilliseconds) {
        random = new Random(seed);
        now = startMilliseconds;
    }

    /** A worn tactile switch bounces for up to 8 ms. The next move comes 40 ms later. */
    public Contacts key(int pin, boolean isDown) {
        bounce(pin, isDown, 8);
        return pause(40);
    }

    public Contacts press(int pin) {
        return key(pin, true).key(pin, false);
    }

    /** Closes a contact for 3 ms, as a knock would. */
    public Contacts glitch(int pin) {
        edges.add(new Edge(now, pin, true));
        edges.add(new Edge(now + 3, pin, false));
        return pause(30);
    }

    /** Turns by steps of the Gray code, four to most detents. Clockwise, A closes first. */
    public Contacts turn(int pinA, int pinB, int steps, double millisecondsEach) {
        for (int i = 0; i < Math.abs(steps); i++) {
            int boundary = steps > 0 ? phase : Math.floorMod(phase - 1, 4);
            phase = Math.floorMod(phase + Integer.signum(steps), 4);
            bounce(boundary % 2 == 0 ? pinA : pinB, (boundary < 2) == (steps > 0), Math.min(2, millisecondsEach / 2));
            pause(millisecondsEach);
        }
        return pause(30);
    }

    public Contacts pause(double milliseconds) {
        now += milliseconds;
        return this;
    }

    public double endMilliseconds() {
        return now;
    }

    /** Returns them in the order of time. */
    public List<Edge> edges() {
        return List.copyOf(edges);
    }

    /** Returns them for a simulator's command line, each as MILLISECONDS:PIN:1 if it closes, or :0. */
    public String asArgument() {
        return edges.stream()
                .map(edge -> edge.milliseconds() + ":" + edge.pin() + (edge.isClosed() ? ":1" : ":0"))
                .collect(Collectors.joining(" "));
    }

    private void bounce(int pin, boolean endsClosed, double longest) {
        double[] times = random.doubles(3 + 2L * random.nextInt(4), now, now + longest)
                .sorted()
                .toArray();
        for (int i = 0; i < times.length; i++) {
            edges.add(new Edge(times[i], pin, endsClosed == (i % 2 == 0)));
        }
    }
}
