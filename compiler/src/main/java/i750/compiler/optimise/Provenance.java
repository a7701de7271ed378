package i750.compiler.optimise;

import static java.util.Objects.requireNonNull;

import i750.compiler.ir.Instr;
import i750.compiler.ir.Interval;
import i750.compiler.ir.Offset;
import i750.compiler.ir.Op;
import i750.compiler.ir.Procedure;
import i750.compiler.ir.Storage;
import i750.compiler.ir.WholeProgram;
import i750.compiler.tree.CType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds which storage each load and store reaches, whose addresses escape, and what follows from that. */
final class Provenance {
    private final Set<Storage> seen = new LinkedHashSet<>();
    private final Set<Storage> escaping = new HashSet<>();
    private final Set<Storage> loaded = new HashSet<>();
    private final Map<Storage, List<Instr>> stores = new HashMap<>();

    private Provenance() {}

    /** Settles the locals of one procedure. */
    static void run(Procedure procedure) {
        Provenance pass = new Provenance();
        pass.trace(procedure);
        pass.seen.stream().filter(storage -> storage.isLocal).forEach(pass::conclude);
    }

    /** Settles the globals too. */
    static void run(WholeProgram program) {
        Provenance pass = new Provenance();
        program.procedures.forEach(pass::trace);
        for (Storage global : program.globals) {
            WholeProgram.named(global, false).stream()
                    .filter(Storage.class::isInstance)
                    .forEach(named -> pass.escaping.add((Storage) named));
        }
        pass.seen.stream().filter(storage -> storage.isDefined).forEach(pass::conclude);
    }

    private void trace(Procedure procedure) {
        List<Instr> all = procedure.instrs();
        Map<Instr, Optional<Storage>> bases = new HashMap<>();
        // A value with no entry has not been reached yet; an empty one may point anywhere.
        for (boolean changed = true; changed; ) {
            changed = false;
            for (Instr instr : all) {
                if (instr.op == Op.INDEX || instr.op == Op.PHI) {
                    for (Instr input : instr.op == Op.PHI ? instr.inputs() : List.of(instr.in(0))) {
                        boolean isOpen = input.op == Op.INDEX || input.op == Op.PHI;
                        if (isOpen ? bases.containsKey(input) : instr.op == Op.INDEX || input.op != Op.UNSET) {
                            Optional<Storage> base = Optional.ofNullable(base(input, bases));
                            Optional<Storage> before = bases.get(instr);
                            Optional<Storage> now = before == null || before.equals(base) ? base : Optional.empty();
                            changed |= !now.equals(bases.put(instr, now));
                        }
                    }
                }
            }
        }
        for (Instr instr : all) {
            for (int i = 0; i < instr.inputCount(); i++) {
                Storage base = base(instr.in(i), bases);
                if (base != null) {
                    note(instr, i, base, bases);
                }
            }
        }
    }

    private static @Nullable Storage base(Instr value, Map<Instr, Optional<Storage>> bases) {
        return value.op == Op.ADDRESS
                ? value.storage()
                : bases.getOrDefault(value, Optional.empty()).orElse(null);
    }

    private void note(Instr user, int input, Storage base, Map<Instr, Optional<Storage>> bases) {
        seen.add(base);
        if (user.op.isAccess() && input == 0) {
            user.target = base;
            if (user.op == Op.STORE) {
                stores.computeIfAbsent(base, key -> new ArrayList<>()).add(user);
            }
            if (user.op == Op.LOAD || user.isVolatile) {
                loaded.add(base);
            }
            return;
        }
        boolean isFollowed = (user.op == Op.PHI || (user.op == Op.INDEX && input == 0)) && base(user, bases) == base;
        boolean isDistance = user.op == Op.SUB && base(user.in(1 - input), bases) == base;
        if (!isFollowed && !isDistance && !user.op.compares()) {
            escaping.add(base);
            base.hasEscaped = true;
        }
    }

    private void conclude(Storage storage) {
        boolean isPrivate = !escaping.contains(storage) && !storage.isExternal && !storage.isVolatile;
        List<Instr> writes = stores.getOrDefault(storage, List.of());
        storage.escapes = !isPrivate;
        storage.hasEscaped |= storage.escapes;
        storage.isConstant |= isPrivate && !storage.isLocal && writes.isEmpty();
        if (isPrivate && !loaded.contains(storage)) {
            storage.isUnread |= !writes.isEmpty();
            writes.forEach(store -> store.block().body.remove(store));
        }
        if (storage.isConstant || !escaping.contains(storage)) {
            List<Interval> values = new ArrayList<>();
            storage.contents.forEach(
                    word -> values.add(word.base() == null ? Interval.of(word.value()) : Interval.ANY));
            writes.forEach(
                    store -> values.add(store.in(1).isConstant() ? Interval.of(store.in(1).value) : store.declared));
            if (storage.isExternal && !storage.isConstant) {
                values.add(fromHost(storage));
            }
            storage.values = values.stream().reduce(Interval::or).orElse(Interval.ANY);
        }
    }

    /** The host is trusted to put only bytes in unsigned bytes. It may well write 200 for a signed one. */
    private static Interval fromHost(Storage storage) {
        CType type = requireNonNull(storage.entity).type;
        while (type instanceof CType.Array array) {
            type = array.element();
        }
        return type.bare() == CType.Whole.UNSIGNED_CHAR
                ? Interval.between(0, 255)
                : type.bare() == CType.Whole.BOOL ? Interval.BIT : Interval.ANY;
    }

    /** Whether two loads or stores may reach the same word, at the same moment. */
    static boolean mayOverlap(Instr one, Instr other) {
        Offset x = Offset.of(one.in(0));
        Offset y = Offset.of(other.in(0));
        return x.hasBaseOf(y) ? x.words() == y.words() : Storage.mayBeSame(one.storage(), other.storage());
    }

    /** Whether anything in memory may be read or changed meanwhile: by a callee, or by the host that is interrupted. */
    static boolean isBarrier(Instr instr) {
        return instr.op == Op.CALL || (instr.op == Op.CLAUSE && instr.text.equals("int"));
    }
}
