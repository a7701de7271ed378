package i750.cli;

import i750.lsp.dap.DapServer;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import picocli.CommandLine.Command;

@Command(
        name = "dap",
        description = "Serves the Debug Adapter Protocol on standard input and output, for an editor to start.",
        footer = {"  i750 dap", "%nThe editor's `launch` request names the `program`: a .host, .uc or .bin file."})
final class DapCommand extends BaseCommand {
    @Override
    public Integer call() {
        DapServer.serve(System.in, new FileOutputStream(FileDescriptor.out));
        return 0;
    }
}
