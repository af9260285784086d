/** Projective textures. */
package shadowlab.technique.projector;
