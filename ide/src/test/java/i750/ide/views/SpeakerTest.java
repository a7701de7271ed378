package i750.ide.views;

import static org.assertj.core.api.Assertions.assertThat;

import i750.simulator.kaga.Ticks;
import org.junit.jupiter.api.Test;

class SpeakerTest {
    private final FakeDevice device = new FakeDevice();
    private final Speaker speaker = new Speaker(device.line());

    @Test
    void aSlowerDacsSamplesAreHeld() {
        for (int i = 0; i < 128; i++) {
            speaker.sample(0, Ticks.HERTZ / 22_050, 0x0100 + i, -2);
        }
        assertThat(device.frames()).isEqualTo(256);
        assertThat(device.heard.toByteArray()).startsWith(0, 1, -2, -1, 0, 1, -2, -1, 1, 1, -2, -1);
    }

    @Test
    void whatAFullDeviceCannotTakeIsDroppedAndNeverWaitedFor() {
        device.room = 100;
        for (int i = 0; i < 1000; i++) {
            speaker.sample(0, Ticks.HERTZ / 44_100, 1, 1);
        }
        assertThat(device.frames()).isZero();
    }
}
