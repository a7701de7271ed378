package i750.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import i750.common.text.Source;
import i750.common.text.Span;
import i750.common.text.TextEncoding;
import i750.host.script.ScriptReader;
import i750.isa.DataBus;
import i750.isa.Instruction;
import i750.isa.image.DebugInfo;
import i750.isa.image.Image;
import i750.isa.image.Program;
import i750.simulator.pb.Engine;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the arrows of docs/architecture.md, and what it says that each module must not know. */
class ArchitectureTest {
    private static final String TESTS = ArchitectureTest.class
            .getProtectionDomain()
            .getCodeSource()
            .getLocation()
            .getPath();
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains(TESTS))
            .withImportOption(location -> !location.contains("i750/testing/"))
            .importPackages("i750");

    @ParameterizedTest(name = "{0} uses only {1}")
    @CsvSource(delimiter = '|', textBlock = """
            common        | common
            isa           | common
            packer        | common isa
            assembler     | common isa packer
            compiler      | common isa
            linker        | common isa packer assembler
            media         | common
            simulator     | common isa media
            host          | common isa media simulator
            toolchain api | common isa packer assembler compiler linker media simulator host
            debugger      | common isa packer assembler compiler linker media simulator host toolchain api
            editor        | common isa packer assembler compiler linker media simulator host toolchain api
            lsp           | common isa packer assembler compiler linker media simulator host toolchain api debugger editor
            ide           | common isa packer assembler compiler linker media simulator host toolchain api debugger editor
            """)
    void modulesDependOnlyDownwards(String module, String used) {
        mustNotKnow(
                packages(module),
                resideInAPackage("i750..").and(resideOutsideOfPackage(packages(module + " " + used))));
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("i750.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    /** ArchUnit's brackets need two choices, so the names are given twice. */
    private static String packages(String names) {
        return "i750.[" + (names + " " + names).replace(' ', '|') + "]..";
    }

    @ParameterizedTest(name = "{0} is known only in {1}")
    @CsvSource(delimiter = '|', textBlock = """
            javafx.. org.fxmisc.. atlantafx.. org.kordamp.. | i750.ide..
            java.awt.. javax.swing.. javax.imageio..        | i750.media.. i750.ide..
            javax.sound..                                   | i750.media.. i750.ide..
            com.drew..                                      | i750.media..
            org.eclipse.lsp4j.. com.google.gson..           | i750.lsp..
            i750.lsp..                                      | i750.lsp.. i750.cli..
            picocli.. org.jline.. me.tongfei..              | i750.cli..
            org.antlr..                                     | i750.assembler.. i750.compiler..
            org.anarres..                                   | i750.compiler.syntax..
            org.objectweb.asm..                             | i750.simulator.jit..
            org.tomlj..                                     | i750.toolchain.build..
            """)
    void aLibraryOrProtocolStaysInItsPlace(String used, String users) {
        noClasses()
                .that()
                .resideOutsideOfPackages(users.split(" ", -1))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(used.split(" ", -1))
                .check(CLASSES);
    }

    @Test
    void theCoreKnowsNoFileSystem() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "i750.common.text..",
                        "i750.isa..",
                        "i750.packer..",
                        "i750.assembler..",
                        "i750.compiler..",
                        "i750.linker..")
                .should()
                .dependOnClassesThat(resideInAnyPackage("java.nio.file..", "i750.common.file..")
                        .or(nameMatching("java\\.io\\.(File.*|RandomAccessFile)")))
                .check(CLASSES);
    }

    /** The IDE's lock on its drafts is a channel that nothing is written to. */
    @Test
    void everyWriteGoesThroughTheGuard() {
        String writers =
                "java\\.nio\\.file\\.Files\\.(write.*|newOutputStream|newBufferedWriter|newByteChannel|copy|move|create(Temp)?File|create.*Link)\\(.*"
                        + "|java\\.nio\\.channels\\.\\w*FileChannel\\.open\\(.*"
                        + "|java\\.io\\.File\\.(renameTo|createNewFile|createTempFile)\\(.*"
                        + "|java\\.(io\\.(FileOutputStream|FileWriter|PrintWriter|PrintStream|RandomAccessFile)|util\\.Formatter)\\.<init>\\(java\\.(io\\.File|lang\\.String)[,)].*"
                        + "|javax\\.(imageio|sound).*\\.(write|<init>)\\(.*java\\.io\\.File[,)].*";
        noClasses()
                .that()
                .resideOutsideOfPackage("i750.common.file")
                .and()
                .doNotHaveFullyQualifiedName("i750.ide.files.Drafts")
                .should()
                .callCodeUnitWhere(usesOneOf(writers))
                .check(CLASSES);
    }

    /** A result cannot pass for a user's edit, or for one of i750's own files. */
    @Test
    void onlyEditorsAndThePackagingWriteWithNoGuard() {
        noClasses()
                .that()
                .resideOutsideOfPackages("i750.ide..", "i750.editor..")
                .and()
                .haveNameNotMatching(
                        "i750\\.cli\\.(FmtCommand|WarmUp|ShellFiles)|i750\\.toolchain\\.(binary\\.Notes|play\\.DecoderFiles)")
                .should()
                .accessTargetWhere(usesOneOf("i750\\.common\\.file\\.OutputFiles\\.(saveEdit|writeOwn)\\(.*"))
                .check(CLASSES);
    }

    @Test
    void onlyTheFrontEndsHaveStandardStreams() {
        noClasses()
                .that()
                .resideOutsideOfPackages("i750.cli..", "i750.ide..")
                .should()
                .accessField(System.class, "in")
                .orShould()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .check(CLASSES);
    }

    /** Its debug information holds places in sources, and no more. */
    @Test
    void theInstructionSetKnowsNoSourceText() {
        mustNotKnow("i750.isa..", belongToAnyOf(Source.class, TextEncoding.class));
    }

    /** The disassembler, which starts from a linked program, is the exception. */
    @Test
    void theAssemblerKnowsNoAddresses() {
        noClasses()
                .that(resideInAPackage("i750.assembler..").and(resideOutsideOfPackage("i750.assembler.dis..")))
                .should()
                .dependOnClassesThat(belongToAnyOf(Image.class, Program.class))
                .check(CLASSES);
    }

    @Test
    void thePackerAndTheCompilerKnowNoAddressesAndTheCompilerNoBuses() {
        mustNotKnow(packages("packer compiler"), belongToAnyOf(Image.class, Program.class));
        mustNotKnow(
                "i750.compiler..",
                belongToAnyOf(DataBus.class, Instruction.class).or(resideInAPackage("i750.isa.fit..")));
        mustNotKnow("i750.packer..", belongToAnyOf(Source.class, TextEncoding.class));
    }

    @Test
    void theSimulatorKnowsNoSourceText() {
        mustNotKnow("i750.simulator..", belongToAnyOf(Source.class, Span.class, DebugInfo.class));
    }

    @Test
    void theLinkerKnowsOnlyTheAssemblersObjects() {
        mustNotKnow(
                "i750.linker..",
                resideInAPackage("i750.assembler..").and(resideOutsideOfPackage("i750.assembler.object..")));
    }

    @Test
    void theIdeNeitherParsesNorExecutes() {
        mustNotKnow(
                "i750.ide..",
                resideInAnyPackage(
                                "i750.assembler",
                                "i750.assembler.syntax..",
                                "i750.assembler.expand..",
                                "i750.assembler.encode..",
                                "i750.linker",
                                "i750.simulator.jit..")
                        .or(belongToAnyOf(ScriptReader.class))
                        .or(assignableTo(Engine.class)));
    }

    @Test
    void thePublicApiShowsNoInternalType() {
        List<JavaClass> api = CLASSES.stream()
                .filter(type -> type.getPackageName().equals("i750.api") && isShown(type))
                .toList();
        assertThat(api).isNotEmpty();
        List<JavaType> shown = new ArrayList<>();
        for (JavaClass type : api) {
            type.getSuperclass().ifPresent(shown::add);
            shown.addAll(type.getInterfaces());
            type.getFields().stream().filter(ArchitectureTest::isShown).forEach(field -> shown.add(field.getType()));
            for (JavaCodeUnit method : type.getCodeUnits()) {
                if (isShown(method)) {
                    shown.add(method.getReturnType());
                    shown.addAll(method.getParameterTypes());
                    shown.addAll(method.getExceptionTypes());
                }
            }
        }
        assertThat(shown.stream().flatMap(type -> type.getAllInvolvedRawTypes().stream()))
                .allMatch(type -> type.isPrimitive() || type.getName().startsWith("java.") || api.contains(type));
    }

    private static DescribedPredicate<JavaAccess<?>> usesOneOf(String members) {
        Predicate<String> named = Pattern.compile(members).asMatchPredicate();
        return DescribedPredicate.describe(
                "one of " + members + " is used",
                access -> named.test(access.getTarget().getFullName()));
    }

    private static boolean isShown(HasModifiers member) {
        return member.getModifiers().contains(JavaModifier.PUBLIC)
                || member.getModifiers().contains(JavaModifier.PROTECTED);
    }

    private static void mustNotKnow(String module, DescribedPredicate<? super JavaClass> forbidden) {
        noClasses()
                .that()
                .resideInAPackage(module)
                .should()
                .dependOnClassesThat(forbidden)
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
