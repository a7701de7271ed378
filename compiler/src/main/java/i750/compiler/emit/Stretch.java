package i750.compiler.emit;

import java.util.ArrayList;
import java.util.List;

/** The deeds of one basic block, the last of which is its exit. */
final class Stretch {
    final List<Deed> deeds = new ArrayList<>();
    final List<Stretch> next = new ArrayList<>();
    final List<Stretch> previous = new ArrayList<>();
    String name;
    final double frequency;
    /** Which of its procedure's packed blocks it is in. */
    int region;

    Stretch(String name, double frequency) {
        this.name = name;
        this.frequency = frequency;
    }

    Deed exit() {
        return deeds.get(deeds.size() - 1);
    }

    void addBeforeExit(Deed deed) {
        deeds.add(deeds.size() - 1, deed);
    }
}
