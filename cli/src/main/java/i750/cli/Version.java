package i750.cli;

import java.util.Objects;
import picocli.CommandLine.IVersionProvider;

/** The version in the jar's manifest. */
final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
        return new String[] {
            "i750 " + Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "(unpackaged)")
        };
    }
}
