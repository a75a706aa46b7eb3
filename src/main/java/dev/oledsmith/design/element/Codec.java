package dev.oledsmith.design.element;

import dev.oledsmith.design.flow.MenuRow;
import dev.oledsmith.design.value.Formula;
import dev.oledsmith.design.value.TextTemplate;
import dev.oledsmith.io.Json;
import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Point;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The type of a property: which values it allows, and their JSON form. */
public sealed interface Codec<T> {
    T read(Json json);

    /** Returns a value for {@link JsonWriter}. */
    default Object write(T value) {
        return value;
    }

    /** Returns what the value should be, if {@link #read} would refuse it. */
    default Optional<String> objection(T value) {
        return Optional.empty();
    }

    private static Optional<String> unless(boolean allowed, Supplier<String> wanted) {
        return allowed ? Optional.empty() : Optional.of(wanted.get());
    }

    record Whole(int min, int max) implements Codec<Integer> {
        @Override
        public Integer read(Json json) {
            return json.asInt(min, max);
        }

        @Override
        public Optional<String> objection(Integer value) {
            return unless(value >= min && value <= max, () -> "a whole number from " + min + " to " + max);
        }
    }

    record Flag() implements Codec<Boolean> {
        @Override
        public Boolean read(Json json) {
            return json.asBoolean();
        }
    }

    /** A {@link TextTemplate}. */
    record Wording() implements Codec<String> {
        private static final int LONGEST = 10_000;

        @Override
        public String read(Json json) {
            return json.asText();
        }

        @Override
        public Optional<String> objection(String value) {
            return unless(value.length() <= LONGEST, () -> "at most " + Words.counted(LONGEST, "character"));
        }
    }

    /** A name that the element itself gives. */
    record Word() implements Codec<String> {
        private static final int LONGEST = 200;

        @Override
        public String read(Json json) {
            return json.asText();
        }

        @Override
        public Optional<String> objection(String value) {
            return unless(!value.isBlank() && value.length() <= LONGEST, () -> "1 to " + LONGEST + " characters");
        }
    }

    record RowList() implements Codec<List<MenuRow>> {
        private static final int MOST = 250;

        @Override
        public List<MenuRow> read(Json json) {
            return json.items().stream().map(MenuRow::read).toList();
        }

        @Override
        public Object write(List<MenuRow> rows) {
            return JsonWriter.tall(rows.stream().map(MenuRow::write).toList());
        }

        @Override
        public Optional<String> objection(List<MenuRow> rows) {
            return unless(rows.size() <= MOST, () -> "at most " + MOST + " rows");
        }
    }

    record Choice<E extends Enum<E>>(Class<E> type) implements Codec<E> {
        @Override
        public E read(Json json) {
            return json.asEnum(type);
        }
    }

    /** For a value, this may be a {@link Formula}. */
    record Name(Reference.AssetType target) implements Codec<String> {
        @Override
        public String read(Json json) {
            return json.asText();
        }
    }

    record Names(Reference.AssetType target) implements Codec<List<String>> {
        private static final int MOST = 255;

        @Override
        public List<String> read(Json json) {
            return json.items().stream().map(Json::asText).toList();
        }

        @Override
        public Optional<String> objection(List<String> names) {
            return unless(!names.isEmpty() && names.size() <= MOST, () -> "1 to " + MOST + " names");
        }

        Stream<Reference> references(Object names) {
            return ((List<?>) names).stream().map(name -> new Reference(target, (String) name));
        }
    }

    /** What an instance puts in place of its component's texts, images or values, by name. */
    record Replacements(Codec<String> replacement) implements Codec<Map<String, String>> {
        private static final int MOST = 2000;

        @Override
        public Map<String, String> read(Json json) {
            Map<String, String> replacements = new LinkedHashMap<>();
            json.members().forEach((name, member) -> replacements.put(name, replacement.read(member)));
            return replacements;
        }

        @Override
        public Optional<String> objection(Map<String, String> replacements) {
            return unless(replacements.size() <= MOST, () -> "at most " + Words.counted(MOST, "override"))
                    .or(() -> replacements.values().stream()
                            .flatMap(each -> replacement.objection(each).stream())
                            .findFirst());
        }
    }

    record Points() implements Codec<List<Point>> {
        private static final int MOST = 1000;
        private static final int FARTHEST = Property.FARTHEST;
        private static final Box REACH = new Box(0, 0, 1, 1).grown(FARTHEST);

        @Override
        public List<Point> read(Json json) {
            return json.items().stream()
                    .map(item -> item.items(2))
                    .map(pair -> new Point(
                            pair.get(0).asInt(-FARTHEST, FARTHEST), pair.get(1).asInt(-FARTHEST, FARTHEST)))
                    .toList();
        }

        @Override
        public Object write(List<Point> points) {
            return points.stream().map(point -> List.of(point.x(), point.y())).toList();
        }

        @Override
        public Optional<String> objection(List<Point> points) {
            return unless(
                    !points.isEmpty() && points.size() <= MOST && REACH.contains(Box.around(points)),
                    () -> "1 to " + MOST + " points within " + FARTHEST + " pixels of the origin");
        }
    }

    /** Pixels, as rows of {@code #} and {@code .}. */
    record Rows() implements Codec<Bitmap> {
        public static final int LONGEST_SIDE = 2048;

        private static final String WANTED = "1 to " + LONGEST_SIDE + " pixels a side";

        @Override
        public Bitmap read(Json json) {
            List<String> rows = json.items().stream().map(Json::asText).toList();
            if (rows.isEmpty() || !fits(rows.get(0).length(), rows.size())) {
                throw json.error("this picture is empty or too large", "Use " + WANTED + ".");
            }
            for (int y = 0; y < rows.size(); y++) {
                String row = rows.get(y);
                if (row.length() != rows.get(0).length() || !row.chars().allMatch(c -> c == '#' || c == '.')) {
                    throw json.items()
                            .get(y)
                            .error(
                                    "row " + (y + 1) + " is " + Words.quoted(row),
                                    "Write " + rows.get(0).length()
                                            + " characters as in row 1: # for lit and . for dark.");
                }
            }
            return Bitmap.ofRows(rows);
        }

        @Override
        public Object write(Bitmap picture) {
            return JsonWriter.tall(picture.rows());
        }

        @Override
        public Optional<String> objection(Bitmap picture) {
            return unless(fits(picture.width(), picture.height()), () -> WANTED);
        }

        private static boolean fits(int width, int height) {
            return Math.min(width, height) >= 1 && Math.max(width, height) <= LONGEST_SIDE;
        }
    }

    record Children() implements Codec<List<Element>> {
        @Override
        public List<Element> read(Json json) {
            return json.items().stream().map(ElementJson::read).toList();
        }

        @Override
        public Object write(List<Element> elements) {
            return JsonWriter.tall(elements.stream().map(ElementJson::write).toList());
        }
    }
}
