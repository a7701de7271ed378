package i750.packer.check;

import static org.assertj.core.api.Assertions.assertThat;

import i750.isa.Format;
import i750.packer.model.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The check is only as sound as its identities. */
class AlgebraTest {
    private static final int[] WIDTHS = {0xFFFF, 0xFFFF, 0x1FF, 0xFF, 1};
    private static final int[] EDGES = {0, 1, 2, 3, 8, 15, 0xFF, 0x100, 0x1FF, 0x7FFF, 0x8000, 0xFF00, 0xFFFF};

    private final Algebra algebra =
            new Algebra(new Block(Format.PB, List.of(), List.of(), List.of(), Set.of(), List.of(), Set.of()));
    private final NormalTerm x = algebra.terms.unknown(0, 0, Terms.ALL);
    private final NormalTerm y = algebra.terms.unknown(0, 1, Terms.ALL);
    private final NormalTerm memory = algebra.terms.unknown(0, 9, Terms.ALL);

    @Test
    void aNormalFormHasTheValueOfWhatItWasMadeFrom() {
        List<TermOp> ops = List.of(TermOp.values()).stream()
                .filter(op -> op != TermOp.LEAF && op != TermOp.LOAD && op != TermOp.STORE)
                .toList();
        Random random = new Random(1);
        for (int round = 0; round < 4000; round++) {
            int[] unknowns = new int[WIDTHS.length];
            List<NormalTerm> made = new ArrayList<>();
            for (int i = 0; i < unknowns.length; i++) {
                unknowns[i] = number(random) & WIDTHS[i];
                made.add(algebra.terms.unknown(0, i, WIDTHS[i]));
                made.add(constant(number(random)));
            }
            for (int i = 0; i < 12; i++) {
                TermOp op = ops.get(random.nextInt(ops.size()));
                List<NormalTerm> operands = new ArrayList<>();
                for (int place = 0; place < 7; place++) {
                    boolean flag = op == TermOp.CONDITIONS || place == 2;
                    int among = random.nextBoolean() ? 3 : made.size();
                    NormalTerm any = made.get(made.size() - 1 - random.nextInt(among));
                    operands.add(flag ? algebra.apply(TermOp.BIT, 0, List.of(any)) : any);
                }
                int place = random.nextInt(16);
                NormalTerm term = algebra.apply(op, place, operands);
                int[] values = operands.stream()
                        .mapToInt(one -> evaluate(one, unknowns))
                        .toArray();
                int value = evaluate(term, unknowns);
                assertThat(value).as("%s of %s", op, operands).isEqualTo(compute(op, place, values));
                assertThat(value & ~term.bits).as("the bits of %s", term).isZero();
                made.add(term);
            }
        }
    }

    @Test
    void waysToWriteOneThingAreOneTerm() {
        assertThat(apply(TermOp.SUM, x, x, constant(0))).isSameAs(apply(TermOp.SHIFT_LEFT, x, constant(1)));
        assertThat(apply(TermOp.XOR, x, constant(0xFFFF))).isSameAs(apply(TermOp.NOT, x));
        assertThat(apply(TermOp.OR, x, y)).isSameAs(apply(TermOp.OR, y, x));
        assertThat(apply(TermOp.DUAL_ADD, x, y)).isSameAs(apply(TermOp.DUAL_ADD, y, x));
        assertThat(apply(TermOp.CARRY, x, y, constant(0))).isSameAs(apply(TermOp.CARRY, y, x, constant(0)));
        assertThat(apply(TermOp.CARRY, x, constant(5), constant(0)))
                .isSameAs(apply(TermOp.CARRY, x, constant(4), constant(1)));
        assertThat(apply(TermOp.SHIFT_RIGHT, apply(TermOp.SHIFT_RIGHT, x, constant(1)), constant(3)))
                .isSameAs(apply(TermOp.SHIFT_RIGHT, x, constant(4)));
        assertThat(address(address(x, 1), -1)).isSameAs(address(x, 0));
    }

    @Test
    void aLoadSeesOnlyTheStoresThatMayTouchItsWord() {
        NormalTerm here = address(x, 0);
        NormalTerm next = address(x, 1);
        NormalTerm anywhere = address(y, 0);
        NormalTerm stored = apply(TermOp.STORE, memory, here, y);

        assertThat(apply(TermOp.LOAD, apply(TermOp.STORE, stored, next, x), here))
                .isSameAs(y);
        assertThat(apply(TermOp.LOAD, stored, next)).isSameAs(apply(TermOp.LOAD, memory, next));
        assertThat(apply(TermOp.LOAD, stored, anywhere)).isNotSameAs(apply(TermOp.LOAD, memory, anywhere));
        assertThat(apply(TermOp.LOAD, apply(TermOp.STORE, stored, anywhere, x), here))
                .isNotSameAs(y);
        assertThat(apply(TermOp.STORE, stored, next, x))
                .isSameAs(apply(TermOp.STORE, apply(TermOp.STORE, memory, next, x), here, y));
        assertThat(apply(TermOp.STORE, stored, anywhere, x))
                .isNotSameAs(apply(TermOp.STORE, apply(TermOp.STORE, memory, anywhere, x), here, y));
    }

    private NormalTerm address(NormalTerm base, int offset) {
        return apply(TermOp.AND, apply(TermOp.SUM, base, constant(offset), constant(0)), constant(Algebra.ADDRESS));
    }

    private NormalTerm apply(TermOp op, NormalTerm... operands) {
        return algebra.apply(op, 0, List.of(operands));
    }

    private NormalTerm constant(int value) {
        return algebra.terms.constant(value);
    }

    private static int number(Random random) {
        return random.nextBoolean() ? EDGES[random.nextInt(EDGES.length)] : random.nextInt(0x10000);
    }

    private static int evaluate(NormalTerm term, int[] unknowns) {
        int[] parts =
                term.parts.stream().mapToInt(part -> evaluate(part, unknowns)).toArray();
        int total = term.detail;
        for (int i = 0; i < parts.length; i++) {
            total += term.op == TermOp.SUM
                    ? term.factors[i] * parts[i]
                    : term.op == TermOp.CARRY ? parts[i] : (short) parts[i];
        }
        return switch (term.op) {
            case LEAF -> unknowns[term.detail];
            case SUM -> total & 0xFFFF;
            case CARRY -> total >> 16;
            case OVERFLOW -> total == (short) total ? 0 : 1;
            default -> compute(term.op, term.detail, parts);
        };
    }

    private static int compute(TermOp op, int place, int[] of) {
        int x = of[0];
        int y = of[Math.min(1, of.length - 1)];
        return 0xFFFF
                & switch (op) {
                    case SUM -> x + y + of[2];
                    case NOT -> ~x;
                    case AND -> x & y;
                    case OR -> x | y;
                    case XOR -> x ^ y;
                    case DUAL_ADD -> clamp(x / 256 + y / 256 - 128) * 256 + clamp(x % 256 + y % 256 - 128);
                    case DUAL_SUBTRACT -> clamp(x / 256 - y / 256 + 128) * 256 + clamp(x % 256 - y % 256 + 128);
                    case SHIFT_LEFT -> x << y % 16;
                    case SHIFT_RIGHT -> (short) x >> y % 16;
                    case SHIFT_RIGHT_LOGICAL -> x >> y % 16;
                    case SWAP -> Short.reverseBytes((short) x);
                    case CARRY -> (x + y + of[2]) >> 16;
                    case OVERFLOW -> ((x ^ (x + y + of[2])) & (y ^ (x + y + of[2]))) >> 15 & 1;
                    case IS_ZERO -> x == 0 ? 1 : 0;
                    case BIT -> x >> place & 1;
                    case CONDITIONS -> 2 * x + 4 * y + 8 * of[2] + 16 * of[3] + 32 * of[4] + 64 * of[5] + 128 * of[6];
                    case LEAF, LOAD, STORE -> throw new IllegalArgumentException(op.name());
                };
    }

    private static int clamp(int value) {
        return Math.max(0, Math.min(255, value));
    }
}
