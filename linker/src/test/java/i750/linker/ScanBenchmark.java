package i750.linker;

import com.sun.management.OperatingSystemMXBean;
import i750.assembler.scan.DumpLayout;
import i750.assembler.scan.RomScanner;
import i750.isa.Format;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Random;

/** Hides a 64-word program in 16 MB of each kind of other data, and times {@code dis --scan} on it. */
public final class ScanBenchmark {
    private static final int OFFSET = 9_876_543;

    private ScanBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        long[] program = Haystacks.program(new Random(1), Format.PB, false);
        System.out.printf(
                "%-14s %9s %9s  %s%n", "16 MB of", "seconds", "CPU", "offsets found; " + OFFSET + " is right");
        Haystacks.all(16 << 20).forEach((name, bytes) -> {
            Haystacks.hide(program, DumpLayout.parse("321,be,8"), bytes, OFFSET);
            long start = System.nanoTime();
            long used = system.getProcessCpuTime();
            List<RomScanner.Hit> hits = RomScanner.scan(bytes, List.of(Format.PB, Format.PA), DumpLayout.all());
            System.out.printf(
                    "%-14s %9.2f %9.2f  %s%n",
                    name,
                    (System.nanoTime() - start) / 1e9,
                    (system.getProcessCpuTime() - used) / 1e9,
                    hits.stream().map(RomScanner.Hit::offset).limit(10).toList());
        });
    }
}
