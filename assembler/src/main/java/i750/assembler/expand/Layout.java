package i750.assembler.expand;

import i750.assembler.object.Symbol;
import i750.assembler.syntax.Limits;
import i750.assembler.syntax.Mistake;
import i750.assembler.syntax.Statement;
import i750.common.text.InputException;
import i750.isa.Format;
import i750.isa.image.Origin;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The words of code and data in the order that they were read, before any of them is encoded. */
public final class Layout {
    /** One line of code: outside a packed block, one word. */
    public static final class Slot {
        /** Its clauses; null for a raw word, or for a line with a mistake. */
        public final Statement.@Nullable Instruction instruction;

        public final @Nullable Term raw;
        public final Scope scope;
        public final Origin origin;
        public final Set<String> silenced;
        public @Nullable Integer pin;
        public @Nullable String overlay;

        /** The packed block that it is a line of. */
        public @Nullable PackSource block;

        /** In a block, a {@code call} or {@code return}, in place of clauses. */
        public Statement.@Nullable Call subroutine;

        public @Nullable Budget budget;

        /** The number of the next word of its section, or -1. */
        public int next = -1;

        public Slot(
                Statement.@Nullable Instruction instruction,
                @Nullable Term raw,
                Scope scope,
                Origin origin,
                Set<String> silenced) {
            this.instruction = instruction;
            this.raw = raw;
            this.scope = scope;
            this.origin = origin;
            this.silenced = silenced;
        }
    }

    public record Budget(int cycles, Origin origin) {}

    /** Data words that stay together. */
    record Data(@Nullable Integer pin, List<Term> cells, Origin origin) {}

    /** The resident code, or one overlay's. */
    private static final class Section {
        final @Nullable String overlay;
        final List<Binding> labels = new ArrayList<>();

        @Nullable
        Slot last;

        @Nullable
        Integer pin;

        @Nullable
        Origin pinnedAt;

        @Nullable
        Budget budget;

        Section(@Nullable String overlay) {
            this.overlay = overlay;
        }
    }

    public final List<Slot> code = new ArrayList<>();
    public final List<PackSource> blocks = new ArrayList<>();
    final List<Data> data = new ArrayList<>();
    Format format;

    @Nullable
    Origin formatSetAt;

    /** The packed block that is open. */
    @Nullable
    PackSource block;

    private final Map<String, Section> sections = new LinkedHashMap<>();
    private Section section = new Section(null);
    private boolean inData;
    private boolean guessed;
    private int words;

    Layout(Format format) {
        this.format = format;
        sections.put("", section);
    }

    boolean inData() {
        return inData;
    }

    void enterData() {
        inData = true;
        guessed = false;
    }

    /** Goes on as if {@code .data} had come before the labels that are waiting. */
    void dataWithoutSection() {
        for (Binding label : section.labels) {
            label.broken = true;
        }
        section.labels.clear();
        inData = true;
        guessed = true;
    }

    /** Whether the source put us in the data section, and not {@link #dataWithoutSection}. */
    boolean inDeclaredData() {
        return inData && !guessed;
    }

    void enterCode(@Nullable String overlay) {
        inData = false;
        section = sections.computeIfAbsent(overlay == null ? "" : overlay, unused -> new Section(overlay));
    }

    void label(Binding label) {
        if (!inData) {
            section.labels.add(label);
            return;
        }
        Data block = block(label.origin);
        label.definition = new Symbol.Data(data.size() - 1, block.cells().size());
        label.address = block.pin() == null ? -1 : block.pin() + block.cells().size();
    }

    void org(int address, Origin origin) {
        if (inData) {
            data.add(new Data(address, new ArrayList<>(), origin));
            return;
        }
        if (block != null) {
            throw new Mistake(origin.error("a packed block's lines have no words of their own for .org to pin")
                    .withHelp("to pin the block's first word, put .org before .pack"));
        }
        Origin earlier = section.pinnedAt;
        section.pin = address;
        section.pinnedAt = origin;
        if (earlier != null) {
            throw new Mistake(earlier.error("another .org comes before any instruction follows this one"));
        }
    }

    /** The block that was still open at the last line. */
    public @Nullable PackSource unendedBlock() {
        return block;
    }

    PackSource startBlock(Origin origin) {
        block = new PackSource(origin, section.overlay, code.size());
        blocks.add(block);
        return block;
    }

    void budget(Budget budget) {
        Budget earlier = section.budget;
        section.budget = budget;
        if (earlier != null) {
            throw new Mistake(earlier.origin().error("another .budget comes before any instruction follows this one"));
        }
    }

    void add(Slot slot) {
        count(slot.origin);
        if (block != null) {
            slot.block = block;
            block.end = code.size() + 1;
        }
        slot.budget = section.budget;
        section.budget = null;
        slot.pin = section.pin;
        slot.overlay = section.overlay;
        section.pin = null;
        section.pinnedAt = null;
        for (Binding label : section.labels) {
            label.definition = new Symbol.Code(code.size());
        }
        section.labels.clear();
        if (section.last != null) {
            section.last.next = code.size();
        }
        section.last = slot;
        code.add(slot);
    }

    void addData(Term cell) {
        count(cell.origin());
        block(cell.origin()).cells().add(cell);
    }

    private Data block(Origin origin) {
        if (data.isEmpty()) {
            data.add(new Data(null, new ArrayList<>(), origin));
        }
        return data.get(data.size() - 1);
    }

    private void count(Origin origin) {
        if (++words > Limits.WORDS) {
            throw new InputException(origin.error(
                    "the source expands to more words of code and data than the limit of " + Limits.WORDS));
        }
    }

    /** Reports each directive that is still waiting for a line, or for its end. */
    void finish(Messages messages) {
        if (block != null) {
            messages.report(block.origin.error("this .pack has no .endpack"));
        }
        for (Section each : sections.values()) {
            if (each.budget != null) {
                messages.report(each.budget.origin().error("no instruction follows this .budget"));
            }
            if (each.pinnedAt != null) {
                messages.report(each.pinnedAt.error("no instruction follows this .org"));
            }
        }
    }
}
