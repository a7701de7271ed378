package i750.assembler.dis;

/** One reading of a {@link Stretch}: words {@code start} up to {@code end}, where word {@code origin} has address 0. */
record Fit(int start, int end, int origin, double score) {
    int size() {
        return end - start;
    }
}
