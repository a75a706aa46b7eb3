package dev.oledsmith.studio.entry;

import dev.oledsmith.design.edit.Uses;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.io.Words;
import dev.oledsmith.studio.actions.Action;
import dev.oledsmith.studio.actions.ContextMenus;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.widgets.Widgets;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;

/** Counts the places that use a font, an image, a value or a component. Its menu lists them and goes to them. */
public final class UsedByButton extends MenuButton {
    private static final int MOST_LISTED = 20;

    public UsedByButton(Editor editor, Supplier<Optional<Reference>> used) {
        Widgets.named(this, "Used by");
        setMinWidth(USE_PREF_SIZE);
        // A menu with no items would not open.
        getItems().add(new MenuItem());
        setOnShowing(event -> used.get().ifPresent(reference -> getItems().setAll(items(editor, reference))));
    }

    /** Returns an item for each place, which goes there. */
    public static List<MenuItem> items(Editor editor, Reference used) {
        List<Uses.Usage> uses = Uses.of(editor.design(), used);
        Stream<Action> listed = uses.stream()
                .limit(MOST_LISTED)
                .map(use -> Action.of(
                                "go-to-use", Words.capitalised(use.description()), () -> editor.navigate(use::reveal))
                        .when(() -> use.screen() != null));
        Stream<Action> rest = Stream.of(uses.size() - MOST_LISTED)
                .filter(more -> more > 0)
                .map(more -> Action.of("more-uses", "And " + more + " more", () -> {})
                        .when(() -> false));
        return Stream.concat(listed, rest).map(ContextMenus::item).toList();
    }

    public void setCount(long uses) {
        setText(uses == 0 ? "Unused" : "Used by " + uses);
        setDisable(uses == 0);
    }
}
