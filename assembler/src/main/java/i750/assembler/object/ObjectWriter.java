package i750.assembler.object;

import i750.isa.image.PackedBlockCodec;
import i750.isa.image.RecordWriter;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes an object's records in the order that docs/file-formats.md gives. */
final class ObjectWriter {
    private final RecordWriter out;

    ObjectWriter(RecordWriter out) {
        this.out = out;
    }

    void object(ObjectFile object) {
        out.fileName(object.name());
        out.number(ObjectReader.FORMATS.indexOf(object.format()));
        out.list(object.code(), this::word);
        out.list(object.data(), this::block);
        out.list(object.symbols(), this::symbol);
        optional(object.entry(), this::label);
        out.list(object.assertions(), assertion -> {
            value(assertion.condition());
            out.text(assertion.message());
            out.origin(assertion.origin());
        });
        out.list(object.aliases(), out::alias);
        out.list(object.blocks(), block -> PackedBlockCodec.write(out, block));
        out.list(object.budgets(), budget -> {
            out.number(budget.word());
            out.number(budget.cycles());
            out.origin(budget.origin());
        });
    }

    private void word(CodeWord word) {
        out.number(word.bits());
        optional(word.literal(), this::value);
        if (word.flow() instanceof Flow.Jump jump) {
            out.number(0);
            target(jump.target());
        } else if (word.flow() instanceof Flow.Branch branch) {
            out.number(1);
            target(branch.whenTrue());
            target(branch.whenFalse());
        } else {
            out.number(2);
        }
        optional(word.pin(), (Integer pin) -> out.number(pin));
        optional(word.overlay(), out::text);
        out.number(ObjectReader.LOADS.indexOf(word.loadA()));
        out.number(ObjectReader.LOADS.indexOf(word.loadB()));
        out.list(word.names(), access -> {
            out.text(access.name());
            out.text(access.register().spelling());
            out.flag(access.written());
        });
        names(word.silenced());
        out.origin(word.origin());
    }

    private void target(Target target) {
        if (target instanceof Target.Following following) {
            out.number(0);
            out.number(following.index());
        } else if (target instanceof Target.Label label) {
            out.number(1);
            label(label);
        } else if (target instanceof Target.Address address) {
            out.number(2);
            out.signed(address.address());
        } else {
            out.number(target instanceof Target.Self ? 3 : 4);
        }
    }

    private void label(Target.Label label) {
        out.text(label.symbol());
        out.origin(label.origin());
    }

    private void block(DataBlock block) {
        optional(block.pin(), (Integer pin) -> out.number(pin));
        out.list(block.cells(), cell -> {
            value(cell.value());
            out.origin(cell.origin());
        });
        out.origin(block.origin());
    }

    private void symbol(Symbol symbol) {
        out.text(symbol.name());
        if (symbol.definition() instanceof Symbol.Code code) {
            out.number(0);
            out.number(code.index());
        } else if (symbol.definition() instanceof Symbol.Data data) {
            out.number(1);
            out.number(data.block());
            out.number(data.offset());
        } else if (symbol.definition() instanceof Symbol.Equate equate) {
            out.number(2);
            value(equate.value());
        } else if (symbol.definition() instanceof Symbol.Table table) {
            out.number(3);
            out.list(table.entries(), this::label);
        } else {
            out.number(4);
        }
        out.flag(symbol.global());
        out.flag(symbol.used());
        names(symbol.silenced());
        out.origin(symbol.origin());
    }

    private void value(Value value) {
        if (value instanceof Value.Constant constant) {
            out.number(0);
            out.signed(constant.value());
        } else if (value instanceof Value.Name name) {
            out.number(1);
            out.text(name.symbol());
            out.origin(name.origin());
        } else if (value instanceof Value.Unary unary) {
            out.number(2);
            out.number(ObjectReader.UNARY.indexOf(unary.operator()));
            value(unary.operand());
        } else if (value instanceof Value.Binary binary) {
            out.number(3);
            out.text(binary.operator().spelling());
            value(binary.left());
            value(binary.right());
        } else if (value instanceof Value.Choice choice) {
            out.number(4);
            value(choice.condition());
            value(choice.whenTrue());
            value(choice.whenFalse());
        }
    }

    private void names(Set<String> names) {
        out.list(new TreeSet<>(names), out::text);
    }

    private <T> void optional(@Nullable T item, Consumer<T> write) {
        out.flag(item != null);
        if (item != null) {
            write.accept(item);
        }
    }
}
