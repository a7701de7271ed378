package i750.assembler.encode;

import i750.assembler.expand.Term;
import i750.assembler.syntax.Mistake;
import i750.isa.DataBus;
import i750.isa.Format;
import i750.isa.Operand;
import i750.isa.fit.Clash;
import i750.isa.fit.Input;
import i750.isa.fit.PartialWord;
import i750.isa.fit.Ways;
import i750.isa.image.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lists the ways to encode one clause, and says why when there is none even on a line of its own. */
final class ClauseWays {
    private final Format format;
    private final Origin clause;
    private final Supplier<String> text;

    ClauseWays(Format format, Origin clause, Supplier<String> text) {
        this.text = text;
        this.format = format;
        this.clause = clause;
    }

    /** A null source is whatever the bus carries; a null destination discards. */
    List<PartialWord> transfer(@Nullable Operand destination, @Nullable Input source, @Nullable DataBus via) {
        List<PartialWord> ways = via == null
                ? Ways.transfer(format, destination, source)
                : Ways.transfer(format, destination, source, via);
        if (!ways.isEmpty()) {
            return ways;
        }
        String why = "";
        for (DataBus bus : via == null ? List.of(DataBus.A, DataBus.B) : List.of(via)) {
            if (source != null && !source.fits(bus, format)) {
                why += (why.isEmpty() ? "" : ", and ") + onlyOn(source, bus.other(), format);
            } else if (destination != null && !bus.destination.has(format, destination)) {
                why += (why.isEmpty() ? "" : ", and ") + onlyFrom(destination, bus.other());
            } else {
                refuseClash(source, destination, true);
            }
        }
        if (via != null) {
            throw mistake(why + ", so this cannot go via " + via.latch, null);
        }
        boolean inPb = source != null
                && destination != null
                && (fitsPb(source, destination, DataBus.A) || fitsPb(source, destination, DataBus.B));
        throw mistake(
                inPb ? Inputs.pbOnly("this transfer") + ": " + why : "no bus joins these two: " + why,
                "go through a register, on two lines");
    }

    private static boolean fitsPb(Input source, Operand destination, DataBus bus) {
        return source.fits(bus, Format.PB) && bus.destination.has(Format.PB, destination);
    }

    List<PartialWord> latch(DataBus bus, Input source) {
        if (!source.fits(bus, format)) {
            throw mistake(
                    "latch " + bus.latch + " loads from the " + bus + " bus, but "
                            + onlyOn(source, bus.other(), format),
                    "load " + bus.other().latch + " instead, or go through a register");
        }
        return Ways.latch(format, bus, source);
    }

    List<PartialWord> shift(Operand shifter, Input data, Input count) {
        if (!data.fits(DataBus.B, format) || !count.fits(DataBus.A, format)) {
            throw mistake(
                    "the shifter takes its data from the B bus and its count from the A bus, but "
                            + (data.fits(DataBus.B, format)
                                    ? onlyOn(count, DataBus.B, format)
                                    : onlyOn(data, DataBus.A, format)),
                    "move it to a register first");
        }
        refuseClash(count, data instanceof Input.Read read ? read.operand() : null, false);
        return Ways.shift(format, shifter, data, count);
    }

    List<PartialWord> alu(List<AluForms.Choice> choices, Term value) {
        List<PartialWord> ways = new ArrayList<>(2);
        for (AluForms.Choice choice : choices) {
            ways.addAll(Ways.alu(format, choice.operation(), choice.a(), choice.b()));
        }
        if (!ways.isEmpty()) {
            return ways;
        }
        AluForms.Choice first = choices.get(0);
        Input x = first.a();
        Input y = first.b();
        refuseClash(x, y instanceof Input.Read read ? read.operand() : null, false);
        List<String> reasons = new ArrayList<>();
        boolean ordered = first.operation().mirrored() == null;
        for (DataBus bus : List.of(DataBus.A, DataBus.B)) {
            Input input = bus == DataBus.A ? x : y;
            for (DataBus refused : ordered ? List.of(bus) : List.of(DataBus.A, DataBus.B)) {
                if (input != null && !input.fits(refused, format) && !input.equals(new Input.Latch(refused))) {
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

    private void refuseClash(@Nullable Input source, @Nullable Operand other, boolean written) {
        if (source instanceof Input.Read read && other != null) {
            Clash clash = Clash.between(read.operand(), false, other, written);
            if (clash != null) {
                throw Clashes.mistake(clash, other, clause, text.get());
            }
        }
    }

    static String onlyOn(Input source, DataBus bus, Format format) {
        if (source.isLiteral()) {
            return source instanceof Input.Constant
                    ? "the constant " + source.text() + " goes only on the A bus (the B bus has 0 to 7)"
                    : source.text() + " is a label or external, and so goes only on the A bus";
        }
        return source.text() + " is read only on the " + bus + " bus"
                + (format == Format.PA && source.fits(bus.other(), Format.PB) ? " in PA format" : "");
    }

    static String onlyFrom(Operand destination, DataBus bus) {
        return destination.spelling() + " is written only from the " + bus + " bus";
    }

    private Mistake mistake(String message, @Nullable String help) {
        return new Mistake(clause.error(message).withHelp(help));
    }
}
