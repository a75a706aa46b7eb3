package dev.oledsmith.studio.entry;

import dev.oledsmith.studio.widgets.Widgets;
import javafx.scene.Parent;

/** The style sheet of the panes and dialogs that edit a project's content. */
public final class EditingStyles {
    private EditingStyles() {}

    public static <P extends Parent> P apply(P root) {
        root.getStylesheets().add(Widgets.resource("editing.css").toExternalForm());
        return root;
    }
}
