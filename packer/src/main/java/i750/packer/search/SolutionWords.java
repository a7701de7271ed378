package i750.packer.search;

import static i750.packer.search.Agenda.NONE;

import i750.isa.AluOp;
import i750.isa.Condition;
import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.isa.R0Shift;
import i750.packer.flow.Places;
import i750.packer.model.Datum;
import i750.packer.model.Packing;
import i750.packer.model.Packing.Part;
import i750.packer.model.Route;
import i750.packer.search.Agenda.Job;
import i750.packer.search.Carry.Feed;
import i750.packer.trace.Task;
import i750.packer.trace.Task.Kind;
import i750.packer.trace.Terrain;
import i750.packer.trace.Visit;
import i750.packer.words.WordDraft;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Writes a solution's words, and works out for the debugger which step each clause serves . */
public final class SolutionWords {
    private final Solution solution;
    private final Puzzle puzzle;
    private final Terrain terrain;
    private final int step;
    private final IntFunction<Map<Datum, Datum>> homes;

    /** For each word, the tasks that stand for the steps that it begins. */
    private final List<List<Task>> begun = new ArrayList<>();

    /** The word that does each task. */
    private final Map<Task, Integer> words = new HashMap<>();

    /** The step's own copy that a transfer makes, by twice the word plus the bus. */
    private final Map<Integer, Task> copies = new HashMap<>();

    private SolutionWords(Solution solution, IntFunction<Map<Datum, Datum>> homes, int step) {
        this.step = step;
        this.solution = solution;
        this.homes = homes;
        puzzle = solution.puzzle;
        terrain = puzzle.agenda.terrain;
    }

    /** The words, with routes that are still to be filled in. {@code homes} gives where the steps have the variables, and {@code step} stands for words that serve no step of the path. */
    public static List<WordDraft> of(Solution solution, IntFunction<Map<Datum, Datum>> homes, int step) {
        SolutionWords wording = new SolutionWords(solution, homes, step);
        wording.findBeginnings();
        List<WordDraft> words = new ArrayList<>();
        for (int word = 0; word < solution.length(); word++) {
            words.add(wording.draft(word));
        }
        return words;
    }

    /** A step begins with its first task. If that is not done, it begins with the next that is. */
    private void findBeginnings() {

        for (int word = 0; word < solution.length(); word++) {
            begun.add(new ArrayList<>());
            for (Job job : solution.jobs(word)) {
                words.put(job.task(), word);
            }
        }
        List<Task> waiting = new ArrayList<>();
        for (Task task :
                puzzle.agenda.path.tasks().subList(0, puzzle.agenda.end.visit().tasks())) {
            Integer word = task.kind == Kind.COPY ? wordThatCopies(task) : words.get(task);
            if (puzzle.agenda.deferred.contains(task)) {
                // The words that it is left to begin the steps before it too.
                waiting.clear();
                continue;
            }
            if (!task.begins().isEmpty()) {
                waiting.add(task);
            }
            if (word != null) {
                begun.get(word).addAll(waiting);
                waiting.clear();
            }
        }
        if (!begun.isEmpty()) {
            begun.get(begun.size() - 1).addAll(waiting);
        }
    }

    private @Nullable Integer wordThatCopies(Task copy) {
        int value = puzzle.agenda.known(copy.inputs.get(0));
        for (int word = 0; word < solution.length() && value != NONE; word++) {
            Play play = solution.plays.get(word);
            for (int bus = 0; bus < 2; bus++) {
                if (play.places[bus] == copy.place()
                        && play.carries[bus].feed().value() == value
                        && copies.putIfAbsent(2 * word + bus, copy) == null) {
                    return word;
                }
            }
        }
        return null;
    }

    private WordDraft draft(int word) {
        Play play = solution.plays.get(word);
        Instruction instruction = instruction(play);
        Map<Part, Visit> serves = new EnumMap<>(Part.class);
        for (Part part : WordDraft.parts(instruction)) {
            serves.put(part, served(word, part));
        }
        Visit standing = serves.containsKey(Part.BRANCH)
                ? serves.get(Part.BRANCH)
                : !begun.get(word).isEmpty()
                        ? lastBegun(word).visit
                        : serves.values().stream().findFirst().orElse(lastStep());
        Map<Part, Integer> steps = new EnumMap<>(Part.class);
        serves.forEach((part, visit) -> steps.put(part, origin(visit)));
        Feed a = play.carries[0].feed();
        Route route = play.branch == NONE ? new Route.Halt() : terrain.graph.route(standing.node());
        List<Visit> begins =
                begun.get(word).stream().flatMap(task -> task.begins().stream()).toList();
        List<Visit> shown = new ArrayList<>(begins);
        shown.add(standing);
        shown.addAll(serves.values());
        return new WordDraft(
                new Packing.Word(
                        instruction,
                        a.isLiteral() && a.value() != NONE ? Recipes.symbol(puzzle.agenda.values.get(a.value())) : null,
                        route,
                        origin(standing),
                        steps,
                        begins.stream().map(this::origin).distinct().toList(),
                        new Sighting(solution, words, word, homes).at(shown),
                        through(play)),
                standing.node());
    }

    private Task lastBegun(int word) {
        return begun.get(word).get(begun.get(word).size() - 1);
    }

    private Instruction instruction(Play play) {
        Feed a = play.carries[0].feed();
        int number = a.value() == NONE ? 0 : puzzle.agenda.values.get(a.value()).number();
        AluUse alu = play.alu;
        R0Shift r0Shift = R0Shift.NONE;
        if (play.r0Job != NONE) {
            r0Shift = puzzle.agenda.values.get(puzzle.jobs[play.r0Job].result()).shift() > 0
                    ? R0Shift.LEFT
                    : R0Shift.RIGHT;
        }
        return new Instruction(
                a.source(),
                a.isLiteral() ? Math.max(number, 0) : Instruction.NO_LITERAL,
                destination(play, 0),
                play.carries[1].feed().source(),
                destination(play, 1),
                play.latches[0],
                play.latches[1],
                alu == null ? AluOp.NONE : alu.operation(),
                puzzle.format == Format.PA && (alu == null || !alu.setsFlags()),
                false,
                swap(play) != NONE ? R0Shift.SWAP : r0Shift,
                play.counter == Places.CNT2 ? Operand.CNT2 : Operand.CNT,
                play.decrement != NONE,
                play.branch == NONE
                        ? Condition.NEVER
                        : puzzle.jobs[play.branch].task().condition(),
                0);
    }

    private static Operand destination(Play play, int bus) {
        Operand unit = play.carries[bus].sink().unit();
        return unit != Operand.NULL || play.places[bus] == Places.NONE ? unit : Places.operand(play.places[bus]);
    }

    private int swap(Play play) {
        return Arrays.stream(play.carries)
                .mapToInt(carry -> carry.sink().job())
                .filter(job -> job != NONE && puzzle.jobs[job].kind() == Kind.SWAP)
                .findAny()
                .orElse(NONE);
    }

    private Map<Operand, Operand> through(Play play) {
        Map<Operand, Operand> through = new TreeMap<>();
        for (Carry carry : play.carries) {
            through(carry.feed().job(), carry.feed().pointer(), through);
            through(carry.sink().job(), carry.sink().pointer(), through);
        }
        return through;
    }

    private void through(int job, int pointer, Map<Operand, Operand> through) {
        if (pointer >= Places.DRAM1) {
            through.put(
                    Places.operand(pointer),
                    Places.operand(puzzle.jobs[job].task().place()));
        }
    }

    private Visit served(int word, Part part) {
        Play play = solution.plays.get(word);
        AluUse alu = play.alu;
        return switch (part) {
            case A_BUS -> servedByBus(word, 0);
            case B_BUS -> servedByBus(word, 1);
            case ALU -> alu == null ? lastStep() : alu.job() != NONE ? visit(alu.job()) : nextUse(word, alu.result());
            case R0 -> visit(play.r0Job != NONE ? play.r0Job : swap(play));
            case COUNTER -> visit(play.decrement);
            case BRANCH -> visit(play.branch);
        };
    }

    private Visit servedByBus(int word, int bus) {
        Play play = solution.plays.get(word);
        Carry carry = play.carries[bus];
        Task copy = copies.get(2 * word + bus);
        int shift = play.carries[0].sink().data() == NONE
                ? NONE
                : play.carries[0].sink().job();
        for (int job : new int[] {carry.sink().job(), carry.feed().job(), copy == null ? shift : NONE}) {
            if (job != NONE) {
                return visit(job);
            }
        }
        int value = carry.feed().value();
        if (copy != null || value == NONE) {
            return copy != null ? copy.visit : lastStep();
        }
        AluUse alu = play.alu;
        if (alu != null && alu.job() != NONE && play.latches[bus] && (bus == 0 ? alu.a() : alu.b()) == value) {
            return visit(alu.job());
        }
        return play.latches[bus] || puzzle.producer[value] == NONE
                ? nextUse(word, value)
                : visit(puzzle.producer[value]);
    }

    private Visit nextUse(int word, int value) {
        SearchState at = solution.positions.get(word);
        long users = puzzle.users.open(value, at);
        return users != 0
                ? visit(at.base + Long.numberOfTrailingZeros(users))
                : puzzle.producer[value] != NONE ? visit(puzzle.producer[value]) : lastStep();
    }

    private Visit visit(int job) {
        Task task = puzzle.jobs[job].task();
        return task.visit.equals(puzzle.agenda.end.visit()) && !task.isOfAStep() ? lastStep() : task.visit;
    }

    /** The moment before the path's last step, which stands for the moves that its end needs. */
    private Visit lastStep() {
        List<Visit> visits = puzzle.agenda.path.visits();
        Visit end = puzzle.agenda.end.visit();
        for (int i = 1; i < visits.size(); i++) {
            if (visits.get(i).equals(end)) {
                return visits.get(i - 1);
            }
        }
        return end;
    }

    /** A path with no step of its own may be on its way out of the block. */
    private int origin(Visit visit) {
        return visit.node() >= 0 ? terrain.graph.origin(visit.node()) : step;
    }
}
