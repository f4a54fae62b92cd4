package org.candlebench.app.ui.shell;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.app.ui.live.LiveModel;
import org.candlebench.app.workspace.TabState;

/** One tab. Its settings outlive any failure to read its file. */
final class TabModel {
    final ObjectProperty<Optional<Bench>> bench = new SimpleObjectProperty<>(Optional.empty());
    final StringProperty title = new SimpleStringProperty();
    /** Why there is no chart; empty while the file is being read. */
    final StringProperty problem = new SimpleStringProperty("");

    final BooleanProperty changedOnDisk = new SimpleBooleanProperty();
    /** The file as it was when the user last heard of it. */
    FileStamp stamp = FileStamp.NONE;

    /** False while a restored tab waits for its turn. */
    boolean readOrAskedFor;

    private final TabState stored;

    TabModel(TabState stored) {
        this.stored = stored;
        title.set(stored.source().title());
    }

    TabState state() {
        return bench.get().map(Bench::state).orElse(stored);
    }

    void show(Bench next, FileStamp read) {
        Optional<Bench> old = bench.get();
        stamp = read;
        changedOnDisk.set(false);
        problem.set("");
        Controls.watch(next.live().mode(), mode -> {
            boolean following = mode == LiveModel.Mode.FOLLOWING;
            title.set((following ? "● " : "") + next.source().title());
            changedOnDisk.set(changedOnDisk.get() && !following);
        });
        bench.set(Optional.of(next));
        old.ifPresent(Bench::close);
    }

    void noteStamp(FileStamp now) {
        if (bench.get().isPresent() && !now.equals(FileStamp.NONE) && !now.equals(stamp)) {
            stamp = now;
            changedOnDisk.set(bench.get().orElseThrow().live().mode().get() != LiveModel.Mode.FOLLOWING);
        }
    }
}
