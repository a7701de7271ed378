package i750.compiler.emit;

import static java.util.Objects.requireNonNull;

import i750.compiler.ir.Addressable;
import i750.compiler.ir.Instr;
import i750.compiler.ir.Op;
import i750.compiler.ir.Procedure;
import java.util.List;
import java.util.stream.IntStream;

/** The lines of calls, and of a procedure's way in and out. */
final class CallLines {
    /** Where a command-list routine ends. */
    private static final int LIST_RETURN = 510;

    private final Selection out;
    private final ProcedureDraft draft;
    private final Surroundings around;
    private final Home link;

    CallLines(Selection out, Surroundings around) {
        this.out = out;
        this.around = around;
        draft = out.draft;
        link = draft.newHome(Home.Kind.PLAIN);
        link.role = "back";
    }

    private void copy(Home to, Arg from) {
        out.add(Deed.copy(to, from, out.point()));
    }

    private Home word(int index) {
        return draft.register(Convention.word(index));
    }

    void enter() {
        Procedure procedure = draft.procedure;
        Deed entry = out.add(out.deed(Deed.Kind.QUIET, ""));
        IntStream.range(0, procedure.parameterCount).forEach(index -> entry.writing(word(index)));
        if (procedure.role == Procedure.Role.CALLED) {
            draft.link = around.linkFor(procedure);
            entry.writing(draft.register(draft.link));
            copy(link, draft.register(draft.link));
        } else if (around.reachesStack(procedure)) {
            out.add(Deed.access(
                    Deed.Kind.STORE, new Arg.Fixed(around.stackTop, 0), null, around.stackPointer(), 0, out.point()));
        }
        for (Instr parameter : procedure.entry().body) {
            if (parameter.op == Op.PARAMETER) {
                copy(out.home(parameter), word(parameter.value));
            }
        }
        if (draft.recurses) {
            Home top = draft.newHome(Home.Kind.PLAIN);
            // It comes before the copies, as a value that has to wait in the frame is stored where it is set.
            List<Deed> deeds = draft.stretches.get(0).deeds;
            deeds.addAll(
                    1,
                    List.of(
                            Deed.access(Deed.Kind.LOAD, top, null, around.stackPointer(), 0, out.point()),
                            out.deed(
                                            Deed.Kind.ALU,
                                            "%0 = $0 - $1\nalu = %0 - $2\nif sign goto " + Surroundings.OVERFLOW)
                                    .writing(draft.frame)
                                    .reading(
                                            top,
                                            new Arg.Fixed(draft.frameSize, 0),
                                            new Arg.Fixed(around.stackLimit, 0)),
                            Deed.access(Deed.Kind.STORE, draft.frame, null, around.stackPointer(), 0, out.point())));
        }
    }

    void leave(Instr exit) {
        List<Arg> results = exit.inputs().stream().map(out::arg).toList();
        if (draft.recurses) {
            Home top = out.computed("%0 = $0 + $1", draft.frame, new Arg.Fixed(draft.frameSize, 0));
            // What waits in the frame is fetched before the frame is given up.
            results = results.stream()
                    .<Arg>map(result -> result instanceof Home ? fetched(result) : result)
                    .toList();
            Home back = fetched(link);
            out.add(Deed.access(Deed.Kind.STORE, top, null, around.stackPointer(), 0, out.point()));
            finish(results, back);
        } else {
            finish(results, link);
        }
    }

    private Home fetched(Arg value) {
        Home home = draft.newHome(Home.Kind.PLAIN);
        copy(home, value);
        return home;
    }

    private void finish(List<Arg> results, Home back) {
        boolean isCalled = draft.procedure.role == Procedure.Role.CALLED;
        boolean isStart = draft.procedure.role == Procedure.Role.START;
        Deed exit = out.deed(
                Deed.Kind.EXIT,
                isCalled ? "return " + draft.link.spelling() : isStart ? "goto @exit" : "goto " + LIST_RETURN);
        boolean isLiteral = results.size() == 1
                && results.get(0) instanceof Arg.Fixed fixed
                && fixed.symbol() == null
                && fixed.number() < ArithmeticLines.LITERALS;
        draft.result = results.isEmpty() ? null : isLiteral ? results.get(0) : word(0);
        for (int i = 0; i < results.size() && !(isStart && isLiteral); i++) {
            copy(word(i), results.get(i));
            exit.reading(word(i));
        }
        if (isCalled) {
            copy(draft.register(draft.link), back);
            exit.reading(draft.register(draft.link));
        }
        out.add(exit);
    }

    void call(Instr call) {
        Procedure callee = call.callee();
        List<Instr> results = out.users.getOrDefault(call, List.of());
        if (callee != null) {
            call(callee, around.conventionOf(callee), call.inputs(), results);
            return;
        }
        copy(draft.register(Convention.CALLEE), out.arg(call.in(0)));
        call(
                        around.indirectCall(),
                        Convention.OPEN,
                        call.inputs().subList(1, call.inputs().size()),
                        results)
                .reading(draft.register(Convention.CALLEE));
    }

    /** One call gives all the results that are wanted from here on, such as a quotient and its remainder. */
    void helper(Instr first) {
        Instr input = first.inputs().stream()
                .filter(value -> !value.isFloating())
                .findFirst()
                .orElse(first.in(0));
        List<Instr> results = out.users.getOrDefault(input, List.of()).stream()
                .filter(other -> other.helper == first.helper
                        && other.inputs().equals(first.inputs())
                        && first.block().dominates(other.block())
                        && out.claim(other))
                .toList();
        Procedure helper = around.helper(requireNonNull(first.helper));
        call(helper, around.conventionOf(helper), first.inputs(), results);
    }

    private Deed call(Addressable callee, Convention convention, List<Instr> arguments, List<Instr> results) {
        Deed call = out.deed(Deed.Kind.CALL, "call $0, " + convention.link().spelling())
                .reading(new Arg.Fixed(callee, 0));
        call.overwrites = convention.overwrites();
        List<Arg> values = arguments.stream().map(out::arg).toList();
        for (int i = 0; i < values.size(); i++) {
            copy(word(i), values.get(i));
            call.reading(word(i));
        }
        out.add(call.writing(draft.register(convention.link())));
        for (Instr result : results) {
            copy(out.home(result), word(result.value));
            call.writing(word(result.value));
        }
        return call;
    }
}
