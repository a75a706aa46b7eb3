package dev.oledsmith.studio.document;

import dev.oledsmith.image.GreyImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** What was pasted or dropped. Any part may be empty. */
public record ClipboardData(String text, List<Path> files, Optional<Supplier<GreyImage>> image) {}
