package dev.oledsmith.export.calls;

import dev.oledsmith.export.api.ExportOptions;
import dev.oledsmith.export.api.Output;
import dev.oledsmith.export.api.Target;
import dev.oledsmith.export.files.OutputFile;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.panel.Addressing;
import dev.oledsmith.panel.Command;
import dev.oledsmith.panel.Controller;
import dev.oledsmith.panel.InitSequence;
import dev.oledsmith.panel.Opcode;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Supply;
import dev.oledsmith.render.Renderer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Functions for any {@code framebuf.FrameBuffer}, with a driver for the panel and a program. */
public final class MicroPythonTarget implements Target {
    private static final int PAGE_MODE = 0x02;

    @Override
    public String id() {
        return "micropython";
    }

    @Override
    public String description() {
        return "A function for each screen, and a panel driver, for MicroPython";
    }

    @Override
    public Output generate(Renderer renderer, ExportOptions options) {
        var program = Program.of(renderer, Toolkit.FRAMEBUF);
        Map<String, Object> model = program.model();
        model.putAll(driver(renderer.design().panel()));
        List<OutputFile> files = new ArrayList<>(program.files(model, ".py", ".py"));
        files.add(OutputFile.source(program.prefix() + "_panel.py", Toolkit.FRAMEBUF.fill("panel.py", model)));
        files.add(OutputFile.example(program.prefix() + "_example.py", Toolkit.FRAMEBUF.fill("example.py", model)));
        return program.output(files);
    }

    /** The driver sends page by page, which every controller can do, and leaves half turns to the chip. */
    private static Map<String, Object> driver(PanelSetup panel) {
        boolean flipped = panel.rotation().degrees() >= 180;
        InitSequence init = flipped ? panel.init().flipped() : panel.init();
        if (init.addressing() != Addressing.PAGE) {
            init = init.with(Command.of(Opcode.ADDRESSING_MODE, PAGE_MODE));
        }
        Controller controller = panel.profile().controller();
        List<Command> pumpOff = controller.pumpOff().filter(off -> panel.supply() == Supply.PUMP).stream()
                .toList();
        return Map.of(
                "init", SourceText.pythonLines(Command.encode(init.commands())),
                "pumpOff", SourceText.pythonLines(Command.encode(pumpOff)).get(0),
                "offset",
                        flipped
                                ? panel.wiring().flippedColumnOffset()
                                : panel.wiring().columnOffset(),
                "ramColumns", controller.columns(),
                "pages", panel.profile().pages(),
                "sideways", panel.rotation().swapsAxes());
    }
}
