/** The things that a frame draws, and the light on them. */
package shadowlab.shading;
