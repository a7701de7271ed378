package i750.linker.report;

import i750.isa.DataBus;
import i750.isa.Field;
import i750.isa.FieldBits;
import i750.isa.Format;
import i750.isa.Numbers;
import i750.isa.Traffic;
import i750.isa.image.DebugInfo;
import i750.isa.image.Image;
import i750.isa.image.Origin;
import i750.isa.image.Program;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The program in source order: each word's address, fields, bus traffic and line or, in a packed block, lines. */
public final class Listing {
    private static final int DATA_PER_LINE = 8;

    private Listing() {}

    public static String of(Program program) {
        List<Loop> loops = Loops.of(program);
        return Sections.title(program)
                + Sections.section("Microcode", code(program, loops))
                + data(program.image())
                + Sections.loops(loops)
                + Sections.memory(program);
    }

    private static Columns code(Program program, List<Loop> loops) {
        Format format = program.image().format();
        List<FieldBits> fields = format.fields().stream()
                .filter(bits -> bits.field() != Field.LITERAL)
                .toList();
        List<String> heading = new ArrayList<>(List.of("addr", "word"));
        fields.forEach(bits -> heading.add(bits.field().name()));
        heading.addAll(List.of("A bus", "B bus", "line", "source"));
        Columns rows = new Columns();
        rows.row(heading);
        Map<Integer, Loop> heads = new HashMap<>();
        loops.forEach(loop -> heads.put(Placed.key(loop.head()), loop));
        Map<DebugInfo.Word, DebugInfo.Packed> packed = program.debug().packed();
        Origin lastCall = null;
        for (Placed word : Placed.all(program)) {
            Origin call = outermostCall(word.place().origin());
            if (call != null && !call.equals(lastCall)) {
                rows.row(remark(heading.size(), Sections.line(call), call.span().lineText()));
            }
            lastCall = call;
            Loop loop = heads.get(Placed.key(word.place()));
            if (loop != null) {
                rows.row(remark(heading.size(), "", "; loop: " + loop.summary()));
            }
            DebugInfo.Packed shared = word.place().copy() ? null : packed.get(word.place());
            // One line of C is several steps.
            List<List<String>> lines = shared == null
                    ? List.of()
                    : shared.work().lines().stream()
                            .map(line ->
                                    List.of(Sections.line(line), line.span().lineText()))
                            .distinct()
                            .toList();
            List<String> row = row(word, fields);
            if (lines.isEmpty()) {
                row.addAll(List.of(Sections.line(word.place().origin()), Sections.source(word)));
                rows.row(row);
            }
            for (List<String> line : lines) {
                row.addAll(line);
                rows.row(row);
                row = new ArrayList<>(Collections.nCopies(heading.size() - 2, ""));
            }
        }
        return rows;
    }

    private static List<String> row(Placed word, List<FieldBits> fields) {
        List<String> row = new ArrayList<>(List.of(Sections.address(word.place()), Numbers.digits(word.bits(), 48)));
        for (FieldBits bits : fields) {
            boolean covered =
                    word.instruction().hasLiteral() && (bits.field() == Field.ASRC || bits.field() == Field.CFSEL);
            row.add(covered ? "-" : Numbers.digits(bits.get(word.bits()), bits.high() - bits.low() + 1));
        }
        row.addAll(List.of(
                Traffic.on(DataBus.A, word.instruction()).text(),
                Traffic.on(DataBus.B, word.instruction()).text()));
        return row;
    }

    /** The macro call, outside any other, that led to {@code origin}. */
    private static @Nullable Origin outermostCall(Origin origin) {
        List<Origin.Expansion> macros = origin.macros();
        return macros.isEmpty() ? null : macros.get(0).site();
    }

    private static List<String> remark(int columns, String line, String text) {
        List<String> row = new ArrayList<>(Collections.nCopies(columns - 2, ""));
        row.addAll(List.of(line, text));
        return row;
    }

    private static String data(Image image) {
        Columns rows = new Columns();
        List<Image.Segment> segments = image.segments().stream()
                .filter(segment -> segment.memory() == Image.Memory.DATA)
                .toList();
        for (Image.Segment segment : segments) {
            List<String> words = segment.words().stream()
                    .map(word -> Numbers.digits(word, 16))
                    .toList();
            for (int start = 0; start < words.size(); start += DATA_PER_LINE) {
                rows.row(
                        Sections.address(segment.address() + start),
                        String.join(" ", words.subList(start, Math.min(words.size(), start + DATA_PER_LINE))));
            }
        }
        return segments.isEmpty() ? "" : Sections.section("Data", rows);
    }
}
