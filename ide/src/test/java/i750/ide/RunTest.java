package i750.ide;

import static org.assertj.core.api.Assertions.assertThat;

import i750.simulator.debug.Motion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class RunTest {
    @RegisterExtension
    final IdeFixture ide = new IdeFixture();

    @Test
    void aSampleRunsToItsEnd() {
        ide.debugSample("brighten");
        ide.go(Motion.Plain.START);
        assertThat(ide.get(() -> ide.workbench().simulation().hasEnded())).isTrue();
    }
}
