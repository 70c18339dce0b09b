package org.cordon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cordon.viewer.internal.app.Server;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.cordon");

    private static final String INTERNAL = "org.cordon.scenarios.internal.";
    private static final List<String> PLAN = List.of("text", "plan", "question");
    private static final List<String> RUN = List.of("run", "reproduction");
    private static final List<String> STUDIES = List.of(
            "study",
            "evidence",
            "compare",
            "sweep",
            "ensemble",
            "fit",
            "origin",
            "predict",
            "optimise",
            "forecast",
            "indicators");

    /** From the ground up. */
    private static final List<List<String>> FLOORS =
            List.of(PLAN, List.of("format", "read"), RUN, STUDIES, List.of("write", "show", "page", "report", "view"));

    /** A module may use the types that those below it hand over. */
    @ParameterizedTest
    @CsvSource({
        "engine, org.hipparchus org.objectweb",
        "regions, org.jgrapht de.siegmar org.dhatim",
        "geo, org.cordon.regions org.jgrapht org.geotools org.locationtech com.fasterxml javax.imageio",
        "scenarios, org.cordon.engine org.cordon.regions org.cordon.geo org.jgrapht org.hipparchus org.snakeyaml org.apache.parquet org.locationtech com.fasterxml",
        "viewer, org.cordon.scenarios org.cordon.regions com.fasterxml io.javalin jakarta.servlet",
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

    @Test
    void noPackagesDependOnEachOtherInACircle() {
        SlicesRuleDefinition.slices()
                .matching("org.cordon.(**)")
                .should()
                .beFreeOfCycles()
                .check(CODE);
    }

    @Test
    void eachFloorOfScenariosUsesOnlyThoseBelowIt() {
        Map<String, Integer> floorOf = new HashMap<>();
        FLOORS.forEach(floor -> floor.forEach(name -> floorOf.put(INTERNAL + name, FLOORS.indexOf(floor))));
        for (JavaClass type : CODE.that(JavaClass.Predicates.resideInAPackage(INTERNAL + "."))) {
            assertThat(floorOf).containsKey(type.getPackageName());
            assertThat(type.getDirectDependenciesFromSelf())
                    .filteredOn(use -> use.getTargetClass().getPackageName().startsWith("org.cordon.scenarios"))
                    .allSatisfy(
                            use -> assertThat(floorOf.get(use.getTargetClass().getPackageName()))
                                    .as(use.getDescription())
                                    .isLessThanOrEqualTo(floorOf.get(type.getPackageName())));
        }
    }

    @Test
    void thePlanRunsAndStudiesKnowNoTextTreeAndNoFile() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage(Stream.of(PLAN, RUN, STUDIES)
                        .flatMap(List::stream)
                        .map(name -> INTERNAL + name)
                        .toArray(String[]::new))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        INTERNAL + "format",
                        INTERNAL + "read",
                        "org.snakeyaml..",
                        "java.nio.file..",
                        "org.cordon.regions.internal.table")
                .check(CODE);
    }

    @Test
    void theCommandsGoThroughThePublicApi() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAPackage("org.cordon.cli")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage("org.cordon..internal..")
                        .and(DescribedPredicate.not(JavaClass.Predicates.type(Server.class))))
                .check(CODE);
    }

    @Test
    void theViewerGoesThroughThePublicApi() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAPackage("org.cordon.viewer..")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage("org.cordon..internal..")
                        .and(JavaClass.Predicates.resideOutsideOfPackage("org.cordon.viewer..")))
                .check(CODE);
    }

    /** The cluster is built apart, so its sources are read. */
    @Test
    void theClusterGoesThroughThePublicApi() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(System.getProperty("cordon.root"), "cluster/src/main"))) {
            assertThat(files.filter(Files::isRegularFile))
                    .isNotEmpty()
                    .allSatisfy(
                            file -> assertThat(file + Files.readString(file)).doesNotContain(".internal."));
        }
    }

    static List<JavaClass> publicTypes() {
        return CODE.stream()
                .filter(type -> !type.getPackageName().contains(".internal")
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
                .toList();
    }

    @Test
    void thePublicSurfaceIsTheDocumentedOneAndShowsNoInternalType() throws IOException {
        List<JavaClass> surface = publicTypes();
        String manual = Files.readString(Path.of(System.getProperty("cordon.root"), "docs", "library.md"));
        assertThat(surface)
                .filteredOn(type -> type.isTopLevelClass() && !type.isEquivalentTo(Main.class))
                .isNotEmpty()
                .allSatisfy(type -> assertThat(manual).contains("`" + type.getSimpleName() + "`"));
        assertThat(surface.stream()
                        .flatMap(type -> type.getCodeUnits().stream())
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(member -> member.getAllInvolvedRawTypes().stream()))
                .noneMatch(type -> type.getPackageName().contains(".internal"));
    }
}
