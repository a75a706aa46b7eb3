package dev.oledsmith.io.source;

/**
 * A macro with no parameters, an enumerator, a variable that is given a number, or a Python function that only returns
 * a value.
 */
public record SourceConstant(String name, Initialiser value, int line) {}
