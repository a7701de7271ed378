package i750.linker;

import i750.assembler.scan.DumpLayout;
import i750.isa.Format;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Files without microcode, and microcode to hide in them. */
final class Haystacks {
    private static final List<String> LINES = List.of(
            "r% = r%",
            "r% = *in1",
            "*out1 = alu, alu = r% +] b",
            "alu = r% + r%",
            "alu = r% - 1, cnt--",
            "r% = alu, alu = alu & r%",
            "cnt = r%, b = r%",
            "r% = 1%%",
            "dram1 = 2%",
            "r% = *dram1++, *dram3++ = alu",
            "in1-lo = r%",
            "r0 <<= 1",
            "nop");

    private Haystacks() {}

    /** By name. The machine code is that of the running Java. */
    static Map<String, byte[]> all(int size) throws IOException {
        Map<String, byte[]> all = new LinkedHashMap<>();
        byte[] noise = new byte[size];
        new Random(750).nextBytes(noise);
        all.put("noise", noise);
        all.put("zeros", new byte[size]);
        byte[] text =
                Files.readString(Programs.ROOT.resolve("docs/projects.md")).getBytes(StandardCharsets.UTF_8);
        all.put("text", bytes(size, at -> text[at % text.length]));
        all.put("counting", bytes(size, at -> (at / 6) >> (8 * (at % 2))));
        Path home = Path.of(System.getProperty("java.home"));
        try (var files = Files.walk(home)) {
            Path library = files.filter(file -> file.endsWith(System.mapLibraryName("jvm")))
                    .findFirst()
                    .orElseThrow();
            try (InputStream in = Files.newInputStream(library)) {
                in.skipNBytes(Math.max(0, Files.size(library) - size) / 2);
                all.put("machine code", Arrays.copyOf(in.readNBytes(size), size));
            }
        }
        return all;
    }

    private static byte[] bytes(int size, IntUnaryOperator content) {
        byte[] bytes = new byte[size];
        for (int at = 0; at < size; at++) {
            bytes[at] = (byte) content.applyAsInt(at);
        }
        return bytes;
    }

    /** A program of 64 words with a loop in every eight; if {@code scrambled}, at shuffled addresses. */
    static long[] program(Random random, Format format, boolean scrambled) {
        List<Integer> couples = new ArrayList<>(IntStream.range(0, 32).boxed().toList());
        if (scrambled) {
            Collections.shuffle(couples, random);
        }
        StringBuilder source = new StringBuilder(".format " + format.spelling() + "\n");
        for (int i = 0; i < 64; i++) {
            String line = LINES.get(random.nextInt(LINES.size()));
            while (line.contains("%")) {
                line = line.replaceFirst("%", "" + random.nextInt(8));
            }
            int at = 2 * couples.get(i / 2) + (scrambled && i % 8 > 1 ? 1 - i % 2 : i % 2);
            line = i % 8 == 7 ? "cnt--, if cnt == 0 goto w" + (i + 1) % 64 + " else goto w" + (i + 2) % 64 : line;
            source.append(".org %d\nw%d: %s\n".formatted(at, i, line));
        }
        return Programs.code(Programs.link(source.toString())).values().stream()
                .mapToLong(word -> word)
                .toArray();
    }

    static void hide(long[] words, DumpLayout layout, byte[] file, int offset) {
        for (int i = 0; i < words.length; i++) {
            for (int part = 0; part < 3; part++) {
                long value = words[i] >> (16 * ('3' - layout.order().charAt(part)));
                int at = offset + i * layout.spacing() + 2 * part;
                file[at + (layout.bigEndian() ? 1 : 0)] = (byte) value;
                file[at + (layout.bigEndian() ? 0 : 1)] = (byte) (value >> 8);
            }
        }
    }
}
