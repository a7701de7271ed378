package i750.host.script;

import i750.isa.image.DebugInfo;
import i750.isa.image.Image;
import i750.isa.image.Program;
import i750.simulator.clock.Clock;
import i750.simulator.pb.Pb;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** The commands that let board time pass. */
final class RunCommands {
    private static final long LONGEST = 1L << 48;

    static final List<ScriptCommand> ALL = List.of(
            new ScriptCommand(
                    "step N",
                    "Executes exactly N instructions, whatever the halt bit and the cycle limit say.",
                    RunCommands::step),
            new ScriptCommand(
                    "run",
                    "Runs until the next word is `halt` and no load of `pc` is pending. The `halt` is not counted.",
                    call -> call.waitFor(new Goal("halt", call.board().pb::isAtHalt))),
            new ScriptCommand("run until int", "Runs until the microcode interrupts the host.", call -> {
                Pb pb = call.board().pb;
                long before = call.noted(pb.interrupts.count);
                call.waitFor(new Goal("interrupt the host", () -> pb.interrupts.count > before));
            }),
            new ScriptCommand(
                    "run live",
                    "Ends the recordings. In the IDE it then runs until you stop it, so that the picture goes on moving; elsewhere no time passes.",
                    RunCommands::live),
            new ScriptCommand(
                    "run until LABEL",
                    "Runs until the microcode is about to execute LABEL, or a copy of it, in a part that is loaded. If it"
                            + " has just stopped there, it runs until the next time.",
                    RunCommands::untilLabel),
            new ScriptCommand(
                    "run N cycles|ms", "Runs for that much board time, whatever the cycle limit says.", call -> {
                        Clock clock = call.board().clock;
                        long unit = call.has("ms") ? Clock.HERTZ / 1000 : 1;
                        long end = call.noted(clock.now) + call.number("N", 0, LONGEST / unit) * unit;
                        call.waitFor(Goal.cycle(clock, end));
                    }));

    private RunCommands() {}

    private static void step(Call call) {
        Pb pb = call.board().pb;
        long end = call.noted(pb.executed) + call.number("N", 0, LONGEST);
        call.waitFor(Goal.executed(pb, end));
    }

    private static void live(Call call) {
        if (!call.isResuming() && !call.run().isReplaying()) {
            call.run().close();
        }
        if (call.run().environment().live()) {
            call.waitFor(Goal.cycle(call.board().clock, LONGEST));
        }
    }

    private static void untilLabel(Call call) {
        Word label = call.word("LABEL");
        List<String> labels = new ArrayList<>();
        for (Program program : call.run().programs()) {
            Optional<DebugInfo.Symbol> found = program.debug().symbol(label.text());
            if (found.isPresent() && found.get().kind() == DebugInfo.Kind.CODE) {
                untilCopy(call, program, found.get());
                return;
            }
            if (found.isPresent() && found.get().kind() == DebugInfo.Kind.DATA) {
                throw label.error(label.text() + " is in data RAM, so it is never executed");
            }
            program.debug().symbols().stream()
                    .filter(symbol -> symbol.kind() == DebugInfo.Kind.CODE)
                    .forEach(symbol -> labels.add(symbol.name()));
        }
        if (ScriptLiterals.isName(label)
                && call.run().symbols().value(label.text()).isEmpty()) {
            labels.add("int");
            throw label.error("no loaded program has the label " + label.text(), labels);
        }
        until(call, List.of(call.integer("LABEL", 0, Pb.ADDRESS_MASK)), () -> true);
    }

    /** Waits for any copy of the label's word, each while its own part is loaded. */
    private static void untilCopy(Call call, Program program, DebugInfo.Symbol label) {
        Pb pb = call.board().pb;
        OverlayPresence parts = new OverlayPresence(program);
        List<DebugInfo.Word> places = program.debug().arrivals(label);
        // Nothing takes the place of the only program's resident part, so a word of it counts even when patched.
        boolean alone = call.run().programs().size() == 1;
        until(call, places.stream().map(DebugInfo.Word::address).toList(), () -> {
            for (DebugInfo.Word place : places) {
                if (place.address() == pb.pc
                        && ((alone && place.overlay() == Image.RESIDENT) || parts.holds(place, pb.code))) {
                    return true;
                }
            }
            return false;
        });
    }

    private static void until(Call call, List<Integer> addresses, BooleanSupplier loaded) {
        Pb pb = call.board().pb;
        long earliest = call.noted(pb.executed + (hasJustRun(call.run()) ? 1 : 0));
        call.waitFor(Goal.atWords(
                "reach " + call.word("LABEL").text(),
                () -> pb.executed >= earliest && addresses.contains(pb.pc) && loaded.getAsBoolean(),
                addresses));
    }

    /** Whether it was a {@code run until} that brought {@code pc} to where it is. */
    private static boolean hasJustRun(Run run) {
        for (int place = run.place() - 1; place >= 0; place--) {
            ScriptStatement earlier = run.statements().get(place);
            if (movesPc(earlier)) {
                return earlier.has("LABEL");
            }
        }
        return false;
    }

    /** Whether it sets {@code pc}, or lets the processor run. */
    private static boolean movesPc(ScriptStatement statement) {
        if (statement.is("set")) {
            return statement.pairs().stream()
                    .anyMatch(pair -> pair.name().text().equalsIgnoreCase("pc"));
        }
        if (statement.is("list")) {
            return statement.has("new") || statement.has("start") || statement.has("run");
        }
        return statement.is("load")
                || statement.is("step")
                || statement.is("run")
                || (statement.is("cdrom") && statement.has("read"));
    }
}
