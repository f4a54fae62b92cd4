package org.candlebench.app.ui.shell;

import com.sun.glass.ui.Application;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The files that Finder asks to open, which macOS does not pass as arguments. JavaFX has no public way to hear of them. */
public final class OpenRequests extends Application.EventHandler {
    private final Application.EventHandler toolkit;
    private final List<Path> early = new ArrayList<>();
    private Consumer<Path> listener = early::add;

    private OpenRequests(Application.EventHandler toolkit) {
        this.toolkit = toolkit;
    }

    /** Call it on the window's thread as soon as there is one, since the file that started the app is announced at once. */
    public static OpenRequests listen() {
        Application application = Application.GetApplication();
        if (application.getEventHandler() instanceof OpenRequests present) {
            return present;
        }
        OpenRequests requests = new OpenRequests(application.getEventHandler());
        application.setEventHandler(requests);
        return requests;
    }

    void handTo(Consumer<Path> open) {
        listener = open;
        early.forEach(open);
        early.clear();
    }

    /** A start from a terminal announces the main class too, which is no file. */
    @Override
    public void handleOpenFilesAction(Application application, long time, String[] files) {
        Stream.of(files).map(Path::of).filter(Files::exists).forEach(listener);
    }

    @Override
    public void handleQuitAction(Application application, long time) {
        toolkit.handleQuitAction(application, time);
    }

    @Override
    public boolean handleThemeChanged(String name) {
        return toolkit.handleThemeChanged(name);
    }
}
