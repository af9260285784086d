package shadowlab.scene;

import shadowlab.asset.Wrap;

/**
 * How projectors are drawn. Each fault that real ones have is one of these set wrong.
 *
 * @param cull whether a redraw skips the objects whose bounds miss the frustum
 * @param remap whether −1…1 is turned into 0…1
 * @param fadeByUv whether the fade is looked up at u, in place of depth
 */
public record ProjectorPass(
        Way way,
        boolean cull,
        Divide divide,
        boolean remap,
        boolean testW,
        boolean testUv,
        boolean testDepth,
        Wrap wrap,
        boolean fadeByUv) {
    public static final ProjectorPass RIGHT =
            new ProjectorPass(Way.REDRAW, true, Divide.PER_FRAGMENT, true, true, true, true, Wrap.CLAMP, false);

    public enum Way {
        /** Each receiver's own shader does the lookup. */
        MATERIAL,
        /** Each receiver is drawn again for each projector. */
        REDRAW
    }

    /** Where x and y are divided by w. */
    public enum Divide {
        NEVER,
        PER_VERTEX,
        PER_FRAGMENT
    }

    public ProjectorPass withWay(Way to) {
        return new ProjectorPass(to, cull, divide, remap, testW, testUv, testDepth, wrap, fadeByUv);
    }

    public ProjectorPass withCull(boolean to) {
        return new ProjectorPass(way, to, divide, remap, testW, testUv, testDepth, wrap, fadeByUv);
    }

    public ProjectorPass withDivide(Divide to) {
        return new ProjectorPass(way, cull, to, remap, testW, testUv, testDepth, wrap, fadeByUv);
    }

    public ProjectorPass withRemap(boolean to) {
        return new ProjectorPass(way, cull, divide, to, testW, testUv, testDepth, wrap, fadeByUv);
    }

    public ProjectorPass withTestW(boolean to) {
        return new ProjectorPass(way, cull, divide, remap, to, testUv, testDepth, wrap, fadeByUv);
    }

    public ProjectorPass withTestUv(boolean to) {
        return new ProjectorPass(way, cull, divide, remap, testW, to, testDepth, wrap, fadeByUv);
    }

    public ProjectorPass withTestDepth(boolean to) {
        return new ProjectorPass(way, cull, divide, remap, testW, testUv, to, wrap, fadeByUv);
    }

    public ProjectorPass withWrap(Wrap to) {
        return new ProjectorPass(way, cull, divide, remap, testW, testUv, testDepth, to, fadeByUv);
    }

    public ProjectorPass withFadeByUv(boolean to) {
        return new ProjectorPass(way, cull, divide, remap, testW, testUv, testDepth, wrap, to);
    }
}
