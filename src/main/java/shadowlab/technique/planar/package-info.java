/** Planar shadows, and the derivations that lead to their matrix. */
package shadowlab.technique.planar;
