package org.candlebench.app.workspace;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.bullsvbears.BullsVBears;
import org.candlebench.indicators.fvg.FvgPositioningAverage;

/** What the user has put on a chart; the part of a tab that undo covers. */
public record Content(List<Study> studies, List<Drawing> drawings) {
    public static final Content EMPTY = new Content(List.of(), List.of());

    /** The two headline studies. */
    public static Content headline() {
        return EMPTY.adding(FvgPositioningAverage.defaults()).adding(BullsVBears.defaults());
    }

    public Optional<Study> study(long id) {
        return studies.stream().filter(study -> study.id() == id).findFirst();
    }

    public Optional<Drawing> drawing(long id) {
        return drawings.stream().filter(drawing -> drawing.id() == id).findFirst();
    }

    public long unusedId() {
        return 1
                + LongStream.concat(
                                studies.stream().mapToLong(Study::id),
                                drawings.stream().mapToLong(Drawing::id))
                        .max()
                        .orElse(0);
    }

    public Content adding(Indicator<?> indicator) {
        return new Content(
                Stream.concat(studies.stream(), Stream.of(Study.of(unusedId(), indicator)))
                        .toList(),
                drawings);
    }

    public Content changing(long id, UnaryOperator<Study> change) {
        return new Content(
                studies.stream()
                        .map(study -> study.id() == id ? change.apply(study) : study)
                        .toList(),
                drawings);
    }

    /** Replaces the drawing that has this one's id, or else adds it under an unused id. */
    public Content with(Drawing drawing) {
        Stream<Drawing> kept = drawings.stream().map(each -> each.id() == drawing.id() ? drawing : each);
        return new Content(
                studies,
                (drawing(drawing.id()).isPresent() ? kept : Stream.concat(kept, Stream.of(drawing.withId(unusedId()))))
                        .toList());
    }

    /** Removes a study or a drawing. */
    public Content without(long id) {
        return new Content(
                studies.stream().filter(study -> study.id() != id).toList(),
                drawings.stream().filter(drawing -> drawing.id() != id).toList());
    }
}
