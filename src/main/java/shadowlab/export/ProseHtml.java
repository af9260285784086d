package shadowlab.export;

import java.util.stream.Collectors;
import shadowlab.drawing.AltText;
import shadowlab.drawing.Drawing;
import shadowlab.figure.ConceptTag;
import shadowlab.figure.Palette;
import shadowlab.figure.Theme;
import shadowlab.figure.formula.TypesetFormula;
import shadowlab.lesson.Prose;
import shadowlab.presentation.Evaluation;
import shadowlab.presentation.ValueFormatter;
import shadowlab.scene.parameter.Concept;

/** A lesson's prose as HTML, with its live values as they are in one scene. */
record ProseHtml(Evaluation evaluation, SvgDefs outlines) {
    /** TeX's letters are smaller than the text's at one size. */
    private static final double ENLARGEMENT = 1.12;

    private static final double EM = 16;
    private static final double BLEED = 0.15;

    String paragraphs(Prose prose) {
        return prose.paragraphs().stream()
                .map(paragraph -> (paragraph.marker().isEmpty()
                                ? "<p>"
                                : "<p class=\"item\">" + Markup.escape(paragraph.marker()) + " ")
                        + spans(paragraph) + "</p>\n")
                .collect(Collectors.joining());
    }

    /** Its paragraphs run on. */
    String inline(Prose prose) {
        return prose.paragraphs().stream().map(this::spans).collect(Collectors.joining(" "));
    }

    /** A browser may break a line after any picture, which would strand a comma after a formula. */
    private String spans(Prose.Paragraph paragraph) {
        return paragraph.spans().stream()
                .map(this::span)
                .collect(Collectors.joining())
                .replaceAll("</svg></span>([,.;:?!)]+)", "</svg>$1</span>");
    }

    private String span(Prose.Span span) {
        if (span instanceof Prose.Words words) {
            String text = Markup.escape(words.text());
            String emphasised =
                    switch (words.emphasis()) {
                        case NONE -> text;
                        case ITALIC -> "<em>" + text + "</em>";
                        case BOLD -> "<strong>" + text + "</strong>";
                        case CODE -> "<code>" + text + "</code>";
                    };
            return words.tag().equals(ConceptTag.NONE)
                    ? emphasised
                    : coloured(words.text(), words.tag().concept());
        }
        if (span instanceof Prose.Scrub scrub) {
            String value = AltText.valueOf(scrub.parameter(), evaluation.scene());
            return coloured(
                    scrub.words().isEmpty() ? value : scrub.words() + " (" + value + ")",
                    scrub.parameter().concept());
        }
        return span instanceof Prose.Value value
                ? coloured(
                        ValueFormatter.plain(value.readout().read(evaluation.scene())),
                        value.readout().tag().concept())
                : maths((Prose.Maths) span);
    }

    private static String coloured(String text, Concept concept) {
        return "<b style=\"color:" + Palette.hex(Theme.LIGHT.text(concept)) + "\">" + Markup.escape(text) + "</b>";
    }

    private String maths(Prose.Maths maths) {
        TypesetFormula typeset =
                maths.formula().typeset(name -> new ValueFormatter().tex(name, evaluation.read(name)), false);
        double width = typeset.width() + 2 * BLEED;
        Drawing drawing = (g, wide, high) ->
                typeset.paint(g, EM * BLEED, EM * (BLEED + typeset.ascent()), EM, ConceptTag.NONE, Theme.LIGHT);
        return "<span class=\"maths\">"
                + new ExportFigure(
                                drawing,
                                EM * width,
                                EM * (typeset.height() + 2 * BLEED),
                                ExportFigure.CLEAR,
                                "",
                                maths.source())
                        .inline(
                                outlines,
                                "width:" + ems(width) + ";margin:0 " + ems(-BLEED) + ";vertical-align:"
                                        + ems(-typeset.descent() - BLEED))
                + "</span>";
    }

    private static String ems(double length) {
        return Markup.number(ENLARGEMENT * length) + "em";
    }
}
