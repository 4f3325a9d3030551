package gasbill;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noCodeUnits;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Imports point one way, and the billing rules stay plain, exact Java. */
class ArchitectureTest {
    private static final String BILLING = "gasbill.billing..";
    private static final DescribedPredicate<JavaClass> FLOATING = describe(
            "floating point",
            type -> Set.of("double", "float", "Double", "Float")
                    .contains(type.getBaseComponentType().getSimpleName()));

    private static final Set<String> AMBIENT = Set.of(
            "now",
            "currentTimeMillis",
            "nanoTime",
            "systemDefault",
            "getDefault",
            "defaultCharset",
            "getenv",
            "getProperty",
            "lineSeparator");

    private static JavaClasses product;

    @BeforeAll
    static void readClasses() {
        // The rules need only the names of library classes, and reading those classes takes seconds.
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
        product = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("gasbill");
    }

    @Test
    void importsPointFromTheCommandLineDownToBilling() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .withOptionalLayers(true)
                .ensureAllClassesAreContainedInArchitecture()
                .layer("cli")
                .definedBy("gasbill.cli..")
                .layer("site")
                .definedBy("gasbill.site..")
                .layer("service")
                .definedBy("gasbill.service..")
                .layer("job")
                .definedBy("gasbill.job..")
                .layer("home")
                .definedBy("gasbill.home..")
                .layer("input")
                .definedBy("gasbill.input..")
                .layer("store")
                .definedBy("gasbill.store..")
                .layer("output")
                .definedBy("gasbill.output..")
                .layer("sample")
                .definedBy("gasbill.sample..")
                .layer("billing")
                .definedBy(BILLING)
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("site")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("service")
                .mayOnlyBeAccessedByLayers("cli", "site")
                .whereLayer("job")
                .mayOnlyBeAccessedByLayers("cli", "site", "service")
                .whereLayer("home")
                .mayOnlyAccessLayers("input", "store", "billing")
                .whereLayer("input")
                .mayOnlyAccessLayers("billing")
                .whereLayer("store")
                .mayOnlyAccessLayers("billing")
                .whereLayer("output")
                .mayOnlyAccessLayers("billing")
                .whereLayer("sample")
                .mayOnlyAccessLayers("billing")
                .whereLayer("billing")
                .mayNotAccessAnyLayer()
                .check(product);
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("gasbill.(**)").should().beFreeOfCycles().check(product);
    }

    @Test
    void billingsOwnFolderHoldsOnlyTheBiller() {
        assertThat(topLevelClasses()
                        .filter(type -> type.getPackageName().equals("gasbill.billing"))
                        .map(JavaClass::getSimpleName))
                .containsExactlyInAnyOrder("Biller", "MonthRating");
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(topLevelClasses().map(JavaClass::getSimpleName)).doesNotHaveDuplicates();
    }

    private static Stream<JavaClass> topLevelClasses() {
        return product.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"));
    }

    @Test
    void billingUsesNoFrameworkDatabaseOrFile() {
        classes()
                .that()
                .resideInAPackage(BILLING)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        BILLING,
                        "java.lang..",
                        "java.math",
                        "java.nio.charset",
                        "java.time..",
                        "java.util..",
                        "org.jspecify..",
                        "org.apache.commons.math3.stat.regression")
                .check(product);
    }

    /** A fit to degree days is statistics, and gives its figures as rounded decimals. */
    @Test
    void billingHasNoFloatingPoint() {
        JavaClasses exact = product.that(
                describe("is not the fit", type -> !type.getSimpleName().equals("DegreeDayFit")));

        noFields()
                .that()
                .areDeclaredInClassesThat()
                .resideInAPackage(BILLING)
                .should()
                .haveRawType(FLOATING)
                .check(exact);
        noCodeUnits()
                .that()
                .areDeclaredInClassesThat()
                .resideInAPackage(BILLING)
                .should()
                .haveRawReturnType(FLOATING)
                .orShould()
                .haveRawParameterTypes(
                        describe("floating point", types -> types.stream().anyMatch(FLOATING)))
                .check(exact);
        noClasses()
                .that()
                .resideInAPackage(BILLING)
                .should()
                .callCodeUnitWhere(describe(
                        "takes or gives floating point",
                        call -> FLOATING.test(call.getTarget().getRawReturnType())
                                || call.getTarget().getRawParameterTypes().stream()
                                        .anyMatch(FLOATING)))
                .check(exact);
    }

    @Test
    void billingReadsNoClockOrEnvironment() {
        noClasses()
                .that()
                .resideInAPackage(BILLING)
                .should()
                .callMethodWhere(describe("reads the clock or a default", call -> AMBIENT.contains(call.getName())))
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching("java\\.(time\\.(Clock|InstantSource)|util\\.(Date|Calendar|Random))")
                .check(product);
    }
}
