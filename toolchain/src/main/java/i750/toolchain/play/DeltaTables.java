package i750.toolchain.play;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Lays the format's tables out as the microcode wants them. The sample's {@code tables.bin} is the result. */
final class DeltaTables {
    private static final int CHOICES = 4;
    private static final int FIRST_RUN = 128;
    private static final int STRIDE = 512;
    private static final int NO_CHANGE = 128;

    private final Map<String, List<Integer>> sections = new LinkedHashMap<>();

    /** Reads the text of {@code tables.txt}. */
    DeltaTables(String text) {
        List<Integer> section = new ArrayList<>();
        for (String word : text.replaceAll("#.*", "").strip().split("\\s+", -1)) {
            if (word.startsWith("[")) {
                section = new ArrayList<>();
                sections.put(word, section);
            } else {
                section.add(Integer.parseInt(word));
            }
        }
    }

    /** The symbol for each code's number. */
    private List<Integer> symbols() {
        return sections.getOrDefault("[symbols]", List.of());
    }

    /** Four tables for key frames, then the same four scaled by 3/4 for delta frames, each by code number. */
    byte[] layOut() {
        ByteBuffer bytes = ByteBuffer.allocate(2 * CHOICES * STRIDE).order(ByteOrder.LITTLE_ENDIAN);
        for (int table = 0; table < 2 * CHOICES; table++) {
            List<Integer> deltas = sections.getOrDefault("[delta" + table % CHOICES + "]", List.of());
            bytes.position(table * STRIDE);
            for (int symbol : symbols()) {
                for (int side = 0; side < 2; side++) {
                    int entry = symbol < FIRST_RUN ? deltas.get(2 * symbol + side) : NO_CHANGE;
                    int scaled = table < CHOICES ? entry : 3 * entry / 4 + NO_CHANGE / 4;
                    bytes.put((byte) (symbol > FIRST_RUN ? 0 : scaled));
                }
            }
        }
        return bytes.array();
    }
}
