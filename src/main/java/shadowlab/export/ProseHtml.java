package shadowlab.export;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shadowlab.drawing.AltText;
import shadowlab.figure.ConceptTag;
import shadowlab.figure.Palette;
import shadowlab.figure.Theme;
import shadowlab.lesson.Prose;
import shadowlab.presentation.ValueFormatter;
import shadowlab.presentation.ViewState;
import shadowlab.scene.parameter.Concept;
import shadowlab.text.Keyword;
import shadowlab.text.Text;

/** A lesson's prose as HTML, with its live values as they are in one view state. */
record ProseHtml(ViewState state, Media media) {

    /** How a page holds what is not text. */
    interface Media {
        /** The values give the TeX for each readout. */
        String maths(Prose.Maths maths, UnaryOperator<String> values);

        /** What an {@code img} element finds this picture by. */
        String addressOf(byte[] png);
    }

    /** Enough for the width of a page at 200 dots an inch. */
    private static final int WIDEST_PICTURE = 1400;

    String blocks(Prose prose) {
        return prose.blocks().stream().map(this::block).collect(Collectors.joining());
    }

    /** Its paragraphs run on. */
    String inline(Prose prose) {
        return prose.blocks().stream()
                .map(block -> block instanceof Prose.Paragraph ? spans(block.spans()) : block(block))
                .collect(Collectors.joining(Text.of("join.sentences")));
    }

    private String block(Prose.Block block) {
        if (block instanceof Prose.Paragraph paragraph) {
            return "<p" + (paragraph.marker().isEmpty() ? "" : " class=\"item\"")
                    + (paragraph.indent() == 0 ? "" : " style=\"margin-left:" + paragraph.indent() + "em\"") + ">"
                    + (paragraph.marker().isEmpty() ? "" : paragraph.marker() + " ") + spans(paragraph.spans())
                    + "</p>\n";
        }
        if (block instanceof Prose.Listing listing) {
            return "<pre>" + Markup.escape(listing.text()) + "</pre>\n";
        }
        List<List<Prose.Cell>> rows = ((Prose.Table) block).rows();
        return IntStream.range(0, rows.size())
                .mapToObj(i -> row(rows.get(i), i == 0 ? "th" : "td"))
                .collect(Collectors.joining("", "<table>\n", "</table>\n"));
    }

    private String row(List<Prose.Cell> cells, String element) {
        return cells.stream()
                .map(cell -> "<" + element + " style=\"text-align:" + Keyword.of(cell.alignment()) + "\">"
                        + spans(cell.spans()) + "</" + element + ">")
                .collect(Collectors.joining("", "<tr>", "</tr>\n"));
    }

    /** A browser may break a line after any picture, which would strand a comma after a formula. */
    private String spans(List<Prose.Span> spans) {
        return spans.stream()
                .map(this::span)
                .collect(Collectors.joining())
                .replaceAll("</svg></span>([,.;:?!)，。、；：？！）]+)", "</svg>$1</span>");
    }

    private String span(Prose.Span span) {
        if (span instanceof Prose.Words words) {
            return words.tag().equals(ConceptTag.NONE)
                    ? emphasised(words)
                    : coloured(words.text(), words.tag().concept());
        }
        if (span instanceof Prose.Link link) {
            return "<a href=\"" + Markup.escape(link.address()) + "\">" + Markup.escape(link.plainText()) + "</a>";
        }
        if (span instanceof Prose.Illustration illustration) {
            return picture(illustration);
        }
        if (span instanceof Prose.Scrub scrub) {
            String value = AltText.valueOf(scrub.parameter(), state.scene());
            return coloured(
                    scrub.words().isEmpty() ? value : scrub.words() + " (" + value + ")",
                    scrub.parameter().concept());
        }
        return span instanceof Prose.Value value
                ? coloured(
                        ValueFormatter.plain(state.read(value.readout().name())),
                        value.readout().tag().concept())
                : media.maths((Prose.Maths) span, name -> new ValueFormatter().tex(name, state.read(name)));
    }

    private static String emphasised(Prose.Words words) {
        String text = Markup.escape(words.text()).replace("\n", "<br>");
        return switch (words.emphasis()) {
            case NONE -> text;
            case ITALIC -> "<em>" + text + "</em>";
            case BOLD -> "<strong>" + text + "</strong>";
            case CODE -> "<code>" + text + "</code>";
        };
    }

    private static String coloured(String text, Concept concept) {
        return "<b style=\"color:" + Palette.hex(Theme.LIGHT.text(concept)) + "\">" + Markup.escape(text) + "</b>";
    }

    private String picture(Prose.Illustration illustration) {
        return image(illustration.picture().noWiderThan(WIDEST_PICTURE), illustration.plainText());
    }

    String image(BufferedImage picture, String description) {
        return "<img src=\"" + media.addressOf(ExportFigure.png(picture)) + "\" alt=\"" + Markup.escape(description)
                + "\" style=\"max-width:100%\">";
    }
}
