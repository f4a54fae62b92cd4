package org.candlebench.app.files.tables.columns;

import org.candlebench.app.files.cells.StoredTime;
import org.candlebench.app.files.options.DecimalMark;

/** See {@link Values#at}. */
final class PickedValues implements Values {
    private final Values values;
    private final int[] places;

    PickedValues(Values values, int[] places) {
        this.values = values;
        this.places = places;
    }

    @Override
    public String text(int index) {
        return places[index] < 0 ? "" : values.text(places[index]);
    }

    @Override
    public double number(int index, DecimalMark decimal) {
        return places[index] < 0 ? Double.NaN : values.number(places[index], decimal);
    }

    @Override
    public boolean isBlank(int index) {
        return places[index] < 0 || values.isBlank(places[index]);
    }

    @Override
    public boolean isText() {
        return values.isText();
    }

    @Override
    public boolean time(int index, StoredTime time) {
        return places[index] >= 0 && values.time(places[index], time);
    }
}
