package shadowlab.scene.parameter;

import static shadowlab.scene.parameter.Concept.DEPTH;
import static shadowlab.scene.parameter.Concept.PLAIN;
import static shadowlab.scene.parameter.Concept.TEXTURE;

import java.util.List;
import shadowlab.asset.Wrap;
import shadowlab.scene.BoxPass;
import shadowlab.scene.MeshPass;
import shadowlab.scene.ProjectorPass;
import shadowlab.scene.Settings;

/** The parameters of the four ways to put a picture on a scene, which hold for all of its projectors. */
public final class PaintParameters {
    private static final Access<ProjectorPass> PASS =
            Access.SETTINGS.then(Settings::projection, Settings::withProjection);
    private static final Access<BoxPass> BOX_PASS = Access.SETTINGS.then(Settings::box, Settings::withBox);
    private static final Access<MeshPass> MESH_PASS = Access.SETTINGS.then(Settings::mesh, Settings::withMesh);

    public static final ChoiceParameter WAY = ChoiceParameter.of(
            "projection.way", PLAIN, PASS.then(ProjectorPass::way, ProjectorPass::withWay), ProjectorPass.Way.class);

    public static final List<Parameter<?>> PROJECTION = List.of(
            WAY,
            new SwitchParameter(
                    "projection.cull",
                    PLAIN,
                    PASS.matteringIf(pass -> pass.way() == ProjectorPass.Way.REDRAW)
                            .then(ProjectorPass::cull, ProjectorPass::withCull)),
            ChoiceParameter.of(
                    "projection.divide",
                    DEPTH,
                    PASS.then(ProjectorPass::divide, ProjectorPass::withDivide),
                    ProjectorPass.Divide.class),
            new SwitchParameter("projection.remap", TEXTURE, PASS.then(ProjectorPass::remap, ProjectorPass::withRemap)),
            new SwitchParameter("projection.testW", DEPTH, PASS.then(ProjectorPass::testW, ProjectorPass::withTestW)),
            new SwitchParameter(
                    "projection.testUv", TEXTURE, PASS.then(ProjectorPass::testUv, ProjectorPass::withTestUv)),
            new SwitchParameter(
                    "projection.testDepth", DEPTH, PASS.then(ProjectorPass::testDepth, ProjectorPass::withTestDepth)),
            ChoiceParameter.of(
                            "projection.wrap",
                            TEXTURE,
                            PASS.then(ProjectorPass::wrap, ProjectorPass::withWrap),
                            Wrap.class)
                    .without(Wrap.MIRROR),
            new SwitchParameter(
                    "projection.fadeByUv", PLAIN, PASS.then(ProjectorPass::fadeByUv, ProjectorPass::withFadeByUv)));

    public static final List<Parameter<?>> BOX = List.of(
            new SwitchParameter("box.testZ", DEPTH, BOX_PASS.then(BoxPass::testZ, BoxPass::withTestZ)),
            ChoiceParameter.of(
                    "box.faces", PLAIN, BOX_PASS.then(BoxPass::faces, BoxPass::withFaces), BoxPass.Side.class),
            new SwitchParameter("box.stencil", PLAIN, BOX_PASS.then(BoxPass::stencil, BoxPass::withStencil)),
            ChoiceParameter.of(
                    "box.depthRange",
                    DEPTH,
                    BOX_PASS.then(BoxPass::depthRange, BoxPass::withDepthRange),
                    BoxPass.DepthRange.class),
            new SwitchParameter("box.flipY", PLAIN, BOX_PASS.then(BoxPass::flipY, BoxPass::withFlipY)),
            new SwitchParameter("box.prepass", DEPTH, BOX_PASS.then(BoxPass::prepass, BoxPass::withPrepass)));

    public static final List<Parameter<?>> MESH = List.of(
            new NumberParameter(
                    "decal.lift", Concept.HIT, MESH_PASS.then(MeshPass::lift, MeshPass::withLift), Range.lengths(0, 3)),
            new NumberParameter(
                    "decal.flatten",
                    Concept.HIT,
                    MESH_PASS.then(MeshPass::flatten, MeshPass::withFlatten),
                    Range.SHARE,
                    Rule.SHARE),
            NumberParameter.whole(
                    "decal.planes",
                    Concept.PLANE,
                    MESH_PASS.then(MeshPass::planes, MeshPass::withPlanes),
                    Range.counts(0, 6),
                    Rule.whole(0, 6)),
            new SwitchParameter("decal.clip", PLAIN, MESH_PASS.then(MeshPass::clip, MeshPass::withClip)),
            new SwitchParameter("decal.offset", DEPTH, MESH_PASS.then(MeshPass::offset, MeshPass::withOffset)),
            new SwitchParameter("decal.reclip", PLAIN, MESH_PASS.then(MeshPass::reclip, MeshPass::withReclip)),
            new SwitchParameter("decal.batched", PLAIN, MESH_PASS.then(MeshPass::batched, MeshPass::withBatched)));

    private PaintParameters() {}
}
