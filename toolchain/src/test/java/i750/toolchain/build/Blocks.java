package i750.toolchain.build;

import i750.api.Binary;
import i750.api.Machine;
import i750.assembler.pack.PackMode;
import i750.isa.image.BinFile;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Builds sources with packed blocks, and runs them. A slash between blanks ends a line. */
final class Blocks {
    private Blocks() {}

    static Build build(PackMode mode, String... sources) {
        Map<Path, String> files = new LinkedHashMap<>();
        for (String source : sources) {
            files.put(Path.of("block" + files.size() + ".uc"), source.replace(" / ", "\n"));
        }
        Sources buffers = Sources.withBuffers(files);
        return mode == PackMode.DRAFT
                ? Builder.build(List.copyOf(files.keySet()), BuildOptions.DEFAULT, buffers.packing(mode))
                : Builder.build(List.copyOf(files.keySet()), BuildOptions.DEFAULT.with(mode), buffers);
    }

    static Machine load(Build build) {
        Machine machine = new Machine();
        machine.load(Binary.fromBytes(BinFile.write(build.programOrThrow().image())));
        return machine;
    }
}
