package dev.oledsmith.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.Library;
import dev.oledsmith.design.Screen;
import dev.oledsmith.design.flow.Controls;
import dev.oledsmith.design.value.Condition;
import dev.oledsmith.export.source.Identifiers;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.testing.RandomDesigns;
import dev.oledsmith.value.FlagValue;
import dev.oledsmith.value.ListValue;
import dev.oledsmith.value.Scalar;
import dev.oledsmith.value.SeriesValue;
import dev.oledsmith.value.TextValue;
import dev.oledsmith.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One screen with other values and at another time than it was exported with, and the call that should draw it. */
public record Trial(Renderer renderer, Screen screen, int index) {
    /** Returns some trials of each screen; the first has the samples. */
    public static List<Trial> of(Renderer exported, int each, Random random) {
        List<Trial> trials = new ArrayList<>();
        Design design = exported.design();
        for (int round = 0; round < each; round++) {
            long time = round == 0 ? 0 : random.nextLong(random.nextBoolean() ? 5000 : 1L << 32);
            Renderer renderer = exported.withDesign(design).at(time & Integer.MAX_VALUE);
            for (String name : design.library().values().keySet()) {
                if (renderer.settings(name).placeholder().isPresent() && random.nextInt(3) == 0) {
                    renderer = renderer.withState(renderer.state().without(name, renderer.reading(name)));
                }
            }
            for (int index = 0; index < design.screens().size(); index++) {
                trials.add(new Trial(renderer, design.screens().get(index), index));
            }
            Library library = design.library();
            for (var value : design.library().values().entrySet()) {
                library = library.withValue(value.getKey(), changed(random, value.getValue()));
            }
            design = design.withLibrary(library);
        }
        return trials;
    }

    static Value changed(Random random, Value value) {
        if (value instanceof ListValue list) {
            return list.withItems(Stream.generate(() ->
                                    RandomDesigns.changed(random, list.item()).sampleText())
                            .limit(random.nextInt(9))
                            .toList())
                    .withSample(random.nextInt(6));
        }
        return RandomDesigns.changed(random, value);
    }

    @Override
    public String toString() {
        return renderer.design().name() + ", screen " + index + " at " + renderer.time() + " ms with "
                + renderer.design().library().values();
    }

    /** A screen's function does not turn the picture over. */
    public Bitmap expected() {
        Design design = renderer.design();
        return renderer.withDesign(design.withControls(new Controls(
                        design.controls().keys(),
                        Condition.ALWAYS,
                        design.controls().invert())))
                .render(screen);
    }

    /** Spells the call from the generated declaration, as a user would. A number at an end of its range is pushed past it. */
    public String call(String source, String display, boolean python) {
        MatchResult declared = Pattern.compile("(?m)^(?:void (\\w+_draw_\\w+)|def (draw_\\w+))\\((.*)\\)")
                .matcher(source)
                .results()
                .skip(index)
                .findFirst()
                .orElseThrow();
        Stream<String> arguments =
                Stream.of(declared.group(3).split(", ")).skip(1).flatMap(parameter -> argument(parameter, python));
        return declared.group(python ? 2 : 1)
                + Stream.concat(Stream.of(display), arguments).collect(Collectors.joining(", ", "(", ")"));
    }

    private Stream<String> argument(String parameter, boolean python) {
        String id = python ? parameter.replaceAll(":.*", "") : parameter.replaceAll(".*[ *]", "");
        if (id.equals("time_ms")) {
            return Stream.of(renderer.time() + (python ? "" : "u"));
        } else if (parameter.endsWith("helpers.Cursor") || parameter.contains("FrameBuffer")) {
            return Stream.of(parameter.endsWith("Cursor") ? "screens.helpers.Cursor()" : "None");
        }
        return renderer.valueNames().stream()
                .filter(name -> id.matches("(value_)?" + Identifiers.snakeCase(name, "value")))
                .map(name -> {
                    String spelled = spelled(renderer.reading(name), python);
                    if (renderer.settings(name).placeholder().isEmpty()) {
                        return spelled;
                    }
                    return python
                            ? (renderer.isKnown(name) ? spelled : "None")
                            : spelled + ", " + renderer.isKnown(name);
                });
    }

    private static String spelled(Value value, boolean python) {
        if (value instanceof TextValue text) {
            String overlong = text.sample() + (text.sample().codePoints().count() == text.length() ? " more" : "");
            return python ? JsonWriter.write(overlong).strip() : SourceText.cString(overlong.getBytes(UTF_8));
        } else if (value instanceof ListValue list) {
            String items = list.samples().stream()
                    .map(item -> spelled(list.item().withSample(item), python) + ", ")
                    .collect(Collectors.joining());
            return (python
                            ? "[" + items + "]"
                            : "LIST(" + items + "0)LIST, " + list.samples().size()) + ", " + list.sample();
        } else if (value instanceof SeriesValue series) {
            List<Integer> samples = new ArrayList<>(series.samples());
            if (samples.size() == series.length()) {
                samples.add(0, series.range().max());
            }
            String list = SourceText.list(samples.stream().mapToInt(Integer::intValue));
            return python ? "[" + list + "]" : "SERIES(" + (list.isEmpty() ? "0" : list) + "), " + samples.size();
        }
        var scalar = (Scalar) value;
        long past = scalar.sample() == scalar.range().max()
                ? 1000
                : scalar.sample() == scalar.range().min() ? -1000 : 0;
        long number = scalar.sample() + (value instanceof FlagValue ? 0 : past);
        return Long.toString(Math.max(Integer.MIN_VALUE, Math.min(number, Integer.MAX_VALUE)));
    }

    /** Returns a block of C or C++ that makes the call. */
    public String statement(String header, String display) {
        Matcher series = Pattern.compile("SERIES\\(([^)]*)\\)").matcher(call(header, display, false));
        String type = header.contains("const int32_t *") ? "int32_t" : "int16_t";
        var arrays = new StringBuilder();
        String call = series.replaceAll(found -> {
            arrays.append("static const %s s%d[] = {%s}; ".formatted(type, found.start(), found.group(1)));
            return "s" + found.start();
        });
        call = Pattern.compile("LIST\\((.*?)\\)LIST").matcher(call).replaceAll(found -> {
            arrays.append("static const char *const l%d[] = {%s}; ".formatted(found.start(), found.group(1)));
            return "l" + found.start();
        });
        return "{ " + arrays + call + "; }";
    }
}
