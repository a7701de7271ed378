package i750.ide.views;

import java.io.ByteArrayOutputStream;
import java.lang.reflect.Proxy;
import javax.sound.sampled.SourceDataLine;

/** A sound device that keeps what it is given. */
final class FakeDevice {
    final ByteArrayOutputStream heard = new ByteArrayOutputStream();
    volatile int room = 4096;

    int frames() {
        return heard.size() / Speaker.FORMAT.getFrameSize();
    }

    SourceDataLine line() {
        return (SourceDataLine) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {SourceDataLine.class},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "available" -> room;
                    case "getBufferSize" -> 65_536;
                    case "write" -> {
                        heard.write((byte[]) arguments[0], (int) arguments[1], (int) arguments[2]);
                        yield arguments[2];
                    }
                    default -> null;
                });
    }
}
