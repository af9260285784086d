package shadowlab.shading;

import shadowlab.geometry.Frustum;
import shadowlab.raster.Pipeline;

/**
 * What a technique draws with in the software renderer.
 *
 * @param mask whether surfaces come out black and the technique's effect white, from the same draws and tests
 */
public record RenderPasses(Pipeline pipeline, Frustum camera, boolean mask) {}
