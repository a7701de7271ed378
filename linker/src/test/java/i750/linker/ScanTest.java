package i750.linker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import i750.assembler.scan.DumpLayout;
import i750.assembler.scan.RomScanner;
import i750.isa.Format;
import i750.isa.image.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ScanTest {
    private static List<RomScanner.Hit> scan(byte[] bytes) {
        return RomScanner.scan(bytes, List.of(Format.PB, Format.PA), DumpLayout.all());
    }

    @Test
    void findsNothingInOtherData() throws IOException {
        Haystacks.all(1 << 19)
                .forEach((name, bytes) -> assertThat(scan(bytes)).as(name).isEmpty());
    }

    @Test
    void findsAProgramInEveryLayoutAndFormat() throws IOException {
        Random random = new Random(750);
        List<byte[]> haystacks = List.copyOf(Haystacks.all(4000).values());
        List<String> missed = new ArrayList<>();
        for (int round = 0; round < Integer.getInteger("rounds", 96); round++) {
            DumpLayout layout = DumpLayout.all().get(round % 24);
            Format format = round / 24 % 2 == 0 ? Format.PB : Format.PA;
            byte[] file = haystacks.get(round % haystacks.size()).clone();
            int offset = round % 7 == 0 ? 0 : random.nextInt(3000);
            boolean scrambled = round / 48 % 2 == 1;
            Haystacks.hide(Haystacks.program(random, format, scrambled), layout, file, offset);
            int end = offset + 63 * layout.spacing() + 6;

            List<RomScanner.Hit> hits = scan(round % 11 == 0 ? Arrays.copyOf(file, end) : file);

            boolean right = hits.size() == 1
                    && Math.abs(hits.get(0).offset() - offset) <= (scrambled ? 2 * layout.spacing() : 0)
                    && hits.get(0).layout().equals(layout)
                    && hits.get(0).format() == format
                    && Math.abs(hits.get(0).words() - 64) <= 2;
            if (!right) {
                missed.add(round + ": " + offset + " " + layout + " " + format + " gave " + hits);
            }
        }
        assertThat(missed).isEmpty();
    }

    @Test
    void tellsApartProgramsThatStandBackToBack() {
        Random random = new Random(1);
        byte[] file = new byte[2000];
        for (int offset : List.of(101, 485, 869)) {
            Haystacks.hide(Haystacks.program(random, Format.PB, false), DumpLayout.RAW, file, offset);
        }
        assertThat(scan(file)).map(RomScanner.Hit::offset).containsExactlyInAnyOrder(101, 485, 869);
    }

    @Test
    void theSameBytesAreReportedOnce() {
        Random random = new Random(2);
        byte[] file = new byte[2000];
        Haystacks.hide(Haystacks.program(random, Format.PB, false), DumpLayout.RAW, file, 100);
        Haystacks.hide(Haystacks.program(random, Format.PB, false), DumpLayout.RAW, file, 1000);
        assertThat(RomScanner.scan(file, List.of(Format.PB), List.of(DumpLayout.RAW, DumpLayout.RAW)))
                .map(RomScanner.Hit::offset)
                .containsExactlyInAnyOrder(100, 1000);
    }

    @Test
    void findsTheVideoDecoder() throws IOException {
        Program decoder = Programs.link(Files.readString(Programs.ROOT.resolve("samples/indeo2/indeo2.uc")));
        long[] words = new long[Programs.code(decoder).lastKey() + 1];
        Programs.code(decoder).forEach((address, word) -> words[address] = word);
        assertThat(inNoise(words))
                .extracting(
                        RomScanner.Hit::offset, RomScanner.Hit::words, RomScanner.Hit::layout, RomScanner.Hit::address)
                .containsExactly(tuple(1001, words.length, DumpLayout.RAW, 0));
    }

    @Test
    void saysWhereTheEndOfAProgramLoads() throws IOException {
        long[] words = Haystacks.program(new Random(3), Format.PB, false);
        assertThat(inNoise(Arrays.copyOfRange(words, 18, 64)))
                .extracting(RomScanner.Hit::offset, RomScanner.Hit::address)
                .containsExactly(tuple(1001, 18));
    }

    private static List<RomScanner.Hit> inNoise(long[] words) throws IOException {
        byte[] file = Haystacks.all(4000).get("noise");
        Haystacks.hide(words, DumpLayout.RAW, file, 1001);
        return scan(file);
    }
}
