package i750.assembler;

import i750.assembler.object.CodeWord;
import i750.assembler.object.DataBlock;
import i750.assembler.object.Flow;
import i750.assembler.object.LatchLoad;
import i750.assembler.object.ObjectFile;
import i750.assembler.object.Symbol;
import i750.assembler.object.Target;
import i750.assembler.object.Value;
import i750.isa.AluOp;
import i750.isa.Condition;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.isa.R0Shift;
import i750.isa.image.PackedBlock;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/** An object as text, with each word decoded and nothing that depends on the source's layout. */
final class ObjectText {
    private ObjectText() {}

    /** The words of a packed block are the packer's choice, so what is shown is how it is tied to its lines. */
    private static String ofBlocks(ObjectFile object) {
        List<String> lines = new ArrayList<>();
        for (PackedBlock block : object.blocks()) {
            lines.add("block of "
                    + block.variables().stream().map(PackedBlock.Variable::name).toList() + ", " + block.spills()
                    + " spilled");
            block.lines()
                    .forEach(line -> lines.add("    " + line.origin().span().text()));
        }
        for (Symbol symbol : object.symbols()) {
            if (symbol.definition() instanceof Symbol.Code code) {
                lines.add(symbol.name() + " is at "
                        + object.code().get(code.index()).origin().span().text());
            }
        }
        return String.join("\n", lines) + "\n";
    }

    static String of(ObjectFile object) {
        if (!object.blocks().isEmpty()) {
            return ofBlocks(object);
        }
        List<String> lines = new ArrayList<>(List.of("format " + object.format()));
        for (CodeWord word : object.code()) {
            lines.add(String.format("%-3d %012x  %s", lines.size() - 1, word.bits(), word(object, word)));
        }
        for (DataBlock block : object.data()) {
            lines.add("data at " + block.pin() + ": "
                    + block.cells().stream().map(cell -> value(cell.value())).toList());
        }
        for (Symbol symbol : object.symbols()) {
            lines.add((symbol.global() ? "global " : "") + symbol.name() + " = " + definition(symbol.definition())
                    + (symbol.used() ? "" : " (unused)"));
        }
        object.aliases()
                .forEach(alias ->
                        lines.add(alias.name() + " is " + alias.register().spelling()));
        object.assertions().forEach(check -> lines.add("assert " + value(check.condition())));
        if (object.entry() != null) {
            lines.add("entry " + object.entry().symbol());
        }
        return String.join("\n", lines) + "\n";
    }

    private static String word(ObjectFile object, CodeWord word) {
        Instruction does = Instruction.decode(object.format(), word.bits());
        List<String> parts = new ArrayList<>();
        if (!(word.flow() instanceof Flow.Raw)) {
            String literal = word.literal() == null ? "#" + does.literal() : "#" + value(word.literal());
            bus(
                    parts,
                    "A",
                    does.hasLiteral() ? literal : does.aSource().spelling(),
                    does.aDestination(),
                    does.latchesA(),
                    word.loadA() == LatchLoad.CHOSEN);
            bus(
                    parts,
                    "B",
                    does.bSource().spelling(),
                    does.bDestination(),
                    does.latchesB(),
                    word.loadB() == LatchLoad.CHOSEN);
            add(parts, does.operation() != AluOp.NONE, does.operation() + (does.keepsFlags() ? " keeping flags" : ""));
            add(parts, does.interruptBit(), "INT");
            add(parts, does.r0Shift() != R0Shift.NONE, "r0 " + does.r0Shift());
            add(
                    parts,
                    does.decrements() || does.counter() == Operand.CNT2,
                    does.counter() + (does.decrements() ? "--" : ""));
        }
        if (word.flow() instanceof Flow.Branch branch) {
            parts.add(does.condition() + " ? " + target(branch.whenTrue()) + " : " + target(branch.whenFalse()));
        } else if (word.flow() instanceof Flow.Jump jump) {
            parts.add((does.condition() == Condition.NEVER ? "then " : "?? ") + target(jump.target()));
        }
        add(parts, word.pin() != null, "at " + word.pin());
        add(parts, word.overlay() != null, "in " + word.overlay());
        add(parts, !word.silenced().isEmpty(), "allows " + new TreeSet<>(word.silenced()));
        return parts.isEmpty() ? "raw" : String.join("; ", parts);
    }

    private static void bus(
            List<String> parts, String bus, String source, Operand destination, boolean latches, boolean chosen) {
        String to = (destination == Operand.NULL ? "" : " " + destination.spelling())
                + (latches ? chosen ? " (latch)" : " latch" : "");
        add(parts, !to.isEmpty() || !source.equals("null"), bus + " " + source + " ->" + to);
    }

    private static void add(List<String> parts, boolean present, String part) {
        if (present) {
            parts.add(part);
        }
    }

    private static String target(Target target) {
        if (target instanceof Target.Following next) {
            return "word " + next.index();
        }
        if (target instanceof Target.Address fixed) {
            return "address " + fixed.address();
        }
        return target instanceof Target.Label label
                ? label.symbol()
                : target.getClass().getSimpleName();
    }

    private static String definition(Symbol.Definition definition) {
        if (definition instanceof Symbol.Equate equate) {
            return value(equate.value());
        }
        return definition instanceof Symbol.Table table
                ? "table " + table.entries().stream().map(Target.Label::symbol).toList()
                : definition.toString();
    }

    private static String value(Value value) {
        if (value instanceof Value.Binary both) {
            return "(" + value(both.left()) + " " + both.operator().spelling() + " " + value(both.right()) + ")";
        }
        if (value instanceof Value.Unary one) {
            return one.operator() + "(" + value(one.operand()) + ")";
        }
        if (value instanceof Value.Choice choice) {
            return "(" + value(choice.condition()) + " ? " + value(choice.whenTrue()) + " : "
                    + value(choice.whenFalse()) + ")";
        }
        return value instanceof Value.Name name ? name.symbol() : Long.toString(((Value.Constant) value).value());
    }
}
