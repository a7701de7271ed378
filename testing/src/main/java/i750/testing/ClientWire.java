package i750.testing;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** A client's end of LSP or DAP. It owes nothing to the library that the servers use, and sends any text. */
public final class ClientWire {
    private final InputStream in;
    private final OutputStream out;

    public ClientWire(InputStream in, OutputStream out) {
        this.in = new BufferedInputStream(in);
        this.out = out;
    }

    /** The next message; empty once the server has gone. Anything but a length between messages fails. */
    public Optional<String> read() {
        try {
            StringBuilder header = new StringBuilder();
            while (header.indexOf("\r\n\r\n") < 0) {
                int next = in.read();
                if (next < 0) {
                    return Optional.empty();
                }
                header.append((char) next);
            }
            int length = Integer.parseInt(header.toString().strip().replaceFirst("^Content-Length: ", ""));
            return Optional.of(new String(in.readNBytes(length), StandardCharsets.UTF_8));
        } catch (IOException serverGone) {
            return Optional.empty();
        }
    }

    public void write(String message) {
        byte[] body = message.getBytes(StandardCharsets.UTF_8);
        try {
            out.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
            out.write(body);
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
