package i750.isa.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import i750.common.text.Diagnostic;
import i750.common.text.Span;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Files whose checksum is right and whose content is not, as a faulty writer would make them. */
class RecordReaderTest {
    private static final Span SPAN = new Span("a.uc", 2, 1, 4, "nop");

    private static RecordReader reader(String hex) {
        return open(Envelope.DEBUG.seal(HexFormat.of().parseHex(hex.replace(" ", ""))));
    }

    private static RecordReader open(byte[] file) {
        return new RecordReader(Envelope.DEBUG, "x", file, name -> "real/" + name);
    }

    private static RecordReader written(Consumer<RecordWriter> content) {
        RecordWriter out = new RecordWriter(name -> name.replace("real/", ""));
        content.accept(out);
        return open(out.finish(Envelope.DEBUG));
    }

    private static void assertRefused(String hex, Consumer<RecordReader> reading, String reason) {
        assertThatThrownBy(() -> reading.accept(reader(hex))).hasMessageContaining("the file is damaged: " + reason);
    }

    @Test
    void eachFaultHasItsReason() {
        assertRefused("00 00 80", RecordReader::number, "it is cut short");
        assertRefused("00 00" + "80".repeat(10) + "00", RecordReader::number, "a number has more than 64 bits");
        assertRefused("00 00 02", RecordReader::flag, "a flag is out of range");
        assertRefused("00 00 00", RecordReader::finish, "it goes on after its end");
        assertRefused("01 0100 00 00", RecordReader::fileName, "a file name holds a zero byte");
        assertRefused("01 0178 00 00 00", RecordReader::alias, "an alias names no register");
        assertRefused("01 8200 78", RecordReader::finish, "it is cut short");
        assertRefused("01 0178", RecordReader::finish, "it is cut short");
    }

    @Test
    void theLargestNumbersComeBack() {
        List<Long> values = List.of(0L, -1L, 127L, 128L, Long.MAX_VALUE, Long.MIN_VALUE);
        RecordReader in = written(out -> out.list(values, out::signed));
        assertThat(in.list(in::signed)).isEqualTo(values);
    }

    @Test
    void listsCountTowardsTheLimitOnRecords() {
        RecordReader in = reader("00 00 02 01 01");
        in.spend(RecordReader.MOST_RECORDS - 2);
        assertThat(in.list(in::flag)).containsExactly(true, true);
        assertThatThrownBy(() -> in.spend(1)).hasMessageContaining("more than the limit of 1000000 records");
    }

    @Test
    void everyKindOfOriginComesBackWithItsFileNamesMapped() {
        Origin origin = new Origin(new Span("real/a.uc", 2, 1, 4, "nop"));
        for (Origin.Kind kind : Origin.Kind.values()) {
            String name = kind == Origin.Kind.INCLUDE ? "real/b.inc" : "m";
            origin = new Origin(origin.span(), new Origin.Expansion(kind, name, origin));
        }
        Origin chain = origin;
        assertThat(written(out -> out.origin(chain)).origin()).isEqualTo(chain);
    }

    @Test
    void aChainOfCallsMayBeOnlySoDeep() {
        assertThat(written(out -> out.origin(chain(1000))).origin().via().name())
                .isEqualTo("m1000");
        assertThatThrownBy(() -> written(out -> out.origin(chain(1001)))).hasMessageContaining("too deep");
    }

    private static Origin chain(int depth) {
        Origin origin = new Origin(SPAN);
        for (int level = 1; level <= depth; level++) {
            origin = new Origin(SPAN, new Origin.Expansion(Origin.Kind.MACRO, "m" + level, origin));
        }
        return origin;
    }

    @Test
    void anOriginIsStoredOnce() {
        RecordReader in = written(out -> {
            out.list(List.of(chain(1), chain(2), chain(1)), out::origin);
            out.fileName("real/b.uc");
            out.flag(false);
        });
        List<Origin> origins = in.list(in::origin);
        assertThat(origins.get(2))
                .isSameAs(origins.get(0))
                .isSameAs(origins.get(1).via().site());
        assertThat(in.fileName()).isEqualTo("real/b.uc");
        assertThat(in.flag()).isFalse();
    }

    @Test
    void anErrorListsItsChainInnermostFirst() {
        assertThat(chain(2).error("wrong").notes())
                .map(Diagnostic.Note::message)
                .containsExactly("in macro m2, called here", "in macro m1, called here");
    }
}
