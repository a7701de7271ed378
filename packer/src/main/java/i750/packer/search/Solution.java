package i750.packer.search;

import static i750.packer.search.Agenda.NONE;

import i750.isa.Condition;
import i750.packer.flow.Places;
import i750.packer.search.Agenda.Job;
import i750.packer.search.Carry.Feed;
import i750.packer.search.Carry.Sink;
import i750.packer.trace.Quantity;
import i750.packer.trace.Situation;
import i750.packer.trace.Task;
import i750.packer.trace.Task.Kind;
import i750.packer.trace.Visit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The words that solve a puzzle, less the moves that turned out to be of no use, and how things stand between them. */
public final class Solution {
    /** The way out of a branch that the path does not take. */
    public record SideExit(Task branch, Situation situation) {}

    final Puzzle puzzle;

    /** Before each word, and after the last. */
    final List<SearchState> positions = new ArrayList<>();

    final List<Play> plays = new ArrayList<>();

    /** The places that matter at each position, and on each word's other way. */
    private final int[] live;

    private final int[] liveAtExit;

    Solution(Puzzle puzzle, SearchState last) {
        this.puzzle = puzzle;
        for (SearchState position = last; position != null; position = position.parent) {
            positions.add(position);
        }
        Collections.reverse(positions);
        positions.stream()
                .skip(1)
                .forEach(position ->
                        plays.add(Objects.requireNonNull(position.play).copy()));
        live = new int[positions.size()];
        liveAtExit = new int[plays.size()];
        Arrays.fill(liveAtExit, -1);
        prune(last.base < puzzle.size || !puzzle.agenda.kept.isEmpty() ? last.occupied : puzzle.goalPlaces);
    }

    /** The moment of the path that it reaches. */
    public Visit end() {
        return puzzle.agenda.end.visit();
    }

    public int length() {
        return plays.size();
    }

    /** For a loop, which ends where it starts: drops what only the next pass's start seemed to need. */
    public void closeLoop() {
        while ((live[length()] & ~live[0]) != 0) {
            prune(live[length()] & live[0]);
        }
    }

    private void prune(int atEnd) {
        live[length()] = atEnd;
        for (int word = length() - 1; word >= 0; word--) {
            SearchState exit = positions.get(word + 1).exit;
            liveAtExit[word] = exit == null ? 0 : liveAtExit(word, exit);
            live[word] = liveBefore(plays.get(word), live[word + 1] | liveAtExit[word]);
        }
    }

    /** The places that hold what the other way needs, less registers that nothing else needs and that hold only a second copy. */
    private int liveAtExit(int word, SearchState exit) {
        Situation side = situation(word, exit, liveAtExit[word]);
        Set<Quantity> needed = new HashSet<>(Arrays.asList(side.visit().values()));
        side.pending().forEach(task -> needed.addAll(task.inputs));
        int onPath = live[word + 1] & exit.occupied;
        int places = 0;
        int spare = 0;
        for (int left = exit.occupied & liveAtExit[word]; left != 0; left &= left - 1) {
            int place = Integer.numberOfTrailingZeros(left);
            Quantity value = Objects.requireNonNull(side.contents()[place]);
            boolean atHome = value.equals(side.visit().values()[place]);
            boolean chains = place == Places.R0 && value.root() != null && needed.contains(value.root());
            // The other way may come to what has been worked out ahead for this one.
            boolean free = Places.isIn(onPath, place) && (value.constant() != null || value.isComputedFrom(needed));
            if (free || (value.constant() != null ? atHome : needed.contains(value) || chains)) {
                places |= left & -left;
                spare |= atHome || chains || Places.isIn(onPath | ~Places.REGISTERS, place) ? 0 : left & -left;
            }
        }
        for (int left = spare; left != 0; left &= left - 1) {
            int others = exit.placesOf(exit.holds[Integer.numberOfTrailingZeros(left)]) & places & ~(left & -left);
            places &= (others & Places.REGISTERS) != 0 ? ~(left & -left) : -1;
        }
        return places;
    }

    /** Takes out of {@code play} what writes nothing that is live after it, and gives what is live before it. */
    private int liveBefore(Play play, int after) {
        int live = after;
        AluUse alu = play.alu;
        if (alu != null && alu.job() == NONE && !Places.isIn(live, Places.ALU)) {
            play.alu = null;
        } else if (alu != null) {
            live &= ~((alu.operation().writesResult() ? 1 << Places.ALU : 0)
                    | (alu.setsFlags() ? 1 << Places.FLAGS : 0));
            live |= (alu.a() != NONE ? 1 << Places.A : 0) | (alu.b() != NONE ? 1 << Places.B : 0);
        }
        live |= play.decrement != NONE ? 1 << play.counter : 0;
        play.r0Job = Places.isIn(live, Places.R0) ? play.r0Job : NONE;
        int reads = play.alu != null && play.alu.carry() != NONE ? 1 << Places.FLAGS : 0;
        int writes = 0;
        for (int bus = 0; bus < 2; bus++) {
            play.latches[bus] &= Places.isIn(live, Places.A + bus);
            Carry carry = play.carries[bus];
            if (carry.sink().job() == NONE && !Places.isIn(live, play.places[bus])) {
                boolean shifted = bus == 1 && play.carries[0].sink().data() != NONE;
                boolean idle = !play.latches[bus] && !shifted && carry.feed().job() == NONE;
                play.carries[bus] = idle ? Carry.IDLE : new Carry(carry.feed(), Sink.NOWHERE);
                play.places[bus] = Places.NONE;
            }
            Feed feed = play.carries[bus].feed();
            boolean status = feed.job() != NONE && puzzle.jobs[feed.job()].kind() == Kind.STATUS;
            reads |= bit(feed.place())
                    | bit(feed.pointer())
                    | bit(play.carries[bus].sink().pointer());
            reads |= status ? 1 << Places.FLAGS | 1 << Places.R0 : 0;
            writes |= bit(play.places[bus]) | (play.latches[bus] ? 1 << (Places.A + bus) : 0);
        }
        if (play.branch != NONE) {
            Condition condition = puzzle.jobs[play.branch].task().condition();
            reads |= condition == Condition.COUNTER_ZERO ? 1 << play.counter : Mover.testedIn(condition);
        }
        return (live & ~writes) | reads;
    }

    private static int bit(int place) {
        return place < 0 ? 0 : 1 << place;
    }

    public boolean branches(int word) {
        return plays.get(word).branch != NONE;
    }

    /** The other way out of {@code word}, if it branches. */
    public @Nullable SideExit exit(int word) {
        SearchState exit = positions.get(word + 1).exit;
        return exit == null
                ? null
                : new SideExit(puzzle.jobs[plays.get(word).branch].task(), situation(word, exit, liveAtExit[word]));
    }

    private Situation situation(int word, SearchState exit, int places) {
        int branch = plays.get(word).branch;
        Visit side = Objects.requireNonNull(puzzle.jobs[branch + 1].task().side());
        return new Situation(side, pending(exit, puzzle.jobs[branch].position()), contents(exit, places));
    }

    /** How things stand before {@code word}, told from the first moment after all that is done where a path can join; or null. */
    public @Nullable Situation before(int word) {
        SearchState at = positions.get(word);
        int reached = 0;
        for (int job = 0; job < Math.min(puzzle.size, at.base + Long.SIZE); job++) {
            reached = at.isDone(job) && puzzle.jobs[job].task().isOfAStep() ? puzzle.jobs[job].position() + 1 : reached;
        }
        Visit end = puzzle.agenda.end.visit();
        for (Visit visit : puzzle.agenda.path.visits()) {
            if (visit.equals(end) || (visit.forgets() && visit.tasks() >= reached)) {
                return visit.next() == null || at.jumping
                        ? null
                        : new Situation(visit, pending(at, visit.tasks()), contents(at, live[word]));
            }
        }
        return null;
    }

    /** The tasks before number {@code end} of the path that are still to do. */
    private List<Task> pending(SearchState at, int end) {
        Set<Task> undone = new HashSet<>(puzzle.agenda.deferred);
        for (int job = at.base; job < puzzle.size && puzzle.jobs[job].position() < end; job++) {
            if (!at.isDone(job)) {
                undone.add(puzzle.jobs[job].task());
            }
        }
        return undone.isEmpty()
                ? List.of()
                : puzzle.agenda.path.tasks().subList(0, end).stream()
                        .filter(undone::contains)
                        .toList();
    }

    /** What the places that matter hold before {@code word}. */
    @Nullable
    Quantity[] contents(int word) {
        return contents(positions.get(word), live[word]);
    }

    private @Nullable Quantity[] contents(SearchState at, int places) {
        @Nullable Quantity[] contents = new Quantity[Places.FIXED];
        for (int left = places & at.occupied; left != 0; left &= left - 1) {
            int place = Integer.numberOfTrailingZeros(left);
            contents[place] = puzzle.agenda.values.get(at.holds[place]);
        }
        return contents;
    }

    /** The jobs that {@code word} does. */
    List<Job> jobs(int word) {
        List<Job> jobs = new ArrayList<>();
        for (long left = plays.get(word).jobs; left != 0; left &= left - 1) {
            jobs.add(puzzle.jobs[positions.get(word).base + Long.numberOfTrailingZeros(left)]);
        }
        return jobs;
    }
}
