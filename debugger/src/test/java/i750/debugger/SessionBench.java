package i750.debugger;

import i750.debugger.launch.Launch;
import i750.debugger.session.Breakpoint;
import i750.debugger.session.Debugger;
import i750.debugger.session.Motion;
import i750.debugger.session.Place;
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
public abstract class SessionBench {
    @TempDir
    protected Path folder;

    protected Session session;
    protected final List<String> printed = new CopyOnWriteArrayList<>();

    private int lastId;

    @AfterEach
    protected void close() {
        if (session != null) {
            session.close();
        }
    }

    protected Path file(String name, String text) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    protected void start(String name, String text) {
        start(new Launch(file(name, text)));
    }

    protected void start(Launch launch) {
        close();
        lastId = 0;
        session = launch.out(folder).start(warning -> {}, printed::add);
    }

    protected <T> T ask(Function<Debugger, T> request) {
        return session.call(request);
    }

    protected void tell(Consumer<Debugger> request) {
        ask(debugger -> {
            request.accept(debugger);
            return debugger;
        });
    }

    protected Stop go(Motion motion) {
        return Session.await(session.go(motion));
    }

    /** The line on which a motion ends. */
    protected int lineAfter(Motion motion) {
        go(motion);
        return line();
    }

    protected int line() {
        return ask(Debugger::frames).get(0).line().line();
    }

    protected long value(String expression) {
        return ask(debugger -> debugger.evaluate(expression));
    }

    protected String shown(String expression) {
        return ask(debugger -> debugger.scope(0, false).value(expression))
                .orElseThrow()
                .text();
    }

    protected Place place(String text) {
        return ask(debugger -> debugger.place(text));
    }

    protected Breakpoint set(Trigger trigger, String condition, String hitCount, String log) {
        return ask(debugger -> debugger.put(++lastId, new Breakpoint.Request(trigger, condition, hitCount, log)));
    }

    protected Breakpoint set(Trigger trigger) {
        return set(trigger, "", "", "");
    }

    protected Trigger at(String name, int line) {
        return new Trigger.Line(folder.resolve(name).toString(), line);
    }

    protected Breakpoint watch(String place, boolean reads, boolean writes) {
        return set(new Trigger.Watch(place(place), reads, writes));
    }

    protected void clear() {
        tell(debugger -> debugger.breakpoints().forEach(point -> debugger.remove(point.id())));
    }
}
