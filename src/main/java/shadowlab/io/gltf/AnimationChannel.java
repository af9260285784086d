package shadowlab.io.gltf;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import shadowlab.collections.Lists;
import shadowlab.text.Text;

/** One animated property of a node: its values at some moments, and how to go between them. */
record AnimationChannel(int node, String property, String interpolation, List<Double> times, List<double[]> keys) {
    private static final String CUBIC = "CUBICSPLINE";

    /** Nothing for a channel that drives something other than a node's shape or place. */
    static Optional<AnimationChannel> read(JsonNode channel, JsonNode animation, GltfFile file, Accessors accessors) {
        String property = channel.get("target").get("path").text("");
        if (!channel.get("target").get("node").exists()
                || !Set.of("translation", "rotation", "scale", "weights").contains(property)) {
            return Optional.empty();
        }
        JsonNode sampler = channel.get("sampler").in(animation.get("samplers"));
        String interpolation = sampler.get("interpolation").text("LINEAR");
        float[] times = accessors.floats(sampler.get("input"), 1);
        int width = Map.of("weights", 1, "rotation", 4).getOrDefault(property, 3);
        float[] values = accessors.floats(sampler.get("output"), width);
        int keys = times.length * (interpolation.equals(CUBIC) ? 3 : 1);
        if (keys == 0 || values.length % keys != 0 || (width > 1 && values.length != keys * width)) {
            throw sampler.wrong(Text.of("gltf.keyframes"));
        }
        int each = values.length / keys;
        return Optional.of(new AnimationChannel(
                channel.get("target").get("node").indexIn(file.get("nodes")),
                property,
                interpolation,
                Lists.generate(times.length, i -> (double) times[i]),
                Lists.generate(
                        keys,
                        key -> IntStream.range(0, each)
                                .mapToDouble(i -> values[key * each + i])
                                .toArray())));
    }

    double end() {
        return times.get(times.size() - 1);
    }

    double[] at(double seconds) {
        int found = Collections.binarySearch(times, seconds);
        int before = found >= 0 ? found : -found - 2;
        if (before < 0
                || before == times.size() - 1
                || interpolation.equals("STEP")
                || times.get(before + 1) <= times.get(before)) {
            return value(Math.max(0, before));
        }
        double span = times.get(before + 1) - times.get(before);
        double t = (seconds - times.get(before)) / span;
        if (interpolation.equals(CUBIC)) {
            return hermite(before, t, span);
        }
        return property.equals("rotation")
                ? slerp(value(before), value(before + 1), t)
                : mix(value(before), 1 - t, value(before + 1), t);
    }

    /** A spline's keys come in threes: the slope in, the value, and the slope out. */
    private double[] value(int key) {
        return keys.get(interpolation.equals(CUBIC) ? 3 * key + 1 : key);
    }

    private double[] hermite(int key, double t, double span) {
        double towardsEnd = t * t * (3 - 2 * t);
        double[] slopes = mix(keys.get(3 * key + 2), t * (1 - t) * (1 - t), keys.get(3 * key + 3), t * t * (t - 1));
        return mix(mix(value(key), 1 - towardsEnd, value(key + 1), towardsEnd), 1, slopes, span);
    }

    /** At an even speed, and by the short way: q and −q are the same turn. */
    private static double[] slerp(double[] from, double[] to, double t) {
        double dot = IntStream.range(0, 4).mapToDouble(i -> from[i] * to[i]).sum();
        double sign = dot < 0 ? -1 : 1;
        double angle = Math.acos(Math.min(1, Math.abs(dot)));
        return angle < 1e-4
                ? mix(from, 1 - t, to, sign * t)
                : mix(
                        from,
                        Math.sin((1 - t) * angle) / Math.sin(angle),
                        to,
                        sign * Math.sin(t * angle) / Math.sin(angle));
    }

    private static double[] mix(double[] a, double shareOfA, double[] b, double shareOfB) {
        return IntStream.range(0, a.length)
                .mapToDouble(i -> shareOfA * a[i] + shareOfB * b[i])
                .toArray();
    }
}
