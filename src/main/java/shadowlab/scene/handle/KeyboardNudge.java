package shadowlab.scene.handle;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.Unit;

/**
 * What an arrow key does to a handle. Each way steps one parameter, so that any value can be reached exactly.
 *
 * @param free at least one
 * @param place where the handle would be on the screen in a scene
 */
public record KeyboardNudge(Scene scene, List<NumberParameter> free, Function<Scene, Point2D> place) {
    public enum Direction {
        RIGHT,
        UP,
        DEEP
    }

    /** Up is height, if there is such a thing. Of the others, right is the one that moves it most across the screen. */
    public NumberParameter parameter(Direction direction) {
        List<NumberParameter> order = new ArrayList<>(free);
        order.sort(Comparator.comparing(KeyboardNudge::isHeight)
                .thenComparing(parameter -> -Math.abs(shift(parameter).getX())));
        int last = order.size() - 1;
        return switch (direction) {
            case RIGHT -> order.get(0);
            case UP -> order.get(last);
            case DEEP -> order.get(Math.min(1, last));
        };
    }

    /** That of the way's parameter, after so many steps. A compass goes round. */
    public double value(Direction direction, int steps) {
        NumberParameter parameter = parameter(direction);
        double along = direction == Direction.RIGHT
                ? shift(parameter).getX()
                : -shift(parameter).getY();
        boolean goesRound =
                parameter.range().unit() == Unit.DEGREES && parameter.range().span() == 360;
        boolean reversed = along < -1e-3 && !goesRound && !(direction != Direction.RIGHT && isHeight(parameter));
        double value = parameter.get(scene)
                + (reversed ? -steps : steps) * parameter.range().step();
        return goesRound ? value - 360 * Math.floor((value - parameter.range().min()) / 360) : value;
    }

    private static boolean isHeight(NumberParameter parameter) {
        return parameter.name().matches(".*\\.(y|elevation)");
    }

    private Point2D shift(NumberParameter parameter) {
        Point2D from = place.apply(scene);
        Point2D to = place.apply(
                parameter.set(scene, parameter.get(scene) + parameter.range().step() / 10));
        return new Point2D.Double(to.getX() - from.getX(), to.getY() - from.getY());
    }
}
