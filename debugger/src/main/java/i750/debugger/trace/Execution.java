package i750.debugger.trace;

import i750.isa.AluOp;
import i750.isa.Condition;
import i750.isa.DataBus;
import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.Numbers;
import i750.isa.Traffic;
import i750.simulator.pb.Alu;
import java.util.ArrayList;
import java.util.List;

/**
 * What one word did. The instruction names each bus's source and destination.
 *
 * @param a the ALU's latch as its operation saw it; {@code result} and {@code flags} are from after the word
 * @param taken whether the condition was true
 * @param jumped whether the word before wrote {@code pc}, so that {@code next} is not this word's choice
 */
public record Execution(
        int address,
        Format format,
        long word,
        Instruction instruction,
        int aBus,
        int bBus,
        int a,
        int b,
        int result,
        int flags,
        boolean taken,
        boolean jumped,
        int next) {

    public boolean usesA() {
        return instruction.usesA();
    }

    public boolean usesB() {
        return instruction.usesB();
    }

    /** The A bus, such as {@code 0x0005 r1 -> r2, a}. */
    public String aText() {
        return busText(DataBus.A);
    }

    public String bText() {
        return busText(DataBus.B);
    }

    private String busText(DataBus bus) {
        String traffic = Traffic.on(bus, instruction).naming("literal").text();
        return traffic.isEmpty() ? "idle" : Numbers.hex(valueOn(bus), 16) + " " + traffic;
    }

    public int valueOn(DataBus bus) {
        return bus == DataBus.A ? aBus : bBus;
    }

    /** The ALU, such as {@code a + b = 0x0003 (a 0x0001, b 0x0002), flags none}. */
    public String aluText() {
        return aluText(true);
    }

    /** Likewise, and only {@code withInputs} what the latches held. */
    public String aluText(boolean withInputs) {
        if (!instruction.operation().writesResult()) {
            return instruction.operation() == AluOp.NONE
                    ? "idle"
                    : instruction.operation().spelling();
        }
        List<String> inputs = new ArrayList<>();
        if (instruction.operation().readsA()) {
            inputs.add("a " + Numbers.hex(a, 16));
        }
        if (instruction.operation().readsB()) {
            inputs.add("b " + Numbers.hex(b, 16));
        }
        return instruction.operation().spelling() + " = " + Numbers.hex(result, 16)
                + (inputs.isEmpty() || !withInputs ? "" : " (" + String.join(", ", inputs) + ")")
                + ", flags " + flagNames(flags);
    }

    /** The sequencer, such as {@code zero is false -> 0x005}. */
    public String branchText() {
        Condition condition = instruction.condition();
        String test =
                condition == Condition.COUNTER_ZERO ? instruction.counter().spelling() + " == 0" : condition.spelling();
        String cause = jumped ? "pc was written" : condition == Condition.NEVER ? "next" : test + " is " + taken;
        return cause + " -> " + Numbers.word(next);
    }

    /** The flags that are set, by name, or {@code none}. */
    static String flagNames(int flags) {
        String names = ((flags & Alu.CARRY) != 0 ? " carry" : "")
                + ((flags & Alu.OVERFLOW) != 0 ? " overflow" : "")
                + ((flags & Alu.SIGN) != 0 ? " sign" : "")
                + ((flags & Alu.ZERO) != 0 ? " zero" : "");
        return names.isEmpty() ? "none" : names.substring(1);
    }

    /** The four flags as {@code C-SZ}: carry, overflow, sign and zero, with a dash for one that is clear. */
    public static String flagLetters(int flags) {
        return ((flags & Alu.CARRY) != 0 ? "C" : "-")
                + ((flags & Alu.OVERFLOW) != 0 ? "V" : "-")
                + ((flags & Alu.SIGN) != 0 ? "S" : "-")
                + ((flags & Alu.ZERO) != 0 ? "Z" : "-");
    }
}
