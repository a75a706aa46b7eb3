package dev.oledsmith.export.driver;

import dev.oledsmith.design.DeviceSettings;
import dev.oledsmith.device.SettingsCodec;
import dev.oledsmith.export.source.DriverNames;
import dev.oledsmith.export.source.ProjectModel;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.io.Bundled;
import dev.oledsmith.program.Expression;
import dev.oledsmith.program.Program;
import dev.oledsmith.program.StoredValue;
import dev.oledsmith.render.ProgramCompiler;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.value.ListValue;
import dev.oledsmith.value.Scalar;
import dev.oledsmith.value.SeriesValue;
import dev.oledsmith.value.TextValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A program as a driver in Java. Its methods without arguments are the names of the template driver/Driver.java. */
final class JavaDriver {
    /** The classes of {@code dev.oledsmith.device} that every driver carries as its own. */
    private static final List<String> RUNTIME = List.of(
            "Assets",
            "Bresenham",
            "BusStep",
            "DisplayUpdater",
            "FrameBuffer",
            "Graph",
            "NumberText",
            "PanelProtocol",
            "Paragraph",
            "ParagraphStyle",
            "SpanSink",
            "UpdatePlanner");

    private final Program program;
    private final ProjectModel project;
    private final DriverApi api;
    private final JavaAssets assets = new JavaAssets();
    private final List<JavaField> fields = new ArrayList<>();
    private final JavaDrawing drawing;
    private final Optional<JavaFlow> flow;
    private final Optional<JavaSettings> settings;
    private final String turns;

    /**
     * A value.
     *
     * @param index its place among all values
     * @param set the table of a text's or an item's characters
     */
    record JavaField(DriverApi.ApiValue api, int index, String getter, String start, String set) {
        boolean holdsItems() {
            return api.value() instanceof ListValue;
        }

        /** Tells whether keys, actions or saved settings can set it. */
        boolean holdsNumber() {
            return api.value().isSettable() || holdsItems();
        }

        boolean hasDecimals() {
            return api.value() instanceof Scalar scalar && scalar.range().decimals() > 0;
        }

        int mostItems() {
            return ListValue.MOST_ITEMS;
        }
    }

    record JavaSettings(String table, int size) {}

    JavaDriver(Renderer renderer) {
        program = ProgramCompiler.compile(renderer);
        project = ProjectModel.inJava(renderer.design());
        api = new DriverApi(program, renderer.design(), SourceText::javaComment);
        api.values().forEach(value -> fields.add(field(value)));
        var operands = new JavaOperands(api, assets);
        drawing = new JavaDrawing(program, api, assets, operands);
        flow = Optional.of(program)
                .filter(used -> used.flow().isUsed())
                .map(used -> JavaFlow.of(used, api, assets, operands));
        int[][] stored = StoredValue.table(program);
        settings = stored.length == 0
                ? Optional.empty()
                : Optional.of(new JavaSettings(assets.rows("settings", stored), SettingsCodec.size(stored.length)));
        int upright = program.panel().rotation().ordinal();
        turns = operands.printer()
                .number(program.flipped().choosing(Expression.of((upright + 2) % 4), Expression.of(upright)));
    }

    Program program() {
        return program;
    }

    ProjectModel project() {
        return project;
    }

    DriverNames names() {
        return api.names();
    }

    List<JavaField> fields() {
        return fields;
    }

    List<DriverApi.ApiConstant> keys() {
        return api.keys();
    }

    List<DriverApi.ApiConstant> events() {
        return api.events();
    }

    List<DriverApi.ApiRegion> regions() {
        return api.regions();
    }

    JavaDrawing drawing() {
        return drawing;
    }

    Optional<JavaFlow> flow() {
        return flow;
    }

    Optional<JavaSettings> settings() {
        return settings;
    }

    boolean hasFlow() {
        return flow.isPresent();
    }

    /** Tells whether anything reaches the values by their index. */
    boolean hasStore() {
        return flow.isPresent() || settings.isPresent();
    }

    JavaAssets assets() {
        return assets;
    }

    PanelCommands commands() {
        return new PanelCommands(program.panel());
    }

    /** Spells how many quarters the picture is turned. */
    String turns() {
        return turns;
    }

    int shiftMs() {
        return DeviceSettings.SHIFT_MILLISECONDS;
    }

    List<String> imports() {
        return runtime()
                .filter(line -> line.startsWith("import "))
                .distinct()
                .sorted()
                .toList();
    }

    List<String> runtimeLines() {
        return runtime()
                .filter(line -> !line.startsWith("import ") && !line.startsWith("package "))
                .map(line -> line.replaceFirst("^public final class", "private static final class")
                        .replaceFirst("^public interface", "private interface"))
                .map(line -> line.isEmpty() ? line : "    " + line)
                .toList();
    }

    private Stream<String> runtime() {
        List<String> used = new ArrayList<>(RUNTIME);
        used.addAll(hasStore() ? List.of("NumberStore") : List.of());
        used.addAll(flow.isPresent() ? List.of("FlowTables", "MenuView", "Navigator") : List.of());
        used.addAll(drawing.menus().isEmpty() ? List.of() : List.of("MenuPainter"));
        used.addAll(settings.isPresent() ? List.of("SettingsCodec") : List.of());
        return used.stream()
                .sorted()
                .flatMap(name -> Bundled.text("device-source/" + name + ".java").lines());
    }

    private JavaField field(DriverApi.ApiValue value) {
        // Every Java object has a getClass already.
        String getter = "get" + value.camel() + (value.camel().equals("Class") ? "_" : "");
        if (value.value() instanceof TextValue text) {
            String set = assets.set(value.name(), text.allowed());
            return new JavaField(value, fields.size(), getter, SourceText.javaString(text.sample()), set);
        }
        String set = value.value() instanceof ListValue list
                ? assets.set(value.name(), list.item().allowed())
                : "";
        String start = value.value() instanceof SeriesValue series
                ? "{" + SourceText.list(series.samples().stream().mapToInt(Integer::intValue)) + "}"
                : "" + value.sample();
        return new JavaField(value, fields.size(), getter, start, set);
    }
}
