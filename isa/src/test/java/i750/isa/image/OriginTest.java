package i750.isa.image;

import static org.assertj.core.api.Assertions.assertThat;

import i750.common.text.Span;
import i750.isa.image.Origin.Expansion;
import i750.isa.image.Origin.Kind;
import org.junit.jupiter.api.Test;

class OriginTest {
    private static Origin within(Kind kind, String name, Origin site) {
        return new Origin(Span.wholeFile("inner.inc"), new Expansion(kind, name, site));
    }

    @Test
    void aChainGivesItsMacrosOutermostFirstAndTheFileThatItStartsIn() {
        Origin included = within(Kind.INCLUDE, "inner.inc", new Origin(Span.wholeFile("top.uc")));
        Origin origin = within(Kind.MACRO, "leaf", within(Kind.REPEAT, "0", within(Kind.MACRO, "outer", included)));
        assertThat(origin.macros()).extracting(Expansion::name).containsExactly("outer", "leaf");
        assertThat(origin.topFile()).isEqualTo("top.uc");
    }
}
