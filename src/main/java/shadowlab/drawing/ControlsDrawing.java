package shadowlab.drawing;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import shadowlab.figure.Fonts;
import shadowlab.figure.Palette;
import shadowlab.figure.SymbolPainter;
import shadowlab.figure.Theme;
import shadowlab.presentation.ViewState;
import shadowlab.raster.Rgba;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.Parameter;
import shadowlab.scene.parameter.Range;

/** A step's controls as they stand, for a file. */
record ControlsDrawing(ViewState state) implements Drawing {
    private static final double VALUES = 76;

    @Override
    public void paint(Graphics2D g, double width, double height) {
        List<Parameter<?>> controls = state.presentation().controls().stream()
                .filter(control -> control.mattersIn(state.scene()))
                .toList();
        double names = 26
                + controls.stream()
                        .mapToDouble(control -> Fonts.width(control.label(), 14))
                        .max()
                        .orElse(0);
        Theme theme = state.display().theme();
        g.setFont(Fonts.regular(14));
        for (int i = 0; i < controls.size(); i++) {
            Parameter<?> control = controls.get(i);
            double y = (height - 8) * (i + 0.5) / controls.size();
            g.setColor(theme.text(control.concept()));
            Fonts.draw(g, control.label(), 14, y + 5);
            g.setColor(theme.ink());
            Fonts.draw(
                    g,
                    AltText.valueOf(control, state.scene()),
                    control instanceof NumberParameter ? width - VALUES + 16 : names,
                    y + 5);
            if (control instanceof NumberParameter number) {
                slider(g, number, new Rectangle2D.Double(names, y - 2, width - VALUES - names, 4));
            }
        }
    }

    private void slider(Graphics2D g, NumberParameter number, Rectangle2D track) {
        Range range = state.presentation().editable().ranged(number).range();
        double share = Rgba.saturate((number.get(state.scene()) - range.min()) / range.span());
        g.setColor(Palette.faded(state.display().theme().muted(), 0.3));
        g.fill(track);
        g.setColor(state.display().theme().mark(number.concept()));
        g.fill(SymbolPainter.disc(new Point2D.Double(track.getX() + share * track.getWidth(), track.getCenterY()), 8));
    }
}
