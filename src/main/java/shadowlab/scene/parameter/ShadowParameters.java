package shadowlab.scene.parameter;

import static shadowlab.scene.parameter.Concept.PLAIN;

import java.util.List;
import shadowlab.scene.Settings;
import shadowlab.scene.ShadowLook;
import shadowlab.scene.ShadowPass;

/** The parameters of the planar shadow: its look, then the settings that can be got wrong. */
public final class ShadowParameters {
    private static final Access<ShadowLook> LOOK = Access.SETTINGS.then(Settings::look, Settings::withLook);
    private static final Access<ShadowPass> PASS = Access.SETTINGS.then(Settings::pass, Settings::withPass);

    public static final List<Parameter<?>> ALL = List.of(
            new NumberParameter(
                    "shadow.alpha",
                    PLAIN,
                    LOOK.then(ShadowLook::alpha, ShadowLook::withAlpha),
                    Range.SHARE,
                    Rule.SHARE),
            new VectorParameter(
                    "shadow.colour",
                    PLAIN,
                    LOOK.then(ShadowLook::colour, ShadowLook::withColour),
                    Range.SHARE,
                    Range.SHARE,
                    false),
            new NumberParameter(
                    "shadow.falloff",
                    PLAIN,
                    LOOK.then(ShadowLook::falloff, ShadowLook::withFalloff),
                    Range.SHARE,
                    Rule.NOT_NEGATIVE),
            new NumberParameter(
                    "shadow.flatten",
                    Concept.HIT,
                    LOOK.then(ShadowLook::flatten, ShadowLook::withFlatten),
                    new Range(0, 1, 0.01, Unit.FACTOR),
                    Rule.SHARE),
            ChoiceParameter.of(
                    "shadow.offset",
                    PLAIN,
                    PASS.then(ShadowPass::offset, ShadowPass::withOffset),
                    ShadowPass.Offset.class),
            new SwitchParameter("shadow.stencil", PLAIN, PASS.then(ShadowPass::stencil, ShadowPass::withStencil)),
            new SwitchParameter(
                    "shadow.clipToFloor", PLAIN, PASS.then(ShadowPass::clipToFloor, ShadowPass::withClipToFloor)),
            new SwitchParameter(
                    "shadow.falloffPerVertex",
                    PLAIN,
                    PASS.then(ShadowPass::falloffPerVertex, ShadowPass::withFalloffPerVertex)),
            ChoiceParameter.of(
                    "shadow.cutout",
                    PLAIN,
                    PASS.then(ShadowPass::cutout, ShadowPass::withCutout),
                    ShadowPass.Cutout.class),
            ChoiceParameter.of(
                    "shadow.buried",
                    PLAIN,
                    PASS.then(ShadowPass::buried, ShadowPass::withBuried),
                    ShadowPass.Buried.class),
            new SwitchParameter(
                    "shadow.earlyDivide", PLAIN, PASS.then(ShadowPass::earlyDivide, ShadowPass::withEarlyDivide)));

    private ShadowParameters() {}
}
