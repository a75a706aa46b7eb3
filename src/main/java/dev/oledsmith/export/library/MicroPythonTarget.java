package dev.oledsmith.export.library;

import dev.oledsmith.export.api.ExportOptions;
import dev.oledsmith.export.api.Output;
import dev.oledsmith.export.api.Target;
import dev.oledsmith.export.files.OutputFile;
import dev.oledsmith.export.library.calls.FramebufCalls;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Placement;
import dev.oledsmith.panel.controller.Addressing;
import dev.oledsmith.panel.controller.Command;
import dev.oledsmith.panel.controller.Controller;
import dev.oledsmith.panel.controller.InitSequence;
import dev.oledsmith.render.Renderer;
import java.util.ArrayList;
import java.util.List;

/** Functions for any {@code framebuf.FrameBuffer}, with a driver for the panel and a program. */
public final class MicroPythonTarget implements Target {

    /** What puts the picture one way up, and where it then lies in the RAM. */
    record PanelPlace(String commands, int column, int page) {
        static PanelPlace of(Placement wanted, Placement other) {
            String commands = String.join("", SourceText.pythonLines(Command.encode(wanted.commandsFrom(other))));
            return new PanelPlace(commands, wanted.columnOffset(), wanted.pageOffset());
        }
    }

    record PythonModel(
            LibrarySources sources,
            List<String> init,
            String sleep,
            int highestContrast,
            List<PanelPlace> places,
            int ramColumns,
            int ramPages,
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
        String prefix = sources.prefix();
        var device = new PythonDevice(sources, renderer.design());
        List<OutputFile> files = new ArrayList<>(List.of(
                OutputFile.source(prefix + ".py", sources.fill("screens", model)),
                OutputFile.source(prefix + "_panel.py", sources.fill("panel.py", model))));
        if (sources.hasDevice()) {
            files.add(OutputFile.source(prefix + "_device.py", sources.fill("device.py", device)));
            files.add(OutputFile.source(prefix + "_navigator.py", sources.fill("navigator.py", device)));
        }
        String example = sources.program.flow().isUsed()
                ? sources.fill("device_example.py", device)
                : sources.fill("example.py", model);
        files.add(OutputFile.example(prefix + "_example.py", example));
        return sources.output(files);
    }

    /** The driver sends page by page, which every controller can do, and leaves half turns to the chip. */
    private static PythonModel model(LibrarySources sources, PanelSetup panel) {
        Placement placement = panel.asMounted();
        Placement turned = panel.rotation().degrees() >= 180 ? panel.upright() : panel.flipped();
        InitSequence init = placement.init().with(Addressing.PAGE);
        Controller chip = panel.profile().controller();
        List<Command> startUp = new ArrayList<>(chip.family().recovery());
        startUp.addAll(init.completed().commands());
        return new PythonModel(
                sources,
                SourceText.pythonLines(Command.encode(startUp)),
                SourceText.pythonLines(
                                Command.encode(panel.sleepCommand().stream().toList()))
                        .get(0),
                init.highestContrast(),
                List.of(PanelPlace.of(placement, turned), PanelPlace.of(turned, placement)),
                chip.ram().columns(),
                chip.ram().pages(),
                panel.profile().pages(),
                panel.rotation().swapsAxes());
    }
}
