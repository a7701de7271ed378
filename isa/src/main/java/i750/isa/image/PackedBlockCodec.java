package i750.isa.image;

import i750.isa.DataBus;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Packed blocks as records of object and debug files, in the order that docs/file-formats.md gives. */
public final class PackedBlockCodec {
    private static final List<PackedBlock.Slot> SLOTS = List.of(PackedBlock.Slot.values());
    private static final List<PackedBlock.Way> WAYS = List.of(PackedBlock.Way.values());
    private static final int NUMBERS = 1 << 24;

    private PackedBlockCodec() {}

    public static void write(RecordWriter out, PackedBlock block) {
        out.origin(block.origin());
        out.number(block.firstWord());
        out.number(block.spillsAt());
        out.number(block.spills());
        out.list(block.variables(), variable -> {
            out.text(variable.name());
            out.origin(variable.origin());
        });
        out.list(block.words(), work -> write(out, work));
        out.list(block.lines(), line -> {
            out.origin(line.origin());
            out.list(line.tallies(), tally -> {
                out.number(tally.word());
                out.number(WAYS.indexOf(tally.way()));
            });
        });
        out.list(block.loops(), loop -> write(out, loop));
        out.list(block.unreachable(), out::origin);
    }

    private static void write(RecordWriter out, PackedBlock.Work work) {
        out.list(new TreeMap<>(work.clauses()).entrySet(), clause -> {
            out.number(SLOTS.indexOf(clause.getKey()));
            out.origin(clause.getValue());
        });
        out.list(work.begins(), out::origin);
        out.list(work.sights(), sight -> {
            out.origin(sight.step());
            out.list(new TreeMap<>(sight.variables()).entrySet(), home -> {
                out.number(home.getKey());
                write(out, home.getValue());
            });
            out.list(new TreeMap<>(sight.registers()).entrySet(), home -> {
                out.text(home.getKey().spelling());
                write(out, home.getValue());
            });
            out.list(sight.astray(), out::origin);
        });
        out.signed(work.resume());
        out.flag(work.returns());
    }

    private static void write(RecordWriter out, PackedBlock.Home home) {
        if (home instanceof PackedBlock.InOperand in) {
            out.number(0);
            out.text(in.operand().spelling());
        } else if (home instanceof PackedBlock.InLatch latch) {
            out.number(1);
            out.flag(latch.bus() == DataBus.B);
        } else if (home instanceof PackedBlock.Spilled spilled) {
            out.number(2);
            out.number(spilled.offset());
        } else {
            out.number(3);
            out.number(((PackedBlock.Known) home).value());
        }
    }

    private static void write(RecordWriter out, PackedBlock.LoopCost loop) {
        out.origin(loop.head());
        out.list(loop.words(), (Integer word) -> out.number(word));
        out.number(loop.fewest());
        out.number(loop.most());
        out.number(loop.bound());
        out.text(loop.limit());
        out.list(loop.chain(), out::origin);
        out.list(loop.gains(), gain -> {
            out.text(gain.directives());
            out.number(gain.cycles());
        });
    }

    /** The blocks of a file that has {@code words} words. Version 1 has none. */
    public static List<PackedBlock> readAll(RecordReader in, int words) {
        return in.version() < 2 ? List.of() : in.list(() -> block(in, words));
    }

    private static PackedBlock block(RecordReader in, int words) {
        Origin origin = in.origin();
        int first = in.below(words, "a block's first word");
        int spillsAt = in.below(NUMBERS, "the place of a block's spills");
        int spills = in.below(NUMBERS, "a count of spills");
        List<PackedBlock.Variable> variables = in.list(() -> new PackedBlock.Variable(in.text(), in.origin()));
        List<PackedBlock.Work> work = in.list(() -> work(in, variables.size(), spills));
        in.require(first + work.size() <= words, "a block has words that are not there");
        in.require(work.stream().allMatch(word -> word.resume() < work.size()), "a call returns to no word");
        List<PackedBlock.Line> lines = in.list(() -> new PackedBlock.Line(
                in.origin(),
                in.list(() -> new PackedBlock.Tally(in.below(work.size(), "a line's word"), in.oneOf(WAYS, "a way")))));
        return new PackedBlock(
                origin,
                first,
                spillsAt,
                spills,
                variables,
                work,
                lines,
                in.list(() -> loop(in, work.size())),
                in.list(in::origin));
    }

    private static PackedBlock.Work work(RecordReader in, int variables, int spills) {
        Map<PackedBlock.Slot, Origin> clauses = new EnumMap<>(PackedBlock.Slot.class);
        in.list(() -> Map.entry(in.oneOf(SLOTS, "a clause's kind"), in.origin()))
                .forEach(clause -> clauses.put(clause.getKey(), clause.getValue()));
        List<Origin> begins = in.list(in::origin);
        List<PackedBlock.Sight> sights = in.list(() -> new PackedBlock.Sight(
                in.origin(),
                homes(in, () -> in.below(variables, "a variable's number"), spills),
                homes(in, in::operand, spills),
                in.list(in::origin)));
        long resume = in.signed();
        in.require(resume >= PackedBlock.Work.NO_CALL && resume < NUMBERS, "a call returns to no word");
        return new PackedBlock.Work(clauses, begins, sights, (int) resume, in.flag());
    }

    private static <K> Map<K, PackedBlock.Home> homes(RecordReader in, Supplier<K> key, int spills) {
        Map<K, PackedBlock.Home> homes = new TreeMap<>();
        in.list(() -> Map.entry(key.get(), home(in, spills)))
                .forEach(home -> homes.put(home.getKey(), home.getValue()));
        return homes;
    }

    private static PackedBlock.Home home(RecordReader in, int spills) {
        return switch (in.below(4, "the kind of a variable's home")) {
            case 0 -> new PackedBlock.InOperand(in.operand());
            case 1 -> new PackedBlock.InLatch(in.flag() ? DataBus.B : DataBus.A);
            case 2 -> new PackedBlock.Spilled(in.below(spills, "a spill's number"));
            default -> new PackedBlock.Known(in.below(1 << 16, "a variable's value"));
        };
    }

    private static PackedBlock.LoopCost loop(RecordReader in, int words) {
        Origin head = in.origin();
        List<Integer> body = in.list(() -> in.below(words, "a loop's word"));
        in.require(!body.isEmpty(), "a loop has no words");
        return new PackedBlock.LoopCost(
                head,
                body,
                cycles(in),
                cycles(in),
                cycles(in),
                in.text(),
                in.list(in::origin),
                in.list(() -> new PackedBlock.Gain(in.text(), cycles(in))));
    }

    private static int cycles(RecordReader in) {
        return in.below(NUMBERS, "a count of cycles");
    }
}
