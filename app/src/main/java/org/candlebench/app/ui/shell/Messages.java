package org.candlebench.app.ui.shell;

import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** What the window has to tell the user: banners that stay until they are closed, and notices that pass. */
final class Messages {
    private static final int MOST_BANNERS = 4;

    /** A sentence, and perhaps something to do about it. */
    record Banner(String text, String actionName, Runnable action) {}

    final ObservableList<Banner> banners = FXCollections.observableArrayList();
    Consumer<String> onNotice = text -> {};

    void warn(String text) {
        warn(text, "", () -> {});
    }

    void warn(String text, String actionName, Runnable action) {
        if (banners.stream().noneMatch(banner -> banner.text().equals(text))) {
            banners.add(new Banner(text, actionName, action));
            banners.remove(0, Math.max(0, banners.size() - MOST_BANNERS));
        }
    }

    void notice(String text) {
        onNotice.accept(text);
    }
}
