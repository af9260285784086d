package shadowlab.scene;

import java.util.Optional;

/**
 * How a scene is drawn, and at what moment.
 *
 * @param time seconds into the objects' animations
 * @param draft a learner's own line, during an exercise
 */
public record Settings(
        ShadowLook look,
        ShadowPass pass,
        ProjectorPass projection,
        BoxPass box,
        MeshPass mesh,
        MapPass map,
        Softness softness,
        Comparison comparison,
        Screen screen,
        TrianglePair pair,
        double time,
        Optional<Draft> draft) {

    public static final Settings DEFAULT = new Settings(
            ShadowLook.DEFAULT,
            ShadowPass.RIGHT,
            ProjectorPass.RIGHT,
            BoxPass.RIGHT,
            MeshPass.RIGHT,
            MapPass.DEFAULT,
            Softness.HARD,
            Comparison.OFF,
            Screen.DEFAULT,
            TrianglePair.DEFAULT,
            0,
            Optional.empty());

    /** With every fault put right. */
    public Settings faultless() {
        return withDraft(Optional.empty())
                .withPass(ShadowPass.RIGHT)
                .withProjection(ProjectorPass.RIGHT)
                .withBox(BoxPass.RIGHT)
                .withMesh(mesh.withClip(true).withOffset(true).withReclip(true))
                .withMap(map.withLookup(MapLookup.RIGHT));
    }

    public Settings withLook(ShadowLook to) {
        return new Settings(to, pass, projection, box, mesh, map, softness, comparison, screen, pair, time, draft);
    }

    public Settings withPass(ShadowPass to) {
        return new Settings(look, to, projection, box, mesh, map, softness, comparison, screen, pair, time, draft);
    }

    public Settings withProjection(ProjectorPass to) {
        return new Settings(look, pass, to, box, mesh, map, softness, comparison, screen, pair, time, draft);
    }

    public Settings withBox(BoxPass to) {
        return new Settings(look, pass, projection, to, mesh, map, softness, comparison, screen, pair, time, draft);
    }

    public Settings withMesh(MeshPass to) {
        return new Settings(look, pass, projection, box, to, map, softness, comparison, screen, pair, time, draft);
    }

    public Settings withMap(MapPass to) {
        return new Settings(look, pass, projection, box, mesh, to, softness, comparison, screen, pair, time, draft);
    }

    public Settings withSoftness(Softness to) {
        return new Settings(look, pass, projection, box, mesh, map, to, comparison, screen, pair, time, draft);
    }

    public Settings withComparison(Comparison to) {
        return new Settings(look, pass, projection, box, mesh, map, softness, to, screen, pair, time, draft);
    }

    public Settings withScreen(Screen to) {
        return new Settings(look, pass, projection, box, mesh, map, softness, comparison, to, pair, time, draft);
    }

    public Settings withPair(TrianglePair to) {
        return new Settings(look, pass, projection, box, mesh, map, softness, comparison, screen, to, time, draft);
    }

    public Settings withTime(double to) {
        return new Settings(look, pass, projection, box, mesh, map, softness, comparison, screen, pair, to, draft);
    }

    Settings withDraft(Optional<Draft> to) {
        return new Settings(look, pass, projection, box, mesh, map, softness, comparison, screen, pair, time, to);
    }
}
