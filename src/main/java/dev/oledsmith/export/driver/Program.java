package dev.oledsmith.export.driver;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.DeviceSettings;
import dev.oledsmith.design.Screen;
import dev.oledsmith.design.step.Ticker;
import dev.oledsmith.design.step.Writing;
import dev.oledsmith.export.api.Frozen;
import dev.oledsmith.export.source.Identifiers;
import dev.oledsmith.export.source.ProjectModel;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.panel.Command;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.value.TextValue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A design compiled for a driver: its tables, and the data from which templates write its source. */
public final class Program {
    /** On an AVR: the bus's five pointers, the screen, the contrast and two flags. */
    private static final int DRIVER_RAM = 14;

    private static final int TIME_BYTES = 4;

    private final Renderer renderer;
    private final Design design;
    private final PanelSpace space;
    private final Tables tables = new Tables();
    private final Needs needs = new Needs();
    private final Identifiers screenNames = new Identifiers();
    private final Fields fields;
    private final Lettering lettering;
    private final Map<String, Object> model;
    private boolean moves;

    Program(Renderer renderer, Language language) {
        this.renderer = renderer;
        design = renderer.design();
        space = new PanelSpace(design.panel());
        fields = new Fields(design.library().values());
        List<Composition> compositions = design.screens().stream()
                .map(screen -> new Composition(renderer, screen))
                .toList();
        lettering = new Lettering(
                space, tables, writings(compositions), design.library().values().values());
        var context = new StepCalls.Context(space, new DriverState("v", language, fields, tables), lettering, needs);
        List<Object> screens = IntStream.range(0, compositions.size())
                .<Object>mapToObj(i -> screen(design.screens().get(i), compositions.get(i), context))
                .toList();
        if (design.library().values().values().stream().anyMatch(TextValue.class::isInstance)) {
            needs.use(Needs.Module.CHARACTERS);
        }
        model = ProjectModel.of(design);
        model.putAll(JsonWriter.object(
                "screens",
                screens,
                "screenType",
                screens.size() < 0x100 ? "uint8_t" : "uint16_t",
                "values",
                fields.model(lettering, tables),
                "tables",
                tables.model(),
                "characterBytes",
                lettering.characterBytes(),
                "characterType",
                "uint" + Byte.SIZE * lettering.characterBytes() + "_t",
                "longestLine",
                lettering.longestLine(),
                "sampleType",
                fields.sampleType(),
                "moves",
                moves,
                "ticks",
                moves || design.device().pixelShift(),
                "pixelShift",
                design.device().pixelShift(),
                "shiftMs",
                DeviceSettings.SHIFT_MILLISECONDS,
                "hasState",
                stateBytes() > 0));
        model.putAll(new PanelCommands(design.panel()).model());
        model.putAll(needs.model());
    }

    /** Compiles a design that has no errors, or fails if it is past a driver's limits. */
    public static Program of(Renderer renderer) {
        return new Program(renderer, Language.C);
    }

    /** Returns the flash that the tables, the init sequence and the samples take. The code comes on top. */
    public int dataBytes() {
        return tables.size()
                + Command.encode(new PanelCommands(design.panel()).init()).length
                + Math.max(1, stateBytes());
    }

    /** Returns the size of the driver's one structure on an AVR. It holds the values twice: as wanted, and as on show. */
    public int ramBytes() {
        return DRIVER_RAM
                + (design.screens().size() < 0x100 ? 0 : 1)
                + 2 * Math.max(1, stateBytes())
                + (design.device().pixelShift() ? TIME_BYTES : 0);
    }

    Map<String, Object> model() {
        return new LinkedHashMap<>(model);
    }

    byte[] data() {
        return tables.joined();
    }

    /** Returns the parts of the runtime that it uses, beyond those that every driver does. */
    List<String> modules() {
        return needs.modules();
    }

    /** Says where the driver differs from the design. */
    List<String> caveats() {
        return Frozen.qrCodes(renderer);
    }

    private int stateBytes() {
        return fields.bytes(lettering.characterBytes())
                + (moves ? TIME_BYTES : 0)
                + (design.device().pixelShift() ? 1 : 0);
    }

    private Map<String, Object> screen(Screen screen, Composition composition, StepCalls.Context context) {
        String background =
                tables.add("PICTURE", "the background of " + screen.name(), space.picture(composition.background()));
        var code = new ScreenCode(context, design.device().pixelShift() ? 1 : 0);
        for (Composition.LiveStep step : composition.steps()) {
            try {
                code.add(step);
            } catch (UserException e) {
                throw e.at("screen " + Words.quoted(screen.name()) + ", " + Words.quoted(step.label()));
            }
        }
        moves |= code.moves();
        String constant = fields.claimConstant("screen", screen.name());
        Map<String, Object> functions = code.model();
        functions.putAll(JsonWriter.object(
                "label",
                SourceText.comment(screen.name()),
                "background",
                background,
                "name",
                constant,
                "NAME",
                Words.upper(constant),
                "javaName",
                Words.upper(screenNames.claim(screen.name(), "screen"))));
        return functions;
    }

    private static List<Writing> writings(List<Composition> compositions) {
        return compositions.stream()
                .flatMap(composition -> composition.steps().stream())
                .map(live -> live.step() instanceof Ticker ticker ? ticker.line() : live.step())
                .filter(Writing.class::isInstance)
                .map(Writing.class::cast)
                .toList();
    }
}
