package dev.oledsmith.studio.panels;

import dev.oledsmith.panel.ProfileDraft;
import dev.oledsmith.studio.widgets.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.beans.property.SimpleStringProperty;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Spinner;
import javafx.scene.control.SpinnerValueFactory;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.util.converter.IntegerStringConverter;

/** Makes controls that each show one part of a form's draft, and change it. */
final class DraftControls {
    private final ProfileForm form;
    private final List<Consumer<ProfileDraft>> views = new ArrayList<>();
    /** Each tells whether one field holds a valid text, and if not shows why. */
    private final List<BooleanSupplier> entries = new ArrayList<>();

    private boolean showing;

    DraftControls(ProfileForm form) {
        this.form = form;
    }

    /** Runs the view each time that the draft is shown. */
    void follow(Consumer<ProfileDraft> view) {
        views.add(view);
    }

    /** Returns whether the change was made. */
    boolean change(UnaryOperator<ProfileDraft> edit) {
        boolean made = form.change(edit);
        refresh();
        return made;
    }

    void refresh() {
        showing = true;
        views.forEach(view -> view.accept(form.draft()));
        showing = false;
    }

    boolean areValid() {
        return entries.stream().allMatch(BooleanSupplier::getAsBoolean);
    }

    /** A number, and the ends and the step of its arrows. */
    record Stepping(int value, int least, int most, int step) {
        Stepping(int value, int least, int most) {
            this(value, least, most, 1);
        }
    }

    Spinner<Integer> number(
            String id, Function<ProfileDraft, Stepping> read, BiFunction<ProfileDraft, Integer, ProfileDraft> write) {
        var values = new SpinnerValueFactory.IntegerSpinnerValueFactory(0, 0);
        var spinner = new Spinner<>(values);
        spinner.setId("profile-" + id);
        spinner.setEditable(true);
        // What is not a number leaves the value as it was.
        values.setConverter(new IntegerStringConverter() {
            @Override
            public Integer fromString(String typed) {
                return typed.strip().matches("-?\\d{1,6}") ? Integer.valueOf(typed.strip()) : values.getValue();
            }
        });
        views.add(draft -> {
            Stepping now = read.apply(draft);
            values.setMin(Integer.MIN_VALUE);
            values.setMax(now.most());
            values.setMin(now.least());
            values.setAmountToStepBy(now.step());
            values.setValue(now.value());
            spinner.getEditor().setText(String.valueOf(now.value()));
            spinner.setDisable(now.least() == now.most());
        });
        values.valueProperty().addListener((property, before, value) -> {
            if (!showing) {
                // The spinner is still settling its own value, which it may pull back into its range.
                Platform.runLater(() -> change(draft -> read.apply(draft).value() == values.getValue()
                        ? draft
                        : write.apply(draft, values.getValue())));
            }
        });
        return spinner;
    }

    TextField text(
            String id, Function<ProfileDraft, String> read, BiFunction<ProfileDraft, String, ProfileDraft> write) {
        var field = new TextField();
        field.setId("profile-" + id);
        bindText(field, read, write);
        return field;
    }

    /** A text that is refused stays in its field to be mended, and keeps the form from being saved. */
    void bindText(
            TextInputControl field,
            Function<ProfileDraft, String> read,
            BiFunction<ProfileDraft, String, ProfileDraft> write) {
        var valid = new SimpleStringProperty("");
        var kept = new SimpleStringProperty("");
        valid.addListener((property, before, text) -> {
            kept.set(text);
            field.setText(text);
        });
        views.add(draft -> valid.set(read.apply(draft)));
        Widgets.commitOnLeave(
                field, kept::get, typed -> kept.set(change(draft -> write.apply(draft, typed)) ? valid.get() : typed));
        entries.add(() -> kept.get().equals(valid.get()) || change(draft -> write.apply(draft, kept.get())));
    }

    <T> ComboBox<T> choice(
            String id,
            List<T> items,
            Function<T, String> words,
            Function<ProfileDraft, T> read,
            BiFunction<ProfileDraft, T, ProfileDraft> write) {
        var box = new ComboBox<>(FXCollections.observableArrayList(items));
        box.setId("profile-" + id);
        box.setConverter(Widgets.converter(words));
        views.add(draft -> box.setValue(read.apply(draft)));
        box.valueProperty().addListener((property, before, value) -> {
            if (!showing && value != null) {
                change(draft -> write.apply(draft, value));
            }
        });
        return box;
    }
}
