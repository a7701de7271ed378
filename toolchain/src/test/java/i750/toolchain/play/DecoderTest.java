package i750.toolchain.play;

import static org.assertj.core.api.Assertions.assertThat;

import i750.api.Binary;
import i750.api.Machine;
import i750.media.avi.Clip;
import i750.toolchain.Installation;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DecoderTest {
    private static final Binary DECODER = Binary.assemble(DecoderFiles.text("indeo2/indeo2.uc"));

    @Test
    void itBuildsWithoutAWarning() {
        assertThat(DECODER.warnings()).isEmpty();
    }

    @Test
    void theSamplesTablesAreThoseOfTheText() {
        assertThat(Installation.samples().resolve("indeo2/tables.bin"))
                .hasBinaryContent(DecoderFiles.tables().layOut());
    }

    @Test
    void whateverTheBytesItEndsAndWritesOnlyItsPlanes() {
        Random random = new Random(2);
        Machine machine = new Machine();
        machine.writeBytes(VramLayout.TABLES, DecoderFiles.tables().layOut());
        Set<Long> results = new HashSet<>();
        for (int round = 0; round < 400; round++) {
            VramLayout layout = new VramLayout(
                    new Clip.Video(0, 8 + 8 * random.nextInt(6), 4 + 4 * random.nextInt(3), 1, 1, 1, 1, 1, null));
            byte[] frame = new byte[2000];
            int ones = random.nextInt(100);
            for (int bit = 0; bit < 8 * frame.length; bit++) {
                frame[bit / 8] |= (byte) (random.nextInt(100) < ones ? 1 << (bit % 8) : 0);
            }
            frame[18] = (byte) random.nextInt(2);
            frame[34] = (byte) random.nextInt(18);
            int address = VramLayout.SECTORS + random.nextInt(4);
            machine.writeBytes(address, frame);
            int[] parameters = layout.parameters(address, 1, 0);
            for (int i = 0; i < parameters.length; i++) {
                machine.write(VramLayout.LIST + 2 * i, 2, parameters[i]);
            }
            byte[] before = machine.readBytes(0, 0x10000);

            machine.load(DECODER);
            machine.set("in1", VramLayout.LIST);
            machine.runToHalt(10_000);

            results.add(machine.get("r11"));
            byte[] after = machine.readBytes(0, 0x10000);
            for (VramLayout.Plane plane : layout.planes(1)) {
                for (int row = 0; row < plane.height(); row++) {
                    int start = plane.address() + row * plane.pitch();
                    System.arraycopy(before, start, after, start, plane.width());
                }
            }
            assertThat(Arrays.mismatch(before, after)).isEqualTo(-1);
        }
        assertThat(machine.warnings()).isEmpty();
        assertThat(results).containsExactlyInAnyOrder(0L, 1L, 2L, 3L);
    }
}
