package i750.packer.check;

import static org.assertj.core.api.Assertions.assertThat;

import i750.isa.Format;
import i750.packer.model.Block;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What tells the check that a loop has not settled yet. */
class PairStateTest {
    private final Algebra algebra =
            new Algebra(new Block(Format.PB, List.of(), List.of(), List.of(), Set.of(), List.of(), Set.of()));

    @Test
    void statesDifferIfOnlyAnOwedValueDoes() {
        assertThat(owing(1).sameAs(owing(1))).isTrue();
        assertThat(owing(1).sameAs(owing(2))).isFalse();
    }

    @Test
    void aTermIsAsYoungAsItsYoungestUnknown() {
        NormalTerm old = algebra.terms.unknown(2, 0, Terms.ALL);
        NormalTerm young = algebra.terms.unknown(5, 0, Terms.ALL);
        assertThat(List.of(algebra.terms.plus(old, young), algebra.and(young, old)))
                .allMatch(term -> term.rank == 5);
    }

    private PairState owing(int value) {
        return new PairState(
                Map.of(),
                Map.of(),
                List.of(new PairState.Owed(Access.INTERRUPT, List.of(algebra.leaf(algebra.terms.constant(value))))));
    }
}
