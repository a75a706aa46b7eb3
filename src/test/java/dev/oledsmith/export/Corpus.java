package dev.oledsmith.export;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.ImageAsset;
import dev.oledsmith.design.Library;
import dev.oledsmith.design.Screen;
import dev.oledsmith.design.element.Drawable;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Marquee;
import dev.oledsmith.design.element.Picture;
import dev.oledsmith.design.element.Text;
import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.design.file.Templates;
import dev.oledsmith.design.value.TextTemplate;
import dev.oledsmith.export.api.ExportOptions;
import dev.oledsmith.export.api.Output;
import dev.oledsmith.export.files.OutputFolder;
import dev.oledsmith.io.UserException;
import dev.oledsmith.panel.BusKind;
import dev.oledsmith.panel.Overrides;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.panel.Profile;
import dev.oledsmith.panel.Supply;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Rotation;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Pictures;
import dev.oledsmith.testing.RandomDesigns;
import dev.oledsmith.testing.RandomDevices;
import dev.oledsmith.value.ChoiceValue;
import dev.oledsmith.value.NumberValue;
import dev.oledsmith.value.Range;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The designs that every target is tried on. Each has a name of its own, so that all can share one folder and one program. */
public final class Corpus {
    static final List<String> AWKWARD_NAMES = List.of(
            "class",
            "1",
            "a-b",
            "a_b",
            "A B",
            "Экран",
            "屏幕",
            "*/ x /*",
            "ends in \\",
            "??/",
            "\\u000a",
            "line\nbreak",
            "../up",
            "\"%s\"",
            "WIDTH",
            "{{x}}");

    private static final List<String> DEVICE_PANELS = List.of("ssd1306-128x64", "sh1107-64x128", "gdoa0069w");

    private Corpus() {}

    static List<Design> designs(int randomOnes) {
        List<Design> designs = new ArrayList<>(Templates.names().stream()
                .map(name -> Templates.named(name).withName(name))
                .toList());
        designs.addAll(List.of(awkward(), pastTheLibrariesLimits()));
        designs.addAll(Designs.kilns());
        IntStream.range(0, randomOnes).forEach(seed -> designs.add(random(seed)));
        return designs;
    }

    /** Goes through the panels in turn, with any rotation, bus and supply. */
    public static Design random(int seed) {
        var random = new Random(new Random(seed).nextLong());
        List<Profile> profiles = Panels.all(failure -> {});
        Profile profile = profiles.get(seed % profiles.size());
        List<BusKind> buses = List.copyOf(profile.maxClockHz().keySet());
        List<Supply> supplies = List.copyOf(profile.supplies().keySet());
        PanelSetup panel = PanelSetup.of(profile)
                .withRotation(Rotation.ofDegrees(90 * random.nextInt(4)))
                .withBus(buses.get(random.nextInt(buses.size())))
                .withSupply(supplies.get(random.nextInt(supplies.size())))
                .withOverrides(Overrides.NONE.withMirrored(random.nextInt(6) == 0));
        return RandomDesigns.design(random, panel, 4).withName("random" + seed);
    }

    /** Has such words as names of screens, layers, images and options and as texts, and keywords as names of values. */
    public static Design awkward() {
        List<String> words = Stream.concat(
                        AWKWARD_NAMES.stream(),
                        Stream.of("clamp(", "Grüße €", "a\0b\r\u2028\u202E", "😀\uD800", "???=", "$x ${y}"))
                .toList();
        List<String> valueNames = List.of(
                "int",
                "text",
                "u8g2",
                "fb",
                "lambda",
                "clamp",
                "errno",
                "now",
                "min",
                "helpers",
                "fill_box",
                "bitmap_of_class");
        List<String> options = words.stream()
                .filter(word -> word.chars().noneMatch(Character::isISOControl))
                .toList();
        Library library = Library.EMPTY.withValue("mode", new ChoiceValue(options, 3));
        List<Screen> screens = new ArrayList<>();
        var random = new Random(1);
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            String name = i < AWKWARD_NAMES.size() ? word : "class " + i;
            String value = valueNames.get(i % valueNames.size());
            String literal = TextTemplate.literal(word).source();
            library = library.withValue(value, new NumberValue(new Range(0, 99, 0), i))
                    .withImage(name, new ImageAsset.Drawn(Pictures.noise(new Box(0, 0, 3 + i, 11), random)));
            List<Drawable> figures = List.of(
                    Text.of(literal, "smith", 0, 0),
                    Text.of(literal + " {" + value + "}", "smith", 0, 20),
                    Text.of("{mode}", "smith-bold", 0, 44),
                    Marquee.of(new Box(0, 54, 20, 9), literal + "{mode}"),
                    Picture.of(name, 90, 3));
            screens.add(new Screen(
                    name,
                    figures.stream()
                            .map(drawable -> new Element(drawable).withName(word))
                            .toList()));
        }
        return Designs.of("").withName("u8g2").withLibrary(library).withScreens(false, screens);
    }

    /** Has glyphs too large for the libraries' fonts, more characters than one byte tells apart, and every round shape. */
    public static Design pastTheLibrariesLimits() {
        return Designs.of("""
                values: {n: {type: 'int', min: 0, max: 99, sample: 7}, name: {type: 'text', length: 9, characters: ' Ā-ſА-яΑ-ω一-乀', sample: 'Жő'}},
                """, """
                {type: 'text', x: -30, y: -200, font: 'smith-digits-32', text: '{n}', scale: 12},
                {type: 'text', x: 0, y: 0, font: 'dejavu-sans', text: '{name}', ink: 'xor'},
                {type: 'text', x: 3, y: 12, text: 'mm {n}', letterSpacing: -3, ink: 'xor'},
                {type: 'text', x: 64, y: 12, text: 'mmm', letterSpacing: -3, ink: 'xor'},
                {type: 'text', x: 64, y: 0, width: 60, align: 'right', text: '{n}%', inverted: true},
                {type: 'rect', x: 2, y: 30, width: 30, height: 20, radius: 3},
                {type: 'rect', x: 36, y: 30, width: 30, height: 20, radius: 5, fill: true, ink: 'off'},
                {type: 'rect', x: 60, y: 40, width: 40, height: 20, ink: 'xor'},
                {type: 'ellipse', x: 70, y: 30, width: 15, height: 15},
                {type: 'ellipse', x: 100, y: 30, width: 21, height: 21, fill: true},
                {type: 'line', x1: 0, y1: 63, x2: 20, y2: 59, ink: 'xor'},
                {type: 'qr', x: 100, y: 50, text: 'fixed'}
                """).withName("limits");
    }

    /** Lists designs with keys, for the targets that follow values. */
    static List<Design> devices(int randomOnes) {
        Stream<Design> random = IntStream.range(0, randomOnes)
                .mapToObj(seed -> RandomDevices.design(
                                new Random(seed * 31L + 5),
                                PanelSetup.of(Panels.find(DEVICE_PANELS.get(seed % DEVICE_PANELS.size())))
                                        .withRotation(Rotation.ofDegrees(90 * (seed % 4))))
                        .withName("device" + seed));
        return Stream.concat(Stream.of(device()), random).toList();
    }

    /** Has every kind of value, row and trigger, and names that the generated code would like for itself. */
    static Design device() {
        return ProjectFile.parse("""
        {format: 1, name: 'gadget', panel: 'sh1106-128x64', keys: ['up', 'down', 'select', 'back', 'class'],
         flip: 'left', invert: 'row == 7',
         values: {
           row: {type: 'int', min: -9, max: 9, sample: 2, stored: true},
           volts: {type: 'decimal', decimals: 2, min: -5, max: 30, sample: 12.08, step: 0.25, stored: true},
           heat: {type: 'int', min: -40, max: 300, sample: 20, placeholder: '--'},
           guess: {type: 'int', min: 0, max: 70000, sample: 20, initial: 500, placeholder: '?', step: 100},
           door: {type: 'bool', sample: true, placeholder: 'n/a'},
           left: {type: 'bool', sample: false, stored: true},
           value: {type: 'enum', options: ['Bake', 'Größe', 'Warm'], sample: 'Größe', stored: true},
           note: {type: 'text', length: 20, multiline: true, sample: 'two\\nlines', placeholder: 'none'},
           cursor: {type: 'text', length: 4, sample: 'ab', placeholder: '-'},
           files: {type: 'list', length: 8, characters: ' -~é', sample: ['a.txt', 'é', 'c', 'd', 'e', 'f']},
           history: {type: 'series', min: -100, max: 100, length: 12, sample: [3, -8, 40], placeholder: '~'}},
         screens: [
          {name: 'home', on: {select: 'open menu', 'long select': 'open files', class: ['left = !left', 'emit turned'],
                              up: 'row = row + 1', down: 'row = row - 1', 'when heat > 250': 'open alarm'}, elements: [
            {type: 'text', x: 0, y: 0, text: '{heat}° {heat / row} {heat % row} {door}'},
            {type: 'text', x: 0, y: 10, text: '{heat * volts:.1} {row:04X} {guess:x}'},
            {type: 'text', x: 64, y: 20, width: 64, align: 'right', text: '{cursor}:{files}/{files.count}'},
            {type: 'text', x: 0, y: 20, text: '{note}'},
            {type: 'text', x: 0, y: 56, text: '{history.min}..{history.max} {history}', blink: 300},
            {type: 'text', x: 100, y: 0, text: 'high', when: 'guess > 400 && !door.known'},
            {type: 'sparkline', x: 64, y: 32, width: 60, height: 20, value: 'history', autoScale: true},
            {type: 'bar', x: 0, y: 44, width: 50, height: 8, value: 'clamp(abs(heat), 0, 100)'},
            {type: 'region', x: 120, y: 50, width: 12, height: 10, region: 'logo', ink: 'xor'}]},
          {name: 'menu', on: {'idle 3000': 'go home', 'long back': 'reset'}, elements: [
            {type: 'menu', x: 0, y: 8, width: 128, height: 48, loop: true, rows: [
              {label: 'Row', edit: 'row'}, {label: 'Volts', edit: 'volts', when: 'row >= 0'},
              {label: 'Mode at {heat}', edit: 'value'}, {label: 'Guess', edit: 'guess'}, {label: 'Door', edit: 'door'},
              {label: 'Left', edit: 'left'}, {label: 'Deeper', do: ['emit deeper', 'open menu']},
              {label: 'Files', do: 'open files', when: 'files.count > 0'}]}]},
          {name: 'files', elements: [
            {type: 'menu', x: 4, y: 0, width: 100, height: 40, rows: [
              {label: '..', do: 'back', when: 'value != Warm'},
              {label: '{files}', list: 'files', do: ['emit chosen', 'back']}]}]},
          {name: 'alarm', on: {'when heat < 100 || history.max > 90': 'back', select: 'guess = guess * row / -3'}, elements: [
            {type: 'text', x: 0, y: 0, width: 50, wrap: true, text: 'Hot: {heat} in {files}, {note}'},
            {type: 'text', x: 60, y: 40, text: 'open', when: 'door'}]}]}
        """, "gadget");
    }

    static Output export(Design design, String target, Path folder) {
        Output output = Targets.named(target).generate(Designs.renderer(design), ExportOptions.into(folder));
        OutputFolder.write(folder, output.files(), false);
        return output;
    }

    /** Tells whether a target takes a panel, which it does not if its library cannot drive that. */
    static boolean drives(String target, PanelSetup panel) {
        try {
            Targets.named(target)
                    .generate(Designs.renderer(Design.blank("demo", panel)), ExportOptions.into(Path.of("demo")));
            return true;
        } catch (UserException e) {
            return false;
        }
    }
}
