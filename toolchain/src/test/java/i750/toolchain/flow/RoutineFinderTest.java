package i750.toolchain.flow;

import static org.assertj.core.api.Assertions.assertThat;

import i750.isa.image.DebugInfo;
import i750.isa.image.Program;
import i750.toolchain.build.BuildOptions;
import i750.toolchain.build.Builder;
import i750.toolchain.build.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoutineFinderTest {
    private static final String CALLS = """
            main:   r2 = 5, b = r6
                    r15 = @back, goto sum
            @back:  *out1 = r1
                    halt
            sum:    cnt = r2, r1 = null
            @loop:  alu = *in1 + r1
                    r1 = alu, cnt--, if cnt != 0 goto @loop
                    pc = r15
                    nop
            """;

    @Test
    void aRoutineHasItsBlocksLoopsEffectsAndCallers() {
        List<Routine> routines = RoutineFinder.in(build(CALLS));
        assertThat(routines).extracting(Routine::name).containsExactly("main", "sum");
        Routine sum = routines.get(1);
        assertThat(sum.blocks()).extracting(Routine.Block::loop).containsExactly("", "2 cycles per pass", "");
        assertThat(sum.blocks().get(1).edges())
                .containsExactlyInAnyOrder(new Routine.Edge(1, "true"), new Routine.Edge(2, "false"));
        assertThat(sum.reads()).containsExactly("r2", "r15", "in1", "VRAM");
        assertThat(sum.writes()).containsExactly("r1", "cnt", "alu", "a", "b", "flags", "in1");
        assertThat(sum.units()).containsExactly("counters", "ALU", "FIFO in1");
        assertThat(sum.callers())
                .singleElement()
                .satisfies(call ->
                        assertThat(call.routine() + call.source().line()).isEqualTo("main2"));
        assertThat(routines.get(0).reads())
                .as("r1, r2 and r15 are set first")
                .containsExactly("r6", "in1", "out1", "VRAM");
    }

    @ParameterizedTest
    @ValueSource(strings = {"zero", "!zero", "! lsb", "cnt == 0", "cnt2!=0"})
    void theWayThatIsTrueLeadsToTheLabelOfTheTestAsItIsWritten(String test) {
        Routine routine = RoutineFinder.in(build("if " + test + " goto yes\nno: halt\nyes: halt\n"))
                .get(0);
        assertThat(routine.blocks().get(0).edges())
                .map(edge -> edge.when() + " " + routine.blocks().get(edge.to()).label())
                .containsExactlyInAnyOrder("true yes", "false no");
    }

    @Test
    void aRegisterIsGivenWithItsName() {
        Routine routine =
                RoutineFinder.in(build(".reg pitch, r5\nr1 = pitch\nhalt\n")).get(0);
        assertThat(routine.reads()).containsExactly("r5 pitch");
    }

    @Test
    void aValueThatOnlySomeWaysSetIsRead() {
        Routine routine = RoutineFinder.in(build("if lsb goto @set\n@use: r2 = r1\nhalt\n@set: r1 = 1, goto @use\n"))
                .get(0);
        assertThat(routine.reads()).containsExactly("r0", "r1");
    }

    @Test
    void anOverlaysRoutineCallsAResidentOne() {
        List<Routine> routines =
                RoutineFinder.in(build(CALLS + ".overlay extra\nother: r15 = @back, goto sum\n@back: halt\n"));
        assertThat(routines.get(2).name() + " " + routines.get(2).overlay()).isEqualTo("other extra");
        assertThat(routines.get(1).callers()).extracting(Routine.Call::routine).containsExactly("main", "other");
    }

    @Test
    void everyWordOfEverySampleIsInARoutine() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(System.getProperty("i750.root"), "samples"))) {
            List<Program> programs = files.filter(file -> file.toString().endsWith(".uc"))
                    .flatMap(file -> Builder.build(List.of(file)).program().stream())
                    .toList();
            assertThat(programs)
                    .hasSizeGreaterThan(10)
                    .allSatisfy(program -> assertThat(RoutineFinder.in(program).stream()
                                    .flatMap(Routine::words)
                                    .flatMap(word -> word.addresses().stream()))
                            .containsAll(program.debug().words().stream()
                                    .map(DebugInfo.Word::address)
                                    .toList()));
        }
    }

    private static Program build(String source) {
        Path file = Path.of("flow.uc");
        return Builder.build(List.of(file), BuildOptions.DEFAULT, Sources.DISK.with(file, source))
                .programOrThrow();
    }
}
