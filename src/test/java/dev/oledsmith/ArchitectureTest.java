package dev.oledsmith;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** A package may use only those of the rows above its own. */
    private static final List<List<String>> LAYERS = List.of(
            List.of("io", "device", "packaging"),
            List.of("pixel", "translation"),
            List.of("panel"),
            List.of("font", "image", "emulator"),
            List.of("value"),
            List.of("program"),
            List.of("runtime", "shaping"),
            List.of("design"),
            List.of("render"),
            List.of("export", "link"),
            List.of("check"),
            List.of("studio"),
            List.of("cli"));

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.oledsmith");

    @Test
    void packagesUseOnlyEarlierLayers() {
        for (int row = 0; row < LAYERS.size(); row++) {
            for (String name : LAYERS.get(row)) {
                Stream<String> later =
                        LAYERS.stream().skip(row).flatMap(List::stream).filter(other -> !other.equals(name));
                String[] forbidden = Stream.concat(
                                later.map(other -> "dev.oledsmith." + other + ".."), Stream.of("dev.oledsmith"))
                        .toArray(String[]::new);
                noClasses()
                        .that()
                        .resideInAPackage("dev.oledsmith." + name + "..")
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(forbidden)
                        .check(CLASSES);
            }
        }
    }

    /** At each depth, a package's own classes and each of its sub-packages, with all below it, form no cycle. */
    @Test
    void subPackagesHaveNoCycles() {
        for (JavaPackage parent : CLASSES.getPackage("dev.oledsmith").getSubpackagesInTree()) {
            if (!parent.getName().startsWith("dev.oledsmith.studio")
                    && !parent.getSubpackages().isEmpty()) {
                slices().assignedFrom(new PackageParts(parent.getName()))
                        .should()
                        .beFreeOfCycles()
                        .check(CLASSES);
            }
        }
    }

    @Test
    void everyPackageHasALayer() {
        assertThat(CLASSES.getPackage("dev.oledsmith").getSubpackages())
                .extracting(found -> found.getRelativeName())
                .containsExactlyInAnyOrderElementsOf(
                        LAYERS.stream().flatMap(List::stream).toList());
    }

    @Test
    void onlyTheDesignerUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.oledsmith.studio..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(CLASSES);
    }

    @Test
    void theFacadeNeedsNoOptionalLibrary() {
        noClasses()
                .that()
                .resideInAPackage("dev.oledsmith")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..oledsmith.studio..", "..oledsmith.cli..", "..oledsmith.link..")
                .check(CLASSES);
    }

    private record PackageParts(String parent) implements SliceAssignment {
        @Override
        public SliceIdentifier getIdentifierOf(JavaClass type) {
            String name = type.getPackageName() + ".";
            return name.startsWith(parent + ".")
                    ? SliceIdentifier.of(name.substring(parent.length()).replaceFirst("^(\\.\\w*).*", "$1"))
                    : SliceIdentifier.ignore();
        }

        @Override
        public String getDescription() {
            return "the parts of " + parent;
        }
    }
}
