package dev.oledsmith.studio.view;

import dev.oledsmith.studio.model.FilePicker;
import dev.oledsmith.studio.model.Jobs;
import dev.oledsmith.studio.model.Opened;
import dev.oledsmith.studio.model.Prompts;
import dev.oledsmith.studio.model.Recovery;
import dev.oledsmith.studio.model.Settings;
import java.nio.file.Path;
import java.util.function.Consumer;
import javafx.stage.Window;

/** What a window can ask of the application around it. */
public interface Desktop {
    Settings settings();

    Recovery recovery();

    FilePicker filePicker(Window owner);

    void showStart();

    /** Loads a project for the receiver, unless a window has it already: that one is brought to the front. */
    void open(Path file, Jobs jobs, Prompts prompts, Consumer<Opened> receiver);

    /** Gives a project a window of its own. */
    void show(Opened project);

    /** Closes every window, stopping at the first that the user keeps open. */
    void quit();
}
