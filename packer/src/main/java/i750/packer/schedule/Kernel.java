package i750.packer.schedule;

import i750.packer.search.Manner;
import i750.packer.search.Solution;

/** Words that end in the situation that they start from, having gone {@code passes} times round a loop. */
record Kernel(Solution solution, Manner manner, int passes) {
    double cycles() {
        return solution.length() / (double) passes;
    }
}
