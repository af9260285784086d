package shadowlab.figure;

import java.awt.BasicStroke;

/**
 * How figures are painted.
 *
 * @param weight a factor on the thickness of lines and the size of points
 */
public record FigureStyle(Theme theme, double weight, boolean hidesResults) {
    public static final FigureStyle USUAL = new FigureStyle(Theme.LIGHT, 1, false);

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
