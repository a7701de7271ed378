package i750.assembler.expand;

import i750.assembler.library.Library;
import i750.assembler.object.CodeWord;
import i750.assembler.object.DataBlock;
import i750.assembler.object.Flow;
import i750.assembler.object.LatchLoad;
import i750.assembler.object.ObjectFile;
import i750.assembler.object.Symbol;
import i750.assembler.object.Target;
import i750.assembler.object.Value;
import i750.assembler.syntax.Mistake;
import i750.isa.Format;
import i750.isa.image.DebugInfo;
import i750.isa.image.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The second pass: with every name known, works out the values and makes the object. */
public final class ObjectBuilder {
    private final Expander expansion;
    private final Evaluator evaluator;
    private final Targets targets;
    private final Messages messages;

    public ObjectBuilder(Expander expansion) {
        this.expansion = expansion;
        evaluator = expansion.evaluator;
        targets = new Targets(evaluator);
        messages = expansion.messages;
    }

    /**
     * The object, with a word for each line. Those of lines that have mistakes, or are in packed blocks, do nothing.
     *
     * @param encoder gives the word for a line's clauses, or null if it has reported their mistakes or will pack them
     */
    public ObjectFile build(String name, Function<Layout.Slot, @Nullable CodeWord> encoder) {
        for (Binding binding : List.copyOf(expansion.symbols.all())) {
            try {
                complete(binding);
            } catch (Mistake mistake) {
                messages.report(mistake);
            }
        }
        List<CodeWord> code = new ArrayList<>();
        for (Layout.Slot slot : expansion.layout.code) {
            CodeWord word = slot.instruction == null && slot.subroutine == null ? null : encoder.apply(slot);
            code.add(word != null ? word : raw(slot));
        }
        List<DataBlock> data = data();
        List<ObjectFile.Assertion> assertions = assertions();
        Target.Label entry = linkage();
        List<Symbol> symbols = new ArrayList<>();
        List<DebugInfo.Alias> aliases = new ArrayList<>();
        for (Binding binding : expansion.symbols.all()) {
            export(binding, symbols, aliases);
        }
        return new ObjectFile(
                name, expansion.format(), code, data, symbols, entry, assertions, aliases, List.of(), List.of());
    }

    private void complete(Binding binding) {
        if (binding.kind == Binding.Kind.CONSTANT) {
            binding.definition = new Symbol.Equate(evaluator.equate(binding));
        } else if (binding.kind == Binding.Kind.TABLE) {
            List<Target.Label> entries = new ArrayList<>();
            for (Term entry : binding.terms) {
                try {
                    entries.add(targets.label(entry));
                } catch (Mistake mistake) {
                    messages.report(mistake);
                }
            }
            binding.definition = new Symbol.Table(entries);
        }
    }

    private CodeWord raw(Layout.Slot slot) {
        long bits = 0;
        try {
            bits = slot.raw == null ? 0 : evaluator.now(slot.raw, "a raw word");
            if (slot.raw != null && (bits & ~Format.WORD_MASK) != 0) {
                bits = 0;
                throw slot.raw.mistake("a raw word has 48 bits: it is 0 to 0xFFFFFFFFFFFF");
            }
        } catch (Mistake mistake) {
            messages.report(mistake);
        }
        return new CodeWord(
                bits,
                null,
                new Flow.Raw(),
                slot.pin,
                slot.overlay,
                LatchLoad.NAMED,
                LatchLoad.NAMED,
                List.of(),
                slot.silenced,
                slot.origin);
    }

    private List<DataBlock> data() {
        List<DataBlock> blocks = new ArrayList<>();
        for (Layout.Data block : expansion.layout.data) {
            List<DataBlock.Cell> cells = new ArrayList<>();
            for (Term cell : block.cells()) {
                cells.add(new DataBlock.Cell(cell(cell), cell.origin()));
            }
            blocks.add(new DataBlock(block.pin(), cells, block.origin()));
        }
        return blocks;
    }

    private Value cell(Term cell) {
        try {
            Value value = evaluator.value(cell);
            if (value instanceof Value.Constant known && !DataBlock.Cell.holds(known.value())) {
                throw cell.mistake(
                        "a data word is -32768 to 65535, not " + known.value(), "lo() and hi() take 16-bit halves");
            }
            return value;
        } catch (Mistake mistake) {
            messages.report(mistake);
            return new Value.Constant(0);
        }
    }

    private List<ObjectFile.Assertion> assertions() {
        List<ObjectFile.Assertion> undecided = new ArrayList<>();
        for (Directives.Assertion assertion : expansion.directives.assertions) {
            try {
                Value value = evaluator.value(assertion.condition());
                if (!(value instanceof Value.Constant known)) {
                    undecided.add(new ObjectFile.Assertion(value, assertion.message(), assertion.origin()));
                } else if (known.value() == 0) {
                    messages.report(
                            outsideLibrary(assertion.origin()).error("assertion failed: " + assertion.message()));
                }
            } catch (Mistake mistake) {
                messages.report(mistake);
            }
        }
        return undecided;
    }

    /** What a built-in macro refuses is its caller's mistake. */
    private static Origin outsideLibrary(Origin origin) {
        Origin place = origin;
        while (place.via() != null && Library.holds(place.span().file())) {
            place = place.via().site();
        }
        return place;
    }

    /** Marks the global names, and gives the entry. */
    private Target.@Nullable Label linkage() {
        for (Term name : expansion.directives.globals) {
            try {
                Binding binding = evaluator.binding(
                        name, List.of(), ".global shares what this file defines; .extern names what another does");
                if (binding.kind == Binding.Kind.REGISTER || binding.kind == Binding.Kind.EXTERN) {
                    throw name.mistake(
                            name.text() + " is " + binding.kind.description() + ", so this file cannot make it global");
                }
                binding.global = true;
            } catch (Mistake mistake) {
                messages.report(mistake);
            }
        }
        try {
            return expansion.directives.entry == null ? null : targets.label(expansion.directives.entry);
        } catch (Mistake mistake) {
            messages.report(mistake);
            return null;
        }
    }

    private void export(Binding binding, List<Symbol> symbols, List<DebugInfo.Alias> aliases) {
        if (binding.register != null) {
            aliases.add(new DebugInfo.Alias(binding.name, binding.register, binding.origin));
        } else if (binding.definition == null) {
            if (binding.kind == Binding.Kind.CODE && binding.used && !binding.broken) {
                messages.report(binding.origin
                        .error("no instruction follows this label")
                        .withHelp("to stop here, write halt"));
            }
        } else if (binding.used || !Library.holds(binding.origin.span().file())) {
            symbols.add(new Symbol(
                    binding.name, binding.definition, binding.global, binding.used, binding.silenced, binding.origin));
        }
    }
}
