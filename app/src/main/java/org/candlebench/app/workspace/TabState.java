package org.candlebench.app.workspace;

import java.util.List;

/** All that is kept of one tab. */
public record TabState(
        DataSource source,
        Content content,
        ViewState view,
        SweepSettings sweep,
        TryLog tries,
        ListState list,
        List<Draft> drafts) {

    public static TabState of(DataSource source, Content content) {
        return new TabState(
                source, content, ViewState.DEFAULT, SweepSettings.DEFAULT, TryLog.EMPTY, ListState.DEFAULT, List.of());
    }

    public boolean hasFileAndContentOf(TabState other) {
        return source.equals(other.source) && content.equals(other.content) && texts().equals(other.texts());
    }

    public TabState withSource(DataSource other) {
        return new TabState(other, content, view, sweep, tries, list, drafts);
    }

    TabState withoutScriptFiles() {
        return new TabState(
                source,
                content,
                view,
                sweep,
                tries,
                list,
                drafts.stream().map(Draft::withoutFile).toList());
    }

    private List<String> texts() {
        return drafts.stream().map(Draft::text).toList();
    }
}
