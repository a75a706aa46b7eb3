package dev.oledsmith.studio;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class StudioArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes"))
            .importPackages("dev.oledsmith");

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.oledsmith.studio.(*)..")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
        noClasses()
                .that()
                .resideInAPackage("dev.oledsmith.studio.*..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.oledsmith.studio")
                .check(CLASSES);
    }

    @Test
    void viewModelsAndToolsNeedNoWindow() {
        noClasses()
                .that()
                .resideInAnyPackage("..studio.document..", "..studio.gestures..", "..studio.tools..")
                .or()
                .haveNameMatching(
                        ".*[.]studio[.].*(Model|Jobs|Fields?|Prompts|Importer|Exporter|Library|Setting|LayerRow|TextEntry|Viewport)([$].*)?")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx.scene..", "javafx.stage..", "javafx.application..", "..studio.widgets..")
                .check(CLASSES);
    }

    @Test
    void noTypeSharesItsNameWithAnother() {
        Map<String, List<String>> byName = CLASSES.stream()
                .filter(type ->
                        !type.getSimpleName().isEmpty() && !type.getSimpleName().equals("package-info"))
                .collect(Collectors.groupingBy(
                        JavaClass::getSimpleName, Collectors.mapping(JavaClass::getName, Collectors.toList())));
        assertThat(byName.values())
                .filteredOn(names -> names.size() > 1 && names.stream().anyMatch(name -> name.contains(".studio.")))
                .isEmpty();
    }
}
