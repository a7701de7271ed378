package i750.packer;

import i750.isa.AluOp;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.isa.R0Shift;
import i750.isa.fit.Clash;
import i750.packer.flow.Places;
import i750.packer.flow.Steps;
import i750.packer.model.Block;
import i750.packer.model.Datum;
import i750.packer.model.Held;
import i750.packer.model.Packing;
import i750.packer.model.Route;
import i750.packer.model.Step;
import i750.packer.model.Step.Move;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;

/**
 * Runs a block's steps, or its words, on random contents. Each unit is a hash of all that was done to it, and of all that it could
 * have seen of the others: so any change of order that the promises do not allow changes the outcome.
 */
final class StepRunner {
    private static final int SPILL = 1 << 16;
    private static final int MOST_CYCLES = 200_000;

    /** What it left at each exit and interrupt. */
    final List<String> outcome = new ArrayList<>();

    /** How often each step began. */
    final Map<Integer, Integer> begun = new TreeMap<>();

    int cycles;

    private final Block block;
    private final int[] places;
    private final Map<String, Long> units = new TreeMap<>();
    private final Map<Integer, Integer> ram = new TreeMap<>();
    private final Map<Operand, Integer> settings = new HashMap<>();
    private final Map<Integer, Integer> spills = new HashMap<>();
    private final long seed;
    private Map<Operand, Operand> through = Map.of();
    private int pc;

    private StepRunner(Block block, long seed, Map<Operand, Integer> given) {
        this.block = block;
        this.seed = seed;
        places = new Random(seed)
                .ints(Places.FIXED + block.variables().size(), 0, 1 << 16)
                .toArray();
        for (int place = 0; place < Places.FIXED; place++) {
            set(place, given.getOrDefault(Places.operand(place), places[place]));
        }
    }

    static StepRunner ofSteps(Block block, long seed, Map<Operand, Integer> given) {
        StepRunner runner = new StepRunner(block, seed, given);
        runner.run(0, step -> step, step -> {
            runner.begun.merge(step, 1, Integer::sum);
            return block.steps().get(step);
        });
        return runner;
    }

    static StepRunner ofWords(Block block, Packing packing, long seed, Map<Operand, Integer> given) {
        StepRunner runner = new StepRunner(block, seed, given);
        List<Step> words = packing.words().stream().map(runner::step).toList();
        runner.run(packing.starts().get(0), packing.starts()::get, word -> {
            runner.through = packing.words().get(word).through();
            packing.words().get(word).begins().forEach(step -> runner.begun.merge(step, 1, Integer::sum));
            return words.get(word);
        });
        return runner;
    }

    private void run(int first, IntFunction<Integer> start, IntFunction<Step> fetch) {
        for (int at = first; cycles++ < MOST_CYCLES; ) {
            Step step = fetch.apply(at);
            Route route = step.route();
            Route.To to = route instanceof Route.Branch branch
                    ? route.targets().get((cc(step) >> branch.condition().code() & 1) == 1 ? 0 : 1)
                    : route.targets().stream().findAny().orElse(null);
            int jump = pc;
            pc = -1;
            execute(step);
            step.results().forEach(result -> execute(Steps.move(result.to(), result.from())));
            if (step.interrupts()) {
                record("int", Set.of());
            }
            if (route instanceof Route.Halt) {
                record("halt", Set.of());
                return;
            } else if (route instanceof Route.Indirect) {
                at = start.apply(jump);
            } else if (to instanceof Route.Outside exit) {
                record("exit " + exit.id(), exit.kept());
                if (!(route instanceof Route.Call call)) {
                    return;
                }
                Random routine = new Random(outcome.size());
                for (int place = 0; place < Places.FIXED; place++) {
                    set(place, routine.nextInt(1 << 16));
                }
                at = call.resume();
            } else {
                at = ((Route.Inside) to).index();
            }
        }
        outcome.add("no end");
    }

    private void record(String event, Set<Held> kept) {
        StringBuilder text = new StringBuilder(event);
        for (int place = 0; place < Places.ALU; place++) {
            if (!block.scratch().contains(Places.operand(place))) {
                text.append(" ")
                        .append(Places.operand(place).spelling())
                        .append("=")
                        .append(places[place]);
            }
        }
        kept.stream()
                .sorted()
                .forEach(held -> text.append(" ").append(held).append("=").append(places[Places.of(held)]));
        outcome.add(text + " " + units + " " + ram);
    }

    private Step step(Packing.Word word) {
        Instruction bits = Instruction.decode(block.format(), word.instruction().encode(block.format()));
        List<Operand> ends = List.of(bits.aSource(), bits.bSource(), bits.aDestination(), bits.bDestination());
        for (int i = 0; i < 4; i++) {
            for (int j = 0; j < i; j++) {
                refuse(
                        ends.get(i) != Operand.NULL && Clash.between(ends.get(i), i > 1, ends.get(j), j > 1) != null,
                        word);
            }
        }
        Datum a = word.literal() != null
                ? word.literal()
                : bits.hasLiteral() ? new Datum.Constant(bits.literal()) : Datum.of(bits.aSource());
        Datum b = bits.bSource().isLiteral()
                ? new Datum.Constant(bits.bSource().literalValue())
                : Datum.of(bits.bSource());
        boolean shifts = bits.aDestination().isShifter();
        Step step = new Step(
                List.of(
                        new Move(shifts ? Steps.NULL : Datum.of(bits.aDestination()), a),
                        new Move(bits.latchesA() ? Datum.Latch.A : Steps.NULL, a),
                        new Move(Datum.of(bits.bDestination()), b),
                        new Move(bits.latchesB() ? Datum.Latch.B : Steps.NULL, b)),
                shifts ? new Step.Shift(bits.aDestination(), b, a) : null,
                bits.operation() == AluOp.INTERRUPT ? AluOp.NONE : bits.operation(),
                bits.keepsFlags(),
                bits.r0Shift(),
                bits.counter(),
                bits.decrements(),
                bits.interrupts(),
                List.of(),
                word.route());
        refuse(
                (Steps.stepsR0(step) && bits.writes(Operand.R0)) || (Steps.setsFlags(step) && bits.writes(Operand.CC)),
                word);
        refuse(word.route() instanceof Route.Branch branch && branch.condition() != bits.condition(), word);
        return step;
    }

    private static void refuse(boolean illegal, Packing.Word word) {
        if (illegal) {
            throw new AssertionError("no line may say " + word);
        }
    }

    private int cc(Step step) {
        return places[Places.FLAGS]
                | (places[Places.of(step.counter())] == 0 ? 1 << 5 : 0)
                | (places[0] & 1) << 6
                | (places[0] >> 15 & 1) << 7;
    }

    private void execute(Step step) {
        int[] before = Arrays.copyOf(places, Places.FIXED);
        Map<Datum, Integer> values = new HashMap<>();
        int cc = cc(step);
        for (Datum source : Steps.sources(step)) {
            values.put(source, source.is(Operand.CC) ? cc : read(source, before));
        }
        for (Move move : step.moves()) {
            write(move.to(), values.get(move.from()), before);
        }
        Step.Shift shift = step.shift();
        if (shift != null) {
            int data = values.get(shift.data());
            int count = values.get(shift.count()) & 15;
            int shifted = shift.shifter() == Operand.SHIFT_L
                    ? data << count
                    : shift.shifter() == Operand.SHIFT_R ? (short) data >> count : data >> count;
            places[Places.SHIFT] = count == 0 ? data : shifted & 0xFFFF;
        }
        if (step.decrements()) {
            places[Places.of(step.counter())] = (places[Places.of(step.counter())] - 1) & 0xFFFF;
        }
        int r0 = places[0];
        if (step.r0Shift() != R0Shift.NONE) {
            boolean left = step.r0Shift() == R0Shift.LEFT;
            places[0] = (Steps.stepsR0(step) ? left ? r0 << 1 : (short) r0 >> 1 : r0 << 8 | r0 >> 8) & 0xFFFF;
        }
        compute(step);
    }

    private void compute(Step step) {
        int a = places[Places.A];
        int b = places[Places.B];
        int carry = places[Places.FLAGS] >> 1 & 1;
        int[] sum = switch (step.operation()) {
            case A_PLUS_B -> new int[] {a, b, 0};
            case A_PLUS_B_PLUS_1 -> new int[] {a, b, 1};
            case A_PLUS_B_CARRY -> new int[] {a, b, carry};
            case A_MINUS_B -> new int[] {a, ~b, 1};
            case B_MINUS_A -> new int[] {b, ~a, 1};
            case A_MINUS_B_MINUS_1 -> new int[] {a, ~b, 0};
            case A_MINUS_B_BORROW -> new int[] {a, ~b, carry};
            case B_MINUS_A_BORROW -> new int[] {b, ~a, carry};
            case MINUS_A -> new int[] {0, ~a, 1};
            case MINUS_B -> new int[] {0, ~b, 1};
            case A_PLUS_1 -> new int[] {a, 1, 0};
            case B_PLUS_1 -> new int[] {b, 1, 0};
            case A_MINUS_1 -> new int[] {a, -1, 0};
            case B_MINUS_1 -> new int[] {b, -1, 0};
            default -> null;
        };
        int whole = sum != null ? sum[0] + (sum[1] & 0xFFFF) + sum[2] : logic(step.operation(), a, b);
        int result = sum != null || whole < 0 ? whole & 0xFFFF : whole;
        if (step.operation() == AluOp.PROFILE) {
            access(Operand.PROF, 0, false);
        } else if (step.operation().writesResult()) {
            places[Places.ALU] = result;
        }
        if (Steps.setsFlags(step)) {
            int zero = result == 0 ? 1 : 0;
            int overflow = sum == null ? zero : ((sum[0] ^ whole) & (sum[1] ^ whole)) >> 15 & 1;
            places[Places.FLAGS] =
                    (sum == null ? zero : whole >> 16) << 1 | overflow << 2 | (result >> 15) << 3 | zero << 4;
        }
    }

    private static int logic(AluOp operation, int a, int b) {
        return switch (operation) {
            case A, A_KEEP_FLAGS -> a;
            case B, B_KEEP_FLAGS -> b;
            case NOT_A -> ~a;
            case NOT_B -> ~b;
            case A_AND_B -> a & b;
            case NOT_A_AND_B -> ~a & b;
            case A_AND_NOT_B -> a & ~b;
            case A_OR_B -> a | b;
            case A_NOR_B -> ~(a | b);
            case A_XOR_B -> a ^ b;
            case DUAL_ADD -> clamp((a & 255) + (b & 255) - 128) | clamp((a >> 8) + (b >> 8) - 128) << 8;
            case DUAL_SUBTRACT -> clamp((a & 255) - (b & 255) + 128) | clamp((a >> 8) - (b >> 8) + 128) << 8;
            default -> 0;
        };
    }

    private static int clamp(int value) {
        return Math.max(0, Math.min(255, value));
    }

    private int read(Datum source, int[] before) {
        if (source instanceof Datum.Constant constant) {
            return constant.value();
        } else if (source instanceof Datum.Linked linked) {
            return linked.id() % BlockText.DATA * (linked.wide() ? 0x3D71 : 1) & 0xFFFF;
        } else if (source instanceof Datum.LinkedByte part) {
            return read(new Datum.Linked(part.id(), true), before) >> (part.high() ? 8 : 0) & 0xFF;
        } else if (source instanceof Datum.Spill spill) {
            return SPILL + spill.slot();
        } else if (Places.of(source) != Places.NONE) {
            return Places.of(source) < Places.FIXED ? before[Places.of(source)] : places[Places.of(source)];
        }
        Operand operand = ((Datum.Fixed) source).operand();
        if (operand.isDataWord()) {
            int address = address(operand, before);
            return address >= SPILL ? spills.get(address) : ram.getOrDefault(address, mix(seed, address) & 0xFFFF);
        }
        return operand == Operand.NULL ? 0xFFFF : operand == Operand.HWID ? 0xFFFC : access(operand, 0, false);
    }

    private void write(Datum to, int value, int[] before) {
        if (Places.of(to) != Places.NONE) {
            set(Places.of(to), value);
        } else if (to.is(Operand.PC)) {
            pc = value;
        } else if (Steps.isDataWord(to)) {
            int address = address(((Datum.Fixed) to).operand(), before);
            (address >= SPILL ? spills : ram).put(address, value);
        } else if (!to.is(Operand.NULL)) {
            Operand operand = ((Datum.Fixed) to).operand();
            access(operand, operand.isSkip() ? 0 : value, true);
        }
    }

    private void set(int place, int value) {
        places[place] = value & (Places.isIn(Places.POINTERS, place) ? SPILL | 511 : place == Places.FLAGS ? 30 : -1);
    }

    /** Pointers that are apart from {@code dram1} have a RAM of their own. */
    private int address(Operand word, int[] before) {
        int pointer = Places.pointerOf(word);
        if (word.pointerStep() != 0) {
            places[pointer] = (before[pointer] + word.pointerStep()) & 511;
        }
        if (before[pointer] >= SPILL) {
            return before[pointer];
        }
        Operand named = through.getOrDefault(Places.operand(pointer), Places.operand(pointer));
        if (block.volatiles().contains(named)) {
            stir("volatile", before[pointer]);
        }
        return before[pointer] + (block.areApart(Operand.DRAM1, named) ? 512 : 0);
    }

    private int access(Operand operand, int value, boolean writes) {
        if (writes) {
            settings.put(operand, value);
        } else if (operand.spelling().matches("(in.|out.|stat)-(c|lo|hi)")) {
            return settings.getOrDefault(operand, mix(seed, operand.index()) & 0xFFFF);
        }
        String unit = operand.spelling().replaceAll("[*#+]|-.*", "");
        List<Operand> streams = List.of(Operand.IN1, Operand.IN2, Operand.OUT1, Operand.OUT2, Operand.STAT);
        boolean timed = !unit.matches("in.|out.|stat|pixint");
        long hash = stir(timed ? "timed" : unit, 31 * value + operand.index());
        if (timed || operand.spelling().startsWith("*")) {
            Operand own = timed ? Operand.NULL : Operand.named("*" + unit).orElseThrow();
            hash += units.getOrDefault("seen by " + own, 0L);
            for (Operand other : streams) {
                boolean harmless =
                        !writes && other != Operand.OUT1 && other != Operand.OUT2 && (named(own) || named(other));
                if (timed || (other != own && !block.areApart(own, other) && !harmless)) {
                    units.merge("seen by " + other, hash, Long::sum);
                }
            }
            units.merge("seen by " + Operand.NULL, hash, Long::sum);
        }
        int result = (int) (hash >>> 20) & 0xFFFF;
        return result % 3 == 0 ? result & 7 : result;
    }

    private boolean named(Operand unit) {
        return block.apart().stream().anyMatch(apart -> apart.one() == unit || apart.other() == unit);
    }

    private long stir(String unit, int value) {
        long hash = mix(units.getOrDefault(unit, seed), value) * 0x9E3779B97F4A7C15L;
        units.put(unit, hash);
        return hash;
    }

    private static int mix(long state, int value) {
        return (int) (((state * 0xD6E8FEB86659FD93L + value * 0x9E3779B97F4A7C15L) * 0xBF58476D1CE4E5B9L) >>> 32);
    }
}
