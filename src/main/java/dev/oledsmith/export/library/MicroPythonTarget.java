package dev.oledsmith.export.library;

import dev.oledsmith.export.api.ExportOptions;
import dev.oledsmith.export.api.Output;
import dev.oledsmith.export.api.Target;
import dev.oledsmith.export.files.OutputFile;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.panel.Addressing;
import dev.oledsmith.panel.Command;
import dev.oledsmith.panel.InitSequence;
import dev.oledsmith.panel.Opcode;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.render.Renderer;
import java.util.List;

/** Functions for any {@code framebuf.FrameBuffer}, with a driver for the panel and a program. */
public final class MicroPythonTarget implements Target {
    private static final int PAGE_MODE = 0x02;

    record PythonModel(
            LibrarySources sources,
            List<String> init,
            String pumpOff,
            int offset,
            int ramColumns,
            int pages,
            boolean sideways) {
        String driver() {
            return LibrarySources.module("panel");
        }
    }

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
        var sources = new LibrarySources(renderer, new FramebufCalls());
        PythonModel model = model(sources, renderer.design().panel());
        return sources.output(
                OutputFile.source(sources.prefix() + ".py", sources.fill("screens", model)),
                OutputFile.source(sources.prefix() + "_panel.py", sources.fill("panel.py", model)),
                OutputFile.example(sources.prefix() + "_example.py", sources.fill("example.py", model)));
    }

    /** The driver sends page by page, which every controller can do, and leaves half turns to the chip. */
    private static PythonModel model(LibrarySources sources, PanelSetup panel) {
        boolean flipped = panel.rotation().degrees() >= 180;
        InitSequence init = flipped ? panel.init().flipped() : panel.init();
        if (init.addressing() != Addressing.PAGE) {
            init = init.with(Command.of(Opcode.ADDRESSING_MODE, PAGE_MODE));
        }
        return new PythonModel(
                sources,
                SourceText.pythonLines(Command.encode(init.commands())),
                SourceText.pythonLines(Command.encode(panel.pumpOff().stream().toList()))
                        .get(0),
                flipped ? panel.wiring().flippedColumnOffset() : panel.wiring().columnOffset(),
                panel.profile().controller().columns(),
                panel.profile().pages(),
                panel.rotation().swapsAxes());
    }
}
