package dev.oledsmith.studio.inspector;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.edit.OverrideEdits;
import dev.oledsmith.design.edit.ValueEdits;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Instance;
import dev.oledsmith.design.element.Property;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.design.element.Resources;
import dev.oledsmith.design.element.TextSlot;
import dev.oledsmith.design.value.TextTemplate;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.widgets.Widgets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;

/** A field for each text, image and value of the selected instances' component, and a button that resets each. */
final class OverrideControls {
    private static final List<Property<Map<String, String>>> KINDS =
            List.of(Instance.TEXTS, Instance.IMAGES, Instance.VALUES);

    private final Editor editor;
    private final Map<Part, Button> buttons = new HashMap<>();

    /** One thing that can be overridden. */
    private record Part(Property<Map<String, String>> kind, String name) {
        String fieldKey() {
            return kind.key() + "-" + name;
        }

        String icon() {
            return kind.equals(Instance.TEXTS)
                    ? "format-text"
                    : kind.equals(Instance.IMAGES) ? "image-outline" : "variable";
        }

        static Optional<Part> of(Field field) {
            return KINDS.stream()
                    .filter(kind -> field.key().startsWith(kind.key() + "-"))
                    .map(kind -> new Part(kind, field.key().substring(kind.key().length() + 1)))
                    .findFirst();
        }
    }

    OverrideControls(Editor editor) {
        this.editor = editor;
        editor.onCommitted(this::refresh);
    }

    /** Returns none unless all that is selected are instances of one component. An override that names nothing is listed, to be reset. */
    static List<Field> of(EditState state, Function<EditState, Resources> resources) {
        List<Instance> instances = instances(state.selected());
        if (instances.size() < state.selection().size()
                || instances.stream().map(Instance::component).distinct().count() != 1) {
            return List.of();
        }
        List<Field> fields = new ArrayList<>();
        for (Property<Map<String, String>> kind : KINDS) {
            Set<String> known = instances.stream()
                    .flatMap(instance -> names(kind, instance, resources.apply(state)).stream())
                    .collect(Collectors.toCollection(LinkedHashSet::new));
            Stream.concat(known.stream(), instances.stream().flatMap(instance -> instance.get(kind).keySet().stream()))
                    .distinct()
                    .forEach(name -> fields.add(field(
                            new Part(kind, name),
                            known.contains(name) ? name : name + " (gone)",
                            state.design(),
                            resources)));
        }
        return fields;
    }

    /** If a field is one of these, marks its label with its kind and ends its row with the button. */
    void decorate(Field field, Label label, Pane row) {
        Part.of(field).ifPresent(part -> {
            label.setGraphic(Widgets.icon(part.icon()));
            Button button = Widgets.iconButton(
                    "restore",
                    "Reset " + part.name() + " to the component's own",
                    () -> editor.apply(
                            "Reset override",
                            state -> pruned(
                                    OverrideEdits.reset(state, part.kind(), part.name()), part, editor::renderer)));
            button.setId("reset-" + field.key());
            button.setMinWidth(Region.USE_PREF_SIZE);
            buttons.put(part, button);
            enable(part, button);
            row.getChildren().add(button);
        });
    }

    private void refresh() {
        if (instances(editor.state().selected()).isEmpty()) {
            buttons.clear();
        }
        buttons.forEach(this::enable);
    }

    private void enable(Part part, Button button) {
        button.setDisable(instances(editor.state().unlocked()).stream()
                .noneMatch(instance -> instance.get(part.kind()).containsKey(part.name())));
    }

    private static List<String> names(Property<Map<String, String>> kind, Instance instance, Resources resources) {
        return kind.equals(Instance.TEXTS)
                ? TextSlot.of(instance.component(), resources::component).stream()
                        .map(TextSlot::key)
                        .toList()
                : instance.replaceable(target(kind), resources);
    }

    private static Reference.AssetType target(Property<Map<String, String>> kind) {
        return kind.equals(Instance.IMAGES) ? Reference.AssetType.IMAGE : Reference.AssetType.VALUE;
    }

    private static Field field(Part part, String label, Design design, Function<EditState, Resources> resources) {
        boolean isText = part.kind().equals(Instance.TEXTS);
        return new Field(
                part.fieldKey(),
                label,
                isText ? Field.ControlType.WORDING : Field.ControlType.NAME,
                isText ? List.of() : design.names(target(part.kind())),
                state -> read(state, part),
                (state, typed) -> pruned(write(state, part, typed), part, resources));
    }

    private static Optional<String> read(EditState state, Part part) {
        String own = own(state, part);
        List<String> shown = instances(state.selected()).stream()
                .map(instance -> instance.get(part.kind()).getOrDefault(part.name(), own))
                .distinct()
                .toList();
        return shown.size() == 1 ? Optional.of(shown.get(0)) : Optional.empty();
    }

    private static EditState write(EditState state, Part part, String typed) {
        if (typed.equals(own(state, part))) {
            return OverrideEdits.reset(state, part.kind(), part.name());
        }
        EditState set = OverrideEdits.set(state, part.kind(), part.name(), typed);
        return part.kind().equals(Instance.TEXTS)
                ? set.withLibrary(library -> ValueEdits.defining(library, new TextTemplate(typed)))
                : set;
    }

    /** Returns what the component itself has there. */
    private static String own(EditState state, Part part) {
        if (!part.kind().equals(Instance.TEXTS)) {
            return part.name();
        }
        return instances(state.selected()).stream()
                .limit(1)
                .flatMap(instance -> OverrideEdits.slots(state.design(), instance).stream())
                .filter(slot -> slot.key().equals(part.name()))
                .map(TextSlot::text)
                .findFirst()
                .orElse("");
    }

    /** A text that changes takes along the overrides of the values that only it showed. */
    private static EditState pruned(EditState state, Part changed, Function<EditState, Resources> resources) {
        return changed.kind().equals(Instance.TEXTS)
                ? state.changingDrawables(drawable ->
                        drawable instanceof Instance instance ? instance.pruned(resources.apply(state)) : drawable)
                : state;
    }

    private static List<Instance> instances(List<Element> elements) {
        return elements.stream()
                .map(Element::drawable)
                .filter(Instance.class::isInstance)
                .map(Instance.class::cast)
                .toList();
    }
}
