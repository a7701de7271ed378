package i750.cli;

import i750.editor.Editor;
import i750.lsp.protocol.LspServer;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "lsp",
        description = "Serves the Language Server Protocol on standard input and output, for an editor to start.",
        footer = {"  i750 lsp", "%nIt serves .uc, .inc and .host files. docs/editors.md sets up Neovim and Helix."})
final class LspCommand extends BaseCommand {
    @Option(names = "--stdio", description = "Changes nothing; some editors always pass it.")
    boolean stdio;

    @Override
    public Integer call() {
        // Nothing but the protocol may reach standard output.
        System.setOut(System.err);
        boolean orderly =
                LspServer.serve(System.in, new FileOutputStream(FileDescriptor.out), new Editor(), Version.number());
        return orderly ? 0 : Main.FAILED;
    }
}
