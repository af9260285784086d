package shadowlab.io.gltf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import shadowlab.error.BadInput;
import shadowlab.io.ReadLog;
import shadowlab.text.Text;

/** One or more of a glTF file's animations, played together. */
record AnimationClip(String name, List<AnimationChannel> tracks) {
    private static final int MOST_CHOICES = 100;

    /**
     * What can be played. Blender writes one animation for each object, so each is joined by the others that move none of
     * the same nodes. One that already plays in an earlier choice is not offered by itself.
     */
    static List<AnimationClip> choices(GltfFile file, Accessors accessors) {
        List<AnimationClip> clips = file.get("animations").items().stream()
                .flatMap(animation -> read(animation, file, accessors).stream())
                .toList();
        Set<Integer> playing = new HashSet<>();
        List<AnimationClip> choices = new ArrayList<>();
        for (int first = 0; first < clips.size(); first++) {
            if (choices.size() < MOST_CHOICES && !playing.contains(first)) {
                List<Integer> together = together(first, clips);
                playing.addAll(together);
                choices.add(new AnimationClip(
                        clips.get(first).name(),
                        together.stream()
                                .flatMap(i -> clips.get(i).tracks().stream())
                                .toList()));
            }
        }
        if (playing.size() < clips.size()) {
            ReadLog.warn(file.get("animations").wrong(Text.of("gltf.tooManyAnimations", MOST_CHOICES)));
        }
        return choices;
    }

    double seconds() {
        return tracks.stream().mapToDouble(AnimationChannel::end).reduce(0, Math::max);
    }

    private static Optional<AnimationClip> read(JsonNode animation, GltfFile file, Accessors accessors) {
        try {
            List<JsonNode> channels = animation.get("channels").items();
            List<AnimationChannel> tracks = channels.stream()
                    .flatMap(channel -> AnimationChannel.read(channel, animation, file, accessors).stream())
                    .toList();
            if (tracks.size() < channels.size()) {
                ReadLog.leftOut(animation.source(), List.of(Text.of("leftOut.animations")));
            }
            return Optional.of(new AnimationClip(animation.get("name").text(animation.path()), tracks))
                    .filter(clip -> !tracks.isEmpty());
        } catch (BadInput unreadable) {
            ReadLog.warn(unreadable);
            return Optional.empty();
        }
    }

    private static List<Integer> together(int first, List<AnimationClip> clips) {
        Set<String> moved = new HashSet<>(clips.get(first).targets());
        List<Integer> together = new ArrayList<>(List.of(first));
        for (int other = 0; other < clips.size(); other++) {
            if (Collections.disjoint(moved, clips.get(other).targets())) {
                moved.addAll(clips.get(other).targets());
                together.add(other);
            }
        }
        return together;
    }

    /** A node's shape and its place do not get in each other's way. */
    private List<String> targets() {
        return tracks.stream()
                .map(track -> track.node() + (track.property().equals("weights") ? " shape" : " place"))
                .toList();
    }
}
