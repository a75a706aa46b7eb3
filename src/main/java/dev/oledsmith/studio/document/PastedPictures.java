package dev.oledsmith.studio.document;

import dev.oledsmith.design.Source;
import dev.oledsmith.image.GreyImage;
import dev.oledsmith.image.ImageEncoder;
import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.UserFolder;
import java.nio.file.Path;
import java.util.UUID;

/**
 * The files that pasted pictures are kept in until saving copies them beside the project. Undo and a crash's recovery
 * copy still refer to them after that, so they stay until the designer that made them closes.
 */
public final class PastedPictures {
    private static final String FILE = "pasted.png";

    private PastedPictures() {}

    public static Path store(Path userFolder, GreyImage picture) {
        byte[] png = ImageEncoder.png(picture);
        Path file = userFolder
                .resolve(Source.SCRATCH_FOLDER)
                .resolve(ProcessHandle.current().pid() + "_" + UUID.nameUUIDFromBytes(png))
                .resolve(FILE);
        AtomicFiles.write(file, png);
        return file;
    }

    /** Sweeps once the recovery copies of closed projects are gone. */
    public static void sweepLater(Path userFolder, Recovery recovery) {
        BackgroundWrites.add(() -> sweep(userFolder, recovery));
    }

    /** Removes this designer's pictures and those of any that crashed, but for those that unsaved work refers to. */
    static void sweep(Path userFolder, Recovery recovery) {
        Path all = userFolder.resolve(Source.SCRATCH_FOLDER);
        try {
            for (Path folder : UserFolder.list(all, "")) {
                String name = folder.getFileName().toString();
                if (name.matches("\\d{1,18}_.*") && !isAnothers(name) && !recovery.mentions(name)) {
                    AtomicFiles.discard(folder.resolve(FILE));
                    AtomicFiles.discard(folder);
                }
            }
            AtomicFiles.discard(all);
        } catch (UserException e) {
            // What cannot be read is left for the next time.
        }
    }

    private static boolean isAnothers(String name) {
        long owner = Long.parseLong(name.substring(0, name.indexOf('_')));
        return owner != ProcessHandle.current().pid() && ProcessHandle.of(owner).isPresent();
    }
}
