package i750.linker.emit;

import i750.isa.Numbers;
import i750.isa.image.Image;
import i750.isa.image.Image.Memory;
import java.util.Locale;
import java.util.NavigableMap;

/** An image as C arrays, named after the output file. */
final class CSource {
    private static final int DATA_PER_LINE = 8;

    private final StringBuilder out = new StringBuilder();
    private final String name;

    private CSource(String name) {
        this.name = name;
    }

    static String of(Image image, String fileName) {
        CSource source = new CSource(identifier(fileName));
        source.out
                .append("/* 82750")
                .append(image.format())
                .append(" microcode, written by i750. Each row is mcode1, mcode2, mcode3. */\n")
                .append("#include <stdint.h>\n\n");
        source.constant("entry", image.entry());
        source.code("code", image.words(Memory.CODE, Image.RESIDENT));
        source.data(image.words(Memory.DATA, Image.RESIDENT));
        for (int overlay : image.overlays()) {
            source.overlay("overlay" + overlay, image.words(Memory.CODE, overlay));
        }
        return source.out.toString();
    }

    private static String identifier(String fileName) {
        String stem = fileName.substring(Math.max(fileName.lastIndexOf('/'), fileName.lastIndexOf('\\')) + 1)
                .replaceFirst("\\.[^.]*$", "")
                .replaceAll("[^A-Za-z0-9]+", "_");
        return stem.matches("[A-Za-z].*") ? stem : "microcode" + stem;
    }

    private void constant(String suffix, int value) {
        out.append(String.format(Locale.ROOT, "const uint16_t %s_%s = %d;\n", name, suffix, value));
    }

    private void code(String suffix, NavigableMap<Integer, Long> words) {
        long[] filled = OutputFormat.filled(words);
        open(suffix, filled.length, "[3]");
        // C has no empty arrays.
        for (long word : filled.length == 0 ? new long[1] : filled) {
            out.append("    {").append(thirds(word)).append("},\n");
        }
        out.append("};\n");
    }

    /** An overlay may lie around resident words, so each row says where it goes. */
    private void overlay(String suffix, NavigableMap<Integer, Long> words) {
        out.append("\n/* Each row is an address, then mcode1, mcode2, mcode3. */");
        open(suffix, words.size(), "[4]");
        words.forEach((address, word) -> out.append("    {" + half(address) + ", " + thirds(word) + "},\n"));
        out.append("};\n");
    }

    private void data(NavigableMap<Integer, Long> words) {
        long[] filled = OutputFormat.filled(words);
        if (filled.length == 0) {
            return;
        }
        open("data", filled.length, "");
        for (int i = 0; i < filled.length; i++) {
            boolean last = i % DATA_PER_LINE == DATA_PER_LINE - 1 || i == filled.length - 1;
            out.append(i % DATA_PER_LINE == 0 ? "    " : " ")
                    .append(half(filled[i]))
                    .append(last ? ",\n" : ",");
        }
        out.append("};\n");
    }

    private void open(String suffix, int rows, String columns) {
        out.append('\n');
        constant(suffix + "_words", rows);
        out.append("const uint16_t " + name + "_" + suffix + "[" + Math.max(1, rows) + "]" + columns + " = {\n");
    }

    private static String thirds(long word) {
        return half(word >>> 32) + ", " + half(word >>> 16) + ", " + half(word);
    }

    private static String half(long value) {
        return Numbers.hex(value, 16);
    }
}
