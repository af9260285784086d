package shadowlab.export.gpu;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import shadowlab.collections.Lists;
import shadowlab.effect.Effect;
import shadowlab.effect.UniformControls;
import shadowlab.export.Markup;
import shadowlab.glsl.VertexStage;
import shadowlab.glsl.translate.Sampling;
import shadowlab.io.Source;
import shadowlab.raster.Framebuffer;
import shadowlab.registry.Techniques;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.Parameter;
import shadowlab.scene.parameter.SwitchParameter;
import shadowlab.shading.Daylight;
import shadowlab.text.Keyword;
import shadowlab.text.Text;

/** One HTML file that draws a scene with WebGL 2. It needs no network and no library. */
final class WebPage {

    private static final int STILL_ROWS = 160;
    private static final int LIVE_ROWS = 800;

    /** It writes &lt; and the like as escapes, so no text can end the page's script. */
    private static final Gson GSON =
            new GsonBuilder().serializeSpecialFloatingPointValues().create();

    private final Scene scene;
    private final Effect effect;

    /** Each array once, as base 64, with its place in the list. */
    private final Map<String, Integer> blobs = new LinkedHashMap<>();

    private WebPage(Scene scene) {
        this.scene = scene;
        effect = Techniques.of(scene).effect(scene, Optional.empty());
    }

    static String of(Scene scene) {
        return new WebPage(scene).html(true);
    }

    /** It saves the seconds that the light's table takes. */
    static String withFixedLight(Scene scene) {
        return new WebPage(scene).html(false);
    }

    private String html(boolean movesLight) {
        Framebuffer view = viewOf(LIVE_ROWS);
        Function<Scene, HostProgram> programs = it -> new HostProgram(it, view, false);
        HostProgram live = programs.apply(scene);
        Optional<LightTable> table = movesLight ? LightTable.of(scene, live, programs) : Optional.empty();
        Map<String, Object> page = new LinkedHashMap<>();
        page.put("still", json(new HostProgram(scene, viewOf(STILL_ROWS), true)));
        page.put("live", json(live));
        table.ifPresent(it -> page.put("light", json(it)));
        page.put("controls", UniformControls.of(effect).stream().map(this::json).toList());
        page.put(
                "sky",
                Stream.of(Daylight.in(scene).bottomColour(), Daylight.in(scene).topColour())
                        .map(it -> List.of(it.getRed(), it.getGreen(), it.getBlue()))
                        .toList());
        page.put(
                "words",
                new TreeMap<>(Map.of(
                        "noWebGl",
                        Text.of("web.noWebGl"),
                        "lacks",
                        Text.of("web.lacks"),
                        "failed",
                        Text.of("web.failed"))));
        page.put("blobs", blobs.keySet());
        Map<String, String> parts = Map.of(
                "language",
                Text.of("language.tag"),
                "title",
                Markup.escape(effect.origin().name()),
                "help",
                Markup.escape(Text.of(
                        table.map(it -> "web.drag." + Keyword.of(it.mover())).orElse("web.fixed"))),
                "sourceTitle",
                Markup.escape(Text.of("web.source")),
                "source",
                Markup.escape(effect.text()),
                "scene",
                GSON.toJson(page),
                "script",
                resource("webgl.js") + resource("page.js"));
        return Pattern.compile("\\{\\{(\\w+)}}")
                .matcher(resource("page.html"))
                .replaceAll(found -> Matcher.quoteReplacement(parts.getOrDefault(found.group(1), "")));
    }

    private Framebuffer viewOf(int rowsIfFine) {
        int rows = scene.screen().coarse() ? scene.screen().rows() : rowsIfFine;
        return Framebuffer.of(Sampling.Format.DEPTH, Math.round(1.5f * rows), rows);
    }

    private Map<String, Object> json(HostProgram program) {
        Map<String, Object> shaders = new LinkedHashMap<>();
        program.programs().forEach(linked -> {
            WebShaders web = new WebShaders(linked);
            shaders.put(
                    linked.name(),
                    new TreeMap<>(Map.of(
                            "vertex",
                            web.vertex(),
                            "fragment",
                            web.fragment(),
                            "numbersTriangles",
                            web.numbersTriangles(),
                            "inputs",
                            VertexStage.locationsOf(linked.shaders().vertex()))));
        });
        Map<String, Object> data = new LinkedHashMap<>();
        program.resources().data().forEach(it -> data.put(it.name(), blobOf(it.array())));
        return new TreeMap<>(Map.of(
                "width",
                program.width(),
                "height",
                program.height(),
                "shaders",
                shaders,
                "data",
                data,
                "setUp",
                program.resources().setUp().stream().map(WebPage::json).toList(),
                "calls",
                program.calls().stream().map(WebPage::json).toList()));
    }

    private static List<Object> json(Call call) {
        return Lists.concat(
                List.of(call.result(), call.function()),
                call.arguments().stream()
                        .map(it -> {
                            if (it instanceof Call.Constant constant) {
                                return Map.of("constant", constant.name());
                            }
                            if (it instanceof Call.UniformValue value) {
                                return new TreeMap<>(
                                        Map.of("name", value.name(), "type", value.type(), "numbers", value.numbers()));
                            }
                            return it instanceof Call.Handle handle ? Map.of("handle", handle.name()) : it;
                        })
                        .toList());
    }

    private Map<String, Object> json(LightTable table) {
        FloatBuffer all =
                FloatBuffer.allocate(table.rows().size() * table.rows().get(0).length);
        table.rows().forEach(all::put);
        return new TreeMap<>(Map.of(
                "step",
                table.step(),
                "elevation",
                table.first().elevation(),
                "azimuth",
                table.first().azimuth(),
                "camera",
                scene.camera().offset().azimuth(),
                "starts",
                table.starts(),
                "rowLength",
                table.rows().get(0).length,
                "rows",
                blobOf(all.array()),
                "blends",
                table.blends()));
    }

    private Map<String, Object> json(Parameter<?> control) {
        String name = control.label();
        boolean isComponent = !effect.ownUniforms().containsKey(name);
        Map<String, Object> json = new TreeMap<>(Map.of(
                "label",
                name,
                "uniform",
                isComponent ? name.substring(0, name.length() - 2) : name,
                "index",
                isComponent ? "xyzw".indexOf(name.charAt(name.length() - 1)) : 0));
        if (control instanceof NumberParameter number) {
            json.putAll(Map.of(
                    "type",
                    "range",
                    "min",
                    number.range().min(),
                    "max",
                    number.range().max(),
                    "step",
                    number.range().step()));
        } else {
            json.put("type", control instanceof SwitchParameter ? "checkbox" : "color");
        }
        return json;
    }

    /** The name of its typed array, and its place among the blobs. */
    private List<Object> blobOf(Object array) {
        ByteBuffer bytes = array instanceof byte[] own
                ? ByteBuffer.wrap(own)
                : ByteBuffer.allocate(4 * java.lang.reflect.Array.getLength(array))
                        .order(ByteOrder.LITTLE_ENDIAN);
        String type = "Uint8Array";
        if (array instanceof float[] floats) {
            bytes.asFloatBuffer().put(floats);
            type = "Float32Array";
        } else if (array instanceof int[] ints) {
            bytes.asIntBuffer().put(ints);
            type = "Uint32Array";
        }
        return List.of(
                type, blobs.computeIfAbsent(Base64.getEncoder().encodeToString(bytes.array()), same -> blobs.size()));
    }

    static String resource(String name) {
        return new Source.BuiltIn("shadowlab/export/" + name).text(1);
    }
}
