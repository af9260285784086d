package shadowlab.effect;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import shadowlab.collections.Lists;
import shadowlab.glsl.Bindings;
import shadowlab.raster.Framebuffer;

/** The buffers of one frame's targets. A target has a layer for each turn that draws into it. */
final class FrameTargets {
    private final Framebuffer view;
    private final Map<String, TreeMap<Integer, Framebuffer>> layers = new HashMap<>();

    FrameTargets(Framebuffer view) {
        this.view = view;
    }

    /** The layers of earlier turns are let go, unless they will be read. */
    Framebuffer bufferFor(Target target, int layer, boolean keepsEarlier) {
        TreeMap<Integer, Framebuffer> own = layers.computeIfAbsent(target.name(), name -> new TreeMap<>());
        if (!keepsEarlier) {
            own.keySet().removeIf(other -> other != layer);
        }
        return own.computeIfAbsent(layer, unused -> target.newBuffer(view));
    }

    /** In the order of their turns. */
    List<Framebuffer> buffersOf(String name) {
        return List.copyOf(layers.getOrDefault(name, new TreeMap<>()).values());
    }

    /** All of them, or only the one that was drawn last. A layer that no pass has drawn is clear. */
    List<Bindings.Texels> layersOf(Target target, boolean all) {
        Bindings.Texels clear = Framebuffer.of(target.format(), 1, 1).texels();
        TreeMap<Integer, Framebuffer> own = layers.get(target.name());
        if (own == null || !all) {
            return List.of(own == null ? clear : own.lastEntry().getValue().texels());
        }
        return Lists.generate(
                own.lastKey() + 1,
                i -> Optional.ofNullable(own.get(i)).map(Framebuffer::texels).orElse(clear));
    }
}
