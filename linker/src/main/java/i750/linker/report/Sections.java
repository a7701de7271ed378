package i750.linker.report;

import i750.common.text.Span;
import i750.isa.Numbers;
import i750.isa.image.DebugInfo;
import i750.isa.image.Image;
import i750.isa.image.Image.Memory;
import i750.isa.image.Origin;
import i750.isa.image.Program;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** What the listing and the map both say. */
final class Sections {
    private Sections() {}

    /** An address within its part. */
    static String address(long address) {
        return Numbers.digits(address, 9);
    }

    /** An address, after its overlay's number if it is in one. */
    static String address(int overlay, long address) {
        return (overlay == Image.RESIDENT ? "" : overlay + ":") + address(address);
    }

    static String address(DebugInfo.Word place) {
        return address(place.overlay(), place.address());
    }

    static String line(Origin origin) {
        Span span = origin.span();
        return span.line() == 0 ? span.file() : span.file() + ":" + span.line();
    }

    /** The line's text or, for a copy, what it is a copy of. */
    static String source(Placed word) {
        String text = word.place().origin().span().lineText();
        return word.place().copy() ? "(copy of " + address(word.original()) + ") " + text.strip() : text;
    }

    static String title(Program program) {
        Image image = program.image();
        return "82750" + image.format() + " program, entry " + address(image.entry())
                + ". Addresses are hexadecimal.\n";
    }

    static String section(String heading, Columns rows) {
        return "\n" + heading + "\n" + rows;
    }

    /** How full each memory is, and where it is free. */
    static String memory(Program program) {
        Image image = program.image();
        List<String> overlays = program.debug().overlays();
        int[] copies = new int[overlays.size() + 1];
        program.debug().words().stream().filter(DebugInfo.Word::copy).forEach(word -> copies[word.overlay()]++);
        Columns rows = new Columns();
        rows.row("part", "used", "copies", "free", "used at", "free at");
        BitSet resident = taken(image, Memory.CODE, Image.RESIDENT);
        rows.row(usage(image, overlays.isEmpty() ? "microcode" : "resident", resident, new BitSet(), "" + copies[0]));
        for (int overlay = 1; overlay <= overlays.size(); overlay++) {
            String name = "overlay " + overlay + " " + overlays.get(overlay - 1);
            rows.row(usage(image, name, taken(image, Memory.CODE, overlay), resident, "" + copies[overlay]));
        }
        rows.row(usage(image, "data", taken(image, Memory.DATA, Image.RESIDENT), new BitSet(), "-"));
        return section("Memory, in words", rows);
    }

    static String loops(List<Loop> loops) {
        Columns rows = new Columns();
        loops.forEach(loop -> rows.row(address(loop.head()), loop.place(), loop.summary()));
        return loops.isEmpty() ? "" : section("Loops", rows);
    }

    private static BitSet taken(Image image, Memory memory, int overlay) {
        BitSet taken = new BitSet();
        image.words(memory, overlay).keySet().forEach(taken::set);
        return taken;
    }

    private static List<String> usage(Image image, String name, BitSet used, BitSet others, String copies) {
        BitSet free = new BitSet();
        free.set(0, image.format().capacity());
        free.andNot(used);
        free.andNot(others);
        return List.of(name, "" + used.cardinality(), copies, "" + free.cardinality(), ranges(used), ranges(free));
    }

    private static String ranges(BitSet addresses) {
        List<String> ranges = new ArrayList<>();
        for (int start = addresses.nextSetBit(0); start >= 0; ) {
            int end = addresses.nextClearBit(start);
            ranges.add(address(start) + (end - start == 1 ? "" : "-" + address(end - 1)));
            start = addresses.nextSetBit(end);
        }
        return ranges.isEmpty() ? "-" : String.join(" ", ranges);
    }
}
