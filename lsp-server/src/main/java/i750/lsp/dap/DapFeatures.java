package i750.lsp.dap;

import i750.debugger.session.Trigger;
import java.util.List;
import org.eclipse.lsp4j.debug.Capabilities;
import org.eclipse.lsp4j.debug.ExceptionBreakpointsFilter;
import org.jspecify.annotations.Nullable;

/** What the adapter tells a client that it can do. */
final class DapFeatures {
    /** Something to stop on. The end of the run is no event of the session's. */
    record Filter(String id, String label, Trigger.@Nullable Event event) {}

    static final Filter END = new Filter("end", "End of the program or script", null);

    static final List<Filter> FILTERS = List.of(
            new Filter("int", "Microcode interrupts the host", Trigger.Event.INTERRUPT),
            new Filter("unanswered", "Unanswered bus access", Trigger.Event.UNANSWERED),
            new Filter("fault", "Device fault", Trigger.Event.DEVICE_FAULT),
            END);

    private DapFeatures() {}

    static Capabilities capabilities() {
        Capabilities can = new Capabilities();
        can.setSupportsConfigurationDoneRequest(true);
        can.setSupportsStepBack(true);
        can.setSupportsSteppingGranularity(true);
        can.setSupportsFunctionBreakpoints(true);
        can.setSupportsInstructionBreakpoints(true);
        can.setSupportsDataBreakpoints(true);
        can.setSupportsDataBreakpointBytes(true);
        can.setSupportsConditionalBreakpoints(true);
        can.setSupportsHitConditionalBreakpoints(true);
        can.setSupportsLogPoints(true);
        can.setSupportsDisassembleRequest(true);
        can.setSupportsReadMemoryRequest(true);
        can.setSupportsWriteMemoryRequest(true);
        can.setSupportsSetVariable(true);
        can.setSupportsSetExpression(true);
        can.setSupportsEvaluateForHovers(true);
        can.setSupportsValueFormattingOptions(true);
        can.setSupportsCompletionsRequest(true);
        can.setSupportsExceptionInfoRequest(true);
        can.setSupportsRestartRequest(true);
        can.setSupportsTerminateRequest(true);
        can.setExceptionBreakpointFilters(FILTERS.stream()
                .map(filter -> {
                    ExceptionBreakpointsFilter shown = new ExceptionBreakpointsFilter();
                    shown.setFilter(filter.id());
                    shown.setLabel(filter.label());
                    shown.setDefault_(false);
                    return shown;
                })
                .toArray(ExceptionBreakpointsFilter[]::new));
        return can;
    }
}
