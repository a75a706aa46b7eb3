package dev.oledsmith.link.session;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** What a session told its listener. */
public final class Heard implements LiveSession.LinkListener {
    final List<LiveSession.Status> statuses = new CopyOnWriteArrayList<>();
    final List<String> keys = new CopyOnWriteArrayList<>();
    final List<Integer> turns = new CopyOnWriteArrayList<>();
    volatile Traffic traffic;

    @Override
    public void status(LiveSession.Status status) {
        statuses.add(status);
    }

    @Override
    public void traffic(Traffic newest) {
        traffic = newest;
    }

    @Override
    public void key(int index, boolean isDown) {
        keys.add(index + (isDown ? " down" : " up"));
    }

    @Override
    public void turn(int detents) {
        turns.add(detents);
    }

    LiveSession.Status last() {
        return statuses.get(statuses.size() - 1);
    }
}
