package dev.oledsmith.manual;

import dev.oledsmith.image.ImageEncoder;
import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.testing.Outside;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The frames of a GIF that loops. Of each, only what differs from the one before is kept. */
final class Film {
    private static final int COLOURS = 255;

    private final Path scratch;
    private final List<Patch> patches = new ArrayList<>();
    private BufferedImage last;

    private record Patch(String file, int x, int y, int milliseconds) {}

    Film(Path scratch) {
        this.scratch = scratch;
    }

    void add(BufferedImage frame, int milliseconds) {
        var changed = new BufferedImage(frame.getWidth(), frame.getHeight(), BufferedImage.TYPE_INT_ARGB);
        var box = new Rectangle(0, 0, -1, -1);
        for (int y = 0; y < frame.getHeight(); y++) {
            for (int x = 0; x < frame.getWidth(); x++) {
                if (last == null || last.getRGB(x, y) != frame.getRGB(x, y)) {
                    changed.setRGB(x, y, frame.getRGB(x, y));
                    box.add(new Rectangle(x, y, 1, 1));
                }
            }
        }
        if (box.isEmpty()) {
            box.setBounds(0, 0, 1, 1);
        }
        var patch = new Patch(patches.size() + ".png", box.x, box.y, milliseconds);
        AtomicFiles.write(
                scratch.resolve(patch.file()),
                ImageEncoder.encode(changed.getSubimage(box.x, box.y, box.width, box.height), "png"));
        patches.add(patch);
        last = frame;
    }

    byte[] gif() {
        List<Object> command = new ArrayList<>(List.of("convert", "-loop", 0, "-dispose", "None"));
        for (Patch patch : patches) {
            String page = "%sx%s+%s+%s".formatted(last.getWidth(), last.getHeight(), patch.x(), patch.y());
            command.addAll(List.of("-delay", patch.milliseconds() / 10, "-page", page, patch.file()));
        }
        command.addAll(List.of("+dither", "-colors", COLOURS, "GIF:-"));
        return Outside.run(scratch, command.toArray());
    }
}
