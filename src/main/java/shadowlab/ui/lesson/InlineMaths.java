package shadowlab.ui.lesson;

import java.awt.Graphics2D;
import javafx.scene.AccessibleRole;
import javafx.scene.layout.Region;
import shadowlab.figure.ConceptTag;
import shadowlab.figure.Theme;
import shadowlab.figure.formula.TypesetFormula;
import shadowlab.lesson.Prose;
import shadowlab.presentation.ValueFormatter;
import shadowlab.presentation.ViewState;
import shadowlab.ui.Layouts;
import shadowlab.ui.PaintedImage;
import shadowlab.ui.state.Lab;
import shadowlab.ui.state.ViewStateListener;

/** A formula in prose, which takes its size and its baseline from the words around it. A displayed one shrinks to fit. */
final class InlineMaths extends Region implements ViewStateListener {
    /** TeX's letters are smaller than a screen font's of the same size. */
    private static final double ENLARGEMENT = 1.16;

    /** Room for the glow, and for letters that lean out of their box. */
    private static final double BLEED = 5;

    private final Prose.Maths maths;

    private final javafx.scene.text.Text strut = new javafx.scene.text.Text();
    private final PaintedImage image = new PaintedImage(this::paint);
    private TypesetFormula typeset;
    private Theme theme = Theme.LIGHT;
    private ConceptTag pointed = ConceptTag.NONE;

    InlineMaths(Lab lab, Prose.Maths maths) {
        this.maths = maths;
        typeset = typeset(lab.state());
        image.setManaged(false);
        image.setMouseTransparent(true);
        getChildren().addAll(strut, image);
        Layouts.coloured(Layouts.styled(this, "maths"), maths.tag().concept());
        setMinWidth(maths.isDisplayed() ? 0 : USE_PREF_SIZE);
        setMaxWidth(USE_PREF_SIZE);
        setMaxHeight(USE_PREF_SIZE);
        setAccessibleRole(AccessibleRole.TEXT);
        setAccessibleText(maths.source());
        setOnMouseMoved(event -> lab.highlight()
                .pointAt(
                        maths.tag().equals(ConceptTag.NONE)
                                ? typeset.tagAt(event.getX() / size(), (event.getY() - getBaselineOffset()) / size())
                                : maths.tag()));
        setOnMouseExited(event -> lab.highlight().pointAt(ConceptTag.NONE));
    }

    @Override
    public void show(ViewState state) {
        boolean whole = maths.tag().isLitBy(state.pointed());
        pseudoClassStateChanged(Layouts.LIT, whole);
        TypesetFormula now = maths.formula().values().isEmpty() ? typeset : typeset(state);
        ConceptTag lighting =
                !whole && now.terms().stream().anyMatch(term -> term.tag().isLitBy(state.pointed()))
                        ? state.pointed()
                        : ConceptTag.NONE;
        if (now.width() != typeset.width()) {
            requestLayout();
        }
        if (!now.equals(typeset) || !lighting.equals(pointed) || state.display().theme() != theme) {
            theme = state.display().theme();
            typeset = now;
            pointed = lighting;
            image.repaint();
        }
    }

    /** A formula that is only a little taller than the text overhangs, so that lines stay evenly spaced. */
    @Override
    public double getBaselineOffset() {
        return Math.max(strut.getBaselineOffset(), fullSize() * typeset.ascent() - 3);
    }

    @Override
    protected double computePrefWidth(double height) {
        return fullSize() * typeset.width() + 1;
    }

    @Override
    protected double computePrefHeight(double width) {
        return getBaselineOffset()
                + Math.max(
                        strut.getLayoutBounds().getHeight() - strut.getBaselineOffset() - 1,
                        fullSize() * typeset.descent() - 3);
    }

    @Override
    protected void layoutChildren() {
        image.resizeRelocate(-BLEED, -BLEED, Math.ceil(getWidth()) + 2 * BLEED, Math.ceil(getHeight()) + 2 * BLEED);
    }

    private TypesetFormula typeset(ViewState state) {
        return maths.formula().typeset(name -> new ValueFormatter().tex(name, state.read(name)), maths.isDisplayed());
    }

    private double size() {
        return maths.isDisplayed() ? Math.min(fullSize(), getWidth() / typeset.width()) : fullSize();
    }

    private double fullSize() {
        return ENLARGEMENT * strut.getFont().getSize();
    }

    private void paint(Graphics2D g) {
        typeset.paint(g, BLEED + 0.5, BLEED + getBaselineOffset(), size(), pointed, theme);
    }
}
