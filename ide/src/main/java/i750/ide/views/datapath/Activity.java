package i750.ide.views.datapath;

import i750.debugger.session.Variable;
import i750.debugger.trace.Change;
import i750.debugger.trace.Execution;
import i750.debugger.trace.StepEffects;
import i750.editor.Markdown;
import i750.ide.model.Wording;
import i750.isa.AluOp;
import i750.isa.Condition;
import i750.isa.Field;
import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.Numbers;
import i750.isa.Operand;
import i750.isa.Port;
import i750.isa.R0Shift;
import i750.isa.effects.Action;
import i750.isa.effects.Footprint;
import i750.isa.effects.Part;
import i750.isa.effects.PartSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one word does, in the drawing's terms: which parts are lit, by which fields, and what each of them says. */
final class Activity {

    /** The letters that a register's cell has room for. */
    private static final int LONGEST_NAME = 8;

    enum Tone {
        A,
        B,
        /** Work that is on neither bus. */
        INNER
    }

    private final Map<String, Tone> tones = new HashMap<>();
    private final Map<String, Set<Field>> causes = new HashMap<>();
    private final Map<String, String> values = new HashMap<>();
    private final Map<String, String> names = new HashMap<>();
    private final Map<String, String> tips = new HashMap<>();

    /** Shows {@code registers}, and over them the word of {@code effects} if there is one. */
    Activity(List<Variable> registers, @Nullable StepEffects effects) {
        for (Variable register : registers) {
            values.put(register.name(), text(register.name(), register.value(), register.bits()));

            tips.put(
                    register.name(),
                    Wording.names(register) + " = " + Numbers.hex(register.value(), register.bits()) + "\n"
                            + Markdown.plain(register.doc()));
            if (!register.aliases().isEmpty() && register.name().startsWith("r")) {
                String both = register.name() + " " + register.aliases().get(0);
                names.put(
                        register.name(),
                        both.length() > LONGEST_NAME ? register.aliases().get(0) : both);
            }
        }
        Execution word = effects == null ? null : effects.execution();
        if (effects != null && word != null) {
            values.put("pc", Wording.address(word.address()));
            aBus(word);
            bBus(word);
            alu(word);
            shifters(word);
            sequencer(word);
            for (Change change : effects.changes()) {
                values.put(change.name(), Wording.ARROW + text(change.name(), change.after(), change.bits()));
                tones.putIfAbsent(change.name(), Tone.INNER);
            }
        }
    }

    /** Null for a part that is idle. */
    @Nullable
    Tone tone(String part) {
        return tones.get(part);
    }

    boolean isCausedBy(String part, @Nullable Field field) {
        return field != null && causes.getOrDefault(part, Set.of()).contains(field);
    }

    String value(String part) {
        return values.getOrDefault(part, "");
    }

    /** A register's names, its value at the present moment and what it is for; empty for any other part. */
    String tip(String part) {
        return tips.getOrDefault(part, "").strip();
    }

    String name(String part, String otherwise) {
        return names.getOrDefault(part, otherwise);
    }

    private void aBus(Execution word) {
        Instruction does = word.instruction();
        if (word.usesA()) {
            Field[] source = does.hasLiteral() ? new Field[] {Field.LIT, Field.LITERAL} : new Field[] {Field.ASRC};
            read(Port.A_SOURCE, does.aSource(), Action.A_SOURCE.in(does), word.aBus(), source);
            write(Port.A_DESTINATION, does.aDestination(), word.aBus());
            if (does.latchesA()) {
                latch(Port.A_DESTINATION, word.aBus());
            }
        }
    }

    private void bBus(Execution word) {
        Instruction does = word.instruction();
        if (word.usesB()) {
            read(Port.B_SOURCE, does.bSource(), Action.B_SOURCE.in(does), word.bBus(), Field.BSRC);
            write(Port.B_DESTINATION, does.bDestination(), word.bBus());
            if (does.latchesB()) {
                latch(Port.B_DESTINATION, word.bBus());
            }
        }
    }

    private void read(Port port, Operand source, Footprint access, int value, Field... fields) {
        String cell = ProcessorUnit.cell(source, bus(port));
        String wire = ProcessorUnit.of(source).wire(port);
        light(tone(port), List.of(cell, wire, "bus-" + bus(port)), fields);
        values.put(wire, word(value));
        if (isPort(source)) {
            values.put(cell, word(value));
        }
        touch(port, source, access, fields);
    }

    private void write(Port port, Operand destination, int value) {
        if (ProcessorUnit.of(destination) == ProcessorUnit.CONSTANTS) {
            return;
        }
        String cell = ProcessorUnit.cell(destination, bus(port));
        light(tone(port), List.of(cell, ProcessorUnit.of(destination).wire(port), "bus-" + bus(port)), port.field());
        if (isPort(destination)) {
            values.put(cell, Wording.ARROW + word(value));
        } else if (destination == Operand.PC) {
            values.put(cell, Wording.ARROW + Wording.address(value & (Format.RAM_WORDS - 1)));
        } else if (cell.equals(destination.spelling())) {
            // A write that changes nothing is still a write. One that does is put right from the list of changes.
            values.put(cell, Wording.ARROW + value(cell).replace(Wording.ARROW, ""));
        }
        touch(port, destination, Footprint.writing(destination), port.field());
    }

    /** What an access involves besides its own cell. */
    private void touch(Port port, Operand operand, Footprint access, Field... fields) {
        light(tone(port), working(access.reads()), fields);
        if (ProcessorUnit.cell(operand, bus(port)).startsWith("other-")) {
            names.put(ProcessorUnit.cell(operand, bus(port)), operand.spelling());
        }
    }

    private void latch(Port port, int value) {
        light(tone(port), List.of(bus(port), ProcessorUnit.ALU.wire(port), "bus-" + bus(port)), Field.ALUSS);
        values.put(bus(port), Wording.ARROW + word(value));
    }

    private void alu(Execution word) {
        Instruction does = word.instruction();
        AluOp operation = does.operation();
        if (operation != AluOp.NONE) {
            light(Tone.INNER, List.of("operation"), Field.ALUOP, Field.ALUC);
            values.put("operation", operation.spelling());
        }
        if (does.interruptBit()) {
            light(Tone.INNER, List.of("operation"), Field.INT);
            names.put("operation", "ALU, and int");
        }
        Footprint computes = Action.ALU.in(does);
        for (String input : working(computes.reads())) {
            light(Tone.INNER, input.equals("flags") ? List.of(input) : List.of(input, input + "-in"), Field.ALUOP);
        }
        if (computes.writes(Part.ALU)) {
            light(Tone.INNER, List.of("result", "alu"), Field.ALUOP, Field.ALUC);
            values.put("result", word(word.result()));
            values.put("alu", Wording.ARROW + word(word.result()));
        }
        if (computes.writes(Part.FLAGS)) {
            light(Tone.INNER, List.of("flags-in", "flags"), Field.ALUOP, Field.FLAGS);
            values.put("flags", Wording.ARROW + text("flags", word.flags(), 16));
        }
    }

    private void shifters(Execution word) {
        Instruction does = word.instruction();
        if (Action.A_DESTINATION.in(does).writes(Part.SHIFT)) {
            light(
                    Tone.B,
                    List.of("shift-data", ProcessorUnit.SHIFTER.wire(Port.B_DESTINATION)),
                    Field.ADST,
                    Field.BSRC);
            light(Tone.INNER, List.of("shift"), Field.ADST);
            String sign = switch (does.aDestination()) {
                case SHIFT_L -> "<< ";
                case SHIFT_R -> ">> ";
                default -> ">>> ";
            };
            values.put("shift-count", sign + (word.aBus() & 15));
            values.put("shift-data", word(word.bBus()));
        }
        R0Shift shift = does.r0Shift();
        if (Action.SHIFT_R0.in(does).writes(Part.R0)) {
            light(Tone.INNER, List.of("r0-shift", "r0-out", "r0-in", "r0"), Field.SHFT);
            values.put("r0-shift", FieldText.of(shift));
        }
    }

    private void sequencer(Execution word) {
        Instruction does = word.instruction();
        Condition condition = does.condition();
        light(Tone.INNER, working(Action.DECREMENT.in(does).writes()), Field.CNT, Field.LC);
        for (String tested : working(Action.TEST.in(does).reads())) {
            if (condition == Condition.COUNTER_ZERO) {
                light(Tone.INNER, List.of(tested, "test-counter"), Field.CFSEL, Field.LC);
            } else {
                light(Tone.INNER, List.of(tested, "test-" + tested), Field.CFSEL);
            }
        }
        boolean branches = condition != Condition.NEVER && !word.jumped();
        String way = branches && word.taken() ? "true" : "false";
        light(Tone.INNER, List.of("condition"), Field.CFSEL);
        light(Tone.INNER, List.of("to-" + way, "if-" + way), Field.CFSEL, Field.NADDR);
        if (branches) {
            values.put("condition", FieldText.test(does) + "?");
            values.put("if-true", Wording.address(does.whenTrue()));
            values.put("if-false", Wording.address(does.next()));
        } else {
            values.put("condition", word.jumped() ? "pc written" : "no test");
            names.put("if-false", "next");
        }
        values.put("if-" + way, Wording.ARROW + Wording.address(word.next()));
    }

    private void light(Tone tone, List<String> parts, Field... fields) {
        for (String part : parts) {
            tones.putIfAbsent(part, tone);
            causes.computeIfAbsent(part, unused -> EnumSet.noneOf(Field.class)).addAll(List.of(fields));
        }
    }

    /** The cells of those of {@code parts} that programs compute in. */
    private static List<String> working(PartSet parts) {
        return parts.list().stream().filter(Part::isWorking).map(Part::spelling).toList();
    }

    /** Whether its cell shows what passes through it, having no lasting value of its own. */
    private static boolean isPort(Operand operand) {
        String cell = ProcessorUnit.cell(operand, "");
        return cell.startsWith("*") || cell.endsWith("-") || operand == Operand.PIXINT;
    }

    private static String bus(Port port) {
        return tone(port) == Tone.A ? "a" : "b";
    }

    private static Tone tone(Port port) {
        return port == Port.A_SOURCE || port == Port.A_DESTINATION ? Tone.A : Tone.B;
    }

    private static String word(int value) {
        return Numbers.digits(value, 16);
    }

    private static String text(String name, long value, int bits) {
        // The board decodes 24 bits of a FIFO's 32.
        int shown = name.matches("pc|dram\\d") ? 9 : Math.min(bits, 24);
        return name.equals("flags")
                ? Execution.flagLetters((int) value).replace('-', '·')
                : Numbers.digits(value, shown);
    }
}
