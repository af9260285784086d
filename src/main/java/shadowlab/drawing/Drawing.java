package shadowlab.drawing;

import java.awt.Graphics2D;

/** A picture that can be painted at any size, on the screen or into a file. It paints no background. */
@FunctionalInterface
public interface Drawing {
    void paint(Graphics2D g, double width, double height);
}
