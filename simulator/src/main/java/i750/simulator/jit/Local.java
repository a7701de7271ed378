package i750.simulator.jit;

import org.jspecify.annotations.Nullable;

/** A variable of the generated method. One that has a home is loaded on the way in and, if written, stored at the end. */
final class Local {
    final Class<?> type;

    /** An {@code int[]} or an object with a field; null for a variable that starts as zero. */
    final @Nullable Object home;

    final String field;
    final int index;

    /** Its place in the frame, which it gets when it is first used. */
    int slot = -1;

    boolean written;

    /** The weight of the heaviest word that uses it. */
    long weight;

    /** Whether it is used so seldom that it is better read and written at home. */
    boolean staysHome;

    private Local[] standIns = {};

    private Local(Class<?> type, @Nullable Object home, String field, int index) {
        this.type = type;
        this.home = home;
        this.field = field;
        this.index = index;
    }

    static Local temporary() {
        return temporary(int.class);
    }

    static Local temporary(Class<?> type) {
        return new Local(type, null, "", 0);
    }

    static Local element(int[] array, int index) {
        return new Local(int.class, array, "", index);
    }

    static Local field(Object owner, String name) {
        return field(owner, name, int.class);
    }

    static Local field(Object owner, String name, Class<?> type) {
        return new Local(type, owner, name, 0);
    }

    /** The variable that holds this one's value in arm 0 or 1 of a {@link Fork}. */
    Local standIn(int arm) {
        if (standIns.length == 0) {
            standIns = new Local[] {temporary(), temporary()};
        }
        return standIns[arm];
    }

    boolean isUsed() {
        return slot >= 0;
    }
}
