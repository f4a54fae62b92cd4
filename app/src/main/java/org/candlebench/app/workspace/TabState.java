package org.candlebench.app.workspace;

/** All that is kept of one tab. */
public record TabState(DataSource source, Content content, ViewState view, SweepSettings sweep) {

    public static TabState of(DataSource source, Content content) {
        return new TabState(source, content, ViewState.DEFAULT, SweepSettings.DEFAULT);
    }

    public boolean hasFileAndContentOf(TabState other) {
        return source.equals(other.source) && content.equals(other.content);
    }
}
