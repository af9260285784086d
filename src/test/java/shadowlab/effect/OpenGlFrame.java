package shadowlab.effect;

import static org.lwjgl.opengl.GL33C.*;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import shadowlab.asset.Picture;
import shadowlab.collections.Lists;
import shadowlab.geometry.Frustum;
import shadowlab.glsl.spirv.Port;
import shadowlab.glsl.translate.Sampling;
import shadowlab.raster.DrawState;
import shadowlab.raster.Stencil;
import shadowlab.scene.Scene;

/** Draws a scene's effect with {@link OpenGl}. Every pass must have shaders of its own. */
final class OpenGlFrame {
    private record Buffers(int framebuffer, int texture, int width, int height) {}

    private final Scene scene;

    private final Buffers view;
    private final Map<String, Buffers> targets = new HashMap<>();

    OpenGlFrame(Scene scene, int width, int height) {
        OpenGl.require();
        this.scene = scene;
        Effect effect = scene.get(EffectSettings.EFFECT).orElseThrow();
        view = newBuffers(width, height, Sampling.Format.RGBA8);
        effect.passes().forEach(this::draw);
    }

    /** As 0xAARRGGBB, in rows from the top. */
    int[] pixels() {
        glBindFramebuffer(GL_FRAMEBUFFER, view.framebuffer());
        int[] pixels = new int[view.width() * view.height()];
        glReadPixels(0, 0, view.width(), view.height(), GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, pixels);
        return flipped(pixels, view.width());
    }

    /** Four for each texel, in rows from the bottom. */
    float[] floatsOf(String target) {
        Buffers buffers = targets.get(target);
        glBindFramebuffer(GL_FRAMEBUFFER, buffers.framebuffer());
        float[] floats = new float[4 * buffers.width() * buffers.height()];
        glReadPixels(0, 0, buffers.width(), buffers.height(), GL_RGBA, GL_FLOAT, floats);
        return floats;
    }

    private static int[] flipped(int[] pixels, int width) {
        return IntStream.range(0, pixels.length)
                .map(i -> pixels[pixels.length - width * (1 + i / width) + i % width])
                .toArray();
    }

    private static int newTexture(int format, int width, int height, int layout, int type, int[] texels) {
        int texture = glGenTextures();
        glBindTexture(GL_TEXTURE_2D, texture);
        glTexImage2D(GL_TEXTURE_2D, 0, format, width, height, 0, layout, type, texels);
        return texture;
    }

    private static Buffers newBuffers(int width, int height, Sampling.Format format) {
        int framebuffer = glGenFramebuffers();
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
        int texture = newTexture(GL_DEPTH24_STENCIL8, width, height, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, null);
        glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_TEXTURE_2D, texture, 0);
        if (format != Sampling.Format.DEPTH) {
            texture = newTexture(OpenGl.constantFor(format), width, height, GL_RGBA, GL_UNSIGNED_BYTE, null);
            glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
        }
        setState(DrawState.OPAQUE);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
        return new Buffers(framebuffer, texture, width, height);
    }

    private Buffers buffersOf(Target it) {
        boolean asView = it.side() == Target.AS_VIEW;
        return targets.computeIfAbsent(
                it.name(),
                name -> newBuffers(asView ? view.width() : it.side(), asView ? view.height() : it.side(), it.format()));
    }

    private void draw(Pass pass) {
        Buffers target = pass.settings().target().map(this::buffersOf).orElse(view);
        glBindFramebuffer(GL_FRAMEBUFFER, target.framebuffer());
        glViewport(0, 0, target.width(), target.height());
        setState(pass.settings().state());
        Pass.Shaders shaders = pass.shaders().orElseThrow();
        int program = OpenGl.link(
                shaders.vertex().source().text(), shaders.fragment().source().text());
        glUseProgram(program);
        List<Port> ports =
                Lists.concat(shaders.vertex().uniforms(), shaders.fragment().uniforms());
        Frustum camera = scene.frustum((double) view.width() / view.height());
        for (Geometry.Item item : pass.geometry().itemsIn(scene)) {
            SuppliedUniforms.Draw draw =
                    new SuppliedUniforms.Draw(scene, camera, item.worldFromModel(), target.width(), target.height());
            for (int i = 0; i < ports.size(); i++) {
                Port port = ports.get(i);
                int location = glGetUniformLocation(program, port.name());
                if (location >= 0 && port.isSampler()) {
                    glUniform1i(location, i);
                    bind(i, port, shaders.sampling(port.name()));
                } else if (location >= 0) {
                    setUniform(
                            location,
                            port.type().name(),
                            shaders.filler(port.name()).reader().apply(draw));
                }
            }
            OpenGl.draw(item.mesh());
        }
        glDeleteProgram(program);
    }

    private static void setUniform(int location, String type, List<Double> numbers) {
        float[] floats = new float[numbers.size()];
        IntStream.range(0, floats.length)
                .forEach(i -> floats[i] = numbers.get(i).floatValue());
        switch (type.replaceFirst("\\[.*", "")) {
            case "float" -> glUniform1fv(location, floats);
            case "int", "bool" -> glUniform1i(location, (int) floats[0]);
            case "vec2" -> glUniform2fv(location, floats);
            case "vec3" -> glUniform3fv(location, floats);
            case "vec4" -> glUniform4fv(location, floats);
            case "mat4" -> glUniformMatrix4fv(location, false, floats);
            default -> throw new AssertionError(type);
        }
    }

    private void bind(int unit, Port sampler, Sampling how) {
        glActiveTexture(GL_TEXTURE0 + unit);
        if (targets.containsKey(sampler.name())) {
            glBindTexture(GL_TEXTURE_2D, targets.get(sampler.name()).texture());
        } else {
            Picture picture = SuppliedUniforms.projectorOf(scene).image().picture();
            int width = picture.pixels().getWidth();
            newTexture(
                    GL_RGBA8,
                    width,
                    picture.pixels().getHeight(),
                    GL_BGRA,
                    GL_UNSIGNED_INT_8_8_8_8_REV,
                    flipped(picture.argb(), width));
        }
        int wrap =
                switch (how.wrap()) {
                    case CLAMP -> GL_CLAMP_TO_EDGE;
                    case REPEAT -> GL_REPEAT;
                    case BORDER -> GL_CLAMP_TO_BORDER;
                    case MIRROR -> GL_MIRRORED_REPEAT;
                };
        float border = how.format() == Sampling.Format.DEPTH ? 1 : 0;
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, how.isLinear() ? GL_LINEAR : GL_NEAREST);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, how.isLinear() ? GL_LINEAR : GL_NEAREST);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wrap);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, wrap);
        glTexParameteri(
                GL_TEXTURE_2D,
                GL_TEXTURE_COMPARE_MODE,
                sampler.type().name().endsWith("Shadow") ? GL_COMPARE_REF_TO_TEXTURE : GL_NONE);
        glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, new float[] {border, border, border, border});
    }

    private static void setState(DrawState state) {
        IntStream.of(GL_DEPTH_TEST, GL_STENCIL_TEST, GL_BLEND, GL_POLYGON_OFFSET_FILL, GL_CULL_FACE)
                .forEach(it -> glEnable(it));
        glDepthFunc(OpenGl.constantFor(state.depthFunc()));
        glDepthMask(state.depthMask());
        boolean colour = state.colourMask() != 0;
        glColorMask(colour, colour, colour, colour);
        glBlendFunc(
                OpenGl.constantFor(state.blend().source()),
                OpenGl.constantFor(state.blend().destination()));
        glPolygonOffset(
                (float) -state.offset().bySlope(), (float) -state.offset().units() / PassSettings.STEPS_A_UNIT);
        if (state.cull() == DrawState.CullFace.NONE) {
            glDisable(GL_CULL_FACE);
        } else {
            glCullFace(OpenGl.constantFor(state.cull()));
        }
        for (int face : new int[] {GL_FRONT, GL_BACK}) {
            Stencil it = state.stencil(face == GL_FRONT);
            glStencilFuncSeparate(face, OpenGl.constantFor(it.func()), it.reference(), 255);
            glStencilOpSeparate(
                    face,
                    OpenGl.constantFor(it.onStencilFail()),
                    OpenGl.constantFor(it.onDepthFail()),
                    OpenGl.constantFor(it.onPass()));
        }
    }
}
