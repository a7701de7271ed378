package i750.packer.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import i750.packer.schedule.MeanPass.Leg;
import java.util.List;
import org.junit.jupiter.api.Test;

class MeanPassTest {
    @Test
    void itIsTheMeanOfTheDearestOrCheapestRound() {
        List<Leg> legs =
                List.of(new Leg(0, 1, 9), new Leg(1, 0, 2), new Leg(1, 2, 1), new Leg(2, 0, 2), new Leg(2, 2, 5));
        assertThat(MeanPass.most(3, legs)).isEqualTo(5.5);
        assertThat(MeanPass.least(3, legs)).isEqualTo(4);
    }
}
