package dev.oledsmith.cli.option;

import dev.oledsmith.image.Conversion;
import dev.oledsmith.image.Setting;
import dev.oledsmith.io.Words;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Gives a command an option for each conversion setting, and reads them back. */
public final class ConversionOptions implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
        for (Setting setting : Setting.values()) {
            boolean flag = setting.form().isEmpty();
            command.addOption(OptionSpec.builder("--" + Words.id(setting))
                    .type(flag ? boolean.class : String.class)
                    .paramLabel(setting == Setting.DITHER ? "METHOD" : flag ? "" : setting.form())
                    .description(setting.help()
                            + (setting == Setting.DITHER
                                    ? " One of: " + String.join(", ", setting.choices()) + "."
                                    : ""))
                    .build());
        }
        return command;
    }

    /** {@code optionValue} gives what was typed for an option, by its name. */
    public static Conversion given(Function<String, @Nullable Object> optionValue) {
        Conversion conversion = Conversion.DEFAULT;
        for (Setting setting : Setting.values()) {
            conversion = conversion.with(setting, Objects.toString(optionValue.apply("--" + Words.id(setting)), ""));
        }
        return conversion;
    }
}
