package i750.packer.search;

/** A set of tasks for each value, read 64 tasks at a time. */
final class TaskSets {
    private final int stride;
    private final long[] bits;
    private final int[] first;
    private final int[] last;

    TaskSets(int sets, int tasks) {
        stride = tasks / Long.SIZE + 2;
        bits = new long[sets * stride];
        first = new int[sets];
        last = new int[sets];
    }

    void add(int set, int task) {
        bits[set * stride + task / Long.SIZE] |= 1L << task;
        first[set] = last[set] == 0 ? task + 1 : Math.min(first[set], task + 1);
        last[set] = Math.max(last[set], task + 1);
    }

    /** The members that are not done, of the 64 from {@code at}'s first, which is bit 0. */
    long open(int set, SearchState at) {
        return all(set, at) & ~at.done;
    }

    long all(int set, SearchState at) {
        int index = set * stride + (at.base >> 6);
        return bits[index] >>> at.base | bits[index + 1] << 1 << ~at.base;
    }

    boolean anyOpen(int set, SearchState at) {
        return last[set] > at.base && (last[set] > at.base + Long.SIZE || open(set, at) != 0);
    }

    /** The first member, or -1. */
    int first(int set) {
        return first[set] - 1;
    }

    /** The last member, or -1. */
    int last(int set) {
        return last[set] - 1;
    }
}
