package dev.farfield.acceptance;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> MODULES = List.of("core", "documents", "db", "persistence", "web", "launcher");
    private static final String[] RELEASED = {"dev.farfield.core", "dev.farfield.core.internal"};
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importPaths(MODULES.stream()
                    .map(module -> Path.of("..", module, "target", "classes"))
                    .toList());

    @Test
    void modulesDependOneWay() {
        var modules = layeredArchitecture().consideringOnlyDependenciesInLayers();
        for (String module : MODULES) {
            modules = modules.layer(module).definedBy("dev.farfield." + module + "..");
        }
        modules.whereLayer("core")
                .mayNotAccessAnyLayer()
                .whereLayer("db")
                .mayNotAccessAnyLayer()
                .whereLayer("documents")
                .mayOnlyAccessLayers("core")
                .whereLayer("persistence")
                .mayOnlyAccessLayers("core")
                .whereLayer("web")
                .mayOnlyAccessLayers("core", "documents", "persistence")
                .whereLayer("launcher")
                .mayOnlyAccessLayers("core", "documents", "db")
                .check(CLASSES);
    }

    /** But for core's root and internal packages, whose cycles run through released signatures. */
    @Test
    void packagesDependOneWay() {
        slices().matching("dev.farfield.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(resideInAnyPackage(RELEASED), resideInAPackage("dev.farfield.core.."))
                .check(CLASSES);
    }

    @Test
    void noTwoClassesShareAName() {
        Set<String> seen = new HashSet<>();

        assertThat(CLASSES.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info") && !seen.add(name)))
                .isEmpty();
    }

    @Test
    void coreNeedsOnlyTheJdk() {
        classes()
                .that()
                .resideInAPackage("dev.farfield.core..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("dev.farfield.core..", "java..", "org.jspecify..")
                .check(CLASSES);
    }

    @Test
    void coresInternalsStayInCore() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.farfield.core..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.farfield.core.internal..")
                .check(CLASSES);
    }

    @Test
    void entitiesStayInPersistence() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.farfield.persistence..")
                .should()
                .dependOnClassesThat()
                .areAnnotatedWith("jakarta.persistence.Entity")
                .orShould()
                .dependOnClassesThat()
                .haveFullyQualifiedName("jakarta.persistence.EntityManager")
                .orShould()
                .dependOnClassesThat()
                .haveFullyQualifiedName("dev.farfield.persistence.Sql")
                .check(CLASSES);
    }
}
