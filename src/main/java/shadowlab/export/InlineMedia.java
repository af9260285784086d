package shadowlab.export;

import java.util.Base64;
import java.util.function.UnaryOperator;
import shadowlab.drawing.Drawing;
import shadowlab.figure.ConceptTag;
import shadowlab.figure.Theme;
import shadowlab.figure.formula.TypesetFormula;
import shadowlab.lesson.Prose;

/** Keeps maths and pictures inside the page: the one as outlines, and the other as data. */
record InlineMedia(SvgDefs outlines) implements ProseHtml.Media {
    /** TeX's letters are smaller than the text's at one size. */
    private static final double ENLARGEMENT = 1.12;

    private static final double EM = 16;
    private static final double BLEED = 0.15;

    @Override
    public String addressOf(byte[] png) {
        return "data:image/png;base64," + Base64.getEncoder().encodeToString(png);
    }

    @Override
    public String maths(Prose.Maths maths, UnaryOperator<String> values) {
        TypesetFormula typeset = maths.formula().typeset(values, maths.isDisplayed());
        double width = typeset.width() + 2 * BLEED;
        Drawing drawing = (g, wide, high) ->
                typeset.paint(g, EM * BLEED, EM * (BLEED + typeset.ascent()), EM, ConceptTag.NONE, Theme.LIGHT);
        ExportFigure figure = new ExportFigure(
                drawing, EM * width, EM * (typeset.height() + 2 * BLEED), ExportFigure.CLEAR, "", maths.source());
        String style = "width:" + ems(width) + ";margin:0 " + ems(-BLEED) + ";vertical-align:"
                + ems(-typeset.descent() - BLEED);
        return "<span class=\"maths" + (maths.isDisplayed() ? " displayed" : "") + "\">"
                + figure.inline(outlines, style) + "</span>";
    }

    private static String ems(double length) {
        return Markup.number(ENLARGEMENT * length) + "em";
    }
}
