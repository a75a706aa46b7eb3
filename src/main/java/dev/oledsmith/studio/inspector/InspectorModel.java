package dev.oledsmith.studio.inspector;

import dev.oledsmith.design.Library;
import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.edit.ValueEdits;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Elements;
import dev.oledsmith.design.element.Text;
import dev.oledsmith.font.CharacterSet;
import dev.oledsmith.font.Font;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.shaping.ShapedText;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.entry.Completion;
import dev.oledsmith.studio.entry.WordingProblems;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Decides what the inspector shows for the selection, and applies what is typed into it. */
public final class InspectorModel {
    /** Fields that share a row, with its label. The rows that are listed come first, in this order. */
    private static final List<List<String>> LAYOUT = List.of(
            List.of("Name", "name"),
            List.of("Text", "text"),
            List.of("Value", "value"),
            List.of("Rows", "rows"),
            List.of("Region", "region"),
            List.of("Font", "font"),
            List.of("Position", "x", "y"),
            List.of("From", "x1", "y1"),
            List.of("To", "x2", "y2"),
            List.of("Size", "width", "height"),
            List.of("Angles", "start", "sweep"),
            List.of("Align", "align", "valign"),
            List.of("Overflow", "wrap", "ellipsis"),
            List.of("Spacing", "letterSpacing", "lineSpacing"));

    private final Editor editor;

    public record FieldRow(String label, List<Field> fields) {}

    public InspectorModel(Editor editor) {
        this.editor = editor;
    }

    public String heading() {
        List<Element> selected = editor.state().selected();
        if (selected.isEmpty()) {
            return "Project";
        }
        String what = selected.size() == 1
                ? selected.get(0).drawable().kind().label()
                : Words.counted(selected.size(), "element");
        return editor.state().unlocked().isEmpty() ? what + " (locked)" : what;
    }

    public List<FieldRow> rows() {
        EditState state = editor.state();
        List<Field> left = new ArrayList<>(
                state.selection().isEmpty() ? ProjectFields.of(state) : ElementFields.of(state, editor::renderer));
        List<FieldRow> rows = new ArrayList<>();
        for (List<String> row : LAYOUT) {
            List<String> keys = row.subList(1, row.size());
            List<Field> fields =
                    left.stream().filter(field -> keys.contains(field.key())).toList();
            if (!fields.isEmpty()) {
                rows.add(new FieldRow(fields.size() == 1 ? fields.get(0).label() : row.get(0), fields));
                left.removeAll(fields);
            }
        }
        left.forEach(field -> rows.add(new FieldRow(field.label(), List.of(field))));
        return rows;
    }

    /** Returns a field's value; nothing where the selected elements differ. */
    public Optional<String> read(Field field) {
        return field.read().apply(editor.state());
    }

    /** A locked element can only be renamed. */
    public boolean isEditable(Field field) {
        EditState state = editor.state();
        return state.selection().isEmpty()
                || !state.unlocked().isEmpty()
                || field.key().equals("name");
    }

    public void write(Field field, String value) {
        editor.apply("Change " + Words.lower(field.label()), state -> {
            EditState written = field.write().apply(state, value);
            return field.input() == Field.ControlType.WORDING ? ValueEdits.defineValuesOfSelection(written) : written;
        });
    }

    /** Like {@link #write}, but repeats are one undo step until {@link #endSteps}. */
    public void step(Field field, String value) {
        editor.applyRepeating(
                "Change " + Words.lower(field.label()), state -> field.write().apply(state, value));
    }

    public void endSteps() {
        editor.closeStep();
    }

    /** Returns the number that an empty field stands for; empty if there is none, or several. */
    public String automatic(Field field) {
        if (read(field).isEmpty()) {
            return "";
        }
        Box box = Elements.bounds(editor.state().selected(), editor.renderer());
        return switch (field.key()) {
            case "width" -> Integer.toString(box.width());
            case "height" -> Integer.toString(box.height());
            case "flashBudget", "batteryMah" -> "0";
            case "blink" -> "500";
            default -> "";
        };
    }

    /** Returns what is wrong with a text or an expression as it stands in its field. */
    public Optional<String> problem(Field field, String typed) {
        return switch (field.input()) {
            case CONDITION -> WordingProblems.ofCondition(typed, editor.design());
            // An empty field stands for elements that differ.
            case FORMULA -> typed.isEmpty() ? Optional.empty() : WordingProblems.ofLevel(typed, editor.design());
            default -> WordingProblems.ofText(typed, editor.design());
        };
    }

    public Completion completion(Field field, String beforeCaret) {
        Library library = editor.design().library();
        return field.input() == Field.ControlType.WORDING
                ? Completion.inText(beforeCaret, library)
                : Completion.inFormula(beforeCaret, library);
    }

    /** Draws the selected text in a font, for the font picker. */
    public Bitmap sample(String fontName, int mostWidth) {
        return ShapedText.sample(editor.renderer().font(fontName), sampleWords(), mostWidth);
    }

    /** Tells whether a font lacks any character of the selected text. */
    public boolean lacksCharacters(String fontName) {
        Font font = editor.renderer().font(fontName);
        return CharacterSet.of(sampleWords()).stream()
                .anyMatch(code -> code != ' ' && font.glyph(code).isEmpty());
    }

    private String sampleWords() {
        Renderer renderer = editor.renderer();
        return editor.state().selected().stream()
                .map(Element::drawable)
                .flatMap(drawable ->
                        drawable instanceof Text text ? text.shown(renderer).lines() : Stream.empty())
                .filter(line -> !line.isBlank())
                .findFirst()
                .orElse("Sample 123");
    }
}
