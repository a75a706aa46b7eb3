package dev.oledsmith.cli.option;

import dev.oledsmith.design.file.Templates;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.panel.Profile;
import java.util.Iterator;

/** The names that help and shell completion offer for an option. */
public final class OptionCompletions {
    private OptionCompletions() {}

    public static final class PanelIds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Panels.all(unusable -> {}).stream().map(Profile::id).iterator();
        }
    }

    public static final class TemplateNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Templates.names().iterator();
        }
    }
}
