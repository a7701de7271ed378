package i750.packer.search;

import static i750.packer.search.Agenda.NONE;

import i750.isa.Format;
import i750.packer.flow.Places;
import i750.packer.search.Agenda.Job;
import i750.packer.search.Carry.Feed;
import i750.packer.search.Carry.Sink;
import i750.packer.trace.Task.Kind;
import java.util.Arrays;

/** Offers the clauses that do a job, or bring one nearer. It looks at the first few jobs that are ready or nearly so. */
final class JobOffers {
    private static final int MOST_ALU_JOBS = 6;
    private static final int MOST_SHIFTS = 3;

    private final Puzzle puzzle;
    private final Mover mover;
    private final Feeds feeds;
    private final ClauseOffers offers;
    private final Appraisal appraisal;
    private SearchState at = new SearchState();
    private int aluJobs;
    private int shifts;

    JobOffers(Puzzle puzzle, Mover mover, ClauseOffers offers, Appraisal appraisal) {
        this.puzzle = puzzle;
        this.mover = mover;
        this.offers = offers;
        feeds = offers.feeds;
        this.appraisal = appraisal;
    }

    void list(SearchState state) {
        at = state;
        aluJobs = 0;
        shifts = 0;
        int count = Math.min(puzzle.manner.span(), puzzle.size - at.base);
        for (long left = count <= 0 ? 0 : ~at.done & -1L >>> -count; left != 0; left &= left - 1) {
            int bit = Long.numberOfTrailingZeros(left);
            long blockers = puzzle.jobs[at.base + bit].kind() == Kind.EXIT ? -1 : appraisal.blockers(bit, at);
            if (blockers != -1) {
                offer(at.base + bit, mover.isOpen(at.base + bit), blockers);
            } else if ((puzzle.kinds.open(Puzzle.USES_POINTER, at) & left & -left) != 0 && bit < 16) {
                offer(at.base + bit, false, blockers);
            }
        }
    }

    private void offer(int number, boolean open, long blockers) {
        Job job = puzzle.jobs[number];
        int[] inputs = job.inputs();
        switch (job.kind()) {
            case COMPUTE -> {
                if (job.task().place() != Places.NONE) {
                    offers.bring(inputs[0], Places.COUNTERS);
                }
                compute(number, open, blockers);
            }
            case SHIFT -> shift(number, open);
            case READ, LOAD, STATUS -> read(number, open);
            case BRANCH -> offers.bring(inputs[0], Mover.testedIn(job.task().condition()));
            case STORE -> {
                offers.bring(inputs[0], Places.POINTERS);
                int pointer = feeds.pointerFor(job);
                if (open && pointer != Places.NONE) {
                    offers.write(
                            inputs[1],
                            new Sink(Feeds.dataWord(job, pointer), Places.NONE, NONE, number, pointer, NONE));
                }
            }
            case WRITE -> {
                boolean early = job.task().isJump() && appraisal.transfers(at) > 450;
                if (open && !early) {
                    offers.write(
                            inputs[0], new Sink(job.task().operand(), Places.NONE, NONE, number, Places.NONE, NONE));
                }
            }
            case POINT, SWAP, SET_FLAGS -> {
                int places = job.kind() == Kind.POINT
                        ? offers.vacant(job.result(), Places.POINTERS)
                        : 1 << (job.kind() == Kind.SWAP ? Places.R0 : Places.FLAGS);
                for (int left = open ? places : 0; left != 0; left &= left - 1) {
                    offers.write(inputs[0], Sink.into(Integer.numberOfTrailingZeros(left), job.result(), number));
                }
            }
            default -> {}
        }
    }

    private void compute(int number, boolean open, long blockers) {
        boolean spare = (puzzle.kinds.open(Puzzle.ALU_ONLY, at) >>> (number - at.base) & 1) == 0;
        boolean counts = puzzle.jobs[number].task().place() != Places.NONE;
        boolean offered = false;
        if (spare && !counts) {
            startChain(number);
        }
        for (AluUse use : puzzle.aluUses[number]) {
            if (open && aluJobs < MOST_ALU_JOBS && feeds.canLatch(use.a(), 0) && feeds.canLatch(use.b(), 1)) {
                if (use.carry() != NONE && at.holds[Places.FLAGS] != use.carry()) {
                    offers.bring(use.carry(), 1 << Places.FLAGS);
                } else if (!counts || (mover.placesOf(use.a() == NONE ? use.b() : use.a()) & Places.COUNTERS) == 0) {
                    offers.aluUses.add(use);
                }
                offered = true;
            }
            if (!counts && (blockers & puzzle.kinds.open(Puzzle.BOTH_LATCHES, at)) == 0) {
                offers.preload(use.a(), 0);
                offers.preload(use.b(), 1);
            }
        }
        aluJobs += offered ? 1 : 0;
        if (!offered && blockers == 0 && aluJobs < MOST_ALU_JOBS) {
            Arrays.stream(puzzle.jobs[number].inputs()).limit(2).forEach(offers::rescue);
        }
    }

    private void shift(int number, boolean open) {
        Job job = puzzle.jobs[number];
        int data = job.inputs()[0];
        if (!open || shifts >= MOST_SHIFTS || !feeds.isAtHand(data)) {
            return;
        }
        shifts++;
        startChain(number);
        for (AluUse use : puzzle.aluUses[number]) {
            if (feeds.canLatch(data, 0) && feeds.canLatch(data, 1)) {
                offers.aluUses.add(use);
            }
        }
        if (puzzle.format == Format.PB && feeds.plain(data, 1) != null) {
            offers.write(
                    job.inputs()[1],
                    new Sink(job.task().operand(), Places.SHIFT, job.result(), number, Places.NONE, data));
        } else {
            offers.rescue(data);
        }
    }

    private void startChain(int number) {
        int[] chain = puzzle.agenda.chains.get(number);
        int inR0 = at.holds[Places.R0];
        if (chain.length == 0 || (inR0 != NONE && (puzzle.chainUsers.open(inR0, at) >>> (number - at.base) & 1) != 0)) {
            return;
        }
        for (int depth = chain.length - 1; depth >= 0; depth--) {
            if (depth == 0 || mover.placesOf(chain[depth]) != 0) {
                offers.move(chain[depth], Places.R0);
                return;
            }
        }
    }

    private void read(int number, boolean open) {
        Job job = puzzle.jobs[number];
        if (job.kind() == Kind.LOAD) {
            offers.bring(job.inputs()[0], Places.POINTERS);
        } else if (job.kind() == Kind.STATUS) {
            offers.bring(job.inputs()[0], 1 << Places.FLAGS);
            offers.bring(job.inputs()[1], Places.COUNTERS);
            offers.bring(job.inputs()[2], 1 << Places.R0);
        }
        if (open && job.result() != NONE) {
            offers.keep(job.result());
        }
        for (int bus = 0; bus < 2 && open && job.result() == NONE; bus++) {
            Feed feed = feeds.reading(number, bus);
            if (feed != null) {
                offers.carries.get(bus).add(new Carry(feed, Sink.NOWHERE));
            }
        }
    }
}
