package dev.oledsmith.studio.actions;

import java.util.List;
import java.util.stream.Stream;

/** A menu of the menu bar; a line is drawn between its sections. */
public record ActionMenu(String title, List<List<Action>> sections) {
    public Stream<Action> actions() {
        return sections.stream().flatMap(List::stream);
    }
}
