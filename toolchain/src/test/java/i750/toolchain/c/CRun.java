package i750.toolchain.c;

import static org.assertj.core.api.Assertions.assertThat;

import i750.common.text.Diagnostic;
import i750.compiler.Optimisation;
import i750.isa.image.Image;
import i750.isa.image.Program;
import i750.simulator.board.Board;
import i750.simulator.board.EngineChoice;
import i750.simulator.board.Locations;
import i750.toolchain.build.Build;
import i750.toolchain.build.BuildOptions;
import i750.toolchain.build.Builder;
import i750.toolchain.build.Sources;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A program that has run to its halt, with {@code out1} starting at address 0. */
record CRun(Program program, Board board, Locations locations, long cycles) {
    private static final long MOST_CYCLES = 20_000_000;

    /** @param files names and texts, in turn */
    static Build build(BuildOptions options, String... files) {
        Map<Path, String> buffers = new LinkedHashMap<>();
        for (int i = 0; i < files.length; i += 2) {
            buffers.put(Path.of(files[i]), files[i + 1]);
        }
        List<Path> sources = buffers.keySet().stream()
                .filter(path -> !path.toString().endsWith(".h"))
                .toList();
        return Builder.build(sources, options, Sources.withBuffers(buffers));
    }

    static Build build(String text, Optimisation level) {
        return build(BuildOptions.DEFAULT.with(level), "test.c", text);
    }

    static CRun of(Build build) {
        assertThat(build.program()).as(() -> messages(build)).isPresent();
        Board board = new Board(EngineChoice.INTERPRETER);
        board.pb.load(build.programOrThrow().image());
        board.pb.halted = false;
        assertThat(board.runUntil(board.pb::isAtHalt, MOST_CYCLES))
                .as("it halts")
                .isTrue();
        return new CRun(build.programOrThrow(), board, new Locations(board), board.clock.now);
    }

    static String messages(Build build) {
        return build.diagnostics().stream().map(Diagnostic::render).collect(Collectors.joining());
    }

    static int words(Program program) {
        return program.image().words(Image.Memory.CODE, Image.RESIDENT).size();
    }

    int get(String name) {
        return (int) locations.find(name).orElseThrow().reader().getAsLong();
    }

    /** The words that it wrote through {@code out1}, in hex. */
    String output() {
        StringBuilder out = new StringBuilder();
        for (int at = 0; at < get("out1"); at += 2) {
            out.append(String.format("%02x%02x", board.bus.vram[at + 1], board.bus.vram[at]));
        }
        return out.toString();
    }
}
