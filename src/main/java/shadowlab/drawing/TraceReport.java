package shadowlab.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shadowlab.presentation.ViewState;
import shadowlab.raster.Blend;
import shadowlab.raster.CompareFunc;
import shadowlab.raster.DrawState;
import shadowlab.raster.FragmentRecord;
import shadowlab.raster.PixelTrace;
import shadowlab.raster.Rgba;
import shadowlab.raster.Stencil;
import shadowlab.registry.Techniques;
import shadowlab.registry.TracedPixel;
import shadowlab.render.Frame;
import shadowlab.render.RenderRequest;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.Concept;
import shadowlab.text.Keyword;
import shadowlab.text.Numbers;
import shadowlab.text.Text;

/** A fragment's record in words: a line for each stage, in the order in which they happened. */
public record TraceReport(String outcome, List<Row> rows) {
    /** A row with a colour shows a swatch of it. */
    public record Row(
            String name,
            Concept concept,
            String value,
            @Nullable Rgba colour) {
        static Row of(String name, Concept concept, String value) {
            return new Row(Text.of("trace." + name), concept, value, null);
        }

        static Row of(String name, Rgba colour) {
            String alpha = colour.alpha() >= 0.995 ? "" : "  " + Text.of("trace.alpha", Numbers.fixed(colour.alpha()));
            List<Double> rgb = Stream.of(colour.red(), colour.green(), colour.blue())
                    .map(Rgba::saturate)
                    .toList();
            return new Row(Text.of("trace." + name), Concept.PLAIN, numbers(rgb, 2) + alpha, colour);
        }
    }

    private static final Map<Blend, String> BLENDS = Map.of(
            new Blend(Blend.Factor.SRC_ALPHA, Blend.Factor.ONE_MINUS_SRC_ALPHA),
            "blend.over",
            new Blend(Blend.Factor.ONE, Blend.Factor.ONE_MINUS_SRC_ALPHA),
            "blend.over",
            new Blend(Blend.Factor.ONE, Blend.Factor.ONE),
            "blend.add",
            new Blend(Blend.Factor.DST_COLOR, Blend.Factor.ONE_MINUS_SRC_ALPHA),
            "blend.multiply");

    /** Enough to tell apart two depths that the buffer can. */
    private static final int DEPTH_DECIMALS = 8;

    /** The scene is the one that was drawn. */
    public static TraceReport of(FragmentRecord fragment, Scene scene) {
        boolean isUsers = Techniques.of(scene).usersEffect(scene).isPresent();
        List<Row> rows = new ArrayList<>();
        // The stencil test comes before the shader.
        if (fragment.fate() != FragmentRecord.Fate.FAILED_STENCIL) {
            rows.addAll(
                    isUsers
                            ? TracedVariables.all(fragment.assignments())
                            : TracedVariables.inWords(fragment.assignments()));
        }
        rows.addAll(afterShader(fragment, isUsers));
        return new TraceReport(outcome(fragment, isUsers), rows);
    }

    /** The tests, the colour and the blend. */
    public static List<Row> afterShader(FragmentRecord fragment, boolean isUsers) {
        List<Row> rows = new ArrayList<>();
        boolean shaded = fragment.fate() != FragmentRecord.Fate.FAILED_STENCIL;
        boolean hasColour = fragment.source().buffer().hasColour();
        DrawState drawState = fragment.state();
        if (drawState.stencil(fragment.front()).func() != CompareFunc.ALWAYS) {
            rows.add(Row.of("stencil", Concept.PLAIN, stencilTest(fragment)));
        }
        if (shaded) {
            rows.add(Row.of(
                    fragment.source().run().target().equals(PixelTrace.VIEW) ? "depth" : "targetDepth",
                    Concept.DEPTH,
                    depthTest(fragment)));
        }
        if (shaded && hasColour && !fragment.output().isDiscarded()) {
            rows.add(Row.of("output", fragment.output()));
        }
        if (fragment.isKept() && !drawState.blend().isOff()) {
            rows.add(Row.of(
                    BLENDS.getOrDefault(
                            new Blend(
                                    drawState.blend().source(),
                                    drawState.blend().destination()),
                            "blend"),
                    colourAfter(fragment, isUsers)));
        }
        return rows;
    }

    /** The last one that coloured the pixel, unless a later one was dropped by its own shader. */
    public static int mostTelling(List<FragmentRecord> all) {
        return IntStream.range(0, all.size())
                .filter(i -> all.get(i).isKept() || all.get(i).fate() == FragmentRecord.Fate.DISCARDED)
                .max()
                .orElse(all.size() - 1);
    }

    /** The pixels that are traced are the 3D view's. */
    public static RenderRequest request(ViewState state) {
        return RenderRequest.seenIn(state.scene(), PaneCameras.ofView(state.scene(), state.viewSize()));
    }

    public static Frame frame(RenderRequest request) {
        return request.viewport().inside(0).contains(TracedPixel.point(request.scene()))
                ? request.traceProbe()
                : request.render();
    }

    /** Only a built-in effect's frame is clear where nothing covers the sky. */
    private static Rgba colourAfter(FragmentRecord fragment, boolean isOpaque) {
        double alpha = isOpaque ? 1 : (fragment.colourAfter() >>> 24) / 255.0;
        return alpha == 0
                ? Rgba.CLEAR
                : Rgba.opaque(fragment.colourAfter()).times(1 / alpha).withAlpha(alpha);
    }

    static String numbers(List<Double> values, int decimals) {
        if (!values.stream().allMatch(Double::isFinite)) {
            return Text.of("word.undefined");
        }
        String joined =
                values.stream().map(value -> Numbers.fixed(value, decimals)).collect(Collectors.joining(", "));
        return values.size() == 1 ? joined : "(" + joined + ")";
    }

    private static String stencilTest(FragmentRecord fragment) {
        Stencil stencil = fragment.state().stencil(fragment.front());
        int reference = stencil.reference();
        // OpenGL has the reference on the left, and this has the stored value there.
        String wanted =
                switch (stencil.func()) {
                    case NEVER -> "< 0";
                    case LESS -> "≥ " + (reference + 1);
                    case EQUAL -> "= " + reference;
                    case LEQUAL -> "≥ " + reference;
                    case GREATER -> "≤ " + (reference - 1);
                    case NOTEQUAL -> "≠ " + reference;
                    case GEQUAL -> "≤ " + reference;
                    case ALWAYS -> "≥ 0";
                };
        return ticked(
                Text.of("trace.stencil.test", fragment.storedStencil(), wanted),
                fragment.fate() != FragmentRecord.Fate.FAILED_STENCIL);
    }

    /** With no more decimals than it takes to tell the two depths apart. */
    private static String depthTest(FragmentRecord fragment) {
        int decimals = IntStream.rangeClosed(3, DEPTH_DECIMALS)
                .filter(count ->
                        !Numbers.fixed(fragment.depth(), count).equals(Numbers.fixed(fragment.storedDepth(), count)))
                .findFirst()
                .orElse(3);
        CompareFunc test = fragment.state().depthFunc();
        String text = Text.of(
                "trace.depth." + Keyword.of(test),
                Numbers.fixed(fragment.depth(), decimals),
                Numbers.fixed(fragment.storedDepth(), decimals));
        return test == CompareFunc.ALWAYS ? text : ticked(text, fragment.fate() != FragmentRecord.Fate.FAILED_DEPTH);
    }

    private static String outcome(FragmentRecord fragment, boolean isUsers) {
        String fate = Text.of("word." + Keyword.of(fragment.fate()));
        // A fragment may fail a test and still be kept, as one in shadow is.
        return isUsers || fragment.fate() != FragmentRecord.Fate.DISCARDED
                ? fate
                : TracedVariables.lastFailure(fragment.assignments())
                        .map(why -> Text.of("alt.fate", fate, why))
                        .orElse(fate);
    }

    static String ticked(String test, boolean passed) {
        return test + (passed ? " ✓" : " ✗");
    }
}
