package i750.linker;

import i750.assembler.object.Linkage;
import i750.assembler.object.Linkage.Defined;
import i750.assembler.object.ObjectFile;
import i750.assembler.object.Symbol;
import i750.assembler.object.Target;
import i750.assembler.object.Value;
import i750.common.text.Diagnostic;
import i750.common.text.Span;
import i750.isa.image.Origin;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Checks that objects belong together: one format, one entry, and one meaning for every name that they use. */
final class NameCheck {
    private final Linkage program;
    private final Faults faults;
    private final Set<String> missing = new HashSet<>();

    private NameCheck(Linkage program, Faults faults) {
        this.program = program;
        this.faults = faults;
    }

    static void check(Linkage program, Faults faults) {
        NameCheck names = new NameCheck(program, faults);
        names.formats();
        names.duplicates();
        for (int object = 0; object < program.objects().size(); object++) {
            names.uses(object);
        }
        names.entries();
    }

    private void formats() {
        ObjectFile first = program.objects().get(0);
        for (ObjectFile object : program.objects()) {
            if (object.format() != first.format()) {
                faults.add(Diagnostic.error(
                                Span.wholeFile(object.name()),
                                "this file is in " + object.format() + " format, but " + first.name() + " is in "
                                        + first.format() + " format")
                        .withHelp("a program has one format; give every file the same .format"));
            }
        }
    }

    private void duplicates() {
        for (Defined defined : program.symbols()) {
            Symbol symbol = defined.symbol();
            Defined first = program.global(symbol.name());
            boolean shared = symbol.global() || symbol.definition() instanceof Symbol.Overlay;
            if (shared && first != null && first != defined && !agree(symbol, first.symbol())) {
                faults.add(symbol.origin()
                        .error("the global name " + symbol.name() + " is defined twice")
                        .withHelp("rename one, or take .global from the one that other files do not need")
                        .withNote(first.symbol().origin().span(), "it is first defined here"));
            }
        }
    }

    /** Files may share an overlay, and a constant from a file that both include. */
    private static boolean agree(Symbol one, Symbol other) {
        Symbol.Definition definition = one.definition();
        boolean shareable = definition instanceof Symbol.Overlay
                || (definition instanceof Symbol.Equate equate && equate.value() instanceof Value.Constant);
        return shareable && definition.equals(other.definition());
    }

    private void uses(int object) {
        program.objects().get(object).forEachUse((name, origin) -> {
            if (program.find(object, name) == null && missing.add(name)) {
                faults.add(undefined(name, origin));
            }
        });
    }

    private Diagnostic undefined(String name, Origin origin) {
        Diagnostic error = origin.error("none of the linked files defines a global " + name)
                .about(Diagnostic.Code.UNDEFINED_GLOBAL, name);
        for (Defined other : program.symbols()) {
            if (other.symbol().name().equals(name)) {
                return error.withHelp("add `.global " + name + "` to "
                                + program.objects().get(other.object()).name())
                        .withNote(other.symbol().origin().span(), "this " + name + " is private to its file");
            }
        }
        return error.withHelp("link the file that defines it too").suggesting(program.globalNames());
    }

    private void entries() {
        Target.Label first = null;
        List<ObjectFile> objects = program.objects();
        for (int object = 0; object < objects.size(); object++) {
            Target.Label entry = objects.get(object).entry();
            if (entry == null || program.find(object, entry.symbol()) == null) {
                continue;
            }
            int word = program.wordNamed(object, entry.symbol());
            if (word == Linkage.NO_WORD) {
                faults.add(entry.origin(), "the entry must be a code label, and " + entry.symbol() + " is not one");
            } else if (program.word(word).overlay() != null) {
                faults.add(entry.origin()
                        .error("the entry must be resident, and " + entry.symbol() + " is in overlay "
                                + program.word(word).overlay())
                        .withHelp("start in resident code that loads the overlay"));
            } else if (first == null) {
                first = entry;
            } else if (word != program.entry()) {
                faults.add(entry.origin()
                        .error("the program has two entries; keep one .entry")
                        .withNote(first.origin().span(), "the other is here"));
            }
        }
    }
}
