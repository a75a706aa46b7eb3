package dev.oledsmith.link.session;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** What a session told its listener. */
public final class Heard implements LiveSession.LinkListener {
    final List<LiveSession.Status> statuses = new CopyOnWriteArrayList<>();
    volatile Traffic traffic;

    @Override
    public void status(LiveSession.Status status) {
        statuses.add(status);
    }

    @Override
    public void traffic(Traffic newest) {
        traffic = newest;
    }

    LiveSession.Status last() {
        return statuses.get(statuses.size() - 1);
    }
}
