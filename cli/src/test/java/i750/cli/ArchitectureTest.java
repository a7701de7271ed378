package i750.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** Holds the arrows of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("test-classes"))
            .importPackages("i750");

    @Test
    void modulesDependOnlyDownwards() {
        var modules =
                layeredArchitecture().consideringOnlyDependenciesInLayers().withOptionalLayers(true);
        for (String module : "common isa assembler linker simulator toolchain lsp ide cli".split(" ", -1)) {
            modules = modules.layer(module)
                    .definedBy("i750." + (module.equals("toolchain") ? "[toolchain|api]" : module) + "..");
        }
        modules.whereLayer("common")
                .mayNotAccessAnyLayer()
                .whereLayer("isa")
                .mayOnlyAccessLayers("common")
                .whereLayer("assembler")
                .mayOnlyAccessLayers("common", "isa")
                .whereLayer("linker")
                .mayOnlyAccessLayers("common", "isa", "assembler")
                .whereLayer("simulator")
                .mayOnlyAccessLayers("common", "isa")
                .whereLayer("toolchain")
                .mayOnlyBeAccessedByLayers("lsp", "ide", "cli")
                .whereLayer("lsp")
                .mayOnlyBeAccessedByLayers("ide", "cli")
                .whereLayer("ide")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .check(CLASSES);
    }

    @Test
    void theCoreDoesNoInputOrOutput() {
        noClasses()
                .that()
                .resideInAnyPackage("i750.common.text..", "i750.isa..", "i750.assembler..", "i750.linker..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "i750.common.file..")
                .check(CLASSES);
    }

    @Test
    void theLinkerKnowsNoSyntax() {
        noClasses()
                .that()
                .resideInAPackage("i750.linker..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("i750.assembler.syntax..", "org.antlr..")
                .allowEmptyShould(true)
                .check(CLASSES);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(CLASSES.stream()
                        .filter(type -> !type.getPackage().isAnnotatedWith(NullMarked.class))
                        .map(type -> type.getPackageName())
                        .distinct())
                .isEmpty();
    }
}
