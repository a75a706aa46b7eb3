package dev.oledsmith.design;

/**
 * What the designer exported last.
 *
 * @param javaPackage empty for the unnamed package
 */
public record ExportSettings(String target, Source folder, String javaPackage) {}
