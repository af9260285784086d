package shadowlab.ui.lesson;

import java.awt.Graphics2D;
import javafx.scene.AccessibleRole;
import javafx.scene.layout.Region;
import shadowlab.figure.Tag;
import shadowlab.figure.Theme;
import shadowlab.figure.formula.Typeset;
import shadowlab.lesson.Prose;
import shadowlab.presentation.Moment;
import shadowlab.presentation.Snapshot;
import shadowlab.presentation.ValueWriter;
import shadowlab.ui.Layouts;
import shadowlab.ui.PaintedImage;
import shadowlab.ui.state.Lab;
import shadowlab.ui.state.Live;

/** A formula in a line of text, which takes its size and its baseline from the words around it. */
final class InlineMaths extends Region implements Live {
    /** TeX's letters are smaller than a screen font's of the same size. */
    private static final double ENLARGEMENT = 1.16;

    /** Room for the glow, and for letters that lean out of their box. */
    private static final double BLEED = 5;

    private final Prose.Maths maths;

    private final javafx.scene.text.Text strut = new javafx.scene.text.Text();
    private final PaintedImage image = new PaintedImage(this::paint);
    private Typeset typeset;
    private Theme theme = Theme.LIGHT;
    private Tag pointed = Tag.NONE;

    InlineMaths(Lab lab, Prose.Maths maths) {
        this.maths = maths;
        typeset = typeset(lab.moment().snapshot());
        image.setManaged(false);
        image.setMouseTransparent(true);
        getChildren().addAll(strut, image);
        Layouts.coloured(Layouts.styled(this, "maths"), maths.tag().concept());
        setMinWidth(USE_PREF_SIZE);
        setMaxHeight(USE_PREF_SIZE);
        setAccessibleRole(AccessibleRole.TEXT);
        setAccessibleText(maths.source());
        setOnMouseMoved(event -> lab.pointAt(
                maths.tag().equals(Tag.NONE)
                        ? typeset.tagAt(event.getX() / size(), (event.getY() - getBaselineOffset()) / size())
                        : maths.tag()));
        setOnMouseExited(event -> lab.pointAt(Tag.NONE));
    }

    @Override
    public void show(Moment moment) {
        boolean whole = maths.tag().isLitBy(moment.pointed());
        pseudoClassStateChanged(Layouts.LIT, whole);
        Typeset now = maths.formula().values().isEmpty() ? typeset : typeset(moment.snapshot());
        Tag lighting =
                !whole && now.terms().stream().anyMatch(term -> term.tag().isLitBy(moment.pointed()))
                        ? moment.pointed()
                        : Tag.NONE;
        if (now.width() != typeset.width()) {
            requestLayout();
        }
        if (!now.equals(typeset)
                || !lighting.equals(pointed)
                || moment.display().theme() != theme) {
            theme = moment.display().theme();
            typeset = now;
            pointed = lighting;
            image.repaint();
        }
    }

    /** A formula that is only a little taller than the text overhangs, so that lines stay evenly spaced. */
    @Override
    public double getBaselineOffset() {
        return Math.max(strut.getBaselineOffset(), size() * typeset.ascent() - 3);
    }

    @Override
    protected double computePrefWidth(double height) {
        return size() * typeset.width() + 1;
    }

    @Override
    protected double computePrefHeight(double width) {
        return getBaselineOffset()
                + Math.max(
                        strut.getLayoutBounds().getHeight() - strut.getBaselineOffset() - 1,
                        size() * typeset.descent() - 3);
    }

    @Override
    protected void layoutChildren() {
        image.resizeRelocate(-BLEED, -BLEED, Math.ceil(getWidth()) + 2 * BLEED, Math.ceil(getHeight()) + 2 * BLEED);
    }

    private Typeset typeset(Snapshot snapshot) {
        return maths.formula().typeset(name -> new ValueWriter().tex(name, snapshot.read(name)), false);
    }

    private double size() {
        return ENLARGEMENT * strut.getFont().getSize();
    }

    private void paint(Graphics2D g) {
        typeset.paint(g, BLEED + 0.5, BLEED + getBaselineOffset(), size(), pointed, theme);
    }
}
