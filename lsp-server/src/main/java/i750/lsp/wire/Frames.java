package i750.lsp.wire;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Messages with a {@code Content-Length} header, on a pair of streams. After a bad one it finds the next header. */
public final class Frames {
    /** The longest message, in bytes. */
    private static final int LIMIT = 32 << 20;

    /** Only the end of a longer header line is kept. */
    private static final int LONGEST_LINE = 1024;

    private static final Pattern LENGTH = Pattern.compile("(?i)content-length\\s*:\\s*(\\d{1,10})\\s*$");

    /** A message that could not be taken from the stream. The next one can. */
    static final class BadFrame extends IOException {
        private static final long serialVersionUID = 1;

        BadFrame(String message) {
            super(message);
        }
    }

    private final InputStream in;
    private final OutputStream out;

    public Frames(InputStream in, OutputStream out) {
        this.in = new BufferedInputStream(in);
        this.out = out;
    }

    /** The next message; empty at the end of the input. */
    public Optional<String> read() throws IOException {
        try {
            String line = line();
            while (line.isEmpty()) {
                line = line();
            }
            long length = -1;
            for (; !line.isEmpty(); line = line()) {
                Matcher header = LENGTH.matcher(line);
                length = header.find() ? Long.parseLong(header.group(1)) : length;
            }
            if (length < 0 || length > LIMIT) {
                throw new BadFrame(
                        length < 0
                                ? "the message has no Content-Length header with a number"
                                : "a message has at most " + (LIMIT >> 20) + " MB");
            }
            byte[] body = in.readNBytes((int) length);
            return body.length < length ? Optional.empty() : Optional.of(new String(body, StandardCharsets.UTF_8));
        } catch (EOFException e) {
            return Optional.empty();
        }
    }

    public synchronized void write(String message) throws IOException {
        byte[] body = message.getBytes(StandardCharsets.UTF_8);
        out.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
        out.write(body);
        out.flush();
    }

    private String line() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                throw new EOFException();
            }
            if (line.length() == LONGEST_LINE) {
                line.delete(0, LONGEST_LINE / 2);
            }
            line.append((char) next);
        }
        return line.toString().strip();
    }
}
