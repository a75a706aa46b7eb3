package dev.oledsmith.design;

import org.jspecify.annotations.Nullable;

/**
 * What the designer exported last.
 *
 * @param javaPackage empty for the unnamed package
 * @param template the user's own templates, for the target that takes them
 */
public record ExportSettings(
        String target,
        Source folder,
        String javaPackage,
        @Nullable Source template) {
    public ExportSettings(String target, Source folder, String javaPackage) {
        this(target, folder, javaPackage, null);
    }
}
