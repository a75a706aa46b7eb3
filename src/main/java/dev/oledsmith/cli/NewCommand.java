package dev.oledsmith.cli;

import dev.oledsmith.cli.option.OptionCompletions;
import dev.oledsmith.design.Design;
import dev.oledsmith.design.Limits;
import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.design.file.Templates;
import dev.oledsmith.io.UserException;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.panel.Profile;
import dev.oledsmith.pixel.Box;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "new",
        description = "Creates a project.",
        footer = "%nExample: oledsmith new boiler.oled.json --panel ssd1306-128x64")
final class NewCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "The file to create, usually NAME.oled.json.")
    private Path file;

    @Option(
            names = "--panel",
            paramLabel = "ID",
            required = true,
            completionCandidates = OptionCompletions.PanelIds.class,
            description = "A panel id, or a profile file.")
    private String panel = "";

    @Option(
            names = "--template",
            paramLabel = "NAME",
            completionCandidates = OptionCompletions.TemplateNames.class,
            description = "Start from one of: ${COMPLETION-CANDIDATES}.")
    private @Nullable String template;

    @Override
    public void run() {
        Profile profile = Panels.find(panel);
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new UserException(file.toString(), "this file exists", "Choose another name.");
        }
        String name = ProjectFile.nameOf(file);
        Design design = template == null ? Design.blank(name, PanelSetup.of(profile)) : Templates.named(template);
        PanelSetup setup = design.panel().withProfile(profile);
        Box drawnFor = design.panel().canvas();
        if (!drawnFor.equals(setup.canvas())) {
            warn("the template was drawn for " + drawnFor.width() + "x" + drawnFor.height()
                    + ", so it needs rearranging.");
        }
        design = design.withName(name).withPanel(setup);
        Limits.require(design);
        ProjectFile.save(design, file);
        result(file);
    }
}
