package dev.oledsmith.studio.window;

import dev.oledsmith.studio.document.FilePicker;
import dev.oledsmith.studio.document.Jobs;
import dev.oledsmith.studio.document.LoadedProject;
import dev.oledsmith.studio.document.Prompts;
import dev.oledsmith.studio.document.Recovery;
import dev.oledsmith.studio.document.Settings;
import java.nio.file.Path;
import java.util.function.Consumer;
import javafx.stage.Window;

/** What a window can ask of the application around it. */
public interface WindowManager {
    Settings settings();

    Recovery recovery();

    FilePicker filePicker(Window owner);

    void showStart();

    /** Loads a project for the receiver, unless a window has it already: that one is brought to the front. */
    void open(Path file, Jobs jobs, Prompts prompts, Consumer<LoadedProject> receiver);

    /** Gives a project a window of its own. */
    void show(LoadedProject project);

    /** Closes every window, stopping at the first that the user keeps open. */
    void quit();
}
