package dev.oledsmith.program;

import java.util.List;

/** A screen's layers, back to front, without those that can never show. */
public record CompiledScreen(String name, List<DrawLayer> layers) {}
