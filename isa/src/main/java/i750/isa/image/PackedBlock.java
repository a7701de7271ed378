package i750.isa.image;

import i750.isa.DataBus;
import i750.isa.Operand;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What ties the words of one packed block to its lines.
 *
 * @param origin its {@code .pack}
 * @param firstWord the number of the first of its {@code words}: in an object's code, or among the words of a program
 *     that are not copies
 * @param spillsAt where its {@code spills} data RAM words start: in an object a data block's number, and in a program an
 *     address
 * @param lines those that an entry leads to, in source order
 * @param loops those that have no other inside them
 * @param unreachable the first line of each run that no entry leads to, and that therefore has no words
 */
public record PackedBlock(
        Origin origin,
        int firstWord,
        int spillsAt,
        int spills,
        List<Variable> variables,
        List<Work> words,
        List<Line> lines,
        List<LoopCost> loops,
        List<Origin> unreachable) {

    public record Variable(String name, Origin origin) {}

    /** The clauses of a word. A barrel shift is on both buses. */
    public enum Slot {
        A_BUS,
        B_BUS,
        ALU,
        R0,
        COUNTER,
        BRANCH
    }

    /**
     * What one word does for the block.
     *
     * @param clauses the line that each clause works for
     * @param begins the lines that a breakpoint stops for here: as a rule, those of which it does the first work
     * @param sights one for each line that a debugger may show for it, where anything is in sight
     * @param resume if it jumps for a {@code call}, the block's word at which that returns; otherwise {@link #NO_CALL}
     * @param returns whether it writes {@code pc} to return
     */
    public record Work(
            Map<Slot, Origin> clauses, List<Origin> begins, List<Sight> sights, int resume, boolean returns) {
        public static final int NO_CALL = -1;

        /** What is in sight for {@code line}, or for another step of the same line. */
        public Optional<Sight> sight(Origin line) {
            return sights.stream()
                    .filter(sight -> sight.step().wholeLine().equals(line.wholeLine()))
                    .findFirst();
        }

        /** Each line that it has a clause of, once and in source order; with no clause, those that it begins. */
        public List<Origin> lines() {
            return (clauses.isEmpty() ? begins : new TreeMap<>(clauses).values())
                    .stream().distinct().sorted(Origin.BY_LINE).toList();
        }
    }

    /**
     * Where the values that {@code step} starts from are, before a word runs. Earlier steps may have yet to work one out,
     * and later ones may have overwritten it; it is then left out.
     *
     * @param variables by their numbers
     * @param registers by the names that the steps have for them
     * @param astray the steps whose stores to data RAM may be late or early
     */
    public record Sight(Origin step, Map<Integer, Home> variables, Map<Operand, Home> registers, List<Origin> astray) {}

    /**
     * A line, which has run as often as its {@code tallies} add up to. Its own words would not tell: work can be done
     * ahead of a branch, or need no word at all.
     */
    public record Line(Origin origin, List<Tally> tallies) {}

    /** How often the block's word with this number has gone one way. */
    public record Tally(int word, Way way) {}

    public enum Way {
        EITHER,
        TRUE,
        FALSE
    }

    /** Where a variable is. */
    public sealed interface Home {}

    /** A register, counter or pointer, {@code alu} or {@code shift}. */
    public record InOperand(Operand operand) implements Home {}

    public record InLatch(DataBus bus) implements Home {}

    /** The data RAM word {@code offset} after {@link PackedBlock#spillsAt}. */
    public record Spilled(int offset) implements Home {}

    /** It needs no home here, because its value is known. */
    public record Known(int value) implements Home {}

    /**
     * What a loop costs once it is running, and why.
     *
     * @param head its first line
     * @param words those of the block's words that repeat, the first of a pass first
     * @param bound no packing of the same operations has a shortest pass under this
     * @param limit what sets the bound, such as "the A bus"
     * @param chain if that is a chain of lines, these lines
     */
    public record LoopCost(
            Origin head,
            List<Integer> words,
            int fewest,
            int most,
            int bound,
            String limit,
            List<Origin> chain,
            List<Gain> gains) {

        /** What sets the bound, with the lines of a chain. */
        public String reason() {
            List<String> lines = chain.stream()
                    .map(line -> "" + line.inCallersFile().span().line())
                    .distinct()
                    .toList();
            return lines.isEmpty()
                    ? limit
                    : limit + (lines.size() == 1 ? " through line " : " through lines ") + String.join(", ", lines);
        }
    }

    /** With {@code directives}, such as ".apart in1, out1", the longest pass takes {@code cycles} fewer. */
    public record Gain(String directives, int cycles) {
        public String text() {
            return directives + " would save " + cycles + (cycles == 1 ? " cycle" : " cycles");
        }
    }

    /** The lines that some word begins. */
    public Set<Origin> begun() {
        return words.stream().flatMap(word -> word.begins().stream()).collect(Collectors.toSet());
    }

    /** This block, as the linker has placed it. */
    public PackedBlock placed(int word, int address) {
        return new PackedBlock(origin, word, address, spills, variables, words, lines, loops, unreachable);
    }
}
