package shadowlab.figure;

import java.awt.BasicStroke;
import java.util.Set;
import shadowlab.scene.parameter.Concept;

/**
 * How figures are painted.
 *
 * @param weight a factor on the thickness of lines and the size of points
 * @param hidden the concepts whose labels have a question mark for each number. If there are any, so have coordinates.
 */
public record FigureStyle(Theme theme, double weight, Set<Concept> hidden) {
    public static final FigureStyle USUAL = new FigureStyle(Theme.LIGHT, 1, Set.of());

    public BasicStroke weighted(BasicStroke pen) {
        return new BasicStroke(
                (float) weight * pen.getLineWidth(),
                pen.getEndCap(),
                pen.getLineJoin(),
                pen.getMiterLimit(),
                pen.getDashArray(),
                pen.getDashPhase());
    }
}
