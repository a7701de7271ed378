package i750.lsp.dap;

import i750.common.text.Span;
import i750.debugger.session.CallFrame;
import i750.debugger.session.CodeLine;
import i750.debugger.session.DebugException;
import i750.debugger.session.Debugger;
import i750.debugger.session.Space;
import i750.debugger.session.Trigger;
import i750.isa.Format;
import i750.isa.Numbers;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.StackFrame;

/** Translates places in the source between the session's terms and the client's. */
final class ClientPlaces {
    /** What has no source is shown in a listing of microcode RAM, one word a line. Each content has its own name. */
    private static final String LISTING = "<disassembly>/";

    /** The sources that are no files; a reference is an index here plus one. */
    private final CopyOnWriteArrayList<String> referenced = new CopyOnWriteArrayList<>();

    private volatile int firstLine = 1;
    private volatile int firstColumn = 1;
    private volatile boolean uris;
    private volatile boolean vsCode;

    void configure(InitializeRequestArguments client) {
        firstLine = Boolean.FALSE.equals(client.getLinesStartAt1()) ? 0 : 1;
        firstColumn = Boolean.FALSE.equals(client.getColumnsStartAt1()) ? 0 : 1;
        uris = "uri".equals(client.getPathFormat());
        vsCode = "vscode".equals(client.getClientID());
    }

    /** Whether the client is VS Code, or built on it. */
    boolean isVsCode() {
        return vsCode;
    }

    int fromClient(int line) {
        return line + 1 - firstLine;
    }

    int toClient(int line) {
        return line - 1 + firstLine;
    }

    int firstColumn() {
        return firstColumn;
    }

    Source source(String file) {
        Source source = new Source();
        source.setName(file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1));
        try {
            Path path = Path.of(file).toAbsolutePath();
            if (Files.isRegularFile(path)) {
                Path plain = Files.exists(path.normalize()) ? path.normalize() : path;
                source.setPath(uris ? plain.toUri().toString() : plain.toString());
                return source;
            }
        } catch (InvalidPathException e) {
            // A built-in file's name is no path on Windows.
        }
        referenced.addIfAbsent(file);
        source.setSourceReference(referenced.indexOf(file) + 1);
        return source;
    }

    /** The session's name for a client's source. */
    String file(Source source) {
        Integer reference = source.getSourceReference();
        if (reference != null && reference > 0) {
            return file(reference);
        }
        String path = source.getPath();
        if (path == null) {
            throw new DebugException("the source has neither a path nor a reference");
        }
        try {
            return path.startsWith("file:") ? Path.of(URI.create(path)).toString() : path;
        } catch (IllegalArgumentException | FileSystemNotFoundException e) {
            throw new DebugException(path + " names no file");
        }
    }

    String file(int reference) {
        if (reference < 1 || reference > referenced.size()) {
            throw new DebugException("there is no source with the reference " + reference);
        }
        return referenced.get(reference - 1);
    }

    Trigger trigger(String file, int clientLine) {
        int line = fromClient(clientLine);
        return isListing(file) ? new Trigger.Address(line - 1) : new Trigger.Line(file, line);
    }

    private static boolean isListing(String file) {
        return file.startsWith(LISTING);
    }

    String content(Debugger debugger, String file) {
        if (!isListing(file)) {
            return debugger.source(file)
                    .orElseThrow(() -> new DebugException(file + " cannot be read"))
                    .text();
        }
        StringBuilder text = new StringBuilder();
        for (CodeLine line : debugger.disassemble(0, Format.RAM_WORDS)) {
            text.append(String.format(Locale.ROOT, "%-56s ; %03X  %012X\n", line.text(), line.address(), line.word()));
        }
        return text.toString();
    }

    StackFrame[] frames(Debugger debugger) {
        List<CallFrame> frames = debugger.frames();
        StackFrame[] shown = new StackFrame[frames.size()];
        for (int i = 0; i < shown.length; i++) {
            CallFrame frame = frames.get(i);
            Span line = frame.line();
            shown[i] = new StackFrame();
            shown[i].setId(i + 1);
            shown[i].setName(frame.name());
            shown[i].setSource(source(line != null ? line.file() : listing(debugger)));
            shown[i].setLine(toClient(line != null ? line.line() : frame.address() + 1));
            shown[i].setColumn(firstColumn);
            shown[i].setInstructionPointerReference(
                    Numbers.word(frame.address() < 0 ? debugger.status().pc() : frame.address()));
        }
        return shown;
    }

    private static String listing(Debugger debugger) {
        int hash = Arrays.hashCode(debugger.read(Space.CODE, 0, Space.CODE.bytes()));
        return LISTING + debugger.status().format().spelling() + Integer.toHexString(hash) + "/disassembly.uc";
    }
}
