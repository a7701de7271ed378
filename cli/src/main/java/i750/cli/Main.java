package i750.cli;

import i750.common.text.InputException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/** The entry point. It exits 0 for success, 1 for a fault in the user's input or a failed check, 2 for a wrong call. */
public final class Main {
    static final int FAILED = 1;
    static final int WRONG_CALL = 2;

    private Main() {}

    public static void main(String[] arguments) {
        // No option is a date, a database or Groovy. Picocli would load the first two, and search every jar for the
        // last.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        // Picocli makes the same few objects by reflection, too seldom to repay a generated class.
        System.setProperty("sun.reflect.inflationThreshold", "1000");
        System.exit(run(
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                arguments));
    }

    /** Carries out a call. Whatever a command throws is reported here. */
    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        try {
            int status = TopCommand.run(out, err, arguments);
            if (out.checkError()) {
                err.println("i750: error: cannot write to standard output");
                return FAILED;
            }
            return status;
        } catch (InputException e) {
            err.print(e.getMessage());
            return FAILED;
        } catch (OutOfMemoryError e) {
            err.println("i750: error: out of memory; give Java more with I750_JAVA_OPTS=-Xmx1g");
            return FAILED;
        } catch (Exception bug) {
            bug.printStackTrace(err);
            return FAILED;
        } finally {
            out.flush();
            err.flush();
        }
    }
}
