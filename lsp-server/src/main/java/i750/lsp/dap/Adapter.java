package i750.lsp.dap;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import i750.common.text.Diagnostic;
import i750.debugger.session.DebugException;
import i750.debugger.session.Motion;
import i750.debugger.session.SourceValue;
import i750.debugger.session.Stop;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.debug.Capabilities;
import org.eclipse.lsp4j.debug.CompletionsArguments;
import org.eclipse.lsp4j.debug.CompletionsResponse;
import org.eclipse.lsp4j.debug.ConfigurationDoneArguments;
import org.eclipse.lsp4j.debug.ContinueArguments;
import org.eclipse.lsp4j.debug.ContinueResponse;
import org.eclipse.lsp4j.debug.DisassembleArguments;
import org.eclipse.lsp4j.debug.DisassembleResponse;
import org.eclipse.lsp4j.debug.DisconnectArguments;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.ExceptionBreakMode;
import org.eclipse.lsp4j.debug.ExceptionInfoArguments;
import org.eclipse.lsp4j.debug.ExceptionInfoResponse;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.InvalidatedEventArguments;
import org.eclipse.lsp4j.debug.NextArguments;
import org.eclipse.lsp4j.debug.PauseArguments;
import org.eclipse.lsp4j.debug.ReadMemoryArguments;
import org.eclipse.lsp4j.debug.ReadMemoryResponse;
import org.eclipse.lsp4j.debug.RestartArguments;
import org.eclipse.lsp4j.debug.ReverseContinueArguments;
import org.eclipse.lsp4j.debug.ScopesArguments;
import org.eclipse.lsp4j.debug.ScopesResponse;
import org.eclipse.lsp4j.debug.SetExpressionArguments;
import org.eclipse.lsp4j.debug.SetExpressionResponse;
import org.eclipse.lsp4j.debug.SetVariableArguments;
import org.eclipse.lsp4j.debug.SetVariableResponse;
import org.eclipse.lsp4j.debug.SourceArguments;
import org.eclipse.lsp4j.debug.SourceResponse;
import org.eclipse.lsp4j.debug.StackFrame;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StackTraceResponse;
import org.eclipse.lsp4j.debug.StepBackArguments;
import org.eclipse.lsp4j.debug.StepInArguments;
import org.eclipse.lsp4j.debug.StepOutArguments;
import org.eclipse.lsp4j.debug.SteppingGranularity;
import org.eclipse.lsp4j.debug.TerminateArguments;
import org.eclipse.lsp4j.debug.ThreadsResponse;
import org.eclipse.lsp4j.debug.Variable;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.VariablesResponse;
import org.eclipse.lsp4j.debug.WriteMemoryArguments;
import org.eclipse.lsp4j.debug.WriteMemoryResponse;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.jspecify.annotations.Nullable;

/** One method for each request. LSP4J calls them by reflection, which is why the class is public. */
public final class Adapter extends BreakpointRequests {
    /** The arguments of our own requests. Each uses those that it needs. */
    public static final class OwnArguments {
        private @Nullable String place;
        private @Nullable String display;
        private int x;
        private int y;
        private @Nullable String to;
        private @Nullable Long cycle;
        private @Nullable Double hertz;
        private MemoryPictures.@Nullable Wanted memory;
    }

    /** LSP4J's type for the arguments of {@code restart} drops those of our own. */
    static final class Restart extends RestartArguments {
        private final @Nullable JsonElement launch;

        Restart(@Nullable JsonElement launch) {
            this.launch = launch;
        }
    }

    private boolean clientInvalidates;

    Adapter(DebugTarget target) {
        super(target);
    }

    @Override
    public CompletableFuture<Capabilities> initialize(InitializeRequestArguments request) {
        target.initialize();
        target.places.configure(request);
        clientInvalidates = Boolean.TRUE.equals(request.getSupportsInvalidatedEvent());
        return CompletableFuture.completedFuture(DapFeatures.capabilities());
    }

    @Override
    public CompletableFuture<Void> launch(Map<String, Object> request) {
        return done(() -> target.launch(new Gson().toJsonTree(request).getAsJsonObject()));
    }

    @Override
    public CompletableFuture<Void> configurationDone(ConfigurationDoneArguments request) {
        return done(target::configurationDone);
    }

    @Override
    public CompletableFuture<Void> restart(RestartArguments request) {
        return done(() -> target.restart(((Restart) request).launch));
    }

    @Override
    public CompletableFuture<Void> terminate(TerminateArguments request) {
        return done(target::terminate);
    }

    @Override
    public CompletableFuture<Void> disconnect(DisconnectArguments request) {
        return done(target::close);
    }

    @Override
    public CompletableFuture<ContinueResponse> continue_(ContinueArguments request) {
        target.go(Motion.Plain.CONTINUE);
        ContinueResponse response = new ContinueResponse();
        response.setAllThreadsContinued(true);
        return CompletableFuture.completedFuture(response);
    }

    @Override
    public CompletableFuture<Void> next(NextArguments request) {
        return step(request.getGranularity(), Motion.Plain.OVER);
    }

    @Override
    public CompletableFuture<Void> stepIn(StepInArguments request) {
        return step(request.getGranularity(), Motion.Plain.INTO);
    }

    @Override
    public CompletableFuture<Void> stepOut(StepOutArguments request) {
        return go(Motion.Plain.OUT);
    }

    @Override
    public CompletableFuture<Void> stepBack(StepBackArguments request) {
        return go(
                request.getGranularity() == SteppingGranularity.INSTRUCTION
                        ? Motion.Plain.BACK
                        : Motion.Plain.BACK_INTO);
    }

    @Override
    public CompletableFuture<Void> reverseContinue(ReverseContinueArguments request) {
        return go(Motion.Plain.REVERSE);
    }

    @Override
    public CompletableFuture<Void> pause(PauseArguments request) {
        return done(target::pause);
    }

    @Override
    public CompletableFuture<ThreadsResponse> threads() {
        var thread = new org.eclipse.lsp4j.debug.Thread();
        thread.setId(DebugTarget.THREAD);
        thread.setName("82750PB");
        ThreadsResponse response = new ThreadsResponse();
        response.setThreads(new org.eclipse.lsp4j.debug.Thread[] {thread});
        return CompletableFuture.completedFuture(response);
    }

    @Override
    public CompletableFuture<StackTraceResponse> stackTrace(StackTraceArguments request) {
        return target.ask(debugger -> {
            StackFrame[] frames = target.places.frames(debugger);
            int levels = Objects.requireNonNullElse(request.getLevels(), 0);
            StackTraceResponse response = new StackTraceResponse();
            response.setTotalFrames(frames.length);
            response.setStackFrames(Arrays.stream(frames)
                    .skip(Math.max(0, Objects.requireNonNullElse(request.getStartFrame(), 0)))
                    .limit(levels > 0 ? levels : frames.length)
                    .toArray(StackFrame[]::new));
            return response;
        });
    }

    @Override
    public CompletableFuture<ScopesResponse> scopes(ScopesArguments request) {
        return target.ask(debugger -> {
            ScopesResponse response = new ScopesResponse();
            response.setScopes(scopes.scopes(debugger, request.getFrameId() - 1));
            return response;
        });
    }

    @Override
    public CompletableFuture<VariablesResponse> variables(VariablesArguments request) {
        return target.ask(debugger -> {
            VariablesResponse response = new VariablesResponse();
            response.setVariables(
                    scopes.variables(debugger, request.getVariablesReference(), Radix.of(request.getFormat()))
                            .toArray(Variable[]::new));
            return response;
        });
    }

    @Override
    public CompletableFuture<SetVariableResponse> setVariable(SetVariableArguments request) {
        return target.ask(debugger -> {
            Variable variable = scopes.set(
                    debugger,
                    request.getVariablesReference(),
                    request.getName(),
                    request.getValue(),
                    Radix.of(request.getFormat()));
            SetVariableResponse response = new SetVariableResponse();
            response.setValue(variable.getValue());
            response.setVariablesReference(variable.getVariablesReference());
            return edited(response);
        });
    }

    @Override
    public CompletableFuture<SetExpressionResponse> setExpression(SetExpressionArguments request) {
        return target.ask(debugger -> {
            SetExpressionResponse response = new SetExpressionResponse();
            Radix radix = Radix.of(request.getFormat());
            response.setValue(debugger.scope(
                            request.getFrameId() == null ? 0 : request.getFrameId() - 1, radix.hexInSource())
                    .assign(request.getExpression(), request.getValue())
                    .map(SourceValue::text)
                    .orElseGet(() -> Scopes.show(
                            debugger.assign(request.getExpression(), request.getValue()),
                            Scopes.WORD_BITS,
                            radix.hexInMachine())));
            return edited(response);
        });
    }

    @Override
    public CompletableFuture<EvaluateResponse> evaluate(EvaluateArguments request) {
        boolean console = "repl".equals(request.getContext());
        return target.ask(debugger -> {
            EvaluateResponse response =
                    Evaluation.evaluate(debugger, scopes, request, console, Radix.of(request.getFormat()));
            return Evaluation.assigns(request.getExpression(), console) ? edited(response) : response;
        });
    }

    @Override
    public CompletableFuture<CompletionsResponse> completions(CompletionsArguments request) {
        return target.ask(debugger -> {
            CompletionsResponse response = new CompletionsResponse();
            response.setTargets(Evaluation.complete(debugger, request, target.places));
            return response;
        });
    }

    @Override
    public CompletableFuture<SourceResponse> source(SourceArguments request) {
        String file = request.getSourceReference() > 0 || request.getSource() == null
                ? target.places.file(request.getSourceReference())
                : target.places.file(request.getSource());
        return target.ask(debugger -> {
            SourceResponse response = new SourceResponse();
            response.setContent(target.places.content(debugger, file));
            return response;
        });
    }

    @Override
    public CompletableFuture<ExceptionInfoResponse> exceptionInfo(ExceptionInfoArguments request) {
        Stop stop = target.lastStop();
        if (stop == null || !List.of(Stop.Reason.FAILURE, Stop.Reason.EVENT).contains(stop.reason())) {
            throw new DebugException("the program has not stopped on a failure or an event");
        }
        List<String> messages = stop.failure().stream().map(Diagnostic::message).toList();
        ExceptionInfoResponse response = new ExceptionInfoResponse();
        response.setExceptionId(messages.isEmpty() ? "event" : "failed command");
        response.setDescription(messages.isEmpty() ? stop.text() : String.join("\n", messages));
        response.setBreakMode(ExceptionBreakMode.ALWAYS);
        return CompletableFuture.completedFuture(response);
    }

    @Override
    public CompletableFuture<ReadMemoryResponse> readMemory(ReadMemoryArguments request) {
        return target.ask(debugger -> MemoryRequests.read(debugger, request));
    }

    @Override
    public CompletableFuture<WriteMemoryResponse> writeMemory(WriteMemoryArguments request) {
        return target.ask(debugger -> edited(MemoryRequests.write(debugger, request)));
    }

    @Override
    public CompletableFuture<DisassembleResponse> disassemble(DisassembleArguments request) {
        return target.ask(debugger -> MemoryRequests.disassemble(debugger, request, target.places));
    }

    @JsonRequest("i750/buses")
    public CompletableFuture<JsonObject> buses() {
        return target.ask(BoardViews::buses);
    }

    /** The pictures are encoded off the simulation thread. */
    @JsonRequest("i750/pictures")
    public CompletableFuture<JsonObject> pictures(OwnArguments request) {
        target.viewMemory(request.memory);
        return target.ask(target::pictures).thenApplyAsync(BoardViews.Snapshots::json);
    }

    @JsonRequest("i750/whoWrote")
    public CompletableFuture<JsonObject> whoWrote(OwnArguments request) {
        return target.ask(debugger -> BoardViews.writer(
                request.display != null
                        ? debugger.whoWrotePixel(request.display, request.x, request.y)
                        : debugger.whoWrote(debugger.place(Objects.requireNonNullElse(request.place, ""))),
                target.places));
    }

    @JsonRequest("i750/go")
    public CompletableFuture<Void> goTo(OwnArguments request) {
        if (request.cycle != null && request.cycle >= 0) {
            return go(new Motion.ToCycle(request.cycle));
        }
        if (!"scanLine".equals(request.to) && !"field".equals(request.to)) {
            throw new DebugException("give a `cycle` from 0 up, or `to` as scanLine or field");
        }
        return go("field".equals(request.to) ? Motion.Plain.FIELD : Motion.Plain.SCAN_LINE);
    }

    @JsonRequest("i750/pace")
    public CompletableFuture<Void> pace(OwnArguments request) {
        return done(() -> target.session().pace(Objects.requireNonNullElse(request.hertz, Double.POSITIVE_INFINITY)));
    }

    private CompletableFuture<Void> step(@Nullable SteppingGranularity size, Motion otherwise) {
        return go(size == SteppingGranularity.INSTRUCTION ? Motion.Plain.INSTRUCTION : otherwise);
    }

    private CompletableFuture<Void> go(Motion motion) {
        return done(() -> target.go(motion));
    }

    /** An edit can change any other value, and even the place. */
    private <T> T edited(T response) {
        if (clientInvalidates) {
            target.client().invalidated(new InvalidatedEventArguments());
        }
        return response;
    }

    private static CompletableFuture<Void> done(Runnable action) {
        action.run();
        return CompletableFuture.allOf();
    }
}
