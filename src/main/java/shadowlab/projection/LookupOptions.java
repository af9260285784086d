package shadowlab.projection;

import shadowlab.asset.Wrap;

/**
 * How a shader looks a projector's picture up. Each fault that real ones have is one of these set wrong.
 *
 * @param remap whether −1…1 is turned into 0…1
 * @param fadeByUv whether the fade is looked up at u, in place of depth
 */
public record LookupOptions(
        Divide divide, boolean remap, boolean testW, boolean testUv, boolean testDepth, Wrap wrap, boolean fadeByUv) {
    public static final LookupOptions RIGHT =
            new LookupOptions(Divide.PER_FRAGMENT, true, true, true, true, Wrap.CLAMP, false);

    /** Where x and y are divided by w. */
    public enum Divide {
        NEVER,
        PER_VERTEX,
        PER_FRAGMENT
    }
}
