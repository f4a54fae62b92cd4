package org.candlebench.indicators;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.candlebench.indicators.engine.Engine;
import org.candlebench.indicators.engine.SelfTest;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses LIBRARY = new ClassFileImporter()
            .importUrl(Indicator.class.getProtectionDomain().getCodeSource().getLocation());

    /** A twin is made only where the API has been found, so the rest runs without it. */
    @Test
    void onlyVectorTwinsNameTheVectorApi() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..internal.simd")
                .and()
                .haveNameNotMatching(".*\\.Vector[A-Z].*")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("jdk.incubator.vector..", "..internal.simd")
                .check(LIBRARY);
    }

    @Test
    void onlyTheCudaPackageNamesJCuda() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..internal.cuda")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jcuda..")
                .check(LIBRARY);
    }

    @Test
    void theLibraryKnowsNoWindowsAndNoNetwork() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "java.awt..", "java.net..")
                .check(LIBRARY);
    }

    /** Each of these calls upwards because a released class must stay where it is. Nothing may be added. */
    @Test
    void packagesFormLayersButForWhatTheReleasedApiFixes() {
        slices().matching("org.candlebench.(**)")
                .should()
                .beFreeOfCycles()
                // The one exception type lies in the top package, and the packages below it throw it.
                .ignoreDependency(
                        resideInAnyPackage("..indicators.candles", "..indicators.engine"),
                        belongToAnyOf(IndicatorException.class))
                // The catalogue names the indicators that extend its own package's classes.
                .ignoreDependency(belongToAnyOf(Catalogue.class), alwaysTrue())
                // Indicator.compute, Engine.status and SelfTest.of start work on the engines.
                .ignoreDependency(
                        belongToAnyOf(Batch.class, Engine.class, SelfTest.class),
                        resideInAnyPackage("..internal.dispatch", "..internal.engine"))
                .check(LIBRARY);
    }

    @Test
    void scoringKnowsNoIndicator() {
        classes()
                .that()
                .resideInAPackage("..internal.scoring")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "java..", "org.jspecify..", "..internal.scoring", "..internal.tiles", "..indicators.candles")
                .check(LIBRARY);
    }

    /** So a program that runs no script needs no ASM. */
    @Test
    void onlyTheScriptsBackEndNamesAsm() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..pine.emit")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.objectweb..")
                .check(LIBRARY);
    }

    @Test
    void theBrokerKnowsNoScripts() {
        classes()
                .that()
                .resideInAPackage("..internal.broker")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("java..", "org.jspecify..", "..internal.broker")
                .check(LIBRARY);
    }
}
