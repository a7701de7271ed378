package i750.linker;

import i750.linker.place.Pair;

/** What a word's NADDR must reach, once its names are resolved. Words go by their number in the program. */
sealed interface Successor {
    /** A raw word, which stays as it is. */
    record Untouched() implements Successor {}

    record Fixed(int address) implements Successor {}

    /** Any copy of one word. A branch has this too, if both its targets are that word. */
    record Word(int number) implements Successor {
        // Written out, as the generated pair is slow to start.
        @Override
        public boolean equals(Object other) {
            return other instanceof Word that && number == that.number;
        }

        @Override
        public int hashCode() {
            return number;
        }
    }

    /** A pair in the resident part or in overlay number {@code part}. */
    record Paired(int part, Pair pair) implements Successor {}
}
