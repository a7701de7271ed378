package i750.compiler.emit;

import static java.util.Objects.requireNonNull;

import i750.compiler.ir.BasicBlock;
import i750.compiler.ir.Instr;
import i750.compiler.ir.NaturalLoop;
import i750.compiler.ir.Offset;
import i750.compiler.ir.Op;
import i750.compiler.ir.Procedure;
import i750.compiler.ir.Ranges;
import i750.compiler.ir.SourcePoint;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Chooses the lines for each instruction. */
final class Selection {
    final ProcedureDraft draft;
    final Ranges ranges;
    final Map<Instr, List<Instr>> users;
    private final Procedure procedure;
    private final ArithmeticLines arithmetic;
    private final BranchLines branches;
    private final CallLines calls;
    private final Map<Instr, Home> homes = new HashMap<>();
    /** Those whose values the lines of another instruction give. */
    private final Set<Instr> done = new HashSet<>();

    private Stretch stretch = new Stretch("", 1);
    private SourcePoint point;

    private Selection(ProcedureDraft draft, Surroundings around) {
        this.draft = draft;
        procedure = draft.procedure;
        point = procedure.point;
        ranges = new Ranges(procedure);
        users = procedure.users();
        arithmetic = new ArithmeticLines(this);
        branches = new BranchLines(this);
        calls = new CallLines(this, around);
    }

    static void run(ProcedureDraft draft, Surroundings around) {
        List<NaturalLoop> loops = Shaping.run(draft.procedure);
        new Selection(draft, around).select(loops);
    }

    private void select(List<NaturalLoop> loops) {
        double[] frequencies = NaturalLoop.frequencies(procedure);
        procedure.blocks.forEach(block -> draft.stretches.add(new Stretch(block.name, frequencies[block.index])));
        for (BasicBlock block : procedure.blocks) {
            stretch = stretch(block);
            block.next.forEach(next -> stretch.next.add(stretch(next)));
            block.previous.forEach(previous -> stretch.previous.add(stretch(previous)));
            if (block.index == 0) {
                calls.enter();
            }
            Instr doubling = branches.doubling(block);
            for (Instr instr : block.body) {
                point = instr.point;
                if (!done.contains(instr) && instr != doubling) {
                    select(instr);
                }
            }
            point = block.exit().point;
            if (block.exit().op == Op.RETURN) {
                calls.leave(block.exit());
            } else {
                if (block.exit().op == Op.JUMP) {
                    copyToPhis(block, block.next.get(0));
                }
                add(branches.exit(block));
            }
        }
        loops.stream()
                .filter(loop -> loops.stream().noneMatch(outer -> outer.inner.contains(loop)))
                .forEach(loop -> draft.outermost.add(circuit(loop)));
        dropUnused();
        Whereabouts.find(draft, homes);
    }

    private Stretch stretch(BasicBlock block) {
        return draft.stretches.get(block.index);
    }

    private ProcedureDraft.Circuit circuit(NaturalLoop loop) {
        Set<Stretch> stretches = new LinkedHashSet<>();
        loop.blocks.forEach(block -> stretches.add(stretch(block)));
        stretch(loop.header).name = loop.header.name.isEmpty() ? "loop" : loop.header.name;
        return new ProcedureDraft.Circuit(
                stretch(loop.preheader()),
                stretch(loop.header),
                stretches,
                loop.inner.stream().map(this::circuit).toList());
    }

    private void select(Instr instr) {
        switch (instr.op) {
            case PARAMETER, RESULT, EQUAL, LESS, BELOW, LESS_LONG, BELOW_LONG -> {}
            case LOAD, STORE -> access(instr);
            case READ -> add(deed(Deed.Kind.QUIET, "%0 = " + instr.text).writing(home(instr))).source = instr;
            case WRITE -> add(deed(Deed.Kind.QUIET, instr.text + " = $0").reading(arg(instr.in(0)))).source = instr;
            case CLAUSE -> add(deed(Deed.Kind.QUIET, instr.text)).source = instr;
            case ADVANCE ->
                add(deed(Deed.Kind.ADVANCE, "").writing(home(instr)).reading(home(instr.in(0)))).offset =
                        instr.signed();
            case CALL -> calls.call(instr);
            case HELPER -> calls.helper(instr);
            default -> arithmetic.select(instr);
        }
    }

    private void access(Instr instr) {
        Instr address = instr.in(0);
        boolean isOnlyAddress = users.getOrDefault(address, List.of()).stream()
                .allMatch(user -> user.op.isAccess() && user.in(0) == address);
        Offset parts = isOnlyAddress || address.isFloating() ? Offset.of(address) : new Offset(address, null, 0);
        Arg base = parts.base() == null ? null : held(arg(parts.base()));
        if (draft.isOnStack(parts.symbol())) {
            base = base == null ? draft.frame : computed("%0 = $0 + $1", draft.frame, base);
        }
        Deed deed = instr.op == Op.LOAD
                ? Deed.access(Deed.Kind.LOAD, home(instr), base, parts.symbol(), parts.words(), point)
                : Deed.access(Deed.Kind.STORE, arg(instr.in(1)), base, parts.symbol(), parts.words(), point);
        deed.storage = instr.storage() == null ? deed.storage : instr.storage();
        add(deed).source = instr;
    }

    /** All phis of a block take their values at once, so one that another still needs is set last. */
    private void copyToPhis(BasicBlock from, BasicBlock to) {
        Map<Home, Arg> copies = new LinkedHashMap<>();
        List<Instr> values = to.arriving(from);
        for (int i = 0; i < values.size(); i++) {
            copies.put(home(to.phis.get(i)), arg(values.get(i)));
        }
        copies.entrySet().removeIf(copy -> copy.getKey() == copy.getValue());
        while (!copies.isEmpty()) {
            Home next = copies.keySet().stream()
                    .filter(home -> !copies.containsValue(home))
                    .findFirst()
                    .orElse(null);
            if (next == null) {
                Home blocked = copies.keySet().iterator().next();
                Home aside = draft.newHome(Home.Kind.PLAIN);
                add(Deed.copy(aside, blocked, point));
                copies.replaceAll((home, value) -> value == blocked ? aside : value);
            } else {
                add(Deed.copy(next, requireNonNull(copies.remove(next)), point));
            }
        }
    }

    /** Drops the sums that accesses and branches have taken into their own lines. */
    private void dropUnused() {
        for (boolean changed = true; changed; ) {
            Set<Home> read = new HashSet<>();
            draft.deeds().forEach(deed -> read.addAll(deed.homesRead()));
            changed = false;
            for (Stretch each : draft.stretches) {
                changed |= each.deeds.removeIf(deed -> (deed.kind == Deed.Kind.ALU || deed.kind == Deed.Kind.COPY)
                        && deed.outputs.stream().allMatch(output -> output.register == null && !read.contains(output)));
            }
        }
    }

    SourcePoint point() {
        return point;
    }

    Deed deed(Deed.Kind kind, String text) {
        return new Deed(kind, text, point);
    }

    Deed add(Deed deed) {
        stretch.deeds.add(deed);
        return deed;
    }

    /** Notes that lines now chosen give the value of {@code instr}, and tells whether none did before. */
    boolean claim(Instr instr) {
        return done.add(instr);
    }

    boolean isClaimed(Instr instr) {
        return done.contains(instr);
    }

    Home home(Instr instr) {
        return homes.computeIfAbsent(instr, key -> {
            Op last = instr.op == Op.PHI
                    ? instr.inputs().stream()
                            .map(input -> input.op)
                            .filter(op -> op == Op.COUNT || op == Op.ADVANCE)
                            .findFirst()
                            .orElse(Op.PHI)
                    : instr.op;
            Home home = draft.newHome(
                    last == Op.COUNT ? Home.Kind.COUNTER : last == Op.ADVANCE ? Home.Kind.WALK : Home.Kind.PLAIN);
            home.variable = instr.variable;
            home.isJoined = instr.op == Op.PHI;
            return home;
        });
    }

    Arg arg(Instr value) {
        if (!value.isFloating()) {
            return home(value);
        }
        Arg fixed = value.target == null ? Arg.Fixed.of(value.value) : new Arg.Fixed(value.target, value.signed());
        return draft.isOnStack(value.target) ? computed("%0 = $0 + $1", draft.frame, fixed) : fixed;
    }

    /** A home that holds {@code value}. */
    Home held(Arg value) {
        if (value instanceof Home home) {
            return home;
        }
        return add(Deed.copy(draft.newHome(Home.Kind.PLAIN), value, point))
                .outputs
                .get(0);
    }

    Home computed(String text, Arg... inputs) {
        return add(deed(Deed.Kind.ALU, text)
                        .writing(draft.newHome(Home.Kind.PLAIN))
                        .reading(inputs))
                .outputs
                .get(0);
    }

    /** The inputs of one operation. Two constants would make a constant expression, which sets no flag. */
    Arg[] pair(Instr x, Instr y) {
        Arg first = arg(x);
        Arg second = arg(y);
        return new Arg[] {second instanceof Home ? first : held(first), second};
    }
}
