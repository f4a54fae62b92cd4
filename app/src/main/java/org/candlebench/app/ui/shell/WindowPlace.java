package org.candlebench.app.ui.shell;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.candlebench.app.ui.common.FirstSize;
import org.candlebench.app.workspace.Workspace;
import org.jspecify.annotations.Nullable;

/** Puts the window where it was, if that is still on a screen, and keeps track of where it goes. */
final class WindowPlace {
    private static final double USUAL_WIDTH = 1500;
    private static final double USUAL_HEIGHT = 900;
    private static final double LEAST_WIDTH = 980;
    private static final double LEAST_HEIGHT = 560;
    /** How much of the title bar must be on a screen for the user to get hold of it. */
    private static final double GRIP = 100;

    private final Stage stage;
    private Workspace.Window place;

    WindowPlace(Stage stage, Workspace.@Nullable Window stored) {
        this.stage = stage;
        place = fit(
                stored,
                Stream.concat(Stream.of(Screen.getPrimary()), Screen.getScreens().stream())
                        .map(Screen::getVisualBounds)
                        .toList());
        stage.setX(place.x());
        stage.setY(place.y());
        stage.setWidth(place.width());
        stage.setHeight(place.height());
        stage.setMinWidth(Math.min(LEAST_WIDTH, place.width()));
        stage.setMinHeight(Math.min(LEAST_HEIGHT, place.height()));
        stage.setMaximized(place.maximised());
        FirstSize.keep(stage);
    }

    /** The first screen is the primary one. */
    static Workspace.Window fit(Workspace.@Nullable Window stored, List<Rectangle2D> screens) {
        Optional<Rectangle2D> own = screens.stream()
                .filter(screen -> stored != null
                        && screen.intersects(
                                stored.x() + GRIP, stored.y(), Math.max(1, stored.width() - 2 * GRIP), GRIP / 4))
                .findFirst();
        Rectangle2D screen = own.orElse(screens.get(0));
        double width =
                Math.min(screen.getWidth(), stored == null ? USUAL_WIDTH : Math.max(LEAST_WIDTH, stored.width()));
        double height =
                Math.min(screen.getHeight(), stored == null ? USUAL_HEIGHT : Math.max(LEAST_HEIGHT, stored.height()));
        double x = stored != null && own.isPresent() ? stored.x() : screen.getMinX() + (screen.getWidth() - width) / 2;
        double y =
                stored != null && own.isPresent() ? stored.y() : screen.getMinY() + (screen.getHeight() - height) / 2;
        return new Workspace.Window(
                Math.max(screen.getMinX(), Math.min(x, screen.getMaxX() - width)),
                Math.max(screen.getMinY(), Math.min(y, screen.getMaxY() - height)),
                width,
                height,
                stored != null && stored.maximised());
    }

    Workspace.Window now() {
        boolean own = !stage.isMaximized() && !stage.isIconified() && !stage.isFullScreen();
        place = own
                ? new Workspace.Window(stage.getX(), stage.getY(), stage.getWidth(), stage.getHeight(), false)
                : new Workspace.Window(place.x(), place.y(), place.width(), place.height(), stage.isMaximized());
        return place;
    }
}
