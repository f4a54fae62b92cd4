package org.candlebench.app.ui.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Asks the user for files. The platform's own dialogs do so in the app. */
interface Choosers {

    List<Path> candleFiles();

    Optional<Path> folder();

    List<Path> workspaces();

    List<Path> scripts();

    /** The dialog has asked before a file of exactly this name is replaced. */
    Optional<Path> target(String suggestedName);
}
