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
    private final Term x = algebra.terms.unknown(0, 0, Terms.ALL);
    private final Term y = algebra.terms.unknown(0, 1, Terms.ALL);
    private final Term memory = algebra.terms.unknown(0, 9, Terms.ALL);

    @Test
    void aNormalFormHasTheValueOfWhatItWasMadeFrom() {
        List<Op> ops = List.of(Op.values()).stream()
                .filter(op -> op != Op.LEAF && op != Op.LOAD && op != Op.STORE)
                .toList();
        Random random = new Random(1);
        for (int round = 0; round < 4000; round++) {
            int[] unknowns = new int[WIDTHS.length];
            List<Term> made = new ArrayList<>();
            for (int i = 0; i < unknowns.length; i++) {
                unknowns[i] = number(random) & WIDTHS[i];
                made.add(algebra.terms.unknown(0, i, WIDTHS[i]));
                made.add(constant(number(random)));
            }
            for (int i = 0; i < 12; i++) {
                Op op = ops.get(random.nextInt(ops.size()));
                List<Term> operands = new ArrayList<>();
                for (int place = 0; place < 7; place++) {
                    boolean flag = op == Op.CONDITIONS || place == 2;
                    int among = random.nextBoolean() ? 3 : made.size();
                    Term any = made.get(made.size() - 1 - random.nextInt(among));
                    operands.add(flag ? algebra.apply(Op.BIT, 0, List.of(any)) : any);
                }
                int place = random.nextInt(16);
                Term term = algebra.apply(op, place, operands);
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
        assertThat(apply(Op.SUM, x, x, constant(0))).isSameAs(apply(Op.SHIFT_LEFT, x, constant(1)));
        assertThat(apply(Op.XOR, x, constant(0xFFFF))).isSameAs(apply(Op.NOT, x));
        assertThat(apply(Op.OR, x, y)).isSameAs(apply(Op.OR, y, x));
        assertThat(apply(Op.DUAL_ADD, x, y)).isSameAs(apply(Op.DUAL_ADD, y, x));
        assertThat(apply(Op.CARRY, x, y, constant(0))).isSameAs(apply(Op.CARRY, y, x, constant(0)));
        assertThat(apply(Op.CARRY, x, constant(5), constant(0))).isSameAs(apply(Op.CARRY, x, constant(4), constant(1)));
        assertThat(apply(Op.SHIFT_RIGHT, apply(Op.SHIFT_RIGHT, x, constant(1)), constant(3)))
                .isSameAs(apply(Op.SHIFT_RIGHT, x, constant(4)));
        assertThat(address(address(x, 1), -1)).isSameAs(address(x, 0));
    }

    @Test
    void aLoadSeesOnlyTheStoresThatMayTouchItsWord() {
        Term here = address(x, 0);
        Term next = address(x, 1);
        Term anywhere = address(y, 0);
        Term stored = apply(Op.STORE, memory, here, y);

        assertThat(apply(Op.LOAD, apply(Op.STORE, stored, next, x), here)).isSameAs(y);
        assertThat(apply(Op.LOAD, stored, next)).isSameAs(apply(Op.LOAD, memory, next));
        assertThat(apply(Op.LOAD, stored, anywhere)).isNotSameAs(apply(Op.LOAD, memory, anywhere));
        assertThat(apply(Op.LOAD, apply(Op.STORE, stored, anywhere, x), here)).isNotSameAs(y);
        assertThat(apply(Op.STORE, stored, next, x))
                .isSameAs(apply(Op.STORE, apply(Op.STORE, memory, next, x), here, y));
        assertThat(apply(Op.STORE, stored, anywhere, x))
                .isNotSameAs(apply(Op.STORE, apply(Op.STORE, memory, anywhere, x), here, y));
    }

    private Term address(Term base, int offset) {
        return apply(Op.AND, apply(Op.SUM, base, constant(offset), constant(0)), constant(Algebra.ADDRESS));
    }

    private Term apply(Op op, Term... operands) {
        return algebra.apply(op, 0, List.of(operands));
    }

    private Term constant(int value) {
        return algebra.terms.constant(value);
    }

    private static int number(Random random) {
        return random.nextBoolean() ? EDGES[random.nextInt(EDGES.length)] : random.nextInt(0x10000);
    }

    private static int evaluate(Term term, int[] unknowns) {
        int[] parts =
                term.parts.stream().mapToInt(part -> evaluate(part, unknowns)).toArray();
        int total = term.detail;
        for (int i = 0; i < parts.length; i++) {
            total += term.op == Op.SUM ? term.factors[i] * parts[i] : term.op == Op.CARRY ? parts[i] : (short) parts[i];
        }
        return switch (term.op) {
            case LEAF -> unknowns[term.detail];
            case SUM -> total & 0xFFFF;
            case CARRY -> total >> 16;
            case OVERFLOW -> total == (short) total ? 0 : 1;
            default -> compute(term.op, term.detail, parts);
        };
    }

    private static int compute(Op op, int place, int[] of) {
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
