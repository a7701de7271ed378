package i750.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** What every command has. Its call gives the exit status, and its footer is its examples. */
@Command(mixinStandardHelpOptions = true, versionProvider = Version.class, footerHeading = "%nExamples:%n")
abstract class BaseCommand extends CommandPart implements Callable<Integer> {}
