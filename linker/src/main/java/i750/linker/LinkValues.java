package i750.linker;

import i750.assembler.object.Calculator;
import i750.assembler.object.Linkage;
import i750.assembler.object.Linkage.Defined;
import i750.assembler.object.Symbol;
import i750.assembler.object.Value;
import i750.isa.image.Origin;
import i750.isa.image.RecordReader;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;

/** Works out expressions. A result is empty if it needs an address that is not known, or if a fault was reported. */
final class LinkValues {
    private static final OptionalLong UNKNOWN = OptionalLong.empty();

    private final Linkage program;
    private final Faults faults;
    private final Function<Defined, OptionalLong> addresses;
    private final Map<Defined, OptionalLong> equates = new HashMap<>();
    private final Set<Defined> open = new HashSet<>();
    private boolean tooDeep;

    /** Makes an evaluator that asks {@code addresses} for every symbol that is not an {@code .equ}. */
    LinkValues(Linkage program, Faults faults, Function<Defined, OptionalLong> addresses) {
        this.program = program;
        this.faults = faults;
        this.addresses = addresses;
    }

    OptionalLong of(int object, Value value, Origin where) {
        return calculate(object, value, where, 0);
    }

    OptionalLong of(Defined defined) {
        Symbol symbol = defined.symbol();
        return of(defined.object(), new Value.Name(symbol.name(), symbol.origin()), symbol.origin());
    }

    private OptionalLong calculate(int object, Value value, Origin where, int depth) {
        try {
            return new InObject(object, where).of(value, depth);
        } catch (ArithmeticException e) {
            faults.add(where, String.valueOf(e.getMessage()));
            return UNKNOWN;
        }
    }

    /** Reads names as one object means them. */
    private final class InObject extends Calculator {
        private final int object;
        private final Origin where;

        InObject(int object, Origin where) {
            this.object = object;
            this.where = where;
        }

        @Override
        protected boolean mayEnter(int depth) {
            if (depth > RecordReader.DEEPEST && !tooDeep) {
                faults.add(where, "this value is nested deeper than the limit of " + RecordReader.DEEPEST);
                tooDeep = true;
            }
            return depth <= RecordReader.DEEPEST;
        }

        @Override
        protected OptionalLong named(Value.Name name, int depth) {
            Defined defined = Objects.requireNonNull(program.find(object, name.symbol()));
            Symbol symbol = defined.symbol();
            if (!(symbol.definition() instanceof Symbol.Equate equate)) {
                return addresses.apply(defined);
            }
            OptionalLong result = equates.get(defined);
            if (result != null) {
                return result;
            }
            if (!open.add(defined)) {
                faults.add(symbol.origin(), symbol.name() + " is defined in terms of itself, so it has no value");
                return UNKNOWN;
            }
            result = calculate(defined.object(), equate.value(), symbol.origin(), depth + 1);
            open.remove(defined);
            equates.put(defined, result);
            return result;
        }
    }
}
