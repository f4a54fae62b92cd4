package org.candlebench.app.ui.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.candlebench.app.workspace.SweepSettings.Axis;
import org.candlebench.indicators.Parameter;

/** What the maps are laid out by: the parameters on the axes, their values, and the slice that is shown. */
final class AxesModel {
    private final SweepModel model;
    private final ObjectProperty<Optional<Maps>> maps = new SimpleObjectProperty<>(Optional.empty());
    private int slice;
    /** Where the chart's own setting lay when it was last looked at. */
    private OptionalInt followed = OptionalInt.empty();

    AxesModel(SweepModel model, Judge judge) {
        this.model = model;
        judge.maps().addListener((property, old, now) -> show(now));
        model.plan().addListener((property, old, now) -> show(judge.maps().get()));
    }

    /** On the slice that is shown. */
    ReadOnlyObjectProperty<Optional<Maps>> maps() {
        return maps;
    }

    void showSlice(int wanted) {
        if (wanted != slice) {
            slice = wanted;
            model.cursor.hover(OptionalInt.empty());
            show(maps.get());
        }
    }

    /** Puts a parameter on an axis, or none on it and those after it. If it is on another axis, the two change places. */
    void pickParameter(int index, Optional<Parameter<?>> parameter) {
        List<Axis> axes = new ArrayList<>(model.effective().axes());
        int present = axes.stream()
                .map(Axis::parameter)
                .toList()
                .indexOf(parameter.map(Parameter::name).orElse(""));
        if (parameter.isEmpty()) {
            axes.subList(Math.min(index, axes.size()), axes.size()).clear();
        } else if (present >= 0) {
            Collections.swap(axes, present, Math.min(index, axes.size() - 1));
        } else {
            Axis added = index == SweepPlan.MOST_AXES - 1
                    ? SweepPlan.slices(parameter.orElseThrow())
                    : SweepPlan.usual(parameter.orElseThrow());
            if (index < axes.size()) {
                axes.set(index, added);
            } else {
                axes.add(added);
            }
        }
        model.change(old -> old.withAxes(axes));
    }

    void setValues(int index, String values) {
        List<Axis> axes = new ArrayList<>(model.effective().axes());
        if (index < axes.size()) {
            axes.set(index, new Axis(axes.get(index).parameter(), values.strip()));
            model.change(old -> old.withAxes(axes));
        }
    }

    /** Sweeps the box between two cells more finely. */
    void zoomIn(int corner, int opposite) {
        maps.get()
                .map(shown -> shown.finerAxes(corner, opposite))
                .ifPresent(finer -> model.change(old -> old.zoomedIn(old.axes().stream()
                        .map(axis -> finer.getOrDefault(axis.parameter(), axis))
                        .toList())));
    }

    /** When the chart's setting moves to another slice, the maps go along. */
    private void show(Optional<Maps> all) {
        OptionalInt own = all.flatMap(each ->
                        model.plan().get().map(plan -> each.sliceOf(plan.study().indicator())))
                .orElse(OptionalInt.empty());
        slice = own.equals(followed) ? slice : own.orElse(slice);
        followed = own;
        maps.set(all.map(each -> each.plane().sliced().isEmpty() ? each : each.onSlice(slice)));
    }
}
