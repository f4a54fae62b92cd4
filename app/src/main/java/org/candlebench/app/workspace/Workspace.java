package org.candlebench.app.workspace;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The tabs, and the window around them.
 *
 * @param window null for the default place
 * @param recent the files last opened, newest first
 * @param file where the user last saved or opened it; null if nowhere
 */
public record Workspace(
        List<TabState> tabs,
        int selected,
        ThemeName theme,
        Panels panels,
        @Nullable Window window,
        List<Path> recent,
        @Nullable Path file) {
    public static final Workspace EMPTY = of(List.of());

    /** The window's place on the screens when it is not maximised. */
    public record Window(double x, double y, double width, double height, boolean maximised) {}

    public static Workspace of(List<TabState> tabs) {
        return new Workspace(tabs, 0, ThemeName.DARK, Panels.USUAL, null, List.of(), null);
    }

    /** Without what is personal to this machine, for sending to someone else. */
    public Workspace toShare() {
        return new Workspace(
                tabs.stream().map(TabState::withoutScriptFiles).toList(),
                selected,
                theme,
                panels,
                null,
                List.of(),
                null);
    }

    /** With the other's tabs too, unless this has the same work. */
    Workspace withTabsOf(Workspace other) {
        Stream<TabState> others = other.tabs.stream()
                .filter(tab -> tabs.stream()
                        .noneMatch(own ->
                                own.hasFileAndContentOf(tab) && own.sweep().equals(tab.sweep())));
        return new Workspace(
                Stream.concat(tabs.stream(), others).toList(), selected, theme, panels, window, recent, file);
    }
}
