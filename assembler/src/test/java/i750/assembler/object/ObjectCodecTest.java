package i750.assembler.object;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.function.UnaryOperator.identity;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import i750.assembler.Assembler;
import i750.common.text.Source;
import i750.common.text.Span;
import i750.isa.Format;
import i750.isa.image.Envelope;
import i750.isa.image.Origin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Objects that no source gives, in files whose checksum is right. */
class ObjectCodecTest {
    private static final Origin ORIGIN = new Origin(new Span("a.uc", 1, 1, 4, "nop"));
    private static final Flow HALT = new Flow.Jump(new Target.Self());
    private static final Value ONE = new Value.Constant(1);

    private static ObjectFile again(ObjectFile object) {
        return ObjectCodec.read("x", ObjectCodec.write(object, identity()), identity());
    }

    /** An object of one word, with each definition called {@code x}. */
    private static ObjectFile object(long bits, @Nullable Value literal, Flow flow, Symbol.Definition... definitions) {
        return new ObjectFile(
                "a.uc",
                Format.PB,
                List.of(new CodeWord(
                        bits,
                        literal,
                        flow,
                        null,
                        null,
                        LatchLoad.NAMED,
                        LatchLoad.NAMED,
                        List.of(),
                        Set.of(),
                        ORIGIN)),
                List.of(),
                Stream.of(definitions)
                        .map(each -> new Symbol("x", each, false, false, Set.of(), ORIGIN))
                        .toList(),
                null,
                List.of(),
                List.of(),
                List.of(),
                List.of());
    }

    private static void assertRefused(ObjectFile object, String reason) {
        assertThatThrownBy(() -> again(object)).hasMessageContaining(reason);
    }

    @Test
    void whatTheLinkerTakesOnTrustIsChecked() {
        assertRefused(object(1L << 48, null, HALT), "more than 48 bits");
        assertRefused(object(0, null, new Flow.Jump(new Target.Following(1))), "one that is not there");
        assertRefused(object(1 << 9, null, HALT), "does not suit its targets");
        assertRefused(object(0, ONE, HALT), "no room for its constant");
        assertRefused(object(0, null, HALT, new Symbol.Code(1)), "a label's word is out of range");
        assertRefused(object(0, null, HALT, new Symbol.Code(0), new Symbol.Code(0)), "defines a name twice");
        assertRefused(object(0, null, HALT, new Symbol.Table(List.of())), "a table has no entries");
    }

    @Test
    void anOperatorMustBeKnown() {
        Symbol.Equate sum = new Symbol.Equate(new Value.Binary(BinaryOperator.ADD, ONE, ONE));
        byte[] file = ObjectCodec.write(object(0, null, HALT, sum), identity());
        byte[] content = new String(file, 6, file.length - 10, ISO_8859_1)
                .replace('+', '$')
                .getBytes(ISO_8859_1);
        assertThatThrownBy(() -> ObjectCodec.read("x", Envelope.OBJECT.seal(content), identity()))
                .hasMessageContaining("an operator is unknown");
    }

    @Test
    void nothingMayFollowTheEnd() {
        byte[] file = ObjectCodec.write(object(0, null, HALT), identity());
        byte[] longer = Envelope.OBJECT.seal(Arrays.copyOfRange(file, 6, file.length - 3));
        assertThat(Envelope.OBJECT.recognises(longer)).isTrue();
        assertThat(Envelope.OBJECT.recognises(new byte[10])).isFalse();
        assertThatThrownBy(() -> ObjectCodec.read("x", longer, identity())).hasMessageContaining("after its end");
    }

    @Test
    void anExpressionMayBeOnlySoDeepInAnyOfItsParts() {
        List<Function<Value, Value>> nestings = List.of(
                inner -> new Value.Unary(UnaryOperator.LO, inner),
                inner -> new Value.Binary(BinaryOperator.ADD, inner, ONE),
                inner -> new Value.Binary(BinaryOperator.ADD, ONE, inner),
                inner -> new Value.Choice(inner, ONE, ONE),
                inner -> new Value.Choice(ONE, inner, ONE),
                inner -> new Value.Choice(ONE, ONE, inner));
        for (Function<Value, Value> nest : nestings) {
            List<Value> values = Stream.iterate(ONE, nest::apply).limit(1002).toList();
            assertThat(again(object(0, null, HALT, new Symbol.Equate(values.get(1000))))
                            .symbols())
                    .hasSize(1);
            assertRefused(object(0, null, HALT, new Symbol.Equate(values.get(1001))), "too deep");
        }
    }

    @Test
    void everyKindOfValueTargetAndSymbolComesBackAndShowsItsNames() {
        ObjectFile object = Assembler.assemble(new Source("a.uc", """
                        .extern c1, c2, c3, u, l, r, yes, no, cell, entry, checked, row
                        .entry entry
                        .reg sum, r4
                        .equ E, c1 ? c2 : c3
                        .table t, row
                        .org 3
                        x: r1 = lo(u) ; allow(unused-label)
                        alu = r1 + r2, goto 7
                        if zero goto yes else goto no
                        .word 5
                        .overlay o
                        halt
                        r1 = l - r
                        .data
                        .org 9
                        .dw cell, -1
                        end:
                        .assert checked, "text"
                        """)).objectOrThrow();
        assertThat(again(object)).isEqualTo(object);
        List<String> names = new ArrayList<>();
        object.forEachUse((name, origin) -> names.add(name));
        assertThat(names)
                .containsExactlyInAnyOrder(
                        "c1", "c2", "c3", "u", "l", "r", "yes", "no", "cell", "entry", "checked", "row");
    }
}
