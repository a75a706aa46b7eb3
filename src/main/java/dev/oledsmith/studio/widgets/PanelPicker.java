package dev.oledsmith.studio.widgets;

import dev.oledsmith.io.UserException;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.panel.Profile;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import org.controlsfx.control.SearchableComboBox;

/** A searchable list of panels. It reports a choice when its list closes, not at each step through it. */
public final class PanelPicker extends SearchableComboBox<Profile> {
    private static final String USUAL_PANEL = "ssd1306-128x64";

    private Profile current = Panels.find(USUAL_PANEL);

    public PanelPicker(Consumer<Profile> chosen, Consumer<UserException> unusable) {
        setId("panel-picker");
        Widgets.named(this, "Panel");
        getItems().setAll(Panels.all(unusable));
        setVisibleRowCount(14);
        setConverter(Widgets.converter(profile -> profile.width() + "×" + profile.height() + "  " + profile.id()));
        setValue(current);
        // The value is null while a search is typed, and settles only after the list has closed.
        InvalidationListener settle = observed -> Platform.runLater(() -> {
            if (!isShowing() && getValue() == null) {
                setValue(current);
            } else if (!isShowing() && !getValue().equals(current)) {
                current = getValue();
                chosen.accept(current);
            }
        });
        showingProperty().addListener((property, before, after) -> settle.invalidated(property));
        valueProperty().addListener((property, before, after) -> settle.invalidated(property));
    }

    public Profile current() {
        return current;
    }

    /** Shows a panel without reporting it. */
    public void show(Profile profile) {
        current = profile;
        if (!getItems().contains(profile)) {
            // A profile that was edited takes the place of its older self.
            getItems().removeIf(listed -> listed.file() != null && listed.file().equals(profile.file()));
            getItems().add(profile);
        }
        setValue(profile);
    }
}
