package i750.isa.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import i750.isa.Format;
import i750.isa.image.Image.Memory;
import i750.isa.image.Image.Segment;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class BinFileTest {
    private static Segment segment(Memory memory, int overlay, int address, int count) {
        return new Segment(
                memory,
                overlay,
                address,
                Collections.nCopies(count, memory == Memory.CODE ? 0x0123456789ABL : 0xBEEFL));
    }

    private static void assertRefused(String reason, int entry, Segment... segments) {
        byte[] file = BinFile.write(new Image(Format.PA, entry, List.of(segments)));
        assertThatThrownBy(() -> BinFile.read("x", file)).hasMessageContaining(reason);
    }

    @Test
    void segmentsMayTouchEachOtherAndTheEndOfTheRam() {
        Image image = new Image(
                Format.PA,
                255,
                List.of(
                        segment(Memory.CODE, 0, 254, 2),
                        segment(Memory.CODE, 0, 252, 2),
                        segment(Memory.DATA, 0, 254, 2),
                        segment(Memory.CODE, 1000, 254, 2)));
        assertThat(BinFile.read("x", BinFile.write(image))).isEqualTo(image);
    }

    @Test
    void whatCannotBeLoadedIsRefused() {
        assertRefused("its entry, 256, is outside", 256);
        assertRefused("segment 1 is empty", 0, segment(Memory.CODE, 0, 5, 0));
        assertRefused("segment 1 runs past the end", 0, segment(Memory.CODE, 0, 255, 2));
        assertRefused("past the limit of 1000", 0, segment(Memory.CODE, 1001, 0, 1));
        assertRefused("puts data in an overlay", 0, segment(Memory.DATA, 1, 0, 1));
        assertRefused("segment 2 overlaps", 0, segment(Memory.CODE, 0, 4, 2), segment(Memory.CODE, 0, 5, 2));
    }

    @Test
    void theFirstFourBytesSayWhatAFileIs() {
        byte[] file = BinFile.write(new Image(Format.PB, 0, List.of()));
        assertThat(Envelope.PROGRAM.recognises(Arrays.copyOf(file, 4))).isTrue();
        assertThat(Envelope.PROGRAM.recognises(Arrays.copyOf(file, 3))).isFalse();
        assertThat(Envelope.PROGRAM.recognises(Envelope.OBJECT.seal(new byte[0])))
                .isFalse();
        assertThatThrownBy(() -> BinFile.read("x", new byte[20]))
                .hasMessageContaining("this is not a .bin program: it does not begin with the bytes \"i750\"");
    }

    @Test
    void anEnvelopeGivesBackItsContentOnlyIfItIsWhole() {
        assertThat(Envelope.SNAPSHOT
                        .unseal("x", Envelope.SNAPSHOT.seal(new byte[0]))
                        .remaining())
                .isZero();
        byte[] file = Envelope.SNAPSHOT.seal(new byte[] {1, 2});
        assertThat(Envelope.SNAPSHOT.unseal("x", file)).isEqualTo(ByteBuffer.wrap(new byte[] {1, 2}));
        file[6]++;
        assertThatThrownBy(() -> Envelope.SNAPSHOT.unseal("x", file)).hasMessageContaining("checksum");
    }

    @Test
    void aChangedWordOrAnotherKindOfFileIsRefused() {
        byte[] file = BinFile.write(new Image(Format.PB, 0, List.of(segment(Memory.CODE, 0, 0, 1))));
        assertThat(BinFile.read("x", file).format()).isEqualTo(Format.PB);
        file[18]++;
        assertThatThrownBy(() -> BinFile.read("x", file)).hasMessageContaining("checksum");
        assertThatThrownBy(() -> BinFile.read("x", new byte[0])).hasMessageContaining("the file is empty");
        assertThatThrownBy(() -> BinFile.read("x", Envelope.SNAPSHOT.seal(file)))
                .hasMessageContaining("this is a snapshot, not a .bin program");
    }

    @Test
    void wordsMakeRunsAndRunsMakeWords() {
        SortedMap<Integer, Long> words = new TreeMap<>(Map.of(3, 30L, 4, 40L, 6, 60L));
        List<Segment> runs = new ArrayList<>(Segment.runs(Memory.CODE, 2, words));
        assertThat(runs)
                .containsExactly(
                        new Segment(Memory.CODE, 2, 3, List.of(30L, 40L)),
                        new Segment(Memory.CODE, 2, 6, List.of(60L)));
        runs.add(segment(Memory.CODE, 0, 9, 1));
        Image image = new Image(Format.PB, 0, runs);
        assertThat(image.words(Memory.CODE, 2)).isEqualTo(words);
        assertThat(image.words(Memory.DATA, 0)).isEmpty();
        assertThat(image.overlays()).containsExactly(2);
    }
}
