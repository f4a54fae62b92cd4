package org.candlebench.app.ui.shell;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.layout.StackPane;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import org.candlebench.app.feed.SampleFile;
import org.candlebench.app.files.CandleFile;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.chart.model.ChartModel;
import org.candlebench.app.ui.chart.model.Subject;
import org.candlebench.app.ui.common.Palette;
import org.candlebench.app.ui.common.Threads;
import org.candlebench.app.workspace.Content;
import org.candlebench.app.workspace.DataSource;
import org.candlebench.app.workspace.Home;
import org.candlebench.app.workspace.LastWorkspace;
import org.candlebench.app.workspace.ViewState;
import org.candlebench.app.workspace.Workspace;
import org.candlebench.indicators.engine.Progress;

/** The window before its parts are built: in its last place and colours, and saying what it opens. */
public final class Opening {
    public final Stage stage;
    final LastWorkspace store;
    final WindowPlace place;

    public Opening(Stage stage, LastWorkspace store) {
        this.stage = stage;
        this.store = store;
        Workspace last = store.found().orElse(Workspace.EMPTY);
        place = new WindowPlace(stage, last.window());
        Palette palette = Palette.of(last.theme());
        // No control, as the first one would load a style sheet.
        Text words = new Text(Texts.of("status.opening"));
        words.setFill(palette.muted());
        StackPane root = new StackPane(words);
        stage.setScene(new Scene(root, -1, -1, palette.background()));
        stage.setTitle("Candlebench");
        stage.getIcons().add(new Image(Texts.resource("icon.png").toExternalForm()));
        stage.show();
    }

    /**
     * Reads the last workspace, and then a few bars to load the classes that any file needs. It is for a second core while
     * JavaFX starts.
     */
    public static CompletableFuture<LastWorkspace> prepare(Home home) {
        ExecutorService thread = Threads.executor("start", 1);
        CompletableFuture<LastWorkspace> store = CompletableFuture.supplyAsync(() -> new LastWorkspace(home), thread);
        thread.execute(() -> {
            CandleFile sample = DataSource.of(SampleFile.STOCK).read(Progress.NONE);
            new ChartModel(Subject.of("", sample), Content.headline(), ViewState.DEFAULT).close();
        });
        return store;
    }

    /** Completes once the first frame has gone to be painted. */
    public CompletableFuture<Opening> shown() {
        CompletableFuture<Opening> shown = new CompletableFuture<>();
        new AnimationTimer() {
            @Override
            public void handle(long now) {
                stop();
                Platform.runLater(() -> shown.complete(Opening.this));
            }
        }.start();
        return shown;
    }
}
