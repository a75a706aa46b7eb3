package dev.oledsmith.studio.document;

import java.util.concurrent.Executor;
import java.util.function.Consumer;

/** What a window's view models need from the world around them. */
public record Services(
        Executor ui,
        Prompts prompts,
        FilePicker files,
        Settings settings,
        Recovery recovery,
        Consumer<Notice> notices) {}
