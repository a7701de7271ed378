package i750.lsp.dap;

import com.google.gson.TypeAdapter;
import com.google.gson.annotations.JsonAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import i750.debugger.session.DebugException;
import i750.debugger.session.Debugger;
import i750.debugger.session.Place;
import i750.debugger.session.Trigger;
import i750.lsp.dap.ClientBreakpoints.Wish;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.DataBreakpoint;
import org.eclipse.lsp4j.debug.DataBreakpointAccessType;
import org.eclipse.lsp4j.debug.DataBreakpointInfoArguments;
import org.eclipse.lsp4j.debug.DataBreakpointInfoResponse;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetDataBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetDataBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetFunctionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetFunctionBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetInstructionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetInstructionBreakpointsResponse;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.eclipse.lsp4j.debug.services.IDebugProtocolServer;
import org.jspecify.annotations.Nullable;

/** The half of the {@link Adapter} that sets breakpoints. */
abstract class BreakpointRequests implements IDebugProtocolServer {
    /** The protocol requires its {@code dataId} to be there and null, and Gson leaves nulls out. */
    @JsonAdapter(Unwatchable.Writer.class)
    private static final class Unwatchable extends DataBreakpointInfoResponse {
        private static final class Writer extends TypeAdapter<Unwatchable> {
            @Override
            public void write(JsonWriter out, Unwatchable response) throws IOException {
                out.beginObject().name("dataId").jsonValue("null");
                out.name("description").value(response.getDescription()).endObject();
            }

            @Override
            public Unwatchable read(JsonReader in) {
                throw new UnsupportedOperationException("only the adapter sends this");
            }
        }
    }

    final DebugTarget target;
    final Scopes scopes = new Scopes();

    BreakpointRequests(DebugTarget target) {
        this.target = target;
    }

    @Override
    @SuppressWarnings("deprecation")
    public CompletableFuture<SetBreakpointsResponse> setBreakpoints(SetBreakpointsArguments request) {
        String file = target.places.file(request.getSource());
        SourceBreakpoint[] given = request.getBreakpoints();
        if (given == null && request.getLines() != null) {
            given = Arrays.stream(request.getLines())
                    .mapToObj(line -> {
                        SourceBreakpoint point = new SourceBreakpoint();
                        point.setLine(line);
                        return point;
                    })
                    .toArray(SourceBreakpoint[]::new);
        }
        List<Wish> wishes = wishes(
                given,
                point -> new Wish(
                        point,
                        unused -> target.places.trigger(file, point.getLine()),
                        point.getCondition(),
                        point.getHitCondition(),
                        point.getLogMessage()));
        return replace(
                ClientBreakpoints.inFile(file),
                wishes,
                new SetBreakpointsResponse(),
                SetBreakpointsResponse::setBreakpoints);
    }

    @Override
    public CompletableFuture<SetFunctionBreakpointsResponse> setFunctionBreakpoints(
            SetFunctionBreakpointsArguments request) {
        List<Wish> wishes = wishes(
                request.getBreakpoints(),
                point -> new Wish(
                        point,
                        debugger -> point.getName().matches("\\s*\\d.*")
                                ? Trigger.Address.of(debugger.evaluate(point.getName()))
                                : new Trigger.Label(point.getName().strip()),
                        point.getCondition(),
                        point.getHitCondition()));
        return replace(
                ClientBreakpoints.FUNCTIONS,
                wishes,
                new SetFunctionBreakpointsResponse(),
                SetFunctionBreakpointsResponse::setBreakpoints);
    }

    @Override
    public CompletableFuture<SetInstructionBreakpointsResponse> setInstructionBreakpoints(
            SetInstructionBreakpointsArguments request) {
        List<Wish> wishes = wishes(
                request.getBreakpoints(),
                point -> new Wish(
                        point,
                        debugger -> Trigger.Address.of(MemoryRequests.instruction(
                                debugger, point.getInstructionReference(), point.getOffset())),
                        point.getCondition(),
                        point.getHitCondition()));
        return replace(
                ClientBreakpoints.INSTRUCTIONS,
                wishes,
                new SetInstructionBreakpointsResponse(),
                SetInstructionBreakpointsResponse::setBreakpoints);
    }

    @Override
    public CompletableFuture<SetDataBreakpointsResponse> setDataBreakpoints(SetDataBreakpointsArguments request) {
        List<Wish> wishes = wishes(
                request.getBreakpoints(),
                point -> new Wish(
                        point, debugger -> watch(debugger, point), point.getCondition(), point.getHitCondition()));
        return replace(
                ClientBreakpoints.DATA,
                wishes,
                new SetDataBreakpointsResponse(),
                SetDataBreakpointsResponse::setBreakpoints);
    }

    @Override
    public CompletableFuture<SetExceptionBreakpointsResponse> setExceptionBreakpoints(
            SetExceptionBreakpointsArguments request) {
        List<Wish> wishes = new ArrayList<>();
        List<String> wanted = Arrays.asList(request.getFilters());
        for (DapFeatures.Filter filter : DapFeatures.FILTERS) {
            Trigger event = filter.event();
            if (event != null && wanted.contains(filter.id())) {
                wishes.add(new Wish(filter, unused -> event, null, null));
            }
        }
        target.stopAtEnd(wanted.contains(DapFeatures.END.id()));
        return replace(
                ClientBreakpoints.EVENTS, wishes, new SetExceptionBreakpointsResponse(), (response, unused) -> {});
    }

    @Override
    public CompletableFuture<DataBreakpointInfoResponse> dataBreakpointInfo(DataBreakpointInfoArguments request) {
        return target.ask(debugger -> {
            DataBreakpointInfoResponse response = new DataBreakpointInfoResponse();
            try {
                Place place = debugger.place(placeText(debugger, request));
                response.setDataId(place.text());
                response.setDescription(place.text());
                response.setAccessTypes(DataBreakpointAccessType.values());
                response.setCanPersist(true);
            } catch (DebugException e) {
                response = new Unwatchable();
                response.setDescription(e.getMessage());
            }
            return response;
        });
    }

    private String placeText(Debugger debugger, DataBreakpointInfoArguments request) {
        Integer reference = request.getVariablesReference();
        String name = request.getName();
        if (reference != null && reference > 0) {
            return scopes.expressionOf(debugger, reference, name);
        }
        if (Boolean.TRUE.equals(request.getAsAddress()) || name.matches("\\s*\\d.*")) {
            return "vram[" + name + "]" + (request.getBytes() == null ? "" : ", " + request.getBytes());
        }
        return name;
    }

    private static Trigger watch(Debugger debugger, DataBreakpoint point) {
        DataBreakpointAccessType access = point.getAccessType();
        boolean reads = access == DataBreakpointAccessType.READ || access == DataBreakpointAccessType.READ_WRITE;
        return new Trigger.Watch(debugger.place(point.getDataId()), reads, access != DataBreakpointAccessType.READ);
    }

    private static <T> List<Wish> wishes(T @Nullable [] given, Function<T, Wish> wish) {
        if (given != null && Arrays.asList(given).contains(null)) {
            throw new DebugException("a breakpoint cannot be null");
        }
        return given == null ? List.of() : Arrays.stream(given).map(wish).toList();
    }

    private <T> CompletableFuture<T> replace(
            String set, List<Wish> wishes, T response, BiConsumer<T, Breakpoint[]> fill) {
        if (!target.takesBreakpoints()) {
            fill.accept(response, target.breakpoints.replace(set, wishes, null));
            return CompletableFuture.completedFuture(response);
        }
        return target.ask(debugger -> {
            fill.accept(response, target.breakpoints.replace(set, wishes, debugger));
            return response;
        });
    }
}
