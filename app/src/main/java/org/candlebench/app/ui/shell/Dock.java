package org.candlebench.app.ui.shell;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.app.ui.sweep.ResultTabs;
import org.kordamp.ikonli.feather.Feather;

/** The tabs under the chart: scripts, results, signals and alerts. Shut, it shows only their names. */
final class Dock extends StackPane {
    static final double SHUT_HEIGHT = 30;

    final TabPane tabs = new TabPane();
    private final BooleanProperty open;
    private final List<ResultTabs.Page> pages = new ArrayList<>();

    Dock(BooleanProperty open) {
        this.open = open;
        setId("dock");
        tabs.setAccessibleText(Texts.of("action.dock"));
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.ALL_TABS);
        tabs.setStyle("-fx-open-tab-animation: none; -fx-close-tab-animation: none;");
        tabs.setMinSize(0, 0);
        tabs.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            if (event.getY() < SHUT_HEIGHT) {
                open.set(true);
            }
        });
        Button toggle = Controls.withId(
                "dock-toggle",
                Controls.iconButton(Feather.CHEVRON_UP, Texts.of("action.dock"), () -> Controls.flip(open)));
        // Not with map(), by which the property would keep this dock after its tab has closed.
        toggle.rotateProperty().bind(Bindings.when(open).then(180).otherwise(0));
        toggle.setFocusTraversable(false);
        setAlignment(toggle, Pos.TOP_RIGHT);
        getChildren().addAll(tabs, toggle);
        Controls.shownWhen(Bindings.isNotEmpty(tabs.getTabs()), this);
    }

    /** Keeps a page in the dock while it is wanted. Its content is built when it is first looked at. */
    Tab add(ResultTabs.Page page) {
        Tab tab = new Tab(page.title());
        tab.setId(page.id() + "-tab");
        tab.setClosable(false);
        BooleanBinding inView =
                tab.selectedProperty().and(open).and(tab.tabPaneProperty().isNotNull());
        // A listener does not keep a binding alive, so the dock must.
        pages.add(page);
        getProperties().put(page, inView);
        inView.addListener((property, old, now) -> {
            if (now && tab.getContent() == null) {
                tab.setContent(page.content().apply(inView));
            }
        });
        Controls.watch(page.wanted(), wanted -> {
            if (wanted) {
                int place = (int) tabs.getTabs().stream()
                        .filter(other -> pages.stream()
                                        .map(each -> each.id() + "-tab")
                                        .toList()
                                        .indexOf(other.getId())
                                < pages.indexOf(page))
                        .count();
                tabs.getTabs().add(place, tab);
            } else {
                tabs.getTabs().remove(tab);
            }
        });
        return tab;
    }

    void reveal(Tab tab) {
        open.set(true);
        tabs.getSelectionModel().select(tab);
    }
}
