package i750.isa.effects;

import static i750.isa.effects.Part.A;
import static i750.isa.effects.Part.ALU;
import static i750.isa.effects.Part.B;
import static i750.isa.effects.Part.CNT2;
import static i750.isa.effects.Part.DATA_RAM;
import static i750.isa.effects.Part.DRAM1;
import static i750.isa.effects.Part.FLAGS;
import static i750.isa.effects.Part.R0;
import static i750.isa.effects.Part.R1;
import static org.assertj.core.api.Assertions.assertThat;

import i750.isa.AluOp;
import i750.isa.DataBus;
import i750.isa.Format;
import i750.isa.Operand;
import i750.isa.fit.Input;
import i750.isa.fit.PartialWord;
import i750.isa.fit.Ways;
import org.junit.jupiter.api.Test;

/** That the account claims no more than it must. The simulator's tests show that it claims enough. */
class FootprintTest {
    @Test
    void anIdleWordTouchesNothing() {
        assertThat(Footprint.of(PartialWord.EMPTY.instruction(Format.PB, 0))).isEqualTo(Footprint.NONE);
    }

    @Test
    void ccReportsTheFlagsR0AndTheSelectedCounter() {
        assertThat(Footprint.reading(Operand.CC, Operand.CNT2).reads().list()).containsExactly(R0, CNT2, FLAGS);
    }

    @Test
    void aLatchThatTheWordLoadsIsReadButIsNoInput() {
        PartialWord sum = Ways.alu(Format.PB, AluOp.A_PLUS_B, new Input.Read(Operand.R1), new Input.Latch(DataBus.B))
                .get(0);
        assertThat(Footprint.of(sum.instruction(Format.PB, 0)))
                .isEqualTo(new Footprint(PartSet.of(R1, A, B), PartSet.of(R1, B), PartSet.of(A, ALU, FLAGS)));
    }

    @Test
    void aWriteOfAMemoryHidesNothingFromLaterReads() {
        Footprint both = Footprint.writing(Operand.AT_DRAM1).then(Footprint.reading(Operand.AT_DRAM1, Operand.CNT));
        assertThat(both.inputs().list()).containsExactly(DRAM1, DATA_RAM);
        assertThat(both.writes().list()).containsExactly(DATA_RAM);
    }

    @Test
    void aSetKeepsEveryPartApart() {
        for (Part part : Part.values()) {
            PartSet others = PartSet.where(other -> other != part);
            assertThat(PartSet.of(part).list()).containsExactly(part);
            assertThat(others.meets(PartSet.of(part))).isFalse();
            assertThat(others.or(PartSet.of(part))
                            .without(others)
                            .and(PartSet.of(part))
                            .isEmpty())
                    .isFalse();
        }
    }
}
