package i750.ide;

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
