package i750.debugger.session;

import i750.debugger.trace.Site;
import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.isa.image.DebugInfo;
import i750.isa.image.PackedBlock;
import i750.isa.image.Program;
import i750.simulator.pb.Microcode;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The calls and returns in microcode RAM. The processor has neither, so they are known by their shape: a call jumps
 * while it puts a constant in a register, and a return copies that register to {@code pc}. Data RAM counts as one
 * register, so that return addresses can be stacked there. A packed block says which its own are.
 */
final class Calls {
    private static final int FAR = Format.RAM_WORDS;
    private static final int NEVER = Integer.MAX_VALUE / 2;

    final BitSet calls = new BitSet();
    final BitSet returns = new BitSet();

    private final int[] resumes = new int[Format.RAM_WORDS];

    private final Microcode code;
    private final long version;

    /** The register that each call leaves its way back in, where that is known by its shape. */
    private final Map<Integer, Operand> links = new HashMap<>();

    /** How many words each is from one of some returns, with a call counting as {@link #FAR}. */
    private final Map<BitSet, int[]> distances = new HashMap<>();

    Calls(Context context) {
        code = context.board().pb.code;
        version = code.version();
        Set<Operand> returnedBy = EnumSet.noneOf(Operand.class);
        Set<Operand> calledWith = EnumSet.noneOf(Operand.class);
        for (int address = 0; address < Format.RAM_WORDS; address++) {
            if (code.fetch(address).writes(Operand.PC)) {
                returnedBy.add(link(code.fetch(address).aSource()));
            }
        }
        returnedBy.remove(Operand.NULL);
        for (int address = 0; address < Format.RAM_WORDS; address++) {
            Instruction word = code.fetch(address);
            DebugInfo.Packed packed = context.site(address).map(Site::packed).orElse(null);
            if (packed != null && packed.work().resume() != PackedBlock.Work.NO_CALL) {
                calls.set(address);
                resumes[address] =
                        addressOf(context, packed.block(), packed.work().resume());
                calledWith.addAll(returnedBy);
            } else if (word.hasLiteral()
                    && !isC(context, address)
                    && returnedBy.contains(link(word.aDestination()))
                    && word.literal() != word.next()
                    && jumps(context, address, word)) {
                calls.set(address);
                resumes[address] = word.literal();
                calledWith.add(link(word.aDestination()));
                links.put(address, link(word.aDestination()));
            }
        }
        for (int address = 0; address < Format.RAM_WORDS; address++) {
            Instruction word = code.fetch(address);
            boolean says = context.site(address)
                    .map(Site::packed)
                    .filter(packed -> packed.work().returns())
                    .isPresent();
            returns.set(
                    address,
                    says
                            || (word.writes(Operand.PC)
                                    && !isC(context, address)
                                    && calledWith.contains(link(word.aSource()))));
        }
    }

    /** Compiled code has no call or return but those that it says. */
    private static boolean isC(Context context, int address) {
        return context.site(address).flatMap(site -> context.c(site.origin())).isPresent();
    }

    /** Whether it still describes {@code ram}. */
    @SuppressWarnings("ReferenceEquality")
    boolean isOf(Microcode ram) {
        return ram == code && ram.version() == version;
    }

    boolean canReturnFrom(int address) {
        return distances(returns)[address] < NEVER;
    }

    /** The returns that lead from {@code address} to its own caller, and not past it as an error's way out may. */
    BitSet ownReturns(int address) {
        Set<Operand> given = leadingTo(address).stream()
                .map(call -> links.getOrDefault(call, Operand.NULL))
                .collect(Collectors.toSet());
        BitSet own = new BitSet();
        returns.stream()
                .filter(word -> given.contains(link(code.fetch(word).aSource())))
                .forEach(own::set);
        return !given.contains(Operand.NULL) && distances(own)[address] < FAR * FAR ? own : returns;
    }

    /** The one of a word's targets that is on the shortest way to one of {@code ends}. */
    int towards(BitSet ends, int address) {
        int[] distance = distances(ends);
        return Collections.min(code.fetch(address).targets(), Comparator.comparingInt(target -> distance[target]));
    }

    /** The calls whose routine can lead to {@code address} before it returns. */
    List<Integer> leadingTo(int address) {
        return calls.stream()
                .filter(call -> {
                    BitSet seen = new BitSet();
                    for (Deque<Integer> open =
                                    new ArrayDeque<>(List.of(code.fetch(call).next()));
                            !open.isEmpty(); ) {
                        int word = open.remove();
                        if (!seen.get(word)) {
                            seen.set(word);
                            open.addAll(code.fetch(word).writes(Operand.PC) ? List.of() : within(word));
                        }
                    }
                    return seen.get(address);
                })
                .boxed()
                .toList();
    }

    /** The words of the same routine that can follow one. */
    private List<Integer> within(int address) {
        return calls.get(address)
                ? List.of(resumes[address])
                : code.fetch(address).targets();
    }

    private int[] distances(BitSet ends) {
        return distances.computeIfAbsent(ends, this::measure);
    }

    private int[] measure(BitSet ends) {
        int[] found = new int[Format.RAM_WORDS];
        Arrays.setAll(found, word -> ends.get(word) ? 0 : code.fetch(word).writes(Operand.PC) ? FAR * FAR : NEVER);
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int word = found.length - 1; word >= 0; word--) {
                for (int next : code.fetch(word).writes(Operand.PC) ? List.<Integer>of() : within(word)) {
                    int through = found[next] + (calls.get(word) ? FAR : 1);
                    changed |= through < found[word];
                    found[word] = Math.min(found[word], through);
                }
            }
        }
        return found;
    }

    /** Where the call at {@code address} returns to. */
    int resume(int address) {
        return resumes[address];
    }

    @SuppressWarnings("ReferenceEquality") // Programs may have equal blocks in different places.
    private static int addressOf(Context context, PackedBlock block, int word) {
        return context.debuggee.run().programs().stream()
                .map(Program::debug)
                .filter(debug -> debug.blocks().stream().anyMatch(own -> own == block))
                .map(debug -> debug.originals().get(block.firstWord() + word).address())
                .findFirst()
                .orElseThrow();
    }

    /** With source, both the word that it goes to and the one that it returns to must have labels. */
    private static boolean jumps(Context context, int address, Instruction word) {
        if (context.site(address).isEmpty()) {
            return word.next() != address + 1;
        }
        return context.label(word.next()).isPresent()
                && context.label(word.literal()).isPresent();
    }

    private static Operand link(Operand operand) {
        return operand.isDataWord() ? Operand.AT_DRAM1 : operand.isRegister() ? operand : Operand.NULL;
    }
}
