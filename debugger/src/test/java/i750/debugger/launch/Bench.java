package i750.debugger.launch;

import i750.debugger.session.Breakpoint;
import i750.debugger.session.Debugger;
import i750.debugger.session.Motion;
import i750.debugger.session.Session;
import i750.debugger.session.Stop;
import i750.debugger.session.Trigger;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** A folder of sources, and a session on one of them. */
abstract class Bench {
    @TempDir
    Path folder;

    Session session;
    final List<String> printed = new CopyOnWriteArrayList<>();

    @AfterEach
    void close() {
        if (session != null) {
            session.close();
        }
    }

    Path file(String name, String text) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void start(String name, String text) {
        start(new Launch(file(name, text)));
    }

    void start(Launch launch) {
        close();
        session = launch.out(folder).start(warning -> {}, printed::add);
    }

    <T> T ask(Function<Debugger, T> request) {
        return session.call(request);
    }

    void tell(Consumer<Debugger> request) {
        ask(debugger -> {
            request.accept(debugger);
            return debugger;
        });
    }

    Stop go(Motion motion) {
        return Session.await(session.go(motion));
    }

    /** The line on which a motion ends. */
    int lineAfter(Motion motion) {
        go(motion);
        return line();
    }

    int line() {
        return ask(Debugger::frames).get(0).line().line();
    }

    long value(String expression) {
        return ask(debugger -> debugger.evaluate(expression));
    }

    Breakpoint set(Trigger trigger, String condition, String hitCount, String log) {
        return ask(debugger -> debugger.add(new Breakpoint.Request(trigger, condition, hitCount, log)));
    }

    Breakpoint set(Trigger trigger) {
        return set(trigger, "", "", "");
    }

    Trigger at(String name, int line) {
        return new Trigger.Line(folder.resolve(name).toString(), line);
    }

    Breakpoint watch(String place, boolean reads, boolean writes) {
        return set(new Trigger.Watch(ask(debugger -> debugger.place(place)), reads, writes));
    }

    void clear() {
        tell(debugger -> debugger.breakpoints().forEach(point -> debugger.remove(point.id())));
    }
}
