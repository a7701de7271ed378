package i750.compiler.emit;

import static java.util.Objects.requireNonNull;

import i750.compiler.ir.Addressable;
import i750.isa.Operand;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives each access a data RAM pointer. One that is at the word or beside it needs no setting. */
final class PointerChoice {
    /** An address that a pointer holds. */
    private record Held(@Nullable Home base, @Nullable Addressable symbol, int offset) {
        static Held of(Deed access) {
            return new Held(access.base(), access.symbol, access.offset);
        }

        int distanceTo(Held other) {
            return base == other.base && symbol == other.symbol ? other.offset - offset : Integer.MAX_VALUE;
        }
    }

    private final ProcedureDraft draft;
    private final Map<Deed, Set<Operand>> busy = new HashMap<>();
    private final Map<Stretch, Map<Operand, Held>> atEnd = new HashMap<>();
    /** What each pointer has reached so far. Keeping one to an object lets the packer be told that two are apart. */
    private final Map<Operand, List<Deed>> reached = new EnumMap<>(Operand.class);

    private Map<Operand, Held> held = new EnumMap<>(Operand.class);
    /** The last access of this stretch through each pointer, while it may still be given a step. */
    private final Map<Operand, Deed> last = new EnumMap<>(Operand.class);

    private PointerChoice(ProcedureDraft draft) {
        this.draft = draft;
    }

    static void run(ProcedureDraft draft) {
        PointerChoice choice = new PointerChoice(draft);
        Lifetimes lifetimes = new Lifetimes(draft);
        lifetimes.walk((stretch, deed, after) -> {
            if (deed.isAccess()) {
                Set<Operand> walking = EnumSet.noneOf(Operand.class);
                Stream.concat(lifetimes.homes(after).stream(), deed.homesRead().stream())
                        .filter(Home::isPointer)
                        .forEach(home -> walking.add(home.register));
                choice.busy.put(deed, walking);
            }
        });
        draft.stretches.forEach(choice::choose);
    }

    private void choose(Stretch stretch) {
        held = new EnumMap<>(Operand.class);
        if (!stretch.previous.isEmpty() && stretch.previous.stream().allMatch(atEnd::containsKey)) {
            held.putAll(atEnd.getOrDefault(stretch.previous.get(0), Map.of()));
            stretch.previous.forEach(source -> held.entrySet()
                    .retainAll(atEnd.getOrDefault(source, Map.of()).entrySet()));
        }
        last.clear();
        List<Deed> deeds = List.copyOf(stretch.deeds);
        stretch.deeds.clear();
        for (int i = 0; i < deeds.size(); i++) {
            Deed deed = deeds.get(i);
            if (deed.isAccess()) {
                point(deed, stretch, deeds.subList(i + 1, deeds.size()));
            }
            if (deed.kind != Deed.Kind.ADVANCE || !stepsWithAccess(deed)) {
                stretch.deeds.add(deed);
                forget(deed);
            }
        }
        atEnd.put(stretch, held);
    }

    private void forget(Deed deed) {
        if (deed.isBarrier()) {
            held.clear();
            last.clear();
        }
        held.values().removeIf(address -> deed.outputs.contains(address.base));
        for (Home home : deed.isAccess()
                ? deed.outputs
                : Stream.concat(deed.outputs.stream(), deed.homesRead().stream())
                        .toList()) {
            if (home.isPointer()) {
                held.remove(home.register);
                last.remove(home.register);
            }
        }
    }

    private boolean stepsWithAccess(Deed advance) {
        Home walk = advance.outputs.get(0);
        Deed access = walk == advance.inputs.get(0) && walk.isPointer() ? last.get(walk.register) : null;
        if (access == null || Math.abs(advance.offset) > 1) {
            return false;
        }
        access.step = advance.offset;
        last.remove(walk.register);
        held.values().removeIf(address -> address.base == walk);
        return true;
    }

    private void point(Deed access, Stretch stretch, List<Deed> later) {
        Held wanted = Held.of(access);
        Home base = access.base();
        if (base != null && base.isPointer() && access.offset == 0 && access.symbol == null) {
            access.pointer = requireNonNull(base.register);
        } else {
            Set<Operand> free = EnumSet.copyOf(Convention.POINTERS);
            free.removeAll(busy.getOrDefault(access, Set.of()));
            access.pointer = Collections.min(free, Comparator.comparingInt(pointer -> cost(pointer, access, later)));
            int distance = distance(access.pointer, wanted);
            if (distance != 0 && Math.abs(distance) == 1) {
                requireNonNull(last.get(access.pointer)).step = distance;
            } else if (distance != 0) {
                stretch.deeds.add(setting(access));
                last.remove(base != null && base.isPointer() ? base.register : access.pointer);
            }
            held.put(access.pointer, wanted);
        }
        last.put(access.pointer, access);
        reached.computeIfAbsent(access.pointer, key -> new ArrayList<>()).add(access);
    }

    /** 0, 1 or -1 if the pointer needs no setting. */
    private int distance(Operand pointer, Held wanted) {
        Held address = held.get(pointer);
        int distance = address == null ? Integer.MAX_VALUE : address.distanceTo(wanted);
        return distance == 0 || last.containsKey(pointer) ? distance : Integer.MAX_VALUE;
    }

    private int cost(Operand pointer, Deed access, List<Deed> later) {
        int distance = Math.abs(distance(pointer, Held.of(access)));
        int wantedIn = later.stream().limit(40).takeWhile(deed -> !deed.isBarrier()).toList().stream()
                .filter(deed -> deed.isAccess()
                        && Math.abs(distance(pointer, Held.of(deed))) <= 1
                        && Math.abs(Held.of(access).distanceTo(Held.of(deed))) > 1)
                .findFirst()
                .map(later::indexOf)
                .orElse(-1);
        if (distance <= 1) {
            return distance;
        }
        List<Deed> before = reached.getOrDefault(pointer, List.of());
        int mixing = before.isEmpty() ? 1 : before.stream().anyMatch(other -> other.storage == access.storage) ? 0 : 2;
        return 10 + mixing + (wantedIn < 0 ? 0 : 100 - wantedIn);
    }

    private Deed setting(Deed access) {
        Home base = access.base();
        Home pointer = draft.register(access.pointer);
        if (base == null || (access.symbol == null && access.offset == 0)) {
            return Deed.copy(
                    pointer,
                    base != null
                            ? base
                            : new Arg.Fixed(access.symbol, access.symbol == null ? access.offset & 511 : access.offset),
                    access.point);
        }
        boolean subtracts = access.symbol == null && access.offset < 0;
        return new Deed(Deed.Kind.ALU, subtracts ? "%0 = $0 - $1" : "%0 = $0 + $1", access.point)
                .writing(pointer)
                .reading(base, subtracts ? Arg.Fixed.of(-access.offset) : new Arg.Fixed(access.symbol, access.offset));
    }
}
