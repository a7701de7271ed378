package i750.cli;

import i750.isa.image.BinFile;
import i750.isa.image.Image;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.CRC32;

/**
 * The {@link ProcessorBenchmark} on what the C compiler makes of three samples, each run for hundreds of millions of instructions.
 * Their scripts are written to {@code target/compiled-c} in raw words, as baseline.c reads nothing else.
 */
public final class CompiledCBenchmark {
    private static final Path OUT = Cli.ROOT.resolve("target/compiled-c");
    private static final Path SAMPLES = Cli.ROOT.resolve("samples");
    private static final int CHECKED_BYTES = 0x100000;

    /** Where the scan starts in the picture's file. The addresses that go with it are those of jpeg.host. */
    private static final int SCAN = 623;

    private CompiledCBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        ProcessorBenchmark.main(writeScripts().toArray(String[]::new));
    }

    static List<String> writeScripts() throws IOException {
        Files.createDirectories(OUT);
        byte[] picture = Files.readAllBytes(SAMPLES.resolve("jpeg/clouds-640x480.jpg"));
        String input = vram(0x1E0000, "levels.bin", Files.readAllBytes(SAMPLES.resolve("jpeg/levels.bin")))
                + vram(0x1F0000, "tables.bin", Files.readAllBytes(SAMPLES.resolve("jpeg/clouds-tables.bin")))
                + vram(0x89E88, "scan.bin", Arrays.copyOfRange(picture, SCAN, picture.length));
        return List.of(
                write("jpeg", input + (load("jpeg/jpeg.c") + "run\nexpect r0=0\n").repeat(70)),
                write("sphere", (load("sphere/sphere.c") + "run\n").repeat(53)),
                write("life", load("life/life.c", "life/show.uc") + "step 500000000\n"));
    }

    private static String vram(int address, String name, byte[] bytes) throws IOException {
        Files.write(OUT.resolve(name), bytes);
        return "vram " + address + " file " + name + "\n";
    }

    /** The lines that load the program made of these sources. */
    private static String load(String... sources) throws IOException {
        Path binary = OUT.resolve("program.bin");
        List<Object> call = new ArrayList<>(List.of("asm", "-o", binary));
        Arrays.stream(sources).map(SAMPLES::resolve).forEach(call::add);
        Cli.run(call.toArray()).passedInSilence();
        Image image = BinFile.read(binary.toString(), Files.readAllBytes(binary));
        return image.segments().stream().map(CompiledCBenchmark::store).collect(Collectors.joining()) + "set pc="
                + image.entry() + "\n";
    }

    private static String store(Image.Segment segment) {
        String start = (segment.memory() == Image.Memory.CODE ? "ucode " : "dram ") + segment.address() + " ";
        return segment.words().stream().map(String::valueOf).collect(Collectors.joining(" ", start, "\n"));
    }

    /** Adds a check of what the script leaves in VRAM here, which the baseline then has to agree with. */
    private static String write(String name, String script) throws IOException {
        Cli.runScript(OUT, script + "save vram 0 " + CHECKED_BYTES + " vram.raw\n")
                .passedInSilence();
        CRC32 crc = new CRC32();
        crc.update(Files.readAllBytes(OUT.resolve("vram.raw")));
        String check = "expect vram 0 " + CHECKED_BYTES + " crc32 " + crc.getValue() + "\n";
        return Files.writeString(OUT.resolve(name + ".host"), script + check).toString();
    }
}
