package org.cordon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.cordon");

    /** A module may use the types that those below it hand over. */
    @ParameterizedTest
    @CsvSource({
        "engine, org.hipparchus org.objectweb",
        "regions, org.jgrapht de.siegmar org.dhatim",
        "geo, org.cordon.regions org.jgrapht org.geotools org.locationtech com.fasterxml javax.imageio",
        "scenarios, org.cordon.engine org.cordon.regions org.cordon.geo org.jgrapht org.hipparchus org.snakeyaml com.fasterxml",
        "viewer, org.cordon.scenarios org.cordon.engine org.cordon.regions org.cordon.geo org.locationtech com.fasterxml io.javalin jakarta.servlet",
        "cli, org.cordon picocli"
    })
    void eachModuleUsesOnlyWhatIsBelowIt(String module, String allowed) {
        ArchRuleDefinition.classes()
                .that()
                .resideInAPackage("org.cordon." + module + "..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(Stream.of((allowed + " java org.jspecify org.cordon." + module).split(" "))
                        .map(name -> name + "..")
                        .toArray(String[]::new))
                .check(CODE);
    }

    @Test
    void theEngineKnowsNoFileAndNoDate() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAPackage("org.cordon.engine..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio..", "java.time..")
                .check(CODE);
    }

    static List<JavaClass> publicTypes() {
        return CODE.stream()
                .filter(type -> !type.getPackageName().contains(".internal")
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
                .toList();
    }

    @Test
    void thePublicSurfaceIsTheDocumentedOneAndShowsNoInternalType() {
        List<JavaClass> surface = publicTypes();
        assertThat(surface)
                .extracting(type -> type.getName().substring("org.cordon.".length()))
                .containsExactlyInAnyOrder(
                        "engine.Model",
                        "engine.Model$Builder",
                        "engine.ModelException",
                        "engine.Network",
                        "engine.Network$Builder",
                        "engine.Simulation",
                        "engine.Simulation$Statistics",
                        "engine.Solver",
                        "engine.SolverException",
                        "regions.InputException",
                        "regions.Place",
                        "scenarios.Scenario",
                        "scenarios.Result",
                        "scenarios.Origin",
                        "scenarios.Fitted",
                        "scenarios.Fitted$Interval",
                        "cli.Main");
        assertThat(surface.stream()
                        .flatMap(type -> type.getCodeUnits().stream())
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(member -> member.getAllInvolvedRawTypes().stream()))
                .noneMatch(type -> type.getPackageName().contains(".internal"));
    }
}
