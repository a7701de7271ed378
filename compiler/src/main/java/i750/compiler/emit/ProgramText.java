package i750.compiler.emit;

import static java.util.Objects.requireNonNull;

import i750.common.text.Source;
import i750.common.text.Span;
import i750.compiler.ir.Addressable;
import i750.compiler.ir.Helper;
import i750.compiler.ir.Procedure;
import i750.compiler.ir.SourcePoint;
import i750.compiler.ir.WholeProgram;
import i750.compiler.syntax.Complaints;
import i750.isa.image.Origin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Writes a whole program as one source. */
public final class ProgramText {
    /** The word of data RAM that holds the address of the innermost frame. */
    public static final String STACK_POINTER = "__stack_pointer";

    private final WholeProgram program;
    private final Surroundings around;
    private final Naming naming;
    private final SourcePoint top;
    private final Map<Procedure, ProcedureDraft> drafts = new LinkedHashMap<>();
    private final Page body = new Page();
    private String section = "";

    private ProgramText(WholeProgram program, String file, UnaryOperator<String> quoting) {
        this.program = program;
        top = new SourcePoint(Span.wholeFile(file), "", null);
        around = new Surroundings(program, new Origin(top.span()));
        naming = new Naming(quoting);
    }

    /**
     * Chooses the lines, and writes them.
     *
     * @param quoting spells a name so that it is a symbol
     * @throws InputException if the data does not fit
     */
    public static Lowered write(WholeProgram program, String file, boolean ownsData, UnaryOperator<String> quoting) {
        return new ProgramText(program, file, quoting).write(file, ownsData);
    }

    private Lowered write(String file, boolean ownsData) {
        around.graph.bottomUp().forEach(procedure -> drafts.put(procedure, draft(procedure)));
        List<Addressable> things = new ArrayList<>(program.procedures);
        things.addAll(program.globals);
        things.stream()
                .flatMap(thing -> WholeProgram.named(thing, true).stream())
                .filter(named -> !named.isDefined)
                .forEach(named -> naming.reserve(Naming.plain(named.name)));
        Set<String> overlays = new LinkedHashSet<>(List.of(""));
        program.procedures.forEach(procedure -> overlays.add(procedure.overlay));
        overlays.forEach(naming::reserve);
        for (Addressable thing : things) {
            if (thing.isExternal && overlays.contains(thing.name)) {
                throw Complaints.error(
                        thing.origin,
                        thing.name + " is also the name of an overlay",
                        "an overlay's name is a symbol too: rename one of them");
            }
        }
        Stream.concat(things.stream().filter(thing -> thing.isExternal), things.stream())
                .forEach(thing -> naming.name(thing, thing.name));
        DataText data = new DataText(program, List.copyOf(drafts.values()), around.graph, naming);
        if (ownsData) {
            data.pinBusiestTable();
        }
        naming.lastInMemory = data.last();
        for (String overlay : overlays) {
            program.procedures.stream()
                    .filter(procedure -> procedure.overlay.equals(overlay))
                    .forEach(procedure -> {
                        enter(overlay, procedure.point);
                        new ProcedureText(requireNonNull(drafts.get(procedure)), naming, body).write();
                    });
            writeHelpers(overlay);
        }
        writeStubs();
        data.write(body, top);
        Page page = head(file, things, overlays);
        page.append(body);
        List<LoweredFunction> functions = program.procedures.stream()
                .map(procedure -> describe(requireNonNull(drafts.get(procedure))))
                .toList();
        return new Lowered(
                new Source(file, page.text()),
                page.lines(),
                functions,
                List.copyOf(program.globals),
                program.enumerators);
    }

    private ProcedureDraft draft(Procedure procedure) {
        ProcedureDraft draft = new ProcedureDraft(procedure, around.graph.recurses(procedure));
        Selection.run(draft, around);
        Coalescing.run(draft);
        Regions.split(draft);
        Saving.run(draft, Homing.run(draft, around.registersFor(procedure)), around);
        PointerChoice.run(draft);
        Homing.choosePool(draft, around.registersFor(procedure));
        if (!draft.recurses) {
            around.settle(procedure, new Convention(draft.link, draft.pool));
        }
        return draft;
    }

    private static LoweredFunction describe(ProcedureDraft draft) {
        Procedure procedure = draft.procedure;
        return new LoweredFunction(
                procedure.name,
                procedure.point,
                procedure.overlay,
                procedure.role,
                draft.link,
                draft.recurses,
                procedure.variables,
                draft.locals(),
                draft.deeds().stream()
                        .mapToInt(deed -> Math.max(1, (int) deed.text.lines().count()))
                        .sum(),
                procedure.isSmall);
    }

    private void enter(String overlay, SourcePoint point) {
        if (!overlay.equals(section)) {
            body.comment("", point);
            body.statement(overlay.isEmpty() ? ".code" : ".overlay " + naming.quoted(overlay), point);
            section = overlay;
        }
    }

    /** A helper goes in the one overlay that needs it, and is otherwise resident. */
    private void writeHelpers(String overlay) {
        Map<Helper, Set<String>> callers = new EnumMap<>(Helper.class);
        for (ProcedureDraft draft : drafts.values()) {
            for (Deed deed : draft.deeds()) {
                if (deed.kind == Deed.Kind.CALL
                        && ((Arg.Fixed) deed.inputs.get(0)).symbol() instanceof Procedure callee
                        && callee.helper != null) {
                    String place = callee.helper == Helper.LOAD_OVERLAY ? "" : draft.procedure.overlay;
                    RuntimeLibrary.needs(callee.helper)
                            .forEach(helper -> callers.computeIfAbsent(helper, key -> new HashSet<>())
                                    .add(place));
                }
            }
        }
        callers.forEach((helper, places) -> {
            if (overlay.equals(places.size() == 1 ? places.iterator().next() : "")) {
                enter(overlay, top);
                body.comment("", top);
                RuntimeLibrary.text(helper)
                        .lines()
                        .forEach(line ->
                                body.raw(line, new LoweredLine(new SourcePoint(top.span(), helper.label(), null))));
            }
        });
    }

    private void writeStubs() {
        if (around.callsIndirectly) {
            stub(around.indirectCall().name, "pc = " + Convention.CALLEE.spelling(), "nop");
        }
        if (drafts.values().stream().anyMatch(draft -> draft.recurses)) {
            stub(Surroundings.OVERFLOW, "halt");
        }
        boolean hasEntry = program.procedures.stream().anyMatch(procedure -> procedure.role != Procedure.Role.CALLED);
        if (hasEntry && program.addressed().stream().anyMatch(Procedure.class::isInstance)) {
            // It keeps every function from address 0.
            enter("", top);
            body.statement(".org 0", top);
            stub("__null_call", "halt");
        }
    }

    private void stub(String name, String... lines) {
        SourcePoint point = new SourcePoint(top.span(), name, null);
        enter("", point);
        body.label(name, point);
        Arrays.stream(lines).forEach(line -> body.statement(line, point));
    }

    private Page head(String file, List<Addressable> things, Set<String> overlays) {
        Page page = new Page();
        page.comment("Compiled from " + file + ".", top);
        page.statement(".format pb", top);
        program.procedures.stream()
                .filter(procedure -> procedure.role == Procedure.Role.START)
                .forEach(procedure -> page.statement(".entry " + naming.quoted(procedure.name), procedure.point));
        things.stream()
                .filter(thing -> thing.isExternal)
                .forEach(thing -> page.statement(".global " + naming.quoted(thing.name), DataText.point(thing)));
        naming.imports.forEach((thing, place) -> {
            if (!overlays.contains(thing.name) && thing != around.indirectCall()) {
                page.statement(".extern " + naming.quoted(Naming.plain(thing.name)), new SourcePoint(place, "", null));
            }
        });
        return page;
    }
}
