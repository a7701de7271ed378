package i750.assembler.encode;

import i750.assembler.expand.Term;
import i750.assembler.object.Value;
import i750.assembler.syntax.Mistake;
import i750.isa.AluOp;
import i750.isa.Format;
import i750.isa.Operand;
import i750.isa.image.Origin;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists the ways to encode one clause, and says why when there is none even on a line of its own. */
final class Ways {
    private final Format format;
    private final Origin clause;

    Ways(Format format, Origin clause) {
        this.format = format;
        this.clause = clause;
    }

    /** A null source is whatever the bus carries; a null destination discards. */
    List<Demand.Way> transfer(@Nullable Operand destination, @Nullable Input source, @Nullable Bus via) {
        List<Demand.Way> ways = new ArrayList<>(2);
        String why = "";
        for (Bus bus : via == null ? List.of(Bus.A, Bus.B) : List.of(via)) {
            if (source != null && !source.fits(bus, format)) {
                why += (why.isEmpty() ? "" : ", and ") + onlyOn(source, bus.other(), format);
            } else if (destination != null && !bus.destination.has(format, destination)) {
                why += (why.isEmpty() ? "" : ", and ") + onlyFrom(destination, bus.other());
            } else {
                ways.add(Demand.Way.of(new Demand.Use(bus, source, destination, Demand.Load.NONE)));
            }
        }
        if (!ways.isEmpty()) {
            return ways;
        }
        if (via != null) {
            throw mistake(why + ", so this cannot go via " + via.latch, null);
        }
        boolean inPb = source != null
                && destination != null
                && (fitsPb(source, destination, Bus.A) || fitsPb(source, destination, Bus.B));
        throw mistake(
                inPb ? Inputs.pbOnly("this transfer") + ": " + why : "no bus joins these two: " + why,
                "go through a register, on two lines");
    }

    private static boolean fitsPb(Input source, Operand destination, Bus bus) {
        return source.fits(bus, Format.PB) && bus.destination.has(Format.PB, destination);
    }

    List<Demand.Way> latch(Bus bus, Input source) {
        if (!source.fits(bus, format)) {
            throw mistake(
                    "latch " + bus.latch + " loads from the " + bus + " bus, but "
                            + onlyOn(source, bus.other(), format),
                    "load " + bus.other().latch + " instead, or go through a register");
        }
        return List.of(Demand.Way.of(new Demand.Use(bus, source, null, Demand.Load.NAMED)));
    }

    List<Demand.Way> shift(Operand shifter, Input data, Input count) {
        if (!data.fits(Bus.B, format) || !count.fits(Bus.A, format)) {
            throw mistake(
                    "the shifter takes its data from the B bus and its count from the A bus, but "
                            + (data.fits(Bus.B, format) ? onlyOn(count, Bus.B, format) : onlyOn(data, Bus.A, format)),
                    "move it to a register first");
        }
        return List.of(Demand.Way.of(
                new Demand.Use(Bus.A, count, shifter, Demand.Load.NONE),
                new Demand.Use(Bus.B, data, null, Demand.Load.NONE)));
    }

    List<Demand.Way> alu(List<AluForms.Choice> choices, Term value) {
        List<Demand.Way> ways = new ArrayList<>(2);
        for (AluForms.Choice choice : choices) {
            List<Demand.Use> uses = new ArrayList<>(2);
            if (load(Bus.A, choice.a(), uses) && load(Bus.B, choice.b(), uses)) {
                ways.add(new Demand.Way(uses, choice.operation(), false));
            }
        }
        if (!ways.isEmpty()) {
            return ways;
        }
        AluForms.Choice first = choices.get(0);
        Input x = first.a();
        Input y = first.b();
        List<String> reasons = new ArrayList<>();
        boolean ordered = first.operation() == AluOp.DUAL_SUBTRACT || first.operation() == AluOp.A_MINUS_B_MINUS_1;
        for (Bus bus : List.of(Bus.A, Bus.B)) {
            Input input = bus == Bus.A ? x : y;
            for (Bus refused : ordered ? List.of(bus) : List.of(Bus.A, Bus.B)) {
                if (input != null && !load(refused, input, new ArrayList<>())) {
                    String reason = input instanceof Input.Latch
                            ? "one input is latch " + input.text()
                            : onlyOn(input, refused.other(), format);
                    reasons.add(reasons.contains(reason) ? "so is the other" : reason);
                }
            }
        }
        throw mistake(
                (ordered
                                ? "in " + value.text()
                                        + " the left input must come through latch a and the A bus, and the right through b and the B bus"
                                : "the ALU takes one input through latch a and the A bus, and the other through b and the B bus")
                        + ", but " + String.join(", and ", reasons),
                "move one input to a register first");
    }

    /** Adds the use that puts {@code input} in the latch of {@code bus}, and says whether that can be done. */
    private boolean load(Bus bus, @Nullable Input input, List<Demand.Use> uses) {
        if (input == null || input instanceof Input.Latch) {
            return !(input instanceof Input.Latch latch) || latch.bus() == bus;
        }
        uses.add(new Demand.Use(bus, input, null, Demand.Load.CHOSEN));
        return input.fits(bus, format);
    }

    static String onlyOn(Input source, Bus bus, Format format) {
        if (source instanceof Input.Literal literal) {
            return literal.value() instanceof Value.Constant
                    ? "the constant " + source.text() + " goes only on the A bus (the B bus has 0 to 7)"
                    : source.text() + " is a label or external, and so goes only on the A bus";
        }
        return source.text() + " is read only on the " + bus + " bus"
                + (format == Format.PA && source.fits(bus.other(), Format.PB) ? " in PA format" : "");
    }

    static String onlyFrom(Operand destination, Bus bus) {
        return destination.spelling() + " is written only from the " + bus + " bus";
    }

    private Mistake mistake(String message, @Nullable String help) {
        return new Mistake(clause.error(message).withHelp(help));
    }
}
