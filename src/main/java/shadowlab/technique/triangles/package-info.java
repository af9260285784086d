/** Loose triangles, for showing the pipeline's stages. */
package shadowlab.technique.triangles;
