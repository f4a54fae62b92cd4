package org.candlebench.indicators;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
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
                .haveNameNotMatching(".*\\.Vector\\w+Kernels")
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
}
