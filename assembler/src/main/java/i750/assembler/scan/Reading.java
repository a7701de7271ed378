package i750.assembler.scan;

/** One reading of a {@link WordRun}: words {@code start} up to {@code end}, where word {@code origin} has address 0. */
record Reading(int start, int end, int origin, double score) {
    int size() {
        return end - start;
    }
}
