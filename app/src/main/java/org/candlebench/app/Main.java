package org.candlebench.app;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import org.candlebench.app.cli.Commands;
import org.candlebench.app.cli.Streams;
import org.candlebench.app.workspace.Home;

/** Starts the window or a command. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.setProperty(
                "candlebench.natives", Home.ofUser().folder().resolve("natives").toString());
        // Not System.out, which hides a full disk and takes the platform's encoding.
        System.exit(Commands.run(
                arguments,
                new Streams(System.in, new FileOutputStream(FileDescriptor.out), System.err, Streams.isTerminal())));
    }
}
