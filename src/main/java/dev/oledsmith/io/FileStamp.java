package dev.oledsmith.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** What a file looked like at one moment; two stamps differ if it was changed, replaced or deleted in between. */
public record FileStamp(Path file, String attributes) {
    public static FileStamp of(Path file) {
        try {
            var read = Files.readAttributes(file, BasicFileAttributes.class);
            return new FileStamp(file, read.size() + " " + read.lastModifiedTime() + " " + read.fileKey());
        } catch (IOException e) {
            return new FileStamp(file, "");
        }
    }

    public boolean isCurrent() {
        return equals(of(file));
    }
}
