package i750.assembler.object;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Several objects seen as one program: their words numbered in one sequence, and what each name means where. */
public final class Linkage {
    /** A symbol, and the number of the object that defines it. Each exists once, so it is compared by identity. */
    public static final class Defined {
        private final int object;
        private final Symbol symbol;

        private Defined(int object, Symbol symbol) {
            this.object = object;
            this.symbol = symbol;
        }

        public int object() {
            return object;
        }

        public Symbol symbol() {
            return symbol;
        }
    }

    /** Stands for a target that is not a word of the program. */
    public static final int NO_WORD = -1;

    private static final int LONGEST_CHAIN = 100;

    private final List<ObjectFile> objects;
    private final List<CodeWord> words = new ArrayList<>();
    private final List<Integer> owners = new ArrayList<>();
    private final int[] firstWords;
    private final List<Defined> symbols = new ArrayList<>();
    private final List<Map<String, Defined>> locals = new ArrayList<>();
    private final Map<String, Defined> globals = new LinkedHashMap<>();

    public Linkage(List<ObjectFile> objects) {
        this.objects = List.copyOf(objects);
        firstWords = new int[objects.size()];
        for (int object = 0; object < objects.size(); object++) {
            firstWords[object] = words.size();
            for (CodeWord word : objects.get(object).code()) {
                words.add(word);
                owners.add(object);
            }
            Map<String, Defined> own = new HashMap<>();
            for (Symbol symbol : objects.get(object).symbols()) {
                Defined defined = new Defined(object, symbol);
                symbols.add(defined);
                own.put(symbol.name(), defined);
                if (symbol.global() || symbol.definition() instanceof Symbol.Overlay) {
                    globals.putIfAbsent(symbol.name(), defined);
                }
            }
            locals.add(own);
        }
    }

    public List<ObjectFile> objects() {
        return objects;
    }

    /** The number of words in all the objects. */
    public int size() {
        return words.size();
    }

    public CodeWord word(int number) {
        return words.get(number);
    }

    /** The number of the object that holds word {@code number}. */
    public int owner(int number) {
        return owners.get(number);
    }

    /** Every symbol, in the order of the objects. */
    public List<Defined> symbols() {
        return symbols;
    }

    public Set<String> globalNames() {
        return globals.keySet();
    }

    /** The first global symbol called {@code name}. */
    public @Nullable Defined global(String name) {
        return globals.get(name);
    }

    /** What {@code name} means in an object: its own symbol or, failing that, a global one. */
    public @Nullable Defined find(int object, String name) {
        Defined own = locals.get(object).get(name);
        return own != null ? own : globals.get(name);
    }

    /** The word that {@code name} labels, through any {@code .equ} that only renames it, or {@link #NO_WORD}. */
    public int wordNamed(int object, String name) {
        Defined found = find(object, name);
        for (int step = 0; found != null && step < LONGEST_CHAIN; step++) {
            Symbol.Definition definition = found.symbol().definition();
            if (definition instanceof Symbol.Code code) {
                return firstWords[found.object()] + code.index();
            } else if (definition instanceof Symbol.Equate equate && equate.value() instanceof Value.Name other) {
                found = find(found.object(), other.symbol());
            } else if (definition instanceof Symbol.Table table
                    && !table.entries().isEmpty()) {
                found = find(found.object(), table.entries().get(0).symbol());
            } else {
                break;
            }
        }
        return NO_WORD;
    }

    /** The word that word {@code from} reaches by {@code target}, or {@link #NO_WORD}. */
    public int wordAt(int from, Target target) {
        if (target instanceof Target.Following following) {
            return firstWords[owner(from)] + following.index();
        }
        if (target instanceof Target.Label label) {
            return wordNamed(owner(from), label.symbol());
        }
        return target instanceof Target.Address ? NO_WORD : from;
    }

    /** The word that the first {@code .entry} names or, without one, the first resident word; or {@link #NO_WORD}. */
    public int entry() {
        for (int object = 0; object < objects.size(); object++) {
            Target.Label entry = objects.get(object).entry();
            if (entry != null) {
                return wordNamed(object, entry.symbol());
            }
        }
        for (int number = 0; number < size(); number++) {
            if (word(number).overlay() == null) {
                return number;
            }
        }
        return NO_WORD;
    }
}
