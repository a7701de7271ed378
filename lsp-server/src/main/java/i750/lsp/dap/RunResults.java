package i750.lsp.dap;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import i750.common.text.Diagnostic;
import i750.common.text.Span;
import i750.debugger.history.Moment;
import i750.debugger.session.Debugger;
import i750.debugger.session.Stop;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.jsonrpc.Endpoint;

/** Tells the client what a run has come to, each thing once: the files that it wrote, and how each case ended. */
final class RunResults {
    private final DebugTarget target;
    private final Set<String> named = new HashSet<>();
    private final Set<Integer> judged = new HashSet<>();
    private final Set<Moment> failures = new HashSet<>();

    RunResults(DebugTarget target) {
        this.target = target;
    }

    synchronized void forget() {
        named.clear();
        judged.clear();
        failures.clear();
    }

    synchronized void nameSavedFiles() {
        target.savedFiles().stream()
                .filter(named::add)
                .forEach(file -> target.print("console", "wrote " + file + "\n"));
    }

    synchronized void stopped(List<String> cases, Debugger debugger, Stop stop) {
        nameSavedFiles();
        int present = stop.moment().test();
        if (!stop.failure().isEmpty()) {
            failures.add(stop.moment());
        }
        // A jump in time can pass a failure without stopping, and then no case is known to have passed.
        if (debugger.status().failures() <= failures.size()) {
            for (int ended = 0; ended < present + (stop.reason() == Stop.Reason.FINISHED ? 1 : 0); ended++) {
                judge(ended, cases.get(ended), List.of());
            }
        }
        if (!stop.failure().isEmpty()) {
            judge(present, cases.get(present), stop.failure());
        }
    }

    private void judge(int number, String name, List<Diagnostic> failure) {
        if (!judged.add(number)) {
            return;
        }
        JsonObject body = new JsonObject();
        body.addProperty("name", name);
        body.addProperty("passed", failure.isEmpty());
        if (!failure.isEmpty()) {
            Span place = failure.get(0).span();
            body.addProperty("message", failure.get(0).message());
            body.addProperty("report", failure.stream().map(Diagnostic::render).collect(Collectors.joining()));
            body.add("source", new Gson().toJsonTree(target.places.source(place.file())));
            body.addProperty("line", target.places.toClient(Math.max(1, place.line())));
        }
        ((Endpoint) target.client()).notify("i750/case", body);
    }
}
