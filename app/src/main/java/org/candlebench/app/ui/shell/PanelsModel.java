package org.candlebench.app.ui.shell;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import org.candlebench.app.workspace.Panels;

/** The sizes of the panels, which all tabs share. They outlive the tabs, so those must only bind to them. */
final class PanelsModel {
    final BooleanProperty studiesShown = new SimpleBooleanProperty();
    final BooleanProperty dockOpen = new SimpleBooleanProperty();
    final DoubleProperty studies = new SimpleDoubleProperty();
    final DoubleProperty watchlist = new SimpleDoubleProperty();
    final DoubleProperty sweep = new SimpleDoubleProperty();
    final DoubleProperty dock = new SimpleDoubleProperty();

    PanelsModel(Panels first) {
        studiesShown.set(first.studiesShown());
        dockOpen.set(first.dockOpen());
        studies.set(first.studies());
        watchlist.set(first.watchlist());
        sweep.set(first.sweep());
        dock.set(first.dock());
    }

    Panels state() {
        return new Panels(studiesShown.get(), studies.get(), watchlist.get(), sweep.get(), dock.get(), dockOpen.get());
    }
}
