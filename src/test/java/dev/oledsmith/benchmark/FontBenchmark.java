package dev.oledsmith.benchmark;

import dev.oledsmith.design.Design;
import dev.oledsmith.studio.Studio;
import dev.oledsmith.studio.document.LoadedProject;
import dev.oledsmith.studio.widgets.NativeFilePicker;
import dev.oledsmith.studio.window.EditorWindow;
import dev.oledsmith.testing.Designs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.application.Platform;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCombination;
import javafx.stage.Window;

/** Measures font conversion as whole processes, beside lv_font_conv, and scrolling in the glyph editor. */
public final class FontBenchmark {
    private static final String DEJAVU = "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf";
    private static final int RUNS = 7;

    private FontBenchmark() {}

    public static void main(String[] args) throws Exception {
        Path folder = Files.createTempDirectory(Path.of("target"), "benchmark");
        Path unifont = folder.resolve("unifont.bdf");
        Processes.run(folder, "pcf2bdf", "-o", unifont, "/usr/share/fonts/X11/misc/unifont.pcf.gz");
        Map<String, Object[]> commands = new LinkedHashMap<>();
        commands.put("Unifont 4E00-9FFF, BDF to U8g2", new Object[] {
            "./oledsmith", "font", unifont, "--range", "0x4E00-0x9FFF", "--format", "u8g2", "-o", folder.resolve("u.h")
        });
        commands.put("DejaVu Sans at 16 px to LVGL", new Object[] {
            "./oledsmith", "font", DEJAVU, "--size", 16, "--format", "lvgl", "-o", folder.resolve("d.c")
        });
        commands.put("Peer: lv_font_conv, the same, no kerning", new Object[] {
            "src/test/node/node_modules/.bin/lv_font_conv",
            "--font",
            DEJAVU,
            "-r",
            "0x20-0x1FFFF",
            "--size",
            16,
            "--bpp",
            1,
            "--no-kerning",
            "--format",
            "lvgl",
            "-o",
            folder.resolve("peer.c")
        });
        Processes.compare(folder, commands, RUNS);
        scroll(folder, unifont);
    }

    private static void scroll(Path folder, Path unifont) throws Exception {
        Frames.start();
        Design design = Designs.of(
                "fonts: {u: {source: '" + unifont.toAbsolutePath() + "'}},",
                "{type: 'text', x: 0, y: 0, font: 'u', text: 'A'}");
        EditorWindow window = Frames.onFx(() -> {
            var studio = new Studio(folder, NativeFilePicker::new);
            studio.show(LoadedProject.fresh(design));
            return studio.windows().get(0);
        });
        Frames.awaitPanes(window);
        Frames.painted(() -> {
            window.workspace().editor().navigate(state -> state.selecting(List.of(0)));
            window.stage()
                    .getScene()
                    .getAccelerators()
                    .get(KeyCombination.valueOf("F4"))
                    .run();
        });
        Thread.sleep(2000);
        var grid = (ListView<?>)
                Frames.onFx(() -> Window.getWindows().get(1).getScene().lookup("#glyph-grid"));
        Report.row(
                "Glyph grid, a new screenful of Unifont",
                Report.spread(Frames.steps(
                        step -> grid.scrollTo(step * 13 % grid.getItems().size()))));
        Platform.exit();
    }
}
