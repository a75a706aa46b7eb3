package dev.oledsmith.image.array;

import dev.oledsmith.image.array.Clues.Trust;
import dev.oledsmith.io.Words;
import dev.oledsmith.io.source.Aggregate;
import dev.oledsmith.io.source.Initialiser;
import dev.oledsmith.io.source.Initialiser.Pointer;
import dev.oledsmith.io.source.SourceCall;
import dev.oledsmith.io.source.SourceConstant;
import dev.oledsmith.io.source.SourceFile;
import dev.oledsmith.io.source.SourceVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds what a program does with its arrays: the calls that draw them, and the structs that describe them. */
final class UsageClues {
    private static final int MOST_STEPS = 4;

    /** Scopes are not known, so an assignment to a pointer counts only for calls this near. */
    private static final int POINTER_LINES = 80;

    private static final int MOST_OTHER_CALLS = 32;
    private static final Pattern DRAWING = Pattern.compile("(?i)draw|bitmap|bmp|image|icon|sprite|blit|show|anim|logo");

    private final Sketch sketch;
    private final Map<String, List<ByteArray>> arrays;

    /** What each table of pointers can stand for. */
    private final Map<String, Set<String>> tables = new HashMap<>();

    /** Each file's assignments to pointers, by the pointer's name. */
    private final Map<SourceFile, Map<String, List<SourceConstant>>> pointers = new HashMap<>();

    /** The arrays that are drawn, or described with a size. */
    private final Set<ByteArray> drawn = new HashSet<>();

    /** For an array that is put to another use, the reason. */
    private final Map<ByteArray, String> otherUses = new HashMap<>();

    /** What the calls would tell of an array that reaches them in a way that cannot be followed. */
    private final List<Consumer<ByteArray>> hints = new ArrayList<>();

    UsageClues(Sketch sketch, List<ByteArray> all) {
        this.sketch = sketch;
        this.arrays = all.stream().collect(Collectors.groupingBy(ByteArray::name));
        sketch.all().forEach(file -> {
            for (SourceVariable table : file.variables()) {
                tables.computeIfAbsent(table.name(), unused -> new HashSet<>())
                        .addAll(table.value().names());
            }
            pointers.put(
                    file,
                    file.constants().stream()
                            .filter(pointer -> !(pointer.value() instanceof SourceCall)
                                    && !pointer.value().names().isEmpty())
                            .collect(Collectors.groupingBy(SourceConstant::name)));
        });
        search(sketch.main(), "");
        sketch.others().forEach((name, file) -> search(file, " of " + name));
        Optional<ArrayLayout> ofLibrary = sketch.library();
        for (ByteArray array : all) {
            if (!drawn.contains(array)) {
                hints.forEach(hint -> hint.accept(array));
            }
            ofLibrary.ifPresent(layout -> array.clues.layout(layout, Trust.HINT, "that is what its library draws"));
        }
    }

    boolean isDrawn(ByteArray array) {
        return drawn.contains(array);
    }

    Optional<String> otherUse(ByteArray array) {
        return Optional.ofNullable(otherUses.get(array));
    }

    private void search(SourceFile file, String ofFile) {
        for (SourceCall call : file.calls()) {
            call(call, file, "on line " + call.line() + ofFile);
        }
        for (SourceVariable variable : file.variables()) {
            if (!variable.value().isNumeric()) {
                struct(variable, variable.value(), file);
            }
        }
    }

    private void call(SourceCall call, SourceFile file, String place) {
        Aggregate arguments = call.arguments();
        List<DrawCall> known = DrawCall.named(call.name());
        for (int i = 0; i < arguments.size(); i++) {
            int position = i;
            Initialiser argument = arguments.get(i);
            if (argument instanceof Initialiser.Numeral) {
                continue;
            }
            List<ByteArray> meant = meant(argument, file, call.line());
            Optional<DrawCall> drawing =
                    known.stream().filter(form -> form.fits(call, position)).findFirst();
            for (ByteArray array : meant) {
                if (drawing.isPresent()) {
                    drawn.add(array);
                    boolean direct = namesIn(argument).contains(array.name()) || argument instanceof Aggregate;
                    drawing.get()
                            .explain(
                                    call,
                                    position,
                                    sketch,
                                    direct || isTable(argument) ? Trust.CERTAIN : Trust.STATED,
                                    place,
                                    array);
                } else {
                    unknownCall(call, position, array, file, place);
                }
            }
            if (drawing.isPresent()
                    && hints.size() < MOST_OTHER_CALLS
                    && (!meant.isEmpty() || isLastName(arguments, position))) {
                hints.add(array -> drawing.get().explain(call, position, sketch, Trust.HINT, place, array));
            }
        }
    }

    /** Tells a parameter that stands for the array from one that stands for a coordinate or a size. */
    private static boolean isLastName(Aggregate arguments, int position) {
        return arguments.get(position) instanceof Pointer name
                && !name.name().matches("(?i)[xywh]\\d?|.*(width|height|colou?r|white|black)");
    }

    private boolean isTable(Initialiser argument) {
        return argument instanceof Pointer table
                && sketch.all().anyMatch(file -> file.variable(table.name()).isPresent());
    }

    private void unknownCall(SourceCall call, int position, ByteArray array, SourceFile file, String place) {
        if (call.name().equals("drawExternalMask") && position == 3) {
            for (ByteArray sprite : meant(call.arguments().get(2), file, call.line())) {
                drawn.add(array);
                array.clues.size(
                        sprite.data[0] & 0xFF, sprite.data[1] & 0xFF, Trust.CERTAIN, "the sprite that it masks");
                array.clues.layout(ArrayLayout.PAGE, Trust.CERTAIN, "it masks a sprite");
            }
        } else if (call.name().matches("(?i).*(compressed|font).*")) {
            otherUses.put(array, "it goes to " + call.name());
        } else if (DRAWING.matcher(call.name()).find()
                && !isElement(call.arguments().get(position), array)) {
            sizesBeside(call.arguments(), position, array, call.name() + " " + place);
        } else if (!call.name().matches("if|for|while|switch|memcpy(_P)?|sizeof")) {
            otherUses.putIfAbsent(array, "it goes to " + call.name());
        }
    }

    private static boolean isElement(Initialiser argument, ByteArray array) {
        return argument instanceof Initialiser.Opaque
                || (argument instanceof Pointer element
                        && element.subscripted()
                        && element.name().equals(array.name())
                        && array.frameLength == array.data.length);
    }

    /** Two numbers side by side are a size if it takes just the array's bytes, which chance seldom brings about. */
    private void sizesBeside(Aggregate items, int position, ByteArray array, String reason) {
        for (int i = Math.max(0, position - 4); i < Math.min(items.size() - 1, position + 4); i++) {
            long width = sketch.number(items.get(i));
            long height = sketch.number(items.get(i + 1));
            if (Math.min(width, height) > 1
                    && (((width + 7) / 8 * height == array.frameLength)
                            || width * ((height + 7) / 8) == array.frameLength)) {
                drawn.add(array);
                array.clues.size(width, height, Trust.HINT, reason);
            }
        }
    }

    private void struct(SourceVariable variable, Aggregate fields, SourceFile file) {
        for (int i = 0; i < fields.size(); i++) {
            if (fields.get(i) instanceof Aggregate inner && !inner.isNumeric()) {
                struct(variable, inner, file);
            } else if (fields.get(i) instanceof Pointer pointer && arrays.containsKey(pointer.name())) {
                for (ByteArray array : meant(pointer, file, variable.line())) {
                    describe(variable, fields, i, array);
                }
            }
        }
    }

    private void describe(SourceVariable variable, Aggregate fields, int position, ByteArray array) {
        if (Words.lower(variable.type()).contains("font")) {
            otherUses.put(array, "it is part of the font " + variable.name());
            return;
        }
        List<String> declared = sketch.all()
                .map(file -> file.fieldsOf(variable.type()))
                .filter(names -> !names.isEmpty())
                .findFirst()
                .orElse(List.of());
        ToLongFunction<String> field = pattern -> IntStream.range(0, Math.min(fields.size(), MOST_OTHER_CALLS))
                .filter(i -> (fields.label(i).isEmpty() && i < declared.size() ? declared.get(i) : fields.label(i))
                        .matches(pattern))
                .mapToLong(i -> sketch.number(fields.get(i)))
                .findFirst()
                .orElse(0);
        long width = field.applyAsLong("(?i)w|\\w*width");
        if (width > 0) {
            drawn.add(array);
            array.clues.size(
                    width, field.applyAsLong("(?i)h|\\w*height"), Trust.STATED, "the struct " + variable.name());
        } else {
            sizesBeside(fields, position, array, "the struct " + variable.name());
        }
    }

    /** An array may be a member of an object, a class or a module. */
    private static List<String> namesIn(Initialiser argument) {
        if (argument instanceof Pointer pointer && !pointer.member().isEmpty()) {
            return List.of(pointer.name(), pointer.member());
        }
        return argument instanceof SourceCall ? List.of() : argument.names();
    }

    /** Returns the arrays that an argument can stand for. Of several with one name, it is the last before the line. */
    private List<ByteArray> meant(Initialiser argument, SourceFile file, int line) {
        if (argument instanceof Aggregate literal && literal.isNumeric()) {
            return arrays.getOrDefault("", List.of()).stream()
                    .filter(array -> array.variable.value().equals(literal))
                    .toList();
        }
        Set<String> names = new LinkedHashSet<>(namesIn(argument));
        for (int step = 0; step < MOST_STEPS; step++) {
            List.copyOf(names).stream()
                    .filter(name -> !arrays.containsKey(name))
                    .forEach(name -> {
                        names.addAll(tables.getOrDefault(name, Set.of()));
                        pointers.getOrDefault(file, Map.of()).getOrDefault(name, List.of()).stream()
                                .filter(pointer -> Math.abs(line - pointer.line()) <= POINTER_LINES)
                                .forEach(pointer -> names.addAll(pointer.value().names()));
                    });
        }
        boolean own = file.equals(sketch.main());
        return names.stream()
                .filter(name -> own || file.variable(name).isEmpty())
                .flatMap(name -> arrays.getOrDefault(name, List.of()).stream()
                        .reduce((earlier, later) -> own && later.variable.line() <= line ? later : earlier)
                        .stream())
                .toList();
    }
}
